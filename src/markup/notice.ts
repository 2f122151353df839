import { type Field, isActive, textOf } from '../fields/field.js';
import { LOST } from '../model/lost.js';
import { GAP } from '../model/privacy.js';
import { whereabouts } from '../model/whereabouts.js';
import { type Child, type FormElement, h } from '../tree/element.js';
import { nameOf } from '../tree/labels.js';
import { marker } from './round-trip.js';
import type { View } from './view.js';

function nameLostAnswer(field: Field, index: number, { model, ids }: View): FormElement {
  const { locale } = model.form;
  const where = whereabouts(field, locale);
  const label = nameOf(field.props, locale) + (where && ` (${where})`);
  const option = field.type.linkedOption?.(field);
  const id = option === undefined ? ids.of(field) : ids.part(field, option);
  // Without scripts, a link cannot turn the page.
  const canBeLinked = model.isLive || !model.isConcealed(field);
  return h('span', { 'data-key': id }, [
    index ? ', ' : ' ',
    canBeLinked ? h('a', { href: `#${id}`, 'data-path': field.path }, [label]) : label,
    textOf(field).includes(GAP) && ` (${model.form.say('lostNumber', { gap: GAP })})`,
  ]);
}

/** The notice at the top of a form: a piece of news, and the answers that have to be given again. */
export function renderNotice(view: View, news: Child): Child {
  const { lost, form, isLive } = view.model;
  const names = lost
    .all()
    .filter(isActive)
    .map((field, index) => nameLostAnswer(field, index, view));
  if (!news && !names.length) return undefined;
  const request = names.length > 0 && h('span', { 'data-key': 'lost' }, [form.say('lost'), ...names]);
  const attributes = { class: 'form-notice', role: !isLive && 'status', 'data-key': 'notice' };
  return h('p', attributes, [news, news && request && h('br', { 'data-key': 'break' }), request]);
}

/** The next page, and the script that adopts this one, learn from these what is still missing. */
export function lostMarkers({ model }: View): FormElement[] {
  return model.lost.all().map(({ path }) => marker(LOST, path, 'lost'));
}
