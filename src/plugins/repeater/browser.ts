import { closest, type Field, isRow, isRowList, rowName } from '../../fields/field.js';
import type { BrowserHooks } from '../../runtime/browser-plugin.js';
import { closestTo, first } from '../../runtime/dom.js';
import type { MountedForm } from '../../runtime/mounted-form.js';
import { own } from '../../tree/data.js';
import { parseIntent } from '../../tree/intent.js';
import { walk } from '../../tree/node.js';
import { whatRowsShow } from './markup.js';
import { perform, ROW_ACTIONS } from './rows.js';

/** The button that has just moved a row or, where that has gone, another of the row's. */
function buttonToKeep(mounted: MountedForm, row: Field, action: string): HTMLElement | null {
  const buttons = mounted.painter.rootOf(row)?.lastElementChild;
  return buttons ? (first(buttons, `[data-key=${action}]`) ?? first(buttons, 'button')) : null;
}

/** When the button that had focus has gone, Orca follows the focus without a word. */
function whereFocusIs(mounted: MountedForm): string {
  const focused = first(mounted.form, ':focus');
  const field = mounted.fieldAt(focused);
  const row = closest(field, isRow);
  const name = field?.children ? focused?.textContent : field?.props.label;
  return mounted.model.form.say('rowFocus', { place: [row && rowName(row), name].filter(Boolean).join(', ') });
}

function onClick(mounted: MountedForm, event: MouseEvent): void {
  const button = closestTo<HTMLButtonElement>(event, 'button[data-key]');
  const name = parseIntent(button?.value)?.action ?? '';
  const action = own(ROW_ACTIONS, name);
  const target = mounted.fieldAt(button);
  if (!action || !target) return;
  // An answer that autofill has just put in must move with its row.
  if (isRow(target)) walk(target.parent, (field) => mounted.read(field));
  const done = perform(mounted.model, action, target);
  if (!done) return;
  mounted.flush();
  // After a move, focus stays on the row's buttons, so that it can be moved again.
  const kept = done.next === target && buttonToKeep(mounted, target, name);
  if (kept) kept.focus();
  else mounted.focus(done.next, 'nearest');
  mounted.announce(name === 'remove' ? `${done.announcement}. ${whereFocusIs(mounted)}` : done.announcement);
}

export function runRows(mounted: MountedForm): BrowserHooks {
  const { model } = mounted;
  const drawnFor = new WeakMap<Field, string>();
  walk(model.root, (field) => {
    if (isRowList(field)) drawnFor.set(field, whatRowsShow(field));
  });
  const redrawStaleRows = (fields: Iterable<Field>): void => {
    for (const list of fields) {
      if (!isRowList(list) || drawnFor.get(list) === whatRowsShow(list)) continue;
      drawnFor.set(list, whatRowsShow(list));
      for (const row of list.children ?? []) model.redraw(row);
    }
  };
  mounted.on('click', (event) => onClick(mounted, event));
  return { painted: ({ redrawn }) => redrawStaleRows(redrawn) };
}
