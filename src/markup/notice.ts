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
  const { lost, form, isLive, root } = view.model;
  const names = lost
    .all()
    .filter((field) => field !== root && isActive(field))
    .map((field, index) => nameLostAnswer(field, index, view));
  const warning = lost.has(root) && h('span', { 'data-key': 'unfit' }, [form.say('lostSome')]);
  if (!news && !warning && !names.length) return undefined;
  const request = names.length > 0 && h('span', { 'data-key': 'lost' }, [form.say('lost'), ...names]);
  const attributes = { class: 'form-notice', role: !isLive && 'status', 'data-key': 'notice' };
  const lines = [news, warning, request].filter(Boolean);
  const children = lines.flatMap((line, index) => [index > 0 && h('br', { 'data-key': `break ${index}` }), line]);
  return h('p', attributes, children);
}

/** The next page, and the script that adopts this one, learn from these what is still missing. */
export function lostMarkers({ model }: View): FormElement[] {
  return model.lost.all().map(({ path }) => marker(LOST, path, 'lost'));
}
