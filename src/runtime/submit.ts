import { fieldFinder, findingsByPath } from '../model/errors.js';
import type { Field, Raw } from '../model/field.js';
import { outcomeOf, valuesOf } from '../model/submission.js';
import { type Data, isData, isPromise } from '../tree/data.js';
import { walk } from '../tree/node.js';
import { invoke } from './dom.js';
import type { Feedback } from './feedback.js';
import type { Live } from './live.js';

export interface SubmitContext {
  /** The button that was pressed. */
  readonly submitter: HTMLElement | null;
  /** Aborted when the form is destroyed. */
  readonly signal: AbortSignal;
}

export type SubmitHandler = (values: Data, context: SubmitContext) => unknown;

/** A page cannot see a native post end. If it is still here after this long, as after a download, it may send again. */
const NATIVE_GUARD_MS = 10_000;

/** Checks, then sends: through `onSubmit`, or natively. One submission is under way at a time. */
export function handleSubmits(live: Live, feedback: Feedback, onSubmit: SubmitHandler | undefined): void {
  const { form, model } = live;
  const { say, root } = model.definition;
  const lifetime = new AbortController();
  let isBusy = false;
  /** A reset calls off a submit that is still waiting for its checks. */
  let resets = 0;
  let isResubmitting = false;
  let cancelGuard: (() => void) | undefined;

  function finish(phrase?: string): void {
    isBusy = false;
    cancelGuard?.();
    cancelGuard = undefined;
    live.announce(phrase ? say(phrase) : '', `form-${phrase}`);
  }

  function begin(): void {
    isBusy = true;
    live.announce(say('sending'), 'form-sending');
  }

  function reject(): void {
    finish();
    live.emit('invalid', () => outcomeOf(model));
  }

  async function send(handler: SubmitHandler, submitter: HTMLElement | null): Promise<void> {
    try {
      const values = valuesOf(model);
      live.emit('submit', () => values);
      // Rows may move and answers change while it is sent. An error belongs to the answer that was sent.
      const find = fieldFinder(model);
      const answers = new Map<Field, Raw>();
      walk(model.root, (field) => answers.set(field, field.raw));
      const result = await handler(values, { submitter, signal: lifetime.signal });
      const findings = findingsByPath(model, isData(result) && result.errors, find);
      if (findings.size) {
        const unchanged = new Set<Field>();
        walk(model.root, (field) => void (answers.get(field) === field.raw && unchanged.add(field)));
        for (const field of findings.keys()) if (field.parent && !unchanged.has(field)) findings.delete(field);
        if (!findings.size) return finish('failed');
        if (!live.isDestroyed) feedback.show(findings, true);
        return reject();
      }
      for (const hook of live.hooks) hook.sent?.();
      finish('sent');
    } catch (error) {
      console.error(error);
      finish('failed');
    }
  }

  function letThrough(event: Event): void {
    begin();
    live.emit('submit', () => valuesOf(model));
    cancelGuard = live.later(finish, NATIVE_GUARD_MS);
    // Another listener may take over and send the form itself.
    live.later(() => event.defaultPrevented && finish());
  }

  function resubmit(submitter: HTMLElement | null): void {
    isResubmitting = true;
    invoke(form, 'requestSubmit', submitter?.isConnected ? submitter : undefined);
    isResubmitting = false;
  }

  function onSubmitEvent(event: SubmitEvent): void {
    if (isResubmitting) return letThrough(event);
    const submitter = event.submitter ?? null;
    const skipsChecks = submitter?.hasAttribute('formnovalidate');
    // As with the browser's own validation, other listeners do not hear of a submit that is held back.
    const holdBack = (): void => {
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    if (isBusy || live.composing) return holdBack();
    live.readAll();
    if (!skipsChecks && live.hooks.some((hook) => hook.submitting?.())) return holdBack();
    const verdict = skipsChecks || !!root.attributes.novalidate || feedback.checkAll();
    if (verdict !== true) holdBack();
    else if (onSubmit) event.preventDefault();
    else return letThrough(event);
    const resetsBefore = resets;
    const proceed = (isValid: boolean): void => {
      if (resets !== resetsBefore) finish();
      else if (!isValid) reject();
      else if (onSubmit) void send(onSubmit, submitter);
      // A browser ignores requestSubmit() until the first event is over.
      else live.later(() => resubmit(submitter));
    };
    if (verdict) begin();
    if (isPromise(verdict)) void verdict.then(proceed);
    else proceed(verdict);
  }

  const releaseGuard = (): void => cancelGuard && finish();
  live.listen(form, 'submit', onSubmitEvent, true);
  live.listen(form, 'input', releaseGuard);
  live.listen(live.document.defaultView, 'pageshow', releaseGuard);
  live.hooks.push({ reset: () => void resets++ });
  live.onDestroy(() => lifetime.abort());
}
