import { type Field, indexOfRow, rowName } from '../../fields/field.js';
import { inColumns, renderContainer } from '../../fields/group.js';
import type { Parts } from '../../fields/parts.js';
import { hiddenText } from '../../markup/parts.js';
import { intentButton, marker } from '../../markup/round-trip.js';
import { display } from '../../tree/data.js';
import { type Child, type FormElement, h } from '../../tree/element.js';
import { canAdd, canRemove, countName, rowCount } from './counting.js';
import { keyControl, keysName, writeKeys } from './keys.js';
import { hasUnposted, originsName, writeOrigins } from './origins.js';

export function renderList(list: Field, parts: Parts): FormElement {
  const { node, path, props, children = [] } = list;
  const text = display(node.config?.addbuttontext ?? parts.say('rowAdd', {}, props));
  const add = canAdd(list, parts.limits) && intentButton(parts, { action: 'add', target: path }, [text]);
  const count = marker(countName(list), children.length);
  const origins = hasUnposted(list) && marker(originsName(list), writeOrigins(list), 'origins');
  const keys = !!node.rules.key && marker(keysName(list), writeKeys(list), 'keys');
  const isBare = !children.length && !add;
  const blank = isBare && h('p', { class: 'form-hint', 'data-key': 'blank' }, [parts.say('reviewBlank')], 'hint');
  return renderContainer(list, parts, 'form-repeater', [...children, blank, add, count, origins, keys]);
}

function rowButtons(row: Field, list: Field, parts: Parts): Child[] {
  const { say } = parts;
  const index = indexOfRow(row);
  const canMove = !list.props.rules.readonly;
  const button = (action: string, text: string, presses?: 'once'): FormElement =>
    intentButton(parts, { action, target: row.path }, [text, hiddenText(` ${rowName(row)}`)], presses);
  return [
    canMove && index > 0 && button('up', say('rowUp')),
    canMove && index < rowCount(list) - 1 && button('down', say('rowDown')),
    canRemove(list) && button('remove', display(list.node.config?.removebuttontext ?? say('rowRemove')), 'once'),
  ];
}

export function renderRow(row: Field, parts: Parts): FormElement {
  const actions = h('div', { class: 'form-actions' }, row.parent && rowButtons(row, row.parent, parts));
  return renderContainer(row, parts, 'form-row', [keyControl(row), ...inColumns(row, row.children), actions]);
}

/** All that the markup of a row takes from its list, so that a change to it can be noticed. */
export function whatRowsShow(list: Field): string {
  return [canRemove(list), list.props.rules.readonly, list.props.label].join();
}
