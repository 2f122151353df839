import type { Field } from '../../fields/field.js';
import type { NamedAnswers } from '../../fields/field-type.js';
import { isList, toList } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import type { Limits } from '../../tree/limits.js';
import { RESERVED_NAME } from '../../tree/paths.js';

/** A row of unticked boxes posts nothing, so each list posts how many rows it has. */
export function countName({ path }: Field): string {
  return `${RESERVED_NAME}.rows.${path}`;
}

export function rowCount({ children = [] }: Field): number {
  return children.length;
}

export function fewestRows({ props: { rules } }: Field): number {
  return Math.max(Number(rules.min ?? 0), rules.required ? 1 : 0);
}

export function canAdd(list: Field, limits: Limits): boolean {
  const { readonly, max } = list.props.rules;
  return !readonly && rowCount(list) < Number(max ?? limits.rows);
}

export function canRemove(list: Field): boolean {
  return !list.props.rules.readonly && rowCount(list) > fewestRows(list);
}

/** No declared path is this long or this deep, and reading such a name could cost far more than sending it. */
const MAX_NAME_LENGTH = 2000;
const MAX_NAME_DEPTH = 32;

/** The row numbers that occur in some names, by the path that comes before them. */
type RowNumbers = ReadonlyMap<string, ReadonlySet<number>>;

function findRowNumbers(names: Iterable<string>): RowNumbers {
  const byPath = new Map<string, Set<number>>();
  for (const name of names) {
    if (name.length > MAX_NAME_LENGTH) continue;
    for (const match of [...name.matchAll(/\[(\d+)\]/g)].slice(0, MAX_NAME_DEPTH)) {
      const path = name.slice(0, match.index);
      byPath.set(path, (byPath.get(path) ?? new Set<number>()).add(Number(match[1])));
    }
  }
  return byPath;
}

/** Every list asks about the same post, so its names are searched once and the result kept for as long as it lives. */
const rowNumbersByPost = new WeakMap<NamedAnswers['byName'], RowNumbers>();

function rowNumbersOf({ path }: Field, { byName }: NamedAnswers): ReadonlySet<number> {
  if (!rowNumbersByPost.has(byName)) rowNumbersByPost.set(byName, findRowNumbers(byName.keys()));
  return rowNumbersByPost.get(byName)?.get(path) ?? new Set();
}

/** What the answers say outright. Where they say nothing, the list stays as it is, unless they are whole or clear it. */
function statedCount(list: Field, given: unknown, { byName, isWhole }: NamedAnswers): number {
  if (isList(given)) return given.length;
  const unsaid = isWhole || given === null ? 0 : rowCount(list);
  return Number(toList(byName.get(countName(list)) ?? unsaid)[0]);
}

/** How many rows some answers have for a list. Too many, or a gap, is refused before any row is made. */
export function countRows(list: Field, given: unknown, answers: NamedAnswers, limits: Limits): number {
  const stated = statedCount(list, given, answers);
  const named = isList(given) ? new Set<number>() : rowNumbersOf(list, answers);
  let count = stated;
  for (const index of named) count = Math.max(count, index + 1);
  const most = Math.max(limits.rows, Number(list.node.rules.max ?? 0));
  if (count > most) {
    throw new FormiqueError('limit', `"${list.path}" has more than ${most} rows. Raise its max, or limits.rows.`);
  }
  let isWellFormed = Number.isInteger(stated) && stated >= 0;
  for (let index = stated; index < count; index++) isWellFormed &&= named.has(index);
  if (!isWellFormed) {
    throw new FormiqueError('unreadable', `The rows of "${list.path}" have a gap. Number them from 0.`);
  }
  return count;
}
