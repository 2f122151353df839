import { inlineCode } from '../markup/handlers.js';
import type { View } from '../markup/view.js';
import { isAbsent, isHandlerName } from '../tree/element.js';
import { type Dialect, serialize } from './serialize.js';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};

const SPECIAL = /[&<>"\r]/;
const EVERY_SPECIAL = new RegExp(SPECIAL, 'g');

export function escapeHtml(text: string): string {
  // Most text has nothing to escape, and looking costs far less than replacing.
  return SPECIAL.test(text) ? text.replace(EVERY_SPECIAL, (character) => ENTITIES[character]!) : text;
}

export function htmlAttribute(name: string, value: unknown): string {
  if (isAbsent(value) || typeof value === 'function') return '';
  return value === true ? ` ${name}` : ` ${name}="${escapeHtml(String(value as string))}"`;
}

export const HTML: Omit<Dialect, 'attributes'> = {
  // A parser drops the line break that comes straight after <textarea>.
  text: (text, { tag }) => (tag === 'textarea' && text[0] === '\n' ? '\n' : '') + escapeHtml(text),
  raw: (html) => html,
  voidEnd: '>',
  gap: '',
};

export function emitHtml(view: View): string {
  const { root } = view.model.definition;
  return serialize(view, {
    ...HTML,
    attributes({ attributes }) {
      let written = '';
      for (const name in attributes) {
        const value = attributes[name];
        if (isAbsent(value)) continue;
        written += htmlAttribute(
          name,
          typeof value === 'string' && isHandlerName(name) ? inlineCode(value, root) : value,
        );
      }
      return written;
    },
  });
}
