// A state says in a few bytes how many rows a list has, and may be wrong about it.
import { keyOf, type Node, walk } from '../tree/node.js';
import { joinPath, RESERVED_NAME } from '../tree/paths.js';
import type { Blueprint } from './blueprint.js';

export const COUNT_PREFIX = `${RESERVED_NAME}.rows.`;

/** The paths of the rows that something is said about. */
function rowsNamedIn(paths: Iterable<string>, depth: number): Set<string> {
  const rows = new Set<string>();
  for (const path of paths) {
    let row = '';
    for (const piece of path.replace(COUNT_PREFIX, '').split(']', depth)) {
      row += `${piece}]`;
      rows.add(row);
    }
  }
  return rows;
}

function sizeOf(node: Node): number {
  let size = 0;
  walk(node, () => ++size);
  return size;
}

/** For each list that a state speaks of, the number of its rows that the form can hold, by the name of that count. */
export function countStoredRows(
  { plan, limits }: Blueprint,
  answers: ReadonlyMap<string, readonly unknown[]>,
): Map<string, string[]> {
  const named = rowsNamedIn(answers.keys(), limits.depth);
  const counts = new Map<string, string[]>();
  let fieldsLeft = limits.fields - sizeOf(plan.root);
  // A row of passwords or of disabled fields has no answers to show for itself.
  let emptyRowsLeft = limits.rows;

  function visitMembers({ children = [] }: Node, path: string): void {
    for (const child of children) {
      const type = plan.types.get(child.kind);
      const visit = type?.rows ? visitList : visitMembers;
      visit(child, joinPath(path, keyOf(child)));
    }
  }

  function visitList(list: Node, path: string): void {
    const name = COUNT_PREFIX + path;
    const most = Math.max(limits.rows, Number(list.rules.max ?? 0));
    const stated = Number(answers.get(name)?.[0]);
    const believed = stated <= most ? Math.min(stated, Number(list.rules.max ?? most)) : 0;
    const size = sizeOf(list);
    let count = 0;
    for (; count < most && fieldsLeft >= size; count++) {
      const row = joinPath(path, count);
      if (!named.has(row)) {
        if (count >= believed || !emptyRowsLeft) break;
        emptyRowsLeft--;
      }
      fieldsLeft -= size;
      visitMembers(list, row);
    }
    if (count || answers.has(name)) counts.set(name, [String(count)]);
  }

  visitMembers(plan.root, '');
  return counts;
}
