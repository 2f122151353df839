// What the buttons of a list do, in the browser and on the server alike.
import { type Field, indexOfRow, isActive, isRow, isRowList, rowName } from '../../fields/field.js';
import { resize } from '../../model/load.js';
import type { Model } from '../../model/model.js';
import { canAdd, canRemove, rowCount } from './counting.js';

export interface Done {
  readonly announcement: string;
  /** The row or list that the person goes on with. */
  readonly next: Field;
}

export interface RowAction {
  /** Whether a field is of the kind that the action's button names. A row of plain values has the path of its control. */
  readonly suits: (field: Field) => boolean;
  /** Gives nothing where the rules forbid it. */
  readonly run: (model: Model, target: Field) => Done | undefined;
}

function add(model: Model, list: Field): Done | undefined {
  if (!canAdd(list, model.form.limits)) return undefined;
  resize(model, list, rowCount(list) + 1);
  const row = list.children?.at(-1) ?? list;
  return { announcement: model.form.say('rowAdded', { row: rowName(row) }), next: row };
}

function remove(model: Model, row: Field): Done | undefined {
  const list = row.parent;
  if (!list?.children || !canRemove(list)) return undefined;
  const announcement = model.form.say('rowRemoved', { row: rowName(row) });
  const index = indexOfRow(row);
  const rows = list.children.toSpliced(index, 1);
  model.setRows(list, rows);
  return { announcement, next: rows[index] ?? rows.at(-1) ?? list };
}

function move(model: Model, row: Field, by: number): Done | undefined {
  const list = row.parent;
  const from = indexOfRow(row);
  const neighbour = list?.children?.[from + by];
  if (!list?.children || !neighbour || list.props.rules.readonly) return undefined;
  const announcement = model.form.say('rowMoved', { row: rowName(row), index: from + by + 1 });
  model.setRows(list, list.children.with(from, neighbour).with(from + by, row));
  return { announcement, next: row };
}

export const ROW_ACTIONS: Readonly<Record<string, RowAction>> = {
  add: { suits: isRowList, run: add },
  remove: { suits: isRow, run: remove },
  up: { suits: isRow, run: (model, row) => move(model, row, -1) },
  down: { suits: isRow, run: (model, row) => move(model, row, 1) },
};

export function perform(model: Model, action: RowAction, target: Field): Done | undefined {
  return action.suits(target) && isActive(target) ? action.run(model, target) : undefined;
}
