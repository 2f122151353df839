// Takes over markup that `toHTML` or Semantq made. Its nodes stay, and with them what was typed.
import type { Field } from '../fields/field.js';
import { STAMP_ATTRIBUTE, stampOf } from '../markup/stamp.js';
import { fieldsByPath } from '../model/errors.js';
import { load } from '../model/load.js';
import type { Model } from '../model/model.js';
import type { Source } from '../model/source.js';
import { groupEntries } from '../tree/data.js';
import { walk } from '../tree/node.js';
import { type Control, CONTROLS, entriesByName, entriesOf, initialEntriesOf } from './controls.js';
import { all, attribute, first, invoke } from './dom.js';
import type { MountedForm } from './mounted-form.js';

/** The form's controls as if they were posted, the disabled ones included. */
export function controlsSource(form: HTMLFormElement, read = entriesOf): Source {
  const controls = all<Control>(form, `:is(${CONTROLS}):not([type=submit],[type=image],[type=button],[type=reset])`);
  return { origin: 'page', byName: entriesByName(controls, read) };
}

/** Loads the answers that the markup came with, before anyone typed. */
export function loadServed(model: Model, form: HTMLFormElement): void {
  load(model, controlsSource(form, initialEntriesOf));
}

function readErrors({ form, model }: MountedForm): void {
  const items = all(form, '[data-key=summary] li');
  if (!items.length) return;
  const fields = fieldsByPath(model);
  for (const item of items) {
    const link = first(item, 'a');
    const path = (link ? link.dataset.path : item.dataset.key) ?? '';
    const text = (link ?? item).textContent;
    const where = first(item, '[data-key=where]')?.textContent ?? '';
    model.setError(fields.get(path) ?? path, text.slice(0, text.length - where.length));
  }
}

/** Ties each field to its element, and gives the fields that have one, outermost first. */
function linkFields({ form, model, painter }: MountedForm): Set<Field> {
  const roots = groupEntries(all(form, '[data-field]').map((root) => [root.getAttribute('data-field') ?? '', root]));
  const linked = new Set<Field>();
  walk(model.root, (field) => {
    const root = field.parent ? roots.get(field.path)?.shift() : form;
    if (!root) return;
    painter.link(field, root);
    if (!field.parent || linked.has(field.parent)) linked.add(field);
  });
  return linked;
}

/** The options that the server rendered stay until the browser has loaded its own. A searched list shows none. */
function awaitsOptions({ props, node }: Field): boolean {
  return !!props.pending && !node.searches;
}

/** The fields whose served markup is what would be drawn here. */
function fieldsAsServed({ form, view }: MountedForm): Set<Field> {
  const served = attribute(form, STAMP_ATTRIBUTE);
  invoke(form, 'removeAttribute', STAMP_ATTRIBUTE);
  const stamp = served ? stampOf(view) : undefined;
  return stamp?.text === served ? stamp.fields : new Set();
}

export function adopt(mounted: MountedForm): void {
  const { form, model, painter, document } = mounted;
  const focused = document.activeElement;
  load(model, controlsSource(form));
  model.settle();
  const fields = linkFields(mounted);
  readErrors(mounted);
  painter.asServed = fieldsAsServed(mounted);
  fields.forEach((field) => {
    if (!painter.asServed.has(field) && !awaitsOptions(field)) painter.patch(field, 'adopt');
    // Someone may have typed before the script arrived, so computed answers can be behind.
    if (field.node.dynamic) mounted.refill(field);
  });
  // A control that works only without scripts has made way for another, which has its id.
  const successor = focused && !focused.isConnected && document.getElementById(focused.id);
  if (successor) invoke(successor, 'focus');
}
