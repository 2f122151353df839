import { findNodeAtLocation, type Node } from 'jsonc-parser';
import type { Format } from '../formats/detect.js';

/** Whether a node is a property with this key, an `id` with this value, or a tuple with this name. */
function hasName({ type, children = [] }: Node, name: string, format: Format): boolean {
  const [first, second] = children;
  if (type === 'property') return first?.value === name || (first?.value === 'id' && second?.value === name);
  const nameSlot = format === 'outperform' ? first : second;
  return type === 'array' && nameSlot?.value === name;
}

/** Searches breadth first, so that the outermost of several nodes with the name is found. */
function findNamed(top: Node, name: string, format: Format): Node | undefined {
  const queue = [top];
  for (const node of queue) {
    if (hasName(node, name, format)) return node;
    for (const child of node.children ?? []) queue.push(child);
  }
  return undefined;
}

/** Finds where a warning's path leads in the JSON. A name in the path that is not there is passed over. */
export function findPlace(tree: Node, path: string, format: Format): Node | undefined {
  // An item that has no name is known by its index.
  const [, list = '', index] = /^(fields|content|constants)\[(\d+)]$/.exec(path) ?? [];
  if (index) return findNodeAtLocation(tree, list === 'fields' ? [Number(index)] : [list, Number(index)]);
  const names = path.split(/[./]|\[\]/).filter((name) => name && name !== '#');
  let found: Node | undefined;
  for (const name of names) found = findNamed(found ?? tree, name, format) ?? found;
  return found;
}
