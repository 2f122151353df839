import type { Field } from '../../model/field.js';
import type { Source } from '../../model/model.js';
import { isList, toList } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import { RESERVED_NAME } from '../../tree/paths.js';

/** A row of unticked boxes posts nothing, so each list posts how many rows it has. */
export function countName({ path }: Field): string {
  return `${RESERVED_NAME}.rows.${path}`;
}

/** No declared path is this long, and reading such a name could cost far more than sending it. */
const MAX_NAME_LENGTH = 2000;

const indexes = new WeakMap<Source['flat'], Map<string, Set<number>>>();

/** The row numbers that occur in the names, by the path that comes before them. */
function rowIndexes(flat: Source['flat']): Map<string, Set<number>> {
  let byPath = indexes.get(flat);
  if (byPath) return byPath;
  indexes.set(flat, (byPath = new Map<string, Set<number>>()));
  for (const name of flat.keys()) {
    if (name.length > MAX_NAME_LENGTH) continue;
    for (const { 1: digits, index } of [...name.matchAll(/\[(\d+)\]/g)].slice(0, 32)) {
      const path = name.slice(0, index);
      byPath.set(path, (byPath.get(path) ?? new Set<number>()).add(Number(digits)));
    }
  }
  return byPath;
}

/** How many rows a source has for a list. Too many, or a gap, is refused before any row is made. */
export function countRows(list: Field, given: unknown, { flat, isWhole }: Source, limit: number): number {
  const named = rowIndexes(flat).get(list.path) ?? new Set();
  const [stated] = toList(flat.get(countName(list)) ?? (isWhole || given === null ? 0 : list.children!.length));
  const known = isList(given) ? given.length : Number(stated);
  let count = known;
  if (!isList(given)) for (const index of named) count = Math.max(count, index + 1);
  const most = Math.max(limit, Number(list.node.rules.max ?? 0));
  if (count > most)
    throw new FormiqueError('limit', `"${list.path}" has more than ${most} rows. Raise its max, or limits.rows.`);
  let isWellFormed = Number.isInteger(known) && known >= 0;
  for (let index = known; index < count; index++) isWellFormed &&= named.has(index);
  if (!isWellFormed)
    throw new FormiqueError('unreadable', `The rows of "${list.path}" have a gap. Number them from 0.`);
  return count;
}
