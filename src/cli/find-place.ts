import type { Format } from '../formats/detect.js';
import type { JsonNode } from '../formats/json-text.js';
import { isList } from '../tree/data.js';

/** Whether a node is a member with this key, an `id` with this value, or a tuple with this name. */
function hasName({ key, value }: JsonNode, name: string, format: Format): boolean {
  if (key === name || (key === 'id' && value === name)) return true;
  // A list such as `required` is a member, and holds names without being a tuple.
  return key === undefined && isList(value) && value[format === 'outperform' ? 0 : 1] === name;
}

/** Searches breadth first, so that the outermost of several nodes with the name is found. */
function findNamed(top: JsonNode, name: string, format: Format): JsonNode | undefined {
  const queue = [top];
  for (const node of queue) {
    if (hasName(node, name, format)) return node;
    for (const child of node.children) queue.push(child);
  }
  return undefined;
}

/** Finds where a warning's path leads in the JSON. A name in the path that is not there is passed over. */
export function findPlace(tree: JsonNode, path: string, format: Format): JsonNode | undefined {
  // An item that has no name is known by its index.
  const [, list = '', index] = /^(fields|content|constants)\[(\d+)]$/.exec(path) ?? [];
  if (index) {
    const items = list === 'fields' ? tree : tree.children.find(({ key }) => key === list);
    return isList(items?.value) ? items.children[Number(index)] : undefined;
  }
  const names = path.split(/[./]|\[\]/).filter((name) => name && name !== '#');
  let found: JsonNode | undefined;
  for (const name of names) found = findNamed(found ?? tree, name, format) ?? found;
  return found;
}
