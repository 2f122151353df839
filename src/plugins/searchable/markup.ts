import { controlAttributes, labelOf, notesOf } from '../../markup/parts.js';
import type { View } from '../../markup/view.js';
import type { Field } from '../../model/field.js';
import { type Child, type FormElement, h } from '../../tree/element.js';
import { type Combobox, labelOfAnswer } from './combobox.js';

function wrap(field: Field, view: View, draw: (attributes: FormElement['attributes']) => Child[]): FormElement {
  const notes = notesOf(field, view);
  const controls = draw(
    controlAttributes(field, view, notes, { type: 'text', autocomplete: 'off', readonly: field.props.rules.readonly }),
  );
  return h(
    'fieldset',
    { class: 'form-select', role: 'none', hidden: field.props.hidden },
    [labelOf(field, view), notes.hint, notes.error, ...controls],
    'field',
  );
}

function renderChosen(field: Field, view: View): Child {
  const { say } = view.model.definition;
  const { disabled, readonly } = field.props.rules;
  const buttons = field.raw.map((text) => {
    const option = labelOfAnswer(field, text);
    const attributes = {
      type: 'button',
      class: 'form-btn',
      value: text,
      disabled: disabled || readonly,
      'aria-label': say('searchRemove', { option }),
      'data-key': `=${text as string}`,
    };
    return h('button', attributes, [`${option} ×`], 'button');
  });
  return buttons.length > 0 && h('div', { class: 'form-actions', 'data-key': 'chosen' }, buttons);
}

/** The person types into a control without a name. Hidden ones hold the answer. */
export function renderCombobox(field: Field, view: View, box: Partial<Combobox> = {}): FormElement {
  const { results = [], active = -1, note } = box;
  const { raw, path, props } = field;
  const isMultiple = field.type.shape === 'choices';
  const listId = view.ids.part(field, 'list');
  const optionId = (index: number): string => view.ids.part(field, `option-${index}`);
  const options = results.map(({ text, label, disabled, group }, index) => {
    const states = {
      'aria-selected': String(raw.includes(text)),
      'aria-disabled': disabled && 'true',
      'data-active': index === active,
    };
    return h('div', { role: 'option', id: optionId(index), ...states, 'data-key': index }, [
      group ? `${label} (${group})` : label,
    ]);
  });
  const listbox = h(
    'div',
    {
      role: 'listbox',
      id: listId,
      'aria-label': props.label,
      'aria-multiselectable': isMultiple && 'true',
      tabindex: -1,
      hidden: !options.length,
    },
    options,
  );
  return wrap(field, view, (attributes) => {
    const input = {
      ...attributes,
      name: undefined,
      required: undefined,
      role: 'combobox',
      value: isMultiple ? undefined : labelOfAnswer(field, raw[0]),
      'aria-required': props.rules.required && 'true',
      'aria-autocomplete': 'list',
      'aria-expanded': String(options.length > 0),
      'aria-controls': listId,
      'aria-activedescendant': active >= 0 && optionId(active),
    };
    const popup = h('div', { class: 'form-popup', hidden: !options.length && !note }, [
      listbox,
      note && h('p', { class: 'form-hint', 'data-key': 'note' }, [note]),
    ]);
    const answers = (raw.length || isMultiple ? raw : ['']).map((value) =>
      h('input', { type: 'hidden', name: path, value, disabled: attributes.disabled, 'data-key': 'answer' }),
    );
    return [
      h('div', { class: 'form-combobox', 'data-key': 'combobox' }, [h('input', input, [], 'control'), popup]),
      isMultiple && renderChosen(field, view),
      ...answers,
    ];
  });
}

/** Without scripts a remote list cannot be searched, so the person types the value, and the server checks it. */
export function renderValueBoxes(field: Field, view: View): FormElement {
  const list = view.ids.part(field, 'list');
  const texts = field.type.shape === 'choices' || !field.raw.length ? [...field.raw, undefined] : field.raw;
  const suggestions = field.props.options?.map(({ text, label }) => h('option', { value: text }, [label]));
  return wrap(field, view, (attributes) => [
    ...texts.map((value, index) => {
      const further = index > 0 && { id: undefined, required: undefined, 'aria-label': field.props.label };
      return h('input', { ...attributes, value, list, ...further, 'data-key': 'static' }, [], 'control');
    }),
    h('datalist', { id: list, 'data-key': 'static' }, suggestions),
  ]);
}
