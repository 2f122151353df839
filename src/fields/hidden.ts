import { h } from '../tree/element.js';
import { textOf } from './field.js';
import type { FieldType } from './field-type.js';

export const hidden: FieldType<string> = {
  name: 'hidden',
  summary: 'A value that is posted and never shown.',
  shape: 'entry',
  isNative: true,
  isUnseen: true,
  render(field, parts) {
    const particular = { type: 'hidden', class: undefined, required: undefined, value: textOf(field) };
    return h('input', { ...parts.oneOfSeveral(particular), id: parts.id() }, [], 'control');
  },
  jsonSchema: () => ({ type: 'string' }),
};
