import { maxlength } from '../rules/maxlength.js';
import { minlength } from '../rules/minlength.js';
import { pattern } from '../rules/pattern.js';
import { h } from '../tree/element.js';
import { withAffixes } from './affixes.js';
import { textOf } from './field.js';
import type { FieldType } from './field-type.js';
import { INPUT, renderInput } from './input.js';

export const text: FieldType<string> = {
  ...INPUT,
  name: 'text',
  summary: 'One line of text.',
  rules: [minlength, maxlength, pattern],
  empty: () => '',
  jsonSchema: () => ({ type: 'string' }),
};

export const tel: FieldType<string> = { ...text, name: 'tel', summary: 'A telephone number, in any format.' };

export const search: FieldType<string> = { ...text, name: 'search', summary: 'Words to search for.' };

export const password: FieldType<string> = {
  ...text,
  name: 'password',
  summary: 'Text that is never shown, stored or sent back.',
  isSecret: true,
  render: (field, parts) => renderInput(field, parts, { value: undefined }),
};

export const textarea: FieldType<string> = {
  ...text,
  name: 'textarea',
  summary: 'Several lines of text.',
  isOneLine: false,
  isMultiline: true,
  render(field, parts) {
    // HTML has no `pattern` for a textarea, so only Formique checks it.
    const attributes = parts.control({ readonly: field.props.rules.readonly, pattern: undefined });
    const control = h('textarea', attributes, [textOf(field)], 'control');
    return parts.labelled(withAffixes(control, parts, field.props.config));
  },
};
