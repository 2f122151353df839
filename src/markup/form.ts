import { withoutReveals } from '../fields/reveals.js';
import { TYPED_LOCALE } from '../model/typed-locale.js';
import { type Attributes, type FormElement, h } from '../tree/element.js';
import { lostMarkers, renderNotice } from './notice.js';
import { defaultButton, hasUncheckedFirst, marker } from './round-trip.js';
import { renderSummary } from './summary.js';
import type { View } from './view.js';

/** From this many fields on, the stylesheet lets the browser skip the layout of those out of view. */
const LONG_FORM_FIELDS = 200;

/** With any of these, a screen reader or a test may look for the `<form>` by its role. */
export const NAMING_ATTRIBUTES = ['aria-label', 'aria-labelledby', 'title', 'name', 'role'];

/** The attributes that the `<form>` has unless its parameters say otherwise. */
function defaultAttributes({ model, appearance, hostAttributes }: View): Attributes {
  const { plan } = model.form;
  return {
    method: hostAttributes.method ?? 'post',
    enctype: hostAttributes.enctype ?? [...plan.types.values()].find((type) => type.encoding)?.encoding,
    // A browser would demand the required parts of a group that may be skipped.
    novalidate: plan.hasOptionalContainer,
    'data-formique': plan.signature,
    'data-theme': appearance.theme,
    'data-long': plan.fieldCount >= LONG_FORM_FIELDS,
  };
}

/** A form without a name is no landmark, and in Firefox Orca calls it an invalid entry while an answer is missing. */
function seemsInvalid({ model, hostAttributes }: View, attributes: Attributes): boolean {
  if (NAMING_ATTRIBUTES.some((name) => attributes[name] || hostAttributes[name])) return false;
  return [...model.form.plan.rules.values()].some((rules) => rules.some(({ name }) => name === 'required'));
}

export function renderForm(view: View): FormElement {
  const { errors, notice, root, isLive } = view.model;
  const attributes = defaultAttributes(view);
  for (const [name, value] of Object.entries(root.props.attributes)) attributes[name] = value ?? attributes[name];
  attributes.id &&= view.ids.of(root);
  // Our messages take the place of the browser's bubbles wherever something is there to give them.
  attributes.novalidate ||= isLive || view.isReturned;
  if (seemsInvalid(view, attributes)) attributes.role = 'none';
  attributes['data-returned'] = view.isReturned;
  const children = [
    errors.size > 0 && renderSummary(view),
    renderNotice(view, !isLive && notice),
    ...withoutReveals(root.children),
    ...lostMarkers(view),
    view.postsLocale && marker(TYPED_LOCALE, view.model.form.locale, 'locale'),
    h('div', { class: 'form-status', role: 'status', 'aria-atomic': 'false', 'data-key': 'status' }, [], 'status'),
  ];
  if (view.hasIntentButtons || (!isLive && hasUncheckedFirst(view.model))) children.unshift(defaultButton(view.model));
  return h('form', attributes, children, 'form');
}
