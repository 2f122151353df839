import { dataOf, isList, listOf } from '../../tree/data.js';
import type { Converter } from '../../tree/node.js';
import { type BuildChild, type FieldSource, needsAnswer } from './field-source.js';
import type { FieldSpec } from './field-spec.js';
import type { ListedValue, MergedSchema } from './merged-schema.js';
import { hasPlainValues, optionsOf } from './options.js';
import { createField, createGroup, flag, uiOptions } from './presentation.js';
import { fileField } from './strings.js';

/** The name of the list that follows the items that have a schema of their own. */
const MORE = 'more';

/** The schema of some items of an array, and their part of the `uiSchema`. */
interface Items {
  readonly schema: MergedSchema;
  readonly ui: unknown;
}

function itemSource(array: FieldSource, { schema, ui }: Items, more: Partial<FieldSource>): FieldSource {
  const place = `${array.place}/items`;
  return { ...array, place, schema, ui: dataOf(ui), isRequired: true, depth: array.depth + 1, ...more };
}

/** A blank row of plain values would drop out of the list, so a group around the item turns it into null. */
function nullWhenBlank(item: FieldSpec): FieldSpec {
  const convert: Converter = { toField: (value) => ({ value }), toValue: (values) => dataOf(values).value ?? null };
  return { type: 'group', name: '', label: '', convert, members: [{ ...item, name: 'value' }] };
}

function rowsField(source: FieldSource, items: Items, buildChild: BuildChild): FieldSpec {
  const { schema } = source;
  const list = createField(source, {
    type: 'repeater',
    rules: { optional: flag(!needsAnswer(source)), min: schema.largest('minItems'), max: schema.smallest('maxItems') },
  });
  const { isNullable } = items.schema;
  // The group of `nullWhenBlank` adds a level.
  const depth = source.depth + (isNullable ? 2 : 1);
  const item = buildChild(itemSource(source, items, { name: '', label: '', depth }));
  // A row has a legend already, so the label of a group goes there.
  const rowLabel = item.members ? item.label : '';
  const row = rowLabel ? { ...item, label: '' } : item;
  return {
    ...list,
    attributes: { ...list.attributes, ...(rowLabel && { rowLabel }) },
    row: isNullable ? nullWhenBlank(row) : row,
  };
}

/** Translates between a list and a group that has a member for each of its first items. */
function byIndex(positions: number, minItems: number): Converter {
  return {
    toField: (list) => (isList(list) ? { ...list.slice(0, positions), [MORE]: list.slice(positions) } : list),
    toValue(values) {
      const members = dataOf(values);
      const list = [...Array.from({ length: positions }, (_, index) => members[index]), ...listOf(members[MORE])];
      const length = Math.max(minItems, list.findLastIndex((item) => item !== undefined) + 1);
      return list.slice(0, length).map((item) => item ?? null);
    },
  };
}

/** A list whose first items each have their own schema is a group, with rows for the rest. */
function positionsField(
  source: FieldSource,
  { first, rest }: { first: readonly unknown[]; rest: unknown },
  buildChild: BuildChild,
): FieldSpec {
  const { schema, ui } = source;
  const minItems = schema.largest('minItems') ?? 0;
  const members = first.map((itemSchema, index) => {
    const item = { schema: schema.subschema(itemSchema), ui: listOf(ui.items)[index] };
    const isRequired = index < minItems;
    return buildChild(itemSource(source, item, { name: String(index), label: `Item ${index + 1}`, isRequired }));
  });
  if (rest) {
    // The title and the bounds of the array are not those of its rest, so the rest has an empty schema.
    const more = itemSource(source, { schema: schema.subschema(), ui: {} }, { name: MORE, label: 'More items' });
    members.push(rowsField(more, { schema: schema.subschema(rest), ui: ui.additionalItems }, buildChild));
  }
  return createGroup(source, { members, convert: byIndex(first.length, minItems), isOptional: !source.isRequired });
}

function needsAnItem({ isRequired, schema }: FieldSource): boolean {
  return isRequired && Boolean(schema.largest('minItems'));
}

/** An option whose text is empty could not be told from no answer. */
function canBeOptions(listed: readonly ListedValue[]): boolean {
  return listed.length > 0 && hasPlainValues(listed) && listed.every(({ value }) => value !== '');
}

function manyOptionsField(source: FieldSource, listed: readonly ListedValue[]): FieldSpec {
  return createField(source, {
    type: uiOptions(source).widget === 'select' ? 'multipleSelect' : 'checkbox',
    rules: {
      required: flag(needsAnItem(source)),
      optional: flag(!source.isRequired),
      min: source.schema.largest('minItems'),
      max: source.schema.smallest('maxItems'),
    },
    options: optionsOf(source, listed),
  });
}

export function arrayField(source: FieldSource, buildChild: BuildChild): FieldSpec {
  const { schema } = source;
  const items = schema.get('items');
  const first = schema.get('prefixItems') ?? items;
  if (isList(first)) {
    // Before draft 2020-12, `items` lists the first items and `additionalItems` is for the rest.
    const rest = first === items ? schema.get('additionalItems') : items;
    return positionsField(source, { first, rest }, buildChild);
  }
  const item = schema.subschema(...schema.all('items'));
  if (item.get('format') === 'data-url') {
    return fileField(source, { required: flag(needsAnItem(source)), multiple: true });
  }
  const listed = item.listedValues ?? [];
  if (schema.get('uniqueItems') && canBeOptions(listed)) return manyOptionsField(source, listed);
  return rowsField(source, { schema: item, ui: source.ui.items }, buildChild);
}
