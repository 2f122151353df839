import { type Attributes, h } from '../tree/element.js';
import type { Field } from './field.js';
import type { FieldType } from './field-type.js';
import { withLinks } from './links.js';
import type { Parts } from './parts.js';

function textAttributes({ props: { attributes, hidden } }: Field, parts: Parts): Attributes {
  return { class: 'form-text', ...attributes, id: attributes.id && parts.id(), hidden };
}

export const paragraph: FieldType = {
  name: 'paragraph',
  summary: 'Text between the questions. The label is the content.',
  render(field, parts) {
    const { label, richLabel } = field.props;
    return h('p', textAttributes(field, parts), withLinks(label, richLabel, parts.say), 'field');
  },
};

export const html: FieldType = {
  name: 'html',
  summary: 'Raw markup between the questions. The label is the content.',
  withoutMarkup: paragraph,
  render: (field, parts) => ({ ...h('div', textAttributes(field, parts), [], 'field'), html: field.props.label }),
};
