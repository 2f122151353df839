// A post leaves out disabled fields, so the server takes them from the initial rows. It has to know which row is which.
import { type Field, indexOfRow } from '../../fields/field.js';
import type { KeyClaim, NamedAnswers } from '../../fields/field-type.js';
import { isList, isText, listOf, toList } from '../../tree/data.js';
import { UnclearPost } from '../../tree/error.js';
import { findIn } from '../../tree/node.js';
import { RESERVED_NAME } from '../../tree/paths.js';
import { rowsByKey } from './keys.js';
import { likenessOf, unpostedIn } from './likeness.js';
import { Matching } from './matching.js';

/** For each row, the position that it had among the initial rows. A row that was added has none. */
export type Origins = readonly (number | undefined)[];

export function originsName({ path }: Field): string {
  return `${RESERVED_NAME}.from.${path}`;
}

/** Whether the rows hold anything that a post does not carry, or has no say in. */
export function hasUnposted({ node }: Field): boolean {
  return !node.rules.disabled && !!findIn(node, ({ rules, locks }) => rules.disabled || locks);
}

export function writeOrigins({ children = [] }: Field): string {
  return children.map(({ origin }) => origin ?? 'new').join();
}

export function isRearranged({ children = [] }: Field): boolean {
  return children.some((row) => row.origin !== indexOfRow(row));
}

function readOrigins(list: Field, { byName }: NamedAnswers, count: number): Origins | undefined {
  const [text] = toList(byName.get(originsName(list)));
  if (!isText(text)) return undefined;
  return text.split(',', count).map((part) => (/^\d+$/.test(part) ? Number(part) : undefined));
}

function unclear({ node: { place } }: Field): UnclearPost {
  const problem = `A post does not show which initial rows of "${place}" it has kept, so their disabled fields are unknown.`;
  return new UnclearPost(`${problem} Its page may be out of date. Give each row a hidden id, and post that.`, place);
}

/** An id counts for more than the page's word, since the initial rows may have changed since the page was made. */
function matchStated(list: Field, matching: Matching, stated: Origins): void {
  const byOrigin = new Map(matching.rows.map((row) => [row.origin, row]));
  const expected = stated.map((origin) => (origin === undefined ? undefined : byOrigin.get(origin)));
  matching.byIds(expected);
  matching.pass((_, index) => [expected[index]]);
  if (stated.some((origin, index) => origin !== undefined && !matching.found.has(index))) throw unclear(list);
}

/** JSON, and values that a submission gave, name no origins. A row of values that is not recognised is a new one. */
function matchUnstated(list: Field, matching: Matching, isPost: boolean): void {
  const { rows } = matching;
  matching.byIds(rows);
  if (matching.usesIds) return;
  matching.byAnswers();
  if (!isPost || matching.isComplete || !matching.free.size) return;
  const isAllTheSame = new Set(rows.map((row) => unpostedIn(row))).size === 1;
  if (!isAllTheSame && !matching.isInOrder()) throw unclear(list);
  // A changed row is the one that stood in its place.
  matching.pass((_, index) => [rows[index]]);
  matching.pass(() => [...matching.free]);
}

/** Keys settle which rows some answers mean. It gives nothing where there are none to go by. */
export function originsByKey(list: Field, claims: readonly KeyClaim[], answers: NamedAnswers): Origins | undefined {
  const { children: rows = [] } = list;
  const known = rowsByKey(list);
  if (!known.size && !(answers.isPost && claims.some(({ isRefused }) => isRefused))) return undefined;
  const keyless = new Set(rows.flatMap(({ key, origin }) => (key === undefined ? [origin] : [])));
  const stated = readOrigins(list, answers, claims.length) ?? [];
  const firstUnused = rows.reduce((most, { origin = 0 }) => Math.max(most, origin), 0) + 1;
  return claims.map(({ key }, index) => {
    if (key !== undefined) return known.get(String(key))?.origin ?? firstUnused + index;
    // An initial row that lacks its key is still known by the page's word.
    return keyless.has(stated[index]) ? stated[index] : undefined;
  });
}

/** Which rows some answers mean. Without a result, they mean those that stand in the same places. */
export function originsOf(list: Field, given: unknown, answers: NamedAnswers, count: number): Origins | undefined {
  if (!hasUnposted(list)) return undefined;
  const { byName, isPost } = answers;
  const { children: rows = [], path } = list;
  const stated = readOrigins(list, answers, count);
  const [first] = rows;
  if (!first || !(isPost || isList(given)) || !rows.some((row) => unpostedIn(row))) return stated;
  const arrivals = Array.from({ length: count }, (_, index) =>
    likenessOf(first, { given: listOf(given)[index], path: `${path}[${index}]`, byName }),
  );
  // Values that fill the disabled fields themselves replace the rows.
  if (!isPost && arrivals.some(({ hasDisabled }) => hasDisabled)) return undefined;
  const matching = new Matching(rows, arrivals);
  if (stated) matchStated(list, matching, stated);
  else matchUnstated(list, matching, isPost);
  return arrivals.map((_, index) => matching.found.get(index)?.origin);
}
