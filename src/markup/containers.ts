import { orderedErrors } from '../model/errors.js';
import { closest, type Field, isRow, isSwitchedOff, rowName } from '../model/field.js';
import { type Child, type FormElement, h } from '../tree/element.js';
import { fieldset, notesOf } from './parts.js';
import type { View } from './view.js';

const MAX_COLUMNS = 6;

export function renderGroup(
  field: Field,
  view: View,
  className = 'form-group',
  contents: Child[] = field.children ?? [],
  wantedColumns = Number(field.node.config?.columns),
): FormElement {
  const columns = Math.min(MAX_COLUMNS, Math.floor(wantedColumns));
  const children = columns > 1 ? [h('div', { class: 'form-columns', 'data-columns': columns }, contents)] : contents;
  const group = fieldset(field, view, className, notesOf(field, view), children);
  Object.assign(group.attributes, field.props.attributes, { id: view.ids.of(field), disabled: isSwitchedOff(field) });
  return group;
}

export function renderStatic(field: Field): FormElement {
  const { label, attributes, hidden } = field.props;
  const common = { class: 'form-text', ...attributes, id: attributes.id && field.id, hidden };
  return field.node.type === 'html'
    ? { ...h('div', common, [], 'field'), html: label }
    : h('p', common, [label], 'field');
}

/** Where a link to a field leads: its control, or the first of its options. */
function targetId(field: Field, view: View): string | undefined {
  const first = field.type.control === 'choices' ? field.props.options?.find((option) => !option.disabled) : undefined;
  if (!field.parent || field.type.control === 'hidden') return undefined;
  return first ? view.ids.part(field, first.text) : view.ids.of(field);
}

function renderSummary(view: View): FormElement {
  const items = orderedErrors(view.model).map(([field, message]) => {
    const id = targetId(field, view);
    const content = id ? h('a', { href: `#${id}`, 'data-path': field.path }, [message]) : message;
    const row = id && closest(field.parent, isRow);
    return h('li', { 'data-key': id ?? field.path }, [content, row && ` (${rowName(row)})`]);
  });
  const heading = view.model.definition.say('summary');
  // The alert is inside the element that takes focus, since JAWS may skip an alert that is itself focused.
  const alert = h('div', { role: !view.isSummaryQuiet && 'alert' }, [h('h2', {}, [heading]), h('ul', {}, items)]);
  const attributes = {
    class: 'form-error-summary',
    role: 'group',
    'aria-label': heading,
    tabindex: -1,
    autofocus: !view.isLive,
    'data-key': 'summary',
  };
  return h('div', attributes, [alert], 'summary');
}

export function renderForm(root: Field, view: View): FormElement {
  const { errors, notice } = view.model;
  const attributes = { ...view.formDefaults };
  for (const [name, value] of Object.entries(root.props.attributes)) attributes[name] = value ?? attributes[name];
  attributes.id &&= root.id;
  // Our messages take the place of the browser's bubbles wherever something is there to give them.
  attributes.novalidate ||= view.isLive || view.isReturned;
  attributes['data-returned'] = view.isReturned;
  const status = h('div', { class: 'form-status', role: 'status', 'data-key': 'status' }, [], 'status');
  const note =
    !view.isLive && notice && h('p', { class: 'form-notice', role: 'status', 'data-key': 'notice' }, [notice]);
  return h(
    'form',
    attributes,
    [errors.size > 0 && renderSummary(view), note, ...(root.children ?? []), status],
    'form',
  );
}
