import { multiple } from '../rules/multiple.js';
import { type Child, type FormElement, h } from '../tree/element.js';
import type { Option } from '../tree/node.js';
import { COUNTED_CHOICE_RULES, inGroups, ONE_CHOICE, SEVERAL_CHOICES } from './choices.js';
import type { Field } from './field.js';
import type { FieldType } from './field-type.js';
import type { Parts } from './parts.js';

/** The wrapper is a fieldset, as the released markup has it. It has no role, since it holds one control. */
export function selectWrapper({ props }: Field, parts: Parts, controls: Child[]): FormElement {
  const children = [parts.label(), ...parts.notes(), ...controls];
  return h('fieldset', { class: 'form-select', role: 'none', hidden: props.hidden }, children, 'field');
}

function renderSelect(field: Field, parts: Parts): FormElement {
  const { rules } = field.props;
  const { options } = parts;
  const isMultiple = field.type.shape === 'choices';
  const attributes = parts.control({ multiple: isMultiple, 'aria-readonly': rules.readonly && 'true' });
  const { placeholder } = attributes;
  attributes.placeholder = undefined;
  const chosen = new Set(field.raw);
  // A browser chooses the first option unless it is told otherwise, and the blank one may stand anywhere.
  const marksBlank = !isMultiple && !chosen.size && options[0]?.text !== '';
  const isSelected = (text: string): boolean => (text ? chosen.has(text) : marksBlank);
  // An <option> has no second line, so a hint follows the label.
  const draw = ({ text, label, hint, disabled }: Option): Child[] => [
    h('option', { value: text, selected: isSelected(text), disabled }, [hint ? `${label} – ${hint}` : label]),
  ];
  const children = inGroups(options, draw, (label) => h('optgroup', { label }));
  if (!isMultiple && !options.some(({ text }) => !text)) {
    children.unshift(h('option', { value: '' }, [promptFrom(placeholder) ?? parts.say('choose')]));
  }
  return selectWrapper(field, parts, [h('select', attributes, children, 'control')]);
}

/** A placeholder of `false` asks for an empty option without words. */
function promptFrom(placeholder: unknown): string | undefined {
  if (typeof placeholder === 'string' || typeof placeholder === 'number') return String(placeholder);
  return placeholder === false ? '' : undefined;
}

export const singleSelect: FieldType = {
  ...ONE_CHOICE,
  name: 'singleSelect',
  aliases: ['select'],
  summary: 'One option from a list that drops down.',
  isDropdown: true,
  phrases: { ...ONE_CHOICE.phrases, choose: 'Choose an option' },
  render: renderSelect,
  isDrawnAlike: () => true,
};

export const multipleSelect: FieldType = {
  ...SEVERAL_CHOICES,
  name: 'multipleSelect',
  aliases: ['multiselect'],
  summary: 'Any options from a list.',
  isDropdown: true,
  // It always takes several, but a schema may say so.
  rules: [...COUNTED_CHOICE_RULES, multiple],
  render: renderSelect,
  isDrawnAlike: () => true,
};
