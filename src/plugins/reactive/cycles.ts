import { FormiqueError } from '../../tree/error.js';
import type { Node } from '../../tree/node.js';

export function cycleError(names: readonly string[]): FormiqueError {
  // Several slots of one field may be in the loop, and the field is named once for them.
  const fields = names.filter((name, index) => name !== names[index - 1]);
  const loop = fields.length > 1 ? fields : [...fields, ...fields];
  return new FormiqueError(
    'cycle',
    `These fields depend on each other: ${loop.join(' → ')}. Remove one of the references.`,
  );
}

/** This is a depth-first search with its own stack, since a chain may be as long as the form. */
export function throwOnCycle(edges: ReadonlyMap<Node, readonly Node[]>): void {
  const states = new Map<Node, 'on-trail' | 'done'>();
  for (const start of edges.keys()) {
    const trail = states.has(start) ? [] : [{ node: start, next: 0 }];
    for (let top = trail.at(-1); top; top = trail.at(-1)) {
      const target = edges.get(top.node)?.[top.next++];
      states.set(top.node, target ? 'on-trail' : 'done');
      if (!target) {
        trail.pop();
      } else if (!states.has(target)) {
        trail.push({ node: target, next: 0 });
      } else if (states.get(target) === 'on-trail') {
        const loop = trail.slice(trail.findIndex(({ node }) => node === target)).map(({ node }) => node);
        throw cycleError([...loop, target].map((node) => node.place || node.label || node.type));
      }
    }
  }
}
