import { inlineCode } from '../markup/handlers.js';
import { STAMP_ATTRIBUTE, stampOf } from '../markup/stamp.js';
import type { View } from '../markup/view.js';
import { attributeText, type FormElement, isAbsent, isHandlerName } from '../tree/element.js';
import { escapeHtml } from './escape.js';
import { type Dialect, serialize } from './serialize.js';

export function htmlAttribute(name: string, value: unknown, escape = escapeHtml): string {
  if (isAbsent(value) || typeof value === 'function') return '';
  return value === true ? ` ${name}` : ` ${name}="${escape(attributeText(value))}"`;
}

export const HTML: Omit<Dialect, 'attributes'> = {
  // A parser drops the line break that comes straight after <textarea>.
  text: (text, { tag }) => (tag === 'textarea' && text[0] === '\n' ? '\n' : '') + escapeHtml(text),
  raw: (html) => html,
  voidEnd: '>',
  gap: '',
};

export function emitHtml(view: View, top?: FormElement): string {
  const { root } = view.model.form.plan;
  const dialect: Dialect = {
    ...HTML,
    attributes({ attributes, part }) {
      let written = '';
      for (const name in attributes) {
        const value = attributes[name];
        if (isAbsent(value)) continue;
        written += htmlAttribute(
          name,
          typeof value === 'string' && isHandlerName(name) ? inlineCode(value, root) : value,
        );
      }
      return part === 'form' ? written + htmlAttribute(STAMP_ATTRIBUTE, stampOf(view)?.text) : written;
    },
  };
  return serialize(view, dialect, top);
}
