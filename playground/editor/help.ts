// Explains the slot under the cursor.
import { isChoice, isContainer } from '../../src/fields/field-type.js';
import { byId, element, withCode } from '../dom.js';
import { type Cursor, type Slot, SLOTS, type Tuple } from '../text/tuples.js';
import { keysAt } from './completion.js';

const ANYWHERE = 'Edit the tuples, or paste a JSON Schema, or a form of Performs, Outperform, json-form or Nostr.';
const BETWEEN_TUPLES = 'Each field is a list like this one. Everything after the name may be left out.';
const ASK = 'Type a letter, or press Ctrl+Space.';

function aboutOptions({ type }: Tuple): string {
  if (type && isContainer(type)) return `The fields inside the ${type.name}, as a list of tuples.`;
  if (type && !isChoice(type)) return `The type \`${type.name}\` has no options.`;
  return "The options, like `['Tea', 'Coffee']` or `[{ value: 1, label: 'One' }]`.";
}

const ABOUT_SLOTS: Readonly<Record<Slot, (tuple: Tuple) => string>> = {
  type: ({ type }) => (type ? `\`${type.name}\`: ${type.summary}` : `The type, like \`'text'\` or \`'radio'\`. ${ASK}`),
  name: () => 'The name is the key of the answer in the values. An expression refers to it with `@` before it.',
  label: () => 'The label is what a person reads. Without one, it is made from the name.',
  rules: () => 'The rules say which answers are valid, like `{ required: true }`. Write `{}` for none.',
  attributes: () => "The attributes say how the field looks and when it shows, like `{ hint: 'As on your card' }`.",
  binding: ({ type }) =>
    type && (isChoice(type) || isContainer(type))
      ? "A list can stand here: the options, or a container's tuples."
      : "The binding, like `'::name'`, matters only to Semantq. Most fields leave it out.",
  options: aboutOptions,
};

const LISTS = {
  rules: 'Rules',
  attributes: 'Attributes',
  option: 'An option',
  file: 'A file',
  params: 'Params',
  settings: 'Settings',
};

export function helpAt(cursor: Cursor): string {
  const { list, tuple, slot, owner, entry } = cursor;
  const keys = keysAt(cursor);
  const key = keys.find(({ name }) => name.toLowerCase() === entry?.key?.text.toLowerCase());
  if (key?.summary) return `\`${key.name}\`: ${key.summary}`;
  if (owner && keys.length) return `${LISTS[owner]}: ${keys.map(({ name }) => name).join(', ')}. ${ASK}`;
  if (tuple && slot) return ABOUT_SLOTS[slot](tuple);
  return list ? BETWEEN_TUPLES : ANYWHERE;
}

/** Most tuples have no binding, so that slot is named only for a cursor that is on it. */
function signatureAt(current: Slot | undefined): (string | Node)[] {
  const slots = SLOTS.filter((slot) => slot !== 'binding' || slot === current);
  const parts = slots.flatMap((slot) => [', ', slot === current ? element('mark', {}, slot) : slot]);
  return ['[', ...parts.slice(1), ']'];
}

export function showHelp(cursor: Cursor): void {
  const help = byId('help', HTMLElement);
  const text = helpAt(cursor);
  byId('signature', HTMLElement).replaceChildren(...signatureAt(cursor.slot));
  // A screen reader speaks the sentence each time that it is written.
  if (help.textContent !== text.replaceAll('`', '')) help.replaceChildren(...withCode(text));
}
