// Choices that show every option at once, each with a control to tick.
import { isText } from '../tree/data.js';
import { type Attributes, type Child, type FormElement, h } from '../tree/element.js';
import type { Option } from '../tree/node.js';
import { box } from './box.js';
import { findOption, inGroups, ONE_CHOICE, SEVERAL_CHOICES } from './choices.js';
import type { Field } from './field.js';
import type { FieldType } from './field-type.js';
import { isMatrix } from './matrix.js';
import type { Parts } from './parts.js';
import { revealsOf } from './reveals.js';

function renderTickList(field: Field, parts: Parts): FormElement {
  const { node, props } = field;
  const { name: type, shape } = field.type;
  // On a checkbox, `required` would demand that very box.
  const required = shape === 'choice' && props.rules.required;
  const shared = parts.oneOfSeveral({
    type,
    required,
    'aria-readonly': shape === 'choices' && props.rules.readonly && 'true',
  });
  // Each option copies these, and a copy is much quicker to make when it gains no keys.
  Object.assign(shared, {
    'aria-describedby': undefined,
    value: undefined,
    checked: undefined,
  });
  const chosen = new Set(field.raw);
  const firstOption = firstEnabledOption(field);
  const isInMatrix = isMatrix(field.parent);
  const isInline = !isInMatrix && !!node.config?.inline;
  const isStacked = !isInMatrix && !isInline;
  const reveals = revealsOf(field);
  const { options } = parts;
  let described: Attributes | undefined;
  const draw = ({ text, label, hint, disabled, exclusive }: Option, index: number): Child[] => {
    const id = parts.optionId(text);
    const hintId = hint && parts.optionId(`${text}-hint`);
    const attributes: Attributes = {
      ...shared,
      id,
      value: text,
      checked: chosen.has(text),
      disabled: disabled || shared.disabled,
      'aria-describedby': hintId || undefined,
    };
    if (text === firstOption) described = attributes;
    const rowName = isInMatrix && h('span', { class: 'form-sr-only' }, [`${props.label}: `]);
    const children = [
      h('input', attributes, [], 'control'),
      h('label', { for: id }, rowName ? [rowName, label] : [label], 'option-label'),
    ];
    if (hint) children.push(h('p', { class: 'form-hint', id: hintId, 'data-key': 'hint' }, [hint], 'option-hint'));
    // An answer that is no longer on offer has no column, so its label must stay in view.
    const isCell = isInMatrix && !!findOption(props.options, text);
    const element = h(
      'div',
      { class: isCell ? 'form-option form-cell' : 'form-option', 'data-key': `=${text}` },
      children,
      'option',
    );
    if (!isStacked) return [element];
    const isSetApart = exclusive && shape === 'choices' && index > 0 && !options[index - 1]?.exclusive;
    const divider = isSetApart ? [h('p', { class: 'form-or', 'data-key': 'or' }, [parts.say('optionsOr')])] : [];
    return [...divider, element, ...reveals.filter((reveal) => reveal.node.revealedBy?.text === text)];
  };
  const wrap = (label: string): FormElement => h('fieldset', { 'data-key': `+${label}` }, [h('legend', {}, [label])]);
  const children = inGroups(options, draw, wrap);
  // The notes get their ids after the options, one of which may be called "hint".
  if (described) {
    const ids = [parts.describedBy(), described['aria-describedby']];
    described['aria-describedby'] = ids.filter(isText).join(' ') || undefined;
  }
  // What an option reveals would break a line of options, so it follows the line.
  const element = isInline
    ? parts.fieldset(`${type}-group form-inline-options`, [...children, ...reveals])
    : parts.fieldset(`${type}-group`, children);
  // ARIA lets a set of radios be read-only, and not a single one.
  const isLockedSet = shape === 'choice' && props.rules.readonly;
  if (isLockedSet) element.attributes.role = 'radiogroup';
  element.attributes['aria-readonly'] = isLockedSet && 'true';
  return element;
}

function firstEnabledOption({ props }: Field): string | undefined {
  return props.options?.find((option) => !option.disabled)?.text;
}

export const radio: FieldType = {
  ...ONE_CHOICE,
  name: 'radio',
  summary: 'One of a few options, all in view.',
  isTickList: true,
  render: renderTickList,
  isDrawnAlike: () => true,
  linkedOption: firstEnabledOption,
};

export const checkbox: FieldType = {
  ...SEVERAL_CHOICES,
  name: 'checkbox',
  aliases: [box.name],
  summary: 'Any of a few options, all in view. Without options it is one box for yes or no.',
  withoutOptions: box,
  phrases: { ...SEVERAL_CHOICES.phrases, optionsOr: 'or' },
  isTickList: true,
  render: renderTickList,
  isDrawnAlike: () => true,
  linkedOption: firstEnabledOption,
};
