import { fieldFinder } from '../model/errors.js';
import type { Field } from '../model/field.js';
import { groupEntries, load } from '../model/load.js';
import type { Source } from '../model/model.js';
import { walk } from '../tree/node.js';
import { type Control, CONTROLS, entriesOf } from './controls.js';
import { all, first } from './dom.js';
import type { Live } from './live.js';

/** The form's controls as a post, the disabled ones included. */
export function sourceFromDom(form: HTMLFormElement, initial: boolean): Source {
  const controls = all<Control>(form, CONTROLS).filter(({ type }) => !/^(submit|image|button|reset)$/.test(type));
  const entries = controls.flatMap((control) =>
    entriesOf(control, initial).map((entry) => [control.name, entry] as const),
  );
  return { flat: groupEntries(entries), isWhole: true };
}

function readErrors({ form, model }: Live): void {
  const find = fieldFinder(model);
  for (const item of all(form, '[data-key=summary] li')) {
    const link = first(item, 'a');
    model.setError(find((link ? link.dataset.path : item.dataset.key) ?? ''), (link ?? item).textContent);
  }
}

/** Takes over markup that `toHTML` or Semantq made. No node is replaced, so what was typed stays. */
export function adopt(live: Live): void {
  const { form, model, painter } = live;
  load(model, sourceFromDom(form, false));
  model.settle();
  const roots = groupEntries(all(form, '[data-field]').map((root) => [root.dataset.field ?? '', root]));
  painter.link(model.root, form);
  walk(model.root, (field) => {
    const root = field.parent && roots.get(field.path)?.shift();
    if (root) painter.link(field, root as HTMLElement);
  });
  readErrors(live);
  const adopted: Field[] = [];
  walk(model.root, (field) => painter.roots.has(field) && adopted.push(field));
  live.view.isAdopting = true;
  for (const field of adopted) painter.patch(field);
  live.view.isAdopting = false;
  // Someone may have typed before the script arrived, so computed answers can be behind.
  for (const field of adopted) if (field.node.dynamic) model.rewrite(field);
}
