import { disabled } from '../rules/states.js';
import { type Attributes, type FormElement, h, isAbsent } from '../tree/element.js';
import { RESERVED_NAME } from '../tree/paths.js';
import { type Field, isFormReadonly } from './field.js';
import type { FieldType } from './field-type.js';
import type { Parts } from './parts.js';

/** Whether a field is a button that sends the answers as they are, such as "Save and come back later". */
export function isUnchecked({ type, props }: Field): boolean {
  return !!type.submits && !isAbsent(props.attributes.formnovalidate);
}

/** The name that a submit button posts. A lone, plain one has nothing to tell the server. */
export function postedName(field: Field, hasSeveralSubmits: boolean): string | undefined {
  const { node, type, props, path } = field;
  const tellsSomething = hasSeveralSubmits || props.attributes.value !== undefined || isUnchecked(field);
  return type.submits && node.name && tellsSomething ? path : undefined;
}

function buttonAttributes(field: Field, parts: Parts, words: Attributes): Attributes {
  const { attributes, rules } = field.props;
  // A read-only form has nothing to send or to reset.
  const hidden = field.props.hidden || (field.type !== button && isFormReadonly(field));
  return {
    type: field.type.name,
    name: postedName(field, parts.hasSeveralSubmits),
    class: field.type.submits ? 'form-submit-btn' : 'form-btn',
    disabled: rules.disabled || hidden,
    hidden,
    ...words,
    ...attributes,
    id: parts.id(),
  };
}

/** An `<input>` shows its value, so a button with a value of its own has to be a `<button>`. */
function renderButton(field: Field, parts: Parts): FormElement {
  const { label, attributes } = field.props;
  const all = buttonAttributes(field, parts, { value: label });
  return attributes.value === undefined ? h('input', all, [], 'button') : h('button', all, [label], 'button');
}

export const button: FieldType = {
  name: 'button',
  summary: 'A button for a handler of your own.',
  isButton: true,
  rules: [disabled],
  attributes: [
    { name: 'name', summary: 'On a button: the name that it posts.', slot: () => 'attributes.name' },
    { name: 'value', summary: 'On a button: the value that it posts.', slot: () => 'attributes.value' },
  ],
  render: renderButton,
};

/** The name that a reset button posts from a page that the server sent back. */
export const CLEAR_NAME = `${RESERVED_NAME}.clear`;

export const reset: FieldType = {
  ...button,
  name: 'reset',
  summary: 'A button that restores the initial values.',
  render(field, parts) {
    const element = renderButton(field, parts);
    // On a page that came back it was a submit button, and adoption takes away only the attributes that are named.
    element.attributes.formnovalidate ??= undefined;
    return element;
  },
};

export const submit: FieldType = { ...button, name: 'submit', summary: 'A button that sends the form.', submits: true };

export const image: FieldType = {
  ...submit,
  name: 'image',
  summary: 'A picture that sends the form. The label is its `alt`.',
  render: (field, parts) => h('input', buttonAttributes(field, parts, { alt: field.props.label }), [], 'button'),
};
