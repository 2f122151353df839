import { type Field, textOf } from '../model/field.js';
import { tickedText } from '../model/load.js';
import { display, toList } from '../tree/data.js';
import { type Attributes, type Child, type FormElement, h } from '../tree/element.js';
import { block, controlAttributes, fieldset, labelOf, notesOf } from './parts.js';
import type { View } from './view.js';

function ruleAttributes({ props, type }: Field): Attributes {
  const { readonly, minlength, maxlength, pattern, min, max, step, accept, multiple } = props.rules;
  if (type.shape === 'file') return { accept, multiple };
  if (type.scale) return { readonly, min, max, step };
  return { readonly, minlength, maxlength, multiple, pattern: type.control === 'input' && pattern?.attribute };
}

export function renderInput(field: Field, view: View): FormElement {
  const { node, type } = field;
  const notes = notesOf(field, view);
  const text = textOf(field);
  const attributes = controlAttributes(field, view, notes, ruleAttributes(field));
  let control: FormElement;
  if (type.control === 'textarea') {
    control = h('textarea', attributes, [text], 'control');
  } else {
    attributes.type = node.type;
    attributes.value = node.type !== 'password' && (text || undefined);
    // These two types cannot be blank or locked in HTML.
    if (type.fallback) attributes.required = attributes.readonly = undefined;
    // A number or date control would show unreadable text as blank, and the person could not mend it.
    if (text && type.scale && isNaN(type.scale.read(text)))
      Object.assign(attributes, { type: 'text', min: null, max: null, step: null });
    control = h('input', attributes, [], 'control');
  }
  return block(field, [labelOf(field, view), notes.hint, notes.error, control]);
}

export function renderHidden(field: Field, view: View): FormElement {
  const particular = { type: 'hidden', class: undefined, required: undefined, value: textOf(field) };
  return h('input', controlAttributes(field, view, { ties: {} }, particular), [], 'control');
}

export function renderBox(field: Field, view: View): FormElement {
  const notes = notesOf(field, view);
  const particular = {
    type: 'checkbox',
    value: tickedText(field),
    checked: field.raw.length > 0,
    'aria-readonly': field.props.rules.readonly && 'true',
  };
  const control = h('input', controlAttributes(field, view, notes, particular), [], 'control');
  return block(field, [
    notes.hint,
    notes.error,
    h('div', { class: 'form-option' }, [control, labelOf(field, view)], 'option'),
  ]);
}

export function renderOutput(field: Field, view: View): FormElement {
  const notes = notesOf(field, view);
  const attributes = controlAttributes(field, view, notes, {
    class: 'form-output',
    disabled: undefined,
    'aria-live': 'polite',
  });
  const text = display(field.props.value);
  return block(field, [labelOf(field, view), notes.hint, notes.error, h('output', attributes, [text], 'control')]);
}

export function renderButton(field: Field, view: View): FormElement {
  const { type, name } = field.node;
  const { label, attributes, rules, hidden } = field.props;
  const submits = type === 'submit' || type === 'image';
  const hasValue = attributes.value !== undefined;
  const common = {
    type,
    // A lone submit button has nothing to tell the server.
    name: submits && (view.hasSeveralSubmits || hasValue) && (name ? field.path : undefined),
    class: submits ? 'form-submit-btn' : 'form-btn',
    disabled: rules.disabled || hidden,
    hidden,
    ...(type === 'image' ? { alt: label } : { value: label }),
    ...attributes,
    id: view.ids.of(field),
  };
  return hasValue && type !== 'image' ? h('button', common, [label], 'button') : h('input', common, [], 'button');
}

export function renderCustom(field: Field, view: View): FormElement {
  const { rules, options = [] } = field.props;
  const { render, fieldset: isGroup } = field.type.custom!;
  const notes = notesOf(field, view);
  const attributes = controlAttributes(field, view, isGroup ? { ties: { id: undefined } } : notes);
  const id = (suffix: string | number): string => view.ids.part(field, suffix);
  const controls = toList(render({ attributes, text: textOf(field), rules, options, id })) as Child[];
  if (!isGroup) return block(field, [labelOf(field, view), notes.hint, notes.error, ...controls]);
  const group = fieldset(field, view, 'input-block', notes, controls);
  group.attributes.id = view.ids.of(field);
  return group;
}
