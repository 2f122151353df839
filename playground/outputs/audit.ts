async function audit(preview: Element): Promise<string> {
  const { default: axe } = await import('axe-core');
  const { violations, passes } = await axe.run(preview, { rules: { 'target-size': { enabled: true } } });
  const lines = violations.map(({ help, nodes }) => `${help}\n${nodes.map(({ html }) => `  ${html}`).join('\n')}`);
  return (
    lines.join('\n\n') || `axe found no violation, and ${passes.length} rules passed. No tool finds every barrier.`
  );
}

let lastAudit: Promise<unknown> = Promise.resolve();

/** axe refuses to start while it is running, so each audit waits for the one before it. */
export function queueAudit(preview: Element): Promise<string> {
  const next = (): Promise<string> => audit(preview);
  const queued = lastAudit.then(next, next);
  lastAudit = queued;
  return queued;
}
