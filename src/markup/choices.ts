import type { Field } from '../model/field.js';
import { type Child, type FormElement, h } from '../tree/element.js';
import type { Option } from '../tree/node.js';
import { controlAttributes, fieldset, labelOf, notesOf } from './parts.js';
import type { View } from './view.js';

/** Draws each option, and wraps each run of options that share a group. */
function inGroups(
  options: readonly Option[],
  draw: (option: Option) => FormElement,
  wrap: (label: string) => FormElement,
): Child[] {
  const children: Child[] = [];
  let into = children;
  let current: string | undefined;
  for (const option of options) {
    if (option.group !== current) {
      current = option.group;
      const group = current ? wrap(current) : undefined;
      into = group?.children ?? children;
      if (group) children.push(group);
    }
    into.push(draw(option));
  }
  return children;
}

export function renderChoices(field: Field, view: View): FormElement {
  const { type } = field.node;
  const { rules, options = [] } = field.props;
  const used = new Set<string>();
  const chosen = new Set(field.raw);
  const ties = { 'aria-describedby': undefined, 'aria-invalid': view.model.errors.has(field) && 'true' };
  // On a checkbox, `required` would demand that very box.
  const shared = controlAttributes(field, view, { ties }, { type, required: type === 'radio' && rules.required });
  // A copy is much quicker to make when it gains no keys.
  Object.assign(shared, { value: undefined, checked: undefined });
  const draw = ({ text, label, disabled }: Option): FormElement => {
    const id = view.ids.part(field, text, used);
    const attributes = { ...shared, id, value: text, checked: chosen.has(text), disabled: disabled || shared.disabled };
    const parts = [h('input', attributes, [], 'control'), h('label', { for: id }, [label], 'option-label')];
    return h('div', { class: 'form-option', 'data-key': `=${text}` }, parts, 'option');
  };
  const children = inGroups(options, draw, (label) =>
    h('fieldset', { 'data-key': `+${label}` }, [h('legend', {}, [label])]),
  );
  return fieldset(field, view, `${type}-group`, notesOf(field, view, used), children);
}

export function renderSelect(field: Field, view: View): FormElement {
  const { options = [], hidden, rules } = field.props;
  const multiple = field.type.shape === 'choices';
  const notes = notesOf(field, view);
  const chosen = new Set(field.raw);
  const attributes = controlAttributes(field, view, notes, { multiple, 'aria-readonly': rules.readonly && 'true' });
  const prompt = (attributes.placeholder as string | undefined) ?? view.model.definition.say('choose');
  attributes.placeholder = undefined;
  const draw = ({ text, label, disabled }: Option): FormElement =>
    h('option', { value: text, selected: chosen.has(text), disabled }, [label]);
  const children = inGroups(options, draw, (label) => h('optgroup', { label }));
  if (!multiple && !options.some(({ text }) => !text)) children.unshift(h('option', { value: '' }, [prompt]));
  const parts = [labelOf(field, view), notes.hint, notes.error, h('select', attributes, children, 'control')];
  return h('fieldset', { class: 'form-select', role: 'none', hidden }, parts, 'field');
}
