import { type Field, isRow, pathOf } from '../../model/field.js';
import { loadDefaults } from '../../model/load.js';
import type { Model } from '../../model/model.js';
import { type Node, walk } from '../../tree/node.js';
import { joinPath } from '../../tree/paths.js';

export function indexOfRow({ path }: Field): number {
  return parseInt(path.slice(path.lastIndexOf('[') + 1));
}

export function fewestRows({ props: { rules } }: Field): number {
  return Math.max(Number(rules.min ?? 0), rules.required ? 1 : 0);
}

/** The list operations. A row is one object for life, so its answers, errors, files and nodes move with it. */
export class Rows {
  constructor(
    readonly model: Model,
    readonly limit: number,
  ) {}

  canAdd({ children, props }: Field): boolean {
    return !props.rules.readonly && children!.length < Number(props.rules.max ?? this.limit);
  }

  canRemove(list: Field): boolean {
    return !list.props.rules.readonly && list.children!.length > fewestRows(list);
  }

  resize(list: Field, count: number): void {
    const rows = list.children!;
    if (count === rows.length) return;
    // The last row has no "Move down".
    for (const row of [rows.at(-1), rows[count - 1]]) if (row) this.model.touch(row);
    for (const row of rows.splice(count)) this.model.remove(row);
    while (rows.length < count) {
      const row = this.#create(list);
      rows.push(row);
      loadDefaults(this.model, row);
    }
    this.model.changed(list);
  }

  add(list: Field): Field {
    this.resize(list, list.children!.length + 1);
    return list.children!.at(-1)!;
  }

  remove(row: Field): void {
    const index = indexOfRow(row);
    const list = row.parent!;
    list.children!.splice(index, 1);
    this.model.remove(row);
    this.#renumber(list, index - 1, Infinity);
  }

  move(row: Field, to: number): void {
    const from = indexOfRow(row);
    const list = row.parent!;
    list.children!.splice(from, 1);
    list.children!.splice(to, 0, row);
    this.#renumber(list, Math.min(from, to), Math.max(from, to));
  }

  #create(list: Field): Field {
    const { place, children, config } = list.node;
    const { say } = this.model.definition;
    const node: Node = {
      type: 'row',
      kind: 'group',
      name: '',
      place,
      label: '',
      rules: {},
      attributes: {},
      children,
      config,
    };
    const row = this.model.create(node, list, joinPath(list.path, list.children!.length));
    const label = (): string =>
      say('rowName', { label: config?.rowlabel ?? list.props.label, index: indexOfRow(row) + 1 });
    Object.defineProperty(node, 'label', { get: label });
    return row;
  }

  #renumber(list: Field, first: number, last: number): void {
    const { model } = this;
    list.children!.forEach((row, index) => {
      if (index < first || index > last) return;
      walk(row, (field) => {
        field.path = isRow(field)
          ? joinPath(field.parent!.path, field === row ? index : indexOfRow(field))
          : pathOf(field.node, field.parent);
        model.touch(field);
        model.rewrite(field);
      });
    });
    if (model.errors.size) model.touch(model.root);
    model.changed(list);
  }
}
