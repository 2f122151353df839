import type { Field } from '../../fields/field.js';
import type { FieldType, JsonSchemaContext, ReadContext } from '../../fields/field-type.js';
import { key } from '../../rules/key.js';
import { maxCount } from '../../rules/max.js';
import { minCount } from '../../rules/min.js';
import { requiredAs } from '../../rules/required.js';
import { optional } from '../../rules/states.js';
import { type Data, dataOf } from '../../tree/data.js';
import type { Node } from '../../tree/node.js';
import type { Say } from '../../tree/phrases.js';
import { countRows, fewestRows, saveRows, startingRows } from './counting.js';
import { checkKeyRule } from './keys.js';
import { renderList, renderRow } from './markup.js';

const row: FieldType = { name: 'row', summary: 'One row of a repeater.', shape: 'object', render: renderRow };

function rowNode(list: Field, indexOf: () => number, say: Say): Node {
  const { place, children, config } = list.node;
  return {
    type: row.name,
    kind: row.name,
    name: '',
    place,
    rules: {},
    attributes: {},
    children,
    config,
    // The row moves, and its list's label may be computed, so its own is worked out when it is asked for.
    get label() {
      return say('rowName', { label: config?.rowlabel ?? list.props.label, index: indexOf() + 1 });
    },
  };
}

/** The control of a plain value has no name to make a label from, so it takes the list's. */
function labelPlainValue(list: Node, context: ReadContext): void {
  const [control] = list.children ?? [];
  const shape = control && context.typeOf(control)?.shape;
  if (!control || control.name || shape === 'object') return;
  control.label ||= list.label;
  if (shape === 'rows') labelPlainValue(control, context);
}

/** A new row has no key, so that is never required. */
function withKeyMember(row: Data, name: string | undefined): Data {
  if (!name) return row;
  return { ...row, properties: { ...dataOf(row.properties), [name]: { type: ['string', 'number'], readOnly: true } } };
}

function describeRows(list: Node, context: JsonSchemaContext): Data {
  const { children = [] } = list;
  const [first, second] = children;
  const plain = first && !first.name && !second ? first : undefined;
  // A blank row of plain values is not in the list, so the list may be shorter than its rows.
  const mayDropRows = plain && !context.isAlwaysThere(plain);
  const fewest = fewestRows(list);
  return {
    type: 'array',
    items: withKeyMember(plain ? context.describe(plain) : context.describeMembers(children), list.rules.key),
    minItems: fewest && !mayDropRows && !context.isExempt ? fewest : undefined,
  };
}

export const repeaterType: FieldType = {
  name: 'repeater',
  summary: 'Rows that a person adds, removes and moves.',
  shape: 'rows',
  rules: [requiredAs('requiredRows'), minCount('minRows'), maxCount('maxRows'), optional, key],
  keepsRuleNames: true,
  phrases: {
    requiredRows: 'Add at least one row to {label}',
    minRows: { one: '{label} must have at least {count} row', other: '{label} must have at least {count} rows' },
    maxRows: { one: '{label} must have at most {count} row', other: '{label} must have at most {count} rows' },
    rowName: '{label} {index}',
    rowAdd: 'Add to {label}',
    rowRemove: 'Remove',
    rowUp: 'Move up',
    rowDown: 'Move down',
  },
  rows: { type: row, node: rowNode, fewest: startingRows, count: countRows, save: saveRows },
  afterReading(list, context) {
    labelPlainValue(list, context);
    checkKeyRule(list, context);
  },
  render: renderList,
  empty: () => [],
  jsonSchema: describeRows,
};
