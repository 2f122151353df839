// A post leaves out disabled fields, so the server takes them from the initial rows. It has to know which row is which.
import { type Field, indexOfRow, plainChild, takesAnswer } from '../../fields/field.js';
import type { NamedAnswers } from '../../fields/field-type.js';
import { toRaw } from '../../model/raw.js';
import { isBlank } from '../../model/values.js';
import { isData, isList, isText, own, sameItems, toList } from '../../tree/data.js';
import { UnclearPost } from '../../tree/error.js';
import { findIn, keyOf } from '../../tree/node.js';
import { RESERVED_NAME } from '../../tree/paths.js';

/** For each row, the position that it had among the initial rows. A row that was added has none. */
export type Origins = readonly (number | undefined)[];

export function originsName({ path }: Field): string {
  return `${RESERVED_NAME}.from.${path}`;
}

/** Whether the rows hold anything that a post does not carry. */
export function hasUnposted({ node }: Field): boolean {
  return !node.rules.disabled && !!findIn(node, ({ rules }) => rules.disabled);
}

export function writeOrigins({ children = [] }: Field): string {
  return children.map(({ origin }) => origin ?? 'new').join();
}

export function isRearranged({ children = [] }: Field): boolean {
  return children.some((row) => row.origin !== indexOfRow(row));
}

function readOrigins(text: string, count: number): Origins {
  return text.split(',', count).map((part) => (/^\d+$/.test(part) ? Number(part) : undefined));
}

/** One answer of a row, and what a post says in its place. */
interface Pair {
  readonly field: Field;
  readonly posted: unknown;
}

/** Pairs the answers of an initial row, apart from its lists, with those of the posted row at `path`. */
function pairsOf(field: Field, given: unknown, path: string, byName: NamedAnswers['byName']): Pair[] {
  const { node, type, children = [] } = field;
  if (node.rules.disabled || node.dynamic?.value || type.shape === 'rows') return [];
  if (takesAnswer(field)) return [{ field, posted: given ?? byName.get(path) }];
  return children.flatMap((child) => {
    const key = plainChild(field) ? '' : keyOf(child.node);
    const member = key ? own(isData(given) ? given : undefined, key) : given;
    return pairsOf(child, member, path + child.path.slice(field.path.length), byName);
  });
}

function isUnchanged({ field, posted }: Pair): boolean {
  const raw = toRaw(field, posted);
  return !!raw && sameItems(raw, field.raw);
}

/** A person cannot change these, so they tell rows apart even after an edit. */
function isFixed({ field }: Pair): boolean {
  return !!(field.type.isUnseen || field.node.rules.readonly) && !isBlank(field);
}

function isSameRow(pairs: readonly Pair[]): boolean {
  const fixed = pairs.filter(isFixed);
  return (fixed.length ? fixed : pairs).every(isUnchanged);
}

/** The disabled answers of a row, as one text. */
function unpostedIn(field: Field, isDisabled = false): string {
  const isUnposted = isDisabled || !!field.node.rules.disabled;
  if (field.children) return JSON.stringify(field.children.map((child) => unpostedIn(child, isUnposted)));
  return isUnposted ? JSON.stringify(field.raw.filter(isText)) : '';
}

/** A post that no page of this form made, as JSON is, names no origins. Its rows are known by their answers. */
function recognise(list: Field, given: unknown, { byName }: NamedAnswers, count: number): Origins | undefined {
  const { children: initial = [], path } = list;
  const { place } = list.node;
  if (new Set(initial.map((row) => unpostedIn(row))).size < 2) return undefined;
  const free = new Set(initial);
  const origins = Array.from({ length: count }, (_, index) => {
    const posted = isList(given) ? given[index] : undefined;
    const fits = (row: Field): boolean => isSameRow(pairsOf(row, posted, `${path}[${index}]`, byName));
    const inPlace = count >= initial.length ? initial[index] : undefined;
    const alike = inPlace && free.has(inPlace) && fits(inPlace) ? [inPlace] : [...free].filter(fits);
    const [row] = alike;
    // Rows that look the same and differ in what is disabled cannot be told apart.
    if (!row || alike.some((other) => unpostedIn(other) !== unpostedIn(row))) return undefined;
    free.delete(row);
    return row.origin;
  });
  if (!free.size || !origins.includes(undefined)) return origins;
  // With no sign that a row was removed or moved, a changed row is the one that stood in its place.
  if (count >= initial.length && origins.every((origin, index) => (origin ?? index) === index)) return undefined;
  const problem = `A post does not say which initial rows of "${place}" it has kept, so their disabled fields are unknown.`;
  throw new UnclearPost(`${problem} Send the form's own controls, or give each row a hidden id.`, place);
}

/** Which rows some answers mean. Without a result, they mean those that stand in the same places. */
export function originsOf(list: Field, given: unknown, answers: NamedAnswers, count: number): Origins | undefined {
  if (!hasUnposted(list)) return undefined;
  const [stated] = toList(answers.byName.get(originsName(list)));
  if (isText(stated)) return readOrigins(stated, count);
  return answers.isPost ? recognise(list, given, answers, count) : undefined;
}
