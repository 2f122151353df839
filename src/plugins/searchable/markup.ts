import { optionLabel } from '../../fields/choices.js';
import type { Field } from '../../fields/field.js';
import type { Parts } from '../../fields/parts.js';
import { selectWrapper } from '../../fields/selects.js';
import { isText } from '../../tree/data.js';
import { type Attributes, type Child, type FormElement, h } from '../../tree/element.js';
import { isMultiple, restingText } from './answers.js';
import type { Popup } from './combobox.js';

function textBoxAttributes({ props }: Field, parts: Parts): Attributes {
  return parts.control({ type: 'text', autocomplete: 'off', readonly: props.rules.readonly, multiple: undefined });
}

function renderChosen({ raw, props }: Field, { say }: Parts): Child {
  const buttons = raw.filter(isText).map((text) => {
    const option = optionLabel(props, text).trimEnd();
    const attributes = {
      type: 'button',
      class: 'form-btn',
      value: text,
      disabled: props.rules.disabled,
      'aria-label': say('searchRemove', { option }),
      'data-key': `=${text}`,
    };
    return h('button', attributes, [`${option} ×`], 'button');
  });
  return buttons.length > 0 && h('div', { class: 'form-actions', 'data-key': 'chosen' }, buttons);
}

function renderPopup(field: Field, parts: Parts, { results, active, note }: Popup): FormElement {
  const options = results.map(({ text, label, hint, disabled, group }, index) => {
    const name = group ? `${label} (${group})` : label;
    const hintId = !!hint && parts.id(`option-${index}-hint`);
    const isChosen = field.raw.includes(text);
    const attributes = {
      role: 'option',
      id: parts.id(`option-${index}`),
      // Where there is one answer, selection follows the arrow keys.
      'aria-selected': isMultiple(field) ? String(isChosen) : index === active && 'true',
      'aria-disabled': disabled && 'true',
      // The hint is inside the option, and would otherwise be part of its name.
      'aria-label': !!hint && name,
      'aria-describedby': hintId,
      'data-active': index === active,
      'data-chosen': isChosen,
      'data-index': index,
      'data-key': `=${text}`,
    };
    return h(
      'div',
      attributes,
      hint ? [name, h('div', { class: 'form-hint', id: hintId, 'data-key': 'hint' }, [hint])] : [name],
    );
  });
  const listAttributes = {
    role: 'listbox',
    id: parts.id('list'),
    'aria-label': field.props.label,
    'aria-multiselectable': isMultiple(field) && 'true',
    tabindex: -1,
    hidden: !options.length,
  };
  const isEmpty = !options.length && !note;
  return h('div', { class: 'form-popup', popover: 'manual', hidden: isEmpty, 'data-key': 'popup' }, [
    h('div', listAttributes, options),
    note && h('p', { class: 'form-hint', 'data-key': 'note' }, [note]),
  ]);
}

/** The person types into a control without a name. Hidden ones hold the answer. */
export function renderCombobox(field: Field, parts: Parts, popup: Popup): FormElement {
  const { raw, path, props } = field;
  const shared = textBoxAttributes(field, parts);
  const attributes = {
    ...shared,
    name: undefined,
    required: undefined,
    role: 'combobox',
    value: isMultiple(field) && !props.rules.readonly ? undefined : restingText(field),
    'aria-required': props.rules.required && 'true',
    'aria-autocomplete': 'list',
    'aria-expanded': String(popup.results.length > 0),
    'aria-controls': parts.id('list'),
    'aria-activedescendant': popup.active >= 0 && parts.id(`option-${popup.active}`),
  };
  const textBox = h('input', attributes, [], 'control');
  const answers = (raw.length || isMultiple(field) ? raw : ['']).map((value) =>
    h('input', { type: 'hidden', name: path, value, disabled: shared.disabled, 'data-key': 'answer' }),
  );
  return selectWrapper(field, parts, [
    h('div', { class: 'form-combobox', 'data-key': 'combobox' }, [textBox, renderPopup(field, parts, popup)]),
    isMultiple(field) && !props.rules.readonly && renderChosen(field, parts),
    ...answers,
  ]);
}

/** Without scripts a remote list cannot be searched, so the person types the value, and the server checks it. */
export function renderValueBoxes(field: Field, parts: Parts): FormElement {
  const { raw, props } = field;
  const list = parts.id('list');
  const attributes = textBoxAttributes(field, parts);
  const texts = isMultiple(field) || !raw.length ? [...raw, undefined] : raw;
  const boxes = texts.map((value, index) => {
    const further = index > 0 && { id: undefined, required: undefined, 'aria-label': props.label };
    return h('input', { ...attributes, value, list, ...further, 'data-key': 'static' }, [], 'control');
  });
  const suggestions = props.options?.map(({ text, label }) => h('option', { value: text }, [label]));
  return selectWrapper(field, parts, [...boxes, h('datalist', { id: list, 'data-key': 'static' }, suggestions)]);
}
