import { clean, mendsFormat } from '../rules/clean.js';
import { maxlength } from '../rules/maxlength.js';
import { minlength } from '../rules/minlength.js';
import { pattern } from '../rules/pattern.js';
import { type FormElement, h } from '../tree/element.js';
import { withAffixes } from './affixes.js';
import { type Field, textOf } from './field.js';
import type { FieldType } from './field-type.js';
import { INPUT, renderInput } from './input.js';
import type { Parts } from './parts.js';

/** Without scripts, a browser would refuse an address that cleaning makes right. A text box keeps the same keyboard. */
export function renderAddress(field: Field, parts: Parts): FormElement {
  const { rules, attributes } = field.props;
  const asText = { type: 'text', inputmode: attributes.inputmode ?? field.type.name, multiple: undefined };
  return renderInput(field, parts, mendsFormat(rules.clean) ? asText : undefined);
}

export const text: FieldType<string> = {
  ...INPUT,
  name: 'text',
  summary: 'One line of text.',
  isDrawnAlike: () => true,
  rules: [clean, minlength, maxlength, pattern],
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
