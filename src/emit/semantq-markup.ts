// Markup for the Semantq 1.4 compiler. docs/semantq.md lists the habits of the compiler that shape it.
import type { View } from '../markup/view.js';
import { closest, type Field, isRow } from '../model/field.js';
import { type FormElement, isAbsent, isHandlerName } from '../tree/element.js';
import { serialize } from './serialize.js';

/** What the markup needs from the script around it. */
export interface Script {
  /** The state variable that a field is bound to. */
  readonly stateOf: (field: Field) => string;
  /** What goes between the braces of `@event={…}`, or nothing to leave the handler as an attribute. */
  readonly handlerOf: (handler: unknown) => string | undefined;
  /** A constant that holds text which no literal can. */
  readonly constantOf: (text: string) => string;
}

/** Quoted values lose braces and backslashes and run backticks, and entities are never decoded. */
const PLAIN_VALUE = /^[\w ,.:;/#%=+*?!()[\]|^~-]*$/;
const PLAIN_TEXT = /^\w([\w ,.?!-]*[\w.?!])?$/;

/** Strings in braces have no escapes, so text is cut wherever a quote or a tag would end it. */
function quote(text: string, script: Script): string {
  if (/[\r\n\u2028\u2029]/.test(text)) return `{${script.constantOf(text)}}`;
  const pieces = text.match(/[^'<]*<|[^'<]+|'+/g) ?? [''];
  return `{${pieces.map((piece) => (piece[0] === "'" ? `"${piece}"` : `'${piece}'`)).join(' + ')}}`;
}

/** The compiler's own binding breaks on lists and files, and a row's controls come and go. */
export function hasOwnBinding(field: Field): boolean {
  return /^(text|number|choice|boolean)$/.test(field.type.shape ?? '') && !field.type.custom && !closest(field, isRow);
}

function writeAttributes({ attributes, part }: FormElement, field: Field, script: Script): string {
  let plain = '';
  let handlers = '';
  for (const [name, value] of Object.entries(attributes)) {
    // The compiler rejects these names. A mounted form gets them from the runtime.
    if (isAbsent(value) || /[.:]/.test(name)) continue;
    const handler = isHandlerName(name) && script.handlerOf(value);
    const text = String(value as string);
    if (handler) handlers += ` @${name.slice(2)}={${handler}}`;
    else if (value === true) plain += ` ${name}`;
    else if (typeof value !== 'function')
      plain += ` ${name}=${PLAIN_VALUE.test(text) ? `"${text}"` : quote(text, script)}`;
  }
  const isBound = part === 'control' && field.node.bound && hasOwnBinding(field);
  const binding = isBound
    ? ` bind:${field.type.shape === 'boolean' ? 'checked' : 'value'}={${script.stateOf(field)}}`
    : '';
  // Attributes apply in order: the binding must follow `type` and `value`, and a handler must follow the binding.
  return plain + binding + handlers;
}

export function emitSemantqMarkup(view: View, script: Script): string {
  return serialize(view, {
    text: (text) => (PLAIN_TEXT.test(text) ? text : quote(text, script)),
    attributes: (element, field) => writeAttributes(element, field, script),
    raw: (html) => html.replace(/<(br|hr|img|input)\b([^>]*?)\/?>/g, '<$1$2 />'),
    voidEnd: ' />',
    gap: '\n',
  });
}
