import { type Field, isRow } from '../fields/field.js';
import { orderedErrors, pathOfPlace, type PlacedError } from '../model/errors.js';
import { whereabouts } from '../model/whereabouts.js';
import { type FormElement, h } from '../tree/element.js';
import type { View } from './view.js';

/** Where a link to a field leads: its control, or the first of its options. */
function targetId(field: Field, { ids }: View): string {
  const option = field.type.linkedOption?.(field);
  return option === undefined ? ids.of(field) : ids.part(field, option);
}

/** The groups and rows around a field. A row's own error is in that row, unless its message says so already. */
function placeInWords(field: Field, message: string, locale: string): string {
  const { label } = field.props;
  const row = isRow(field) && !message.includes(label) && label;
  return [whereabouts(field, locale), row].filter(Boolean).join(', ');
}

function renderItem({ place, message }: PlacedError, view: View): FormElement {
  const path = pathOfPlace(place);
  const canBeLinked = typeof place !== 'string' && place.parent && !place.type.isUnseen;
  if (!canBeLinked) return h('li', { 'data-key': path }, [message]);
  const id = targetId(place, view);
  const where = placeInWords(place, message, view.model.form.locale);
  // Inside the link, it also tells twins apart in a screen reader's list of links.
  const suffix = where !== '' && h('span', { 'data-key': 'where' }, [` (${where})`]);
  const link = h('a', { href: `#${id}`, 'data-path': path }, [message, suffix]);
  return h('li', { 'data-key': id }, [link]);
}

export function renderSummary(view: View): FormElement {
  const { model } = view;
  const items = orderedErrors(model).map((error) => renderItem(error, view));
  const heading = model.form.say('summary');
  const listId = view.ids.part(model.root, 'errors');
  // Focus reads out the name and then the description. With an alert inside, Orca shuffles the errors or says none.
  const content = h('div', {}, [h('h2', {}, [heading]), h('ul', { id: listId }, items)]);
  const attributes = {
    class: 'form-error-summary',
    role: 'group',
    'aria-label': heading,
    'aria-describedby': listId,
    tabindex: -1,
    autofocus: !model.isLive,
    'data-key': 'summary',
  };
  return h('div', attributes, [content], 'summary');
}
