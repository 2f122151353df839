import { dataOf, isList, listOf } from '../../tree/data.js';
import type { Converter } from '../../tree/node.js';
import { CARRIER } from './added-names.js';
import { Carrier, fixedMember, type MemberFacts } from './carrier.js';
import { ANY_JSON } from './converters.js';
import { blankValueOf, type BuildChild, type FieldSource, needsAnswer } from './field-source.js';
import { asInControl, type FieldSpec, forField } from './field-spec.js';
import type { ListedValue, MergedSchema } from './merged-schema.js';
import { hasPlainValues, optionsOf } from './options.js';
import { byIndex, MORE } from './positions.js';
import { createField, createGroup, flag, uiOptions } from './presentation.js';
import { fileField } from './strings.js';

/** The schema of some items of an array, and their part of the `uiSchema`. */
interface Items {
  readonly schema: MergedSchema;
  readonly ui: unknown;
}

function itemSource(array: FieldSource, { schema, ui }: Items, more: Partial<FieldSource>): FieldSource {
  const place = `${array.place}/items`;
  return { ...array, place, schema, ui: dataOf(ui), isRequired: true, isItem: false, depth: array.depth + 1, ...more };
}

/** A blank row of plain values would drop out of the list, so a group around the item turns it into null. */
function nullWhenBlank(item: FieldSpec): FieldSpec {
  const convert: Converter = { toField: (value) => ({ value }), toValue: (values) => dataOf(values).value ?? null };
  const { inControl } = item;
  return { type: 'group', name: '', label: '', convert, inControl, members: [{ ...item, name: 'value' }] };
}

function ofEachItem(change: (item: unknown) => unknown): (list: unknown) => unknown {
  return (list) => (isList(list) ? list.map(change) : list);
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
  const item = buildChild(itemSource(source, items, { name: '', label: '', depth, isItem: true }));
  // A row has a legend already, so the label of a group goes there.
  const rowLabel = item.members ? item.label : '';
  const unlabelled = rowLabel ? { ...item, label: '' } : item;
  const row = isNullable ? nullWhenBlank(unlabelled) : unlabelled;
  return {
    ...list,
    attributes: { ...list.attributes, ...(rowLabel && { rowLabel }) },
    row,
    inControl: row.inControl && ofEachItem((value) => asInControl(row, value)),
    ...(row.showsNull && { convert: { toField: ofEachItem((value) => forField(row, value)) } }),
  };
}

/** The field for the items after the first ones. Where the schema says nothing of them, they are only carried. */
function restField(source: FieldSource, rest: unknown, buildChild: BuildChild): FieldSpec {
  const { schema, ui } = source;
  if (rest === undefined) return { type: 'hidden', name: MORE, label: '', convert: ANY_JSON, isCarrier: true };
  // The title and the bounds of the array are not those of its rest, so the rest has an empty schema.
  const more = itemSource(source, { schema: schema.subschema(), ui: {} }, { name: MORE, label: 'More items' });
  return rowsField(
    { ...more, isRequired: false },
    { schema: schema.subschema(rest), ui: ui.additionalItems },
    buildChild,
  );
}

function positionsField(
  source: FieldSource,
  { first, rest }: { first: readonly unknown[]; rest: unknown },
  buildChild: BuildChild,
): FieldSpec {
  const { schema, ui } = source;
  const minItems = schema.largest('minItems') ?? 0;
  const fields: FieldSpec[] = [];
  const members = new Map<string, MemberFacts>();
  const add = (field: FieldSpec, isRequired: boolean, blankValue?: null | ''): void => {
    fields.push(field);
    members.set(field.name, fixedMember(field, isRequired, blankValue));
  };
  for (const [index, itemSchema] of first.entries()) {
    const items = { schema: schema.subschema(itemSchema), ui: listOf(ui.items)[index] };
    const isRequired = index < minItems;
    const item = itemSource(source, items, { name: String(index), label: `Item ${index + 1}`, isRequired });
    add(buildChild(item), isRequired, blankValueOf(item));
  }
  if (rest !== false) add(restField(source, rest, buildChild), false);
  const isOptional = !needsAnswer(source);
  const carrier = new Carrier({ name: CARRIER, members, isOptional });
  const convert = byIndex(first.length, carrier);
  return createGroup(source, {
    members: [...fields, ...carrier.fields],
    convert,
    isOptional,
  });
}

function needsAnItem({ isRequired, schema }: FieldSource): boolean {
  return isRequired && Boolean(schema.largest('minItems'));
}

/** An option whose text is empty could not be told from no answer. */
function canBeOptions(listed: readonly ListedValue[]): boolean {
  return listed.length > 0 && hasPlainValues(listed) && listed.every(({ value }) => value !== '');
}

/** A page posts its boxes in their own order. */
function inOrderOf(listed: readonly ListedValue[]): FieldSpec['inControl'] {
  const positions = new Map(listed.map(({ value }, index) => [value, index]));
  const positionOf = (value: unknown): number => positions.get(value) ?? -1;
  return (list) => (isList(list) ? list.toSorted((a, b) => positionOf(a) - positionOf(b)) : list);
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
    inControl: inOrderOf(listed),
  });
}

/** `unevaluatedItems` does not close a list if another keyword may evaluate further items. */
function unevaluatedRest(schema: MergedSchema): unknown {
  const unevaluated = schema.get('unevaluatedItems');
  const standsAlone =
    schema.parts.length === 1 && !schema.choices.length && !(schema.get('if') ?? schema.get('contains'));
  return standsAlone ? unevaluated : undefined;
}

export function arrayField(source: FieldSource, buildChild: BuildChild): FieldSpec {
  const { schema } = source;
  const items = schema.get('items');
  const first = schema.get('prefixItems') ?? items;
  if (isList(first)) {
    // Before draft 2020-12, `items` lists the first items and `additionalItems` is for the rest.
    const rest = first === items ? schema.get('additionalItems') : items;
    return positionsField(source, { first, rest: rest ?? unevaluatedRest(schema) }, buildChild);
  }
  const item = schema.subschema(...schema.all('items'));
  if (item.get('format') === 'data-url') {
    return fileField(source, { required: flag(needsAnItem(source)), multiple: true });
  }
  const listed = item.listedValues ?? [];
  const listsAllValues = !item.isNullable || listed.some(({ value }) => value === null);
  if (schema.get('uniqueItems') && listsAllValues && canBeOptions(listed)) return manyOptionsField(source, listed);
  return rowsField(source, { schema: item, ui: source.ui.items }, buildChild);
}
