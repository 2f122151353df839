import { closest, type Field, isRow, rowName } from '../fields/field.js';
import { orderedErrors, pathOfPlace, type PlacedError } from '../model/errors.js';
import { type FormElement, h } from '../tree/element.js';
import type { View } from './view.js';

/** Where a link to a field leads: its control, or the first of its options. */
function targetId(field: Field, { ids }: View): string {
  const option = field.type.linkedOption?.(field);
  return option === undefined ? ids.of(field) : ids.part(field, option);
}

function renderItem({ place, message }: PlacedError, view: View): FormElement {
  const path = pathOfPlace(place);
  const canBeLinked = typeof place !== 'string' && place.parent && !place.type.isUnseen;
  if (!canBeLinked) return h('li', { 'data-key': path }, [message]);
  const id = targetId(place, view);
  const row = closest(place.parent, isRow);
  const link = h('a', { href: `#${id}`, 'data-path': path }, [message]);
  return h('li', { 'data-key': id }, [link, row && ` (${rowName(row)})`]);
}

export function renderSummary(view: View): FormElement {
  const { model } = view;
  const items = orderedErrors(model).map((error) => renderItem(error, view));
  const heading = model.form.say('summary');
  // The alert is inside the element that takes focus, since JAWS may skip an alert that is itself focused.
  const alert = h('div', { role: !view.isSummaryQuiet && 'alert' }, [h('h2', {}, [heading]), h('ul', {}, items)]);
  const attributes = {
    class: 'form-error-summary',
    role: 'group',
    'aria-label': heading,
    tabindex: -1,
    autofocus: !model.isLive,
    'data-key': 'summary',
  };
  return h('div', attributes, [alert], 'summary');
}
