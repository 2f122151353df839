// Choices that show every option at once, each with a control to tick.
import { type Attributes, type FormElement, h } from '../tree/element.js';
import type { Option } from '../tree/node.js';
import { box } from './box.js';
import { inGroups, ONE_CHOICE, SEVERAL_CHOICES } from './choices.js';
import type { Field } from './field.js';
import type { FieldType } from './field-type.js';
import type { Parts } from './parts.js';

function renderTickList(field: Field, parts: Parts): FormElement {
  const { rules } = field.props;
  const { name: type, shape } = field.type;
  // On a checkbox, `required` would demand that very box.
  const shared = parts.oneOfSeveral({ type, required: shape === 'choice' && rules.required });
  // Each option copies these, and a copy is much quicker to make when it gains no keys.
  Object.assign(shared, {
    'aria-describedby': undefined,
    value: undefined,
    checked: undefined,
  });
  const chosen = new Set(field.raw);
  const firstOption = firstEnabledOption(field);
  let described: Attributes | undefined;
  const draw = ({ text, label, disabled }: Option): FormElement => {
    const id = parts.optionId(text);
    const attributes: Attributes = {
      ...shared,
      id,
      value: text,
      checked: chosen.has(text),
      disabled: disabled || shared.disabled,
    };
    if (text === firstOption) described = attributes;
    const children = [h('input', attributes, [], 'control'), h('label', { for: id }, [label], 'option-label')];
    return h('div', { class: 'form-option', 'data-key': `=${text}` }, children, 'option');
  };
  const wrap = (label: string): FormElement => h('fieldset', { 'data-key': `+${label}` }, [h('legend', {}, [label])]);
  const options = inGroups(parts.options, draw, wrap);
  // The notes get their ids after the options, one of which may be called "hint".
  if (described) described['aria-describedby'] = parts.describedBy();
  return parts.fieldset(`${type}-group`, options);
}

function firstEnabledOption({ props }: Field): string | undefined {
  return props.options?.find((option) => !option.disabled)?.text;
}

export const radio: FieldType = {
  ...ONE_CHOICE,
  name: 'radio',
  summary: 'One of a few options, all in view.',
  render: renderTickList,
  linkedOption: firstEnabledOption,
};

export const checkbox: FieldType = {
  ...SEVERAL_CHOICES,
  name: 'checkbox',
  aliases: [box.name],
  summary: 'Any of a few options, all in view. Without options it is one box for yes or no.',
  withoutOptions: box,
  render: renderTickList,
  linkedOption: firstEnabledOption,
};
