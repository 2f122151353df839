// One long answer, copied into each of a thousand rows, would make a page a thousand times the size of the post.
import { closest, type Field, isRow, isRowList } from '../../fields/field.js';
import { isList, isText } from '../../tree/data.js';
import { walk } from '../../tree/node.js';

function lengthOf(value: unknown): number {
  if (isList(value)) return value.reduce((sum: number, item) => sum + 1 + (isText(item) ? item.length : 0), 0);
  return isText(value) ? value.length : 0;
}

function copiesOf(field: Field): number {
  const list = closest(field.parent, isRowList);
  return list ? (list.children?.length ?? 0) * copiesOf(list) : 1;
}

function typedLengthIn(row: Field): number {
  let length = 0;
  walk(row, (field) => {
    if (field.isGiven) length += lengthOf(field.raw);
  });
  return length;
}

/** Whether a result, once in every row, is more text than the budget. What its own row holds does not count. */
export function isCopiedTooOften(result: unknown, field: Field, source: unknown, budget: number): boolean {
  // A list that a function gives is the developer's, such as all countries.
  if (!isText(result) && !isText(source)) return false;
  const row = closest(field, isRow);
  if (!row) return false;
  const copies = copiesOf(field);
  const length = lengthOf(result) - lengthOf(source);
  return length * copies > budget && (length - 2 * typedLengthIn(row)) * copies > budget;
}
