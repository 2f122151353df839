import { renderGroup } from '../../markup/containers.js';
import { hiddenText } from '../../markup/parts.js';
import { intentButton, marker } from '../../markup/round-trip.js';
import type { View } from '../../markup/view.js';
import { type Field, rowName } from '../../model/field.js';
import { type FormElement, h } from '../../tree/element.js';
import { countName } from './counting.js';
import { indexOfRow, type Rows } from './rows.js';

export function renderList(list: Field, view: View, rows: Rows): FormElement {
  const { node, path, props, children = [] } = list;
  const text = (node.config?.addbuttontext as string | undefined) ?? view.model.definition.say('rowAdd', {}, props);
  const add = rows.canAdd(list) && intentButton(view, ['add', path], [text]);
  return renderGroup(list, view, 'form-repeater', [...children, add, marker(countName(list), children.length)], 1);
}

export function renderRow(row: Field, view: View, rows: Rows): FormElement {
  const list = row.parent!;
  const { say } = view.model.definition;
  const index = indexOfRow(row);
  const canMove = !list.props.rules.readonly;
  const button = (action: string, text: string): FormElement =>
    intentButton(view, [action, row.path], [text, hiddenText(` ${rowName(row)}`)]);
  const buttons = [
    canMove && index > 0 && button('up', say('rowUp')),
    canMove && index < list.children!.length - 1 && button('down', say('rowDown')),
    rows.canRemove(list) &&
      button('remove', (list.node.config?.removebuttontext as string | undefined) ?? say('rowRemove')),
  ];
  const element = renderGroup(row, view, 'form-row');
  element.children.push(h('div', { class: 'form-actions' }, buttons));
  return element;
}
