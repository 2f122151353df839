// Which rows the names of a post speak of. The form's lists drive the search, so an undeclared name costs next to nothing.
import { closest, type Field, indexOfRow, isRow } from '../../fields/field.js';
import type { NamedAnswers } from '../../fields/field-type.js';

type NamesByRow = ReadonlyMap<number, readonly string[]>;

/** A list inside a row searches only that row's names, so what was found is kept for as long as the post lives. */
const foundByPost = new WeakMap<NamedAnswers['byName'], Map<string, NamesByRow>>();

function sortIntoRows(names: Iterable<string>, path: string): NamesByRow {
  const rows = new Map<number, string[]>();
  const start = `${path}[`;
  for (const name of names) {
    const digits = name.startsWith(start) && /^\d+(?=\])/.exec(name.slice(start.length))?.[0];
    if (!digits) continue;
    const inRow = rows.get(Number(digits));
    if (inRow) inRow.push(name);
    else rows.set(Number(digits), [name]);
  }
  return rows;
}

/** The names in some answers that belong to each row of a list. */
export function namesByRow(list: Field, byName: NamedAnswers['byName']): NamesByRow {
  const found = foundByPost.get(byName) ?? new Map<string, NamesByRow>();
  foundByPost.set(byName, found);
  const known = found.get(list.path);
  if (known) return known;
  const row = closest(list.parent, isRow);
  const names = row?.parent ? (namesByRow(row.parent, byName).get(indexOfRow(row)) ?? []) : byName.keys();
  const rows = sortIntoRows(names, list.path);
  found.set(list.path, rows);
  return rows;
}
