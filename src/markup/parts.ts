import { type Field, takesAnswer } from '../model/field.js';
import { type Attributes, type Child, type FormElement, h } from '../tree/element.js';
import type { View } from './view.js';

/** The hint and error of a field, and the attributes that tie them to it. */
export interface Notes {
  readonly hint?: FormElement;
  readonly error?: FormElement;
  readonly ties: Attributes;
}

const NO_NOTES: Notes = { ties: { 'aria-describedby': undefined, 'aria-invalid': undefined } };

export function hiddenText(text: string): FormElement {
  return h('span', { class: 'form-sr-only' }, [text]);
}

/** `data-key` marks the elements that come and go, so that a patch may remove them. */
export function notesOf(field: Field, view: View, used?: Set<string>): Notes {
  const { hint: hintText, attributes } = field.props;
  const message = view.model.errors.get(field);
  if (!hintText && !message && !attributes['aria-describedby']) return NO_NOTES;
  const note = (part: string, content: Child[]): FormElement =>
    h('p', { class: `form-${part}`, id: view.ids.part(field, part, used), 'data-key': part }, content, part);
  const hint = hintText ? note('hint', [hintText]) : undefined;
  const error = message
    ? note('error', [hiddenText(`${view.model.definition.say('errorPrefix')} `), message])
    : undefined;
  const ids = [attributes['aria-describedby'], hint?.attributes.id, error?.attributes.id].filter(Boolean) as string[];
  return { hint, error, ties: { 'aria-describedby': ids.join(' '), 'aria-invalid': error && 'true' } };
}

/** The label's text with its marker. Where the control itself says "required", the marker is for the eye alone. */
export function captionOf(field: Field, view: View, controlSaysRequired = true): Child[] {
  const { label, rules } = field.props;
  const { marker = 'required' } = view.appearance;
  const isAsked = !rules.readonly && !rules.disabled && takesAnswer(field) && !field.type.fallback;
  const isMarked = rules.required
    ? marker === 'required'
    : marker === 'optional' && isAsked && field.type.shape !== 'boolean';
  const isSpokenOnly = rules.required && !isMarked && !controlSaysRequired;
  if (!isMarked && !isSpokenOnly) return [label];
  const attributes = {
    class: isMarked ? 'form-marker' : 'form-sr-only',
    'aria-hidden': rules.required && controlSaysRequired && 'true',
    'data-key': 'marker',
  };
  const text = view.model.definition.say(rules.required ? 'markRequired' : 'markOptional');
  return [label, h('span', attributes, [` ${text}`], 'marker')];
}

export function labelOf(field: Field, view: View): FormElement {
  return h('label', { for: view.ids.of(field) }, captionOf(field, view), 'label');
}

/** The attributes that every control has. The schema's come last, so they may replace the class. */
export function controlAttributes(field: Field, view: View, notes: Notes, particular?: Attributes): Attributes {
  const { rules, attributes, hidden } = field.props;
  return {
    type: undefined,
    name: field.path,
    class: 'form-input',
    required: rules.required,
    // A disabled control is not posted and not checked by the browser.
    disabled: rules.disabled || hidden,
    ...particular,
    ...attributes,
    id: view.ids.of(field),
    ...notes.ties,
  };
}

export function block(field: Field, children: Child[], className = 'input-block'): FormElement {
  return h('div', { class: className, hidden: field.props.hidden }, children, 'field');
}

/** A question with several controls. The hint and the error describe the whole. */
export function fieldset(field: Field, view: View, className: string, notes: Notes, children: Child[]): FormElement {
  const { label, hidden } = field.props;
  const isRadio = field.node.type === 'radio';
  const legend = label && h('legend', { 'data-key': 'legend' }, captionOf(field, view, isRadio), 'label');
  const attributes = {
    class: className,
    role: !label && 'none',
    hidden,
    'aria-describedby': label ? notes.ties['aria-describedby'] : undefined,
  };
  return h('fieldset', attributes, [legend, notes.hint, notes.error, ...children], 'field');
}
