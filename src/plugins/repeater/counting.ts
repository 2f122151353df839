import type { Field } from '../../fields/field.js';
import type { NamedAnswers, RowCount } from '../../fields/field-type.js';
import { isList, toList } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import type { Limits } from '../../tree/limits.js';
import type { Props } from '../../tree/node.js';
import { RESERVED_NAME } from '../../tree/paths.js';
import { claimsOf, keysName, writeKeys } from './keys.js';
import { namesByRow } from './names.js';
import { hasUnposted, isRearranged, originsByKey, originsName, originsOf, writeOrigins } from './origins.js';

/** A row of unticked boxes posts nothing, so each list posts how many rows it has. */
export function countName({ path }: Field): string {
  return `${RESERVED_NAME}.rows.${path}`;
}

export function rowCount({ children = [] }: Field): number {
  return children.length;
}

export function fewestRows({ rules }: Props): number {
  return Math.max(Number(rules.min ?? 0), rules.required ? 1 : 0);
}

/** A computed `max` or `min` may come from an answer, so it does not lift this. */
function mostRows({ node }: Field, limits: Limits): number {
  return Math.max(limits.rows, Number(node.rules.max ?? 0));
}

export function startingRows(list: Field, limits: Limits): number {
  const { node } = list;
  const most = node.dynamic?.['rules.min'] ? Number(node.rules.max ?? limits.rows) : Infinity;
  return Math.min(fewestRows(list.props), most);
}

export function canAdd(list: Field, limits: Limits): boolean {
  const { readonly, max } = list.props.rules;
  return !readonly && rowCount(list) < Math.min(Number(max ?? Infinity), mostRows(list, limits));
}

export function canRemove(list: Field): boolean {
  return !list.props.rules.readonly && rowCount(list) > fewestRows(list.props);
}

/** What the answers say outright. Where they say nothing, the list stays as it is, unless they are whole or clear it. */
function statedCount(list: Field, given: unknown, { byName, isWhole }: NamedAnswers): number {
  if (isList(given)) return given.length;
  const unsaid = isWhole || given === null ? 0 : rowCount(list);
  return Number(toList(byName.get(countName(list)) ?? unsaid)[0]);
}

/** How many rows some answers have for a list. Too many, or a gap, is refused before any row is made. */
export function countRows(list: Field, given: unknown, answers: NamedAnswers, limits: Limits): RowCount {
  const stated = statedCount(list, given, answers);
  const named = new Set(isList(given) ? [] : namesByRow(list, answers.byName).keys());
  let claimed = stated;
  for (const index of named) claimed = Math.max(claimed, index + 1);
  const most = mostRows(list, limits);
  if (claimed > most) {
    throw new FormiqueError('limit', `"${list.path}" has more than ${most} rows. Raise its max, or limits.rows.`);
  }
  const beyondStated = [...named].filter((index) => index >= stated).length;
  if (!Number.isInteger(stated) || stated < 0 || stated + beyondStated < claimed) {
    throw new FormiqueError('unreadable', `The rows of "${list.path}" have a gap. Number them from 0.`);
  }
  // Initial rows may be more than `max`, and the person has to see them all to remove some.
  const allowed = Math.max(Number(list.node.rules.max ?? Infinity) + 1, rowCount(list));
  const count = answers.isPost ? Math.min(claimed, allowed) : claimed;
  const claims = claimsOf(list, given, answers, count);
  return {
    count,
    empty: isList(given) ? 0 : count - Math.max(named.size, rowCount(list)),
    isCut: count < claimed,
    origins: (claims && originsByKey(list, claims, answers)) ?? originsOf(list, given, answers, count),
    claims,
  };
}

/** Origins are left out while each row is in its own place, which is how a state without them is read. */
export function saveRows(list: Field): [string, string[]][] {
  const saved: [string, string[]][] = [[countName(list), [String(rowCount(list))]]];
  if (hasUnposted(list) && isRearranged(list)) saved.push([originsName(list), [writeOrigins(list)]]);
  if (list.node.rules.key) saved.push([keysName(list), [writeKeys(list)]]);
  return saved;
}
