import { COUNTED_RULES } from '../../fields/table.js';
import { addDefaultButton, type Intent, parseIntent, postedIntent } from '../../markup/round-trip.js';
import { isActive } from '../../model/errors.js';
import { type Field, isRow, rowName, takesAnswer } from '../../model/field.js';
import type { Model } from '../../model/model.js';
import { REPEATER_PHRASES } from '../../model/plugin-phrases.js';
import type { Hooks, Plugin } from '../../plugin.js';
import { first } from '../../runtime/dom.js';
import type { Live } from '../../runtime/live.js';
import { isData, isList } from '../../tree/data.js';
import { eachElement } from '../../tree/element.js';
import { walk } from '../../tree/node.js';
import { countName, countRows } from './counting.js';
import { renderList, renderRow } from './markup.js';
import { fewestRows, indexOfRow, Rows } from './rows.js';

/** What to say about an action, and the row or list that the person goes on with. */
type Result = readonly [announcement: string, next: Field];

function perform(rows: Rows, action: string, target: Field): Result | undefined {
  const { say } = rows.model.definition;
  if (!isActive(target)) return undefined;
  if (action === 'add') {
    const added = target.type.shape === 'rows' && rows.canAdd(target) ? rows.add(target) : undefined;
    return added && [say('rowAdded', { row: rowName(added) }), added];
  }
  const list = target.parent!;
  if (!isRow(target) || list.props.rules.readonly) return undefined;
  const row = rowName(target);
  const index = indexOfRow(target);
  if (action === 'remove') {
    if (!rows.canRemove(list)) return undefined;
    rows.remove(target);
    return [say('rowRemoved', { row }), list.children![index] ?? list.children![index - 1] ?? list];
  }
  const to = action === 'up' ? index - 1 : index + 1;
  if (!list.children![to]) return undefined;
  rows.move(target, to);
  return [say('rowMoved', { row, index: to + 1 }), target];
}

function isRowIntent(intent: Intent | undefined): intent is Intent {
  return /^(add|remove|up|down)$/.test(intent?.[0] ?? '');
}

function findField(top: Field, test: (field: Field) => boolean): Field | undefined {
  let found: Field | undefined;
  walk(top, (field) => !(found ??= test(field) ? field : undefined));
  return found;
}

function listenToButtons(live: Live, rows: Rows): void {
  live.listen(live.form, 'click', ({ target }) => {
    const button = (target as Element).closest?.<HTMLButtonElement>('button[data-key]');
    const intent = parseIntent(button?.value);
    const field = live.fieldAt(button);
    if (!field || !isRowIntent(intent)) return;
    // An answer that autofill has just put in must move with its row.
    if (intent[0] !== 'add') walk(field.parent!, (inner) => live.read(inner));
    live.view.isSummaryQuiet = true;
    const [announcement, next] = perform(rows, intent[0], field) ?? [];
    if (!next) return;
    live.flush();
    // Focus stays on the row's move buttons, so that it can be moved again.
    const actions = next === field && isRow(field) && live.painter.roots.get(field)?.lastElementChild;
    const mover = actions && (first(actions, `[data-key=${intent[0]}]`) ?? first(actions, 'button'));
    if (mover) mover.focus();
    else live.focus(next, 'nearest');
    live.announce(announcement!);
  });
}

function attach(model: Model, limit: number): Hooks {
  const rows = new Rows(model, limit);
  const drawnWith = new WeakMap<Field, string>();
  /** With scripts off, the path of the control that takes focus on the next page. */
  let focusPath: unknown;

  return {
    resize: (list, given, source) =>
      rows.resize(list, source ? countRows(list, given, source, limit) : fewestRows(list)),

    posted(source) {
      const intent = postedIntent(source);
      if (!isRowIntent(intent)) return false;
      const [action, path] = intent;
      const target = findField(
        model.root,
        (field) => field.path === path && (action === 'add' ? field.type.shape === 'rows' : isRow(field)),
      );
      const [announcement = '', next] = (target && perform(rows, action, target)) ?? [];
      model.notice = announcement;
      focusPath = next && findField(next, (field) => takesAnswer(field) && field.node.type !== 'hidden')?.path;
      return true;
    },

    save({ answers, slots }) {
      walk(
        model.root,
        (field) => field.type.shape !== 'rows' || answers.push([countName(field), [String(field.children!.length)]]),
      );
      slots.focus = focusPath;
    },
    restore: ({ slots }) => void (focusPath = slots.focus),

    render(field, view) {
      if (isRow(field)) return renderRow(field, view, rows);
      if (field.type.shape !== 'rows') return undefined;
      // The rows' buttons depend on the list.
      const basis = [rows.canRemove(field), field.props.rules.readonly, field.props.label].join();
      if ((drawnWith.get(field) ?? basis) !== basis) for (const row of field.children!) model.touch(row);
      drawnWith.set(field, basis);
      return renderList(field, view, rows);
    },

    decorate(element, field, view) {
      if (view.isLive) return;
      if (!field.parent) addDefaultButton(element, view);
      if (field.path !== focusPath || !takesAnswer(field)) return;
      let isFirst = true;
      eachElement(element, ({ part, attributes }) => {
        if (part !== 'control') return;
        attributes.autofocus = isFirst;
        isFirst = false;
      });
    },

    mounted: (live) => listenToButtons(live, rows),
  };
}

/** Later versions of the original Formique give `minRows` and `maxRows` among the attributes. */
function withRowRules(item: unknown): unknown {
  if (!isList(item) || item[0] !== 'repeater') return item;
  const renamed = (slot: unknown): unknown =>
    isData(slot)
      ? Object.fromEntries(Object.entries(slot).map(([key, value]) => [key.replace(/^(min|max)Rows$/, '$1'), value]))
      : slot;
  return item.map(renamed);
}

/** Lists of rows that a person adds, removes and moves. */
export function repeater(): Plugin {
  return {
    name: 'repeater',
    messages: REPEATER_PHRASES,
    types: { repeater: { control: 'group', shape: 'rows', rules: COUNTED_RULES } },
    rewrite: (tuples) => tuples.map(withRowRules),
    setup({ root, typeCounts, limits }) {
      if (!typeCounts.has('repeater')) return undefined;
      // The control of a plain value has no name to make a label from.
      walk(root, ({ type, label, children: [only] = [] }) => {
        if (type === 'repeater' && only && !only.name && only.type !== 'group') only.label ||= label;
      });
      return (model) => attach(model, limits.rows);
    },
  };
}
