// `readonly` on a group, a step or the form reaches all that is inside. On a repeater it fixes only the rows.
import { type Node, walk } from '../tree/node.js';
import type { Outline } from './schema-plugin.js';

function lockInside(container: Node, { types }: Outline): void {
  container.locks = true;
  walk(container, (node) => {
    if (node === container || !types.get(node.kind)?.shape) return;
    if (!container.rules.readonly) {
      node.lockedFromAbove ??= 'sometimes';
      return;
    }
    node.lockedFromAbove = 'always';
    node.inheritsReadonly ||= !node.rules.readonly;
    node.rules.readonly = true;
  });
}

/** Marks the containers that can lock, and the nodes inside them. A constant rule is handed down here, once. */
export function markLocks(outline: Outline): void {
  walk(outline.root, (node) => {
    const isObject = node === outline.root || outline.types.get(node.kind)?.shape === 'object';
    const hasRule = node.rules.readonly ? !node.inheritsReadonly : node.dynamic?.['rules.readonly'];
    if (isObject && hasRule) lockInside(node, outline);
  });
}
