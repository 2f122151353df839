// The rule `key`: a loaded row keeps one member that no field need hold, and is known by it.
import { type Field, isSwitchedOff, type RowKey } from '../../fields/field.js';
import type { KeyClaim, NamedAnswers, ReadContext } from '../../fields/field-type.js';
import { marker } from '../../markup/round-trip.js';
import { dataOf, isList, isText, listOf, own, toList } from '../../tree/data.js';
import type { Child } from '../../tree/element.js';
import { keyOf, type Node } from '../../tree/node.js';
import { joinPath, RESERVED_NAME } from '../../tree/paths.js';

/** A control's text does not say whether a key is a number, so a page and a state also list the keys as JSON. */
export function keysName({ path }: Field): string {
  return `${RESERVED_NAME}.keys.${path}`;
}

export function writeKeys({ children = [] }: Field): string {
  return JSON.stringify(children.map(({ key }) => key ?? null));
}

function readKeys(list: Field, { byName }: NamedAnswers): readonly unknown[] | undefined {
  const [text] = toList(byName.get(keysName(list)));
  try {
    return isText(text) ? listOf(JSON.parse(text)) : undefined;
  } catch {
    // A damaged state cannot say which rows it had, so they are all new.
    return [];
  }
}

function isKey(given: unknown): given is RowKey {
  return isText(given) || Number.isFinite(given);
}

/** The rows that have keys, by each key as a control posts it. */
export function rowsByKey({ children = [] }: Field): Map<string, Field> {
  return new Map(children.flatMap((row) => (row.key === undefined ? [] : [[String(row.key), row]])));
}

/** What some answers give as the key of each row. Answers by name that are not whole leave the other keys as they are. */
function givenKeys(list: Field, name: string, given: unknown, answers: NamedAnswers, count: number): unknown[] {
  const listed = answers.isPost || isList(given) ? undefined : readKeys(list, answers);
  return Array.from({ length: count }, (_, index) => {
    if (isList(given)) return own(dataOf(given[index]), name);
    if (listed) return listed[index];
    const [named] = toList(answers.byName.get(joinPath(joinPath(list.path, index), name)));
    return named ?? (answers.isWhole ? undefined : list.children?.[index]?.key);
  });
}

/** The key that each row is to have. Each serves once, and a post gets only those that the list has already. */
export function claimsOf(list: Field, given: unknown, answers: NamedAnswers, count: number): KeyClaim[] | undefined {
  const name = list.node.rules.key;
  if (!name) return undefined;
  const known = rowsByKey(list);
  const taken = new Set<string>();
  return givenKeys(list, name, given, answers, count).map((claimed) => {
    if ((claimed ?? '') === '') return {};
    if (!isKey(claimed) || taken.has(String(claimed))) return { isRefused: true };
    taken.add(String(claimed));
    const key = answers.isPost ? known.get(String(claimed))?.key : claimed;
    return { key, isRefused: key === undefined };
  });
}

/** The members of a row, among them those that groups without a name hand up. */
function membersOf<T extends { readonly children?: readonly T[] }>(container: T, nodeOf: (item: T) => Node): T[] {
  return (container.children ?? []).flatMap((child) => (keyOf(nodeOf(child)) ? child : membersOf(child, nodeOf)));
}

/** The field that shows a row's key, if the schema has one. */
export function keyField(row: Field): Field | undefined {
  const name = row.parent?.node.rules.key;
  return name ? membersOf(row, ({ node }) => node).find(({ node }) => node.name === name) : undefined;
}

/** A key is posted under its own name, so a server without Formique reads it as it does any other member. */
export function keyControl(row: Field): Child {
  const name = row.parent?.node.rules.key;
  if (!name || row.key === undefined) return undefined;
  const field = keyField(row);
  const isPostedByField = field?.type.isUnseen && field.parent === row && !field.node.dynamic && !isSwitchedOff(field);
  return !isPostedByField && marker(joinPath(row.path, name), row.key, 'key');
}

/** Drops a `key` that cannot work, and locks a field through which a person could change one. */
export function checkKeyRule(list: Node, { typeOf, warn }: ReadContext): void {
  const { rules, dynamic, place } = list;
  const report = (problem: string): void => warn('bad-rule', place, `The key of "${place}" ${problem}`);
  if (dynamic?.['rules.key']) {
    delete dynamic['rules.key'];
    report('cannot be computed. Give it the name of a member, like "id".');
  }
  if (!rules.key) return;
  const [first] = list.children ?? [];
  if (first && !first.name && list.children?.length === 1 && typeOf(first)?.shape !== 'object') {
    delete rules.key;
    return report('needs rows that are objects. Give their field a name.');
  }
  const field = membersOf(list, (node) => node).find(({ name }) => name === rules.key);
  const type = field && typeOf(field);
  if (!field || type?.isUnseen || type?.shape === 'result' || field.rules.readonly || field.rules.disabled) return;
  field.rules.readonly = true;
  report(`is also a field, which is now read-only. Make "${field.name}" hidden or readonly, or choose another key.`);
}
