import { type Data, dataOf, isData, isList, listOf } from '../../tree/data.js';
import type { SchemaDocument } from './document.js';
import { conditionalSubschemas } from './keys.js';

export interface BrokenReference {
  readonly reference: unknown;
  /** What warnings call the first field that has it. */
  readonly place: string;
}

interface PlacedSchema {
  readonly schema: unknown;
  /** The place of the value that the schema is about. */
  readonly place: string;
  /** The place of the field that a warning names. For the items of a list, it is that of the list. */
  readonly fieldPlace: string;
}

/** The schemas inside one that have a bearing on the fields, in the order of those fields. */
function subschemasOf(schema: Data, { place, fieldPlace }: PlacedSchema, document: SchemaDocument): PlacedSchema[] {
  const ofSameValue = [document.target(schema), ...listOf(schema.allOf), ...conditionalSubschemas(schema)];
  const ofFirstItems = listOf(schema.prefixItems ?? schema.items);
  const ofOtherItems = isList(schema.items) ? schema.additionalItems : schema.items;
  const ownField = (inner: unknown, key: string): PlacedSchema => {
    const innerPlace = `${place}/${key}`;
    return { schema: inner, place: innerPlace, fieldPlace: innerPlace };
  };
  return [
    ...Object.entries(dataOf(schema.properties)).map(([key, inner]) => ownField(inner, key)),
    ...ofSameValue.map((inner) => ({ schema: inner, place, fieldPlace })),
    ...ofFirstItems.map((inner) => ownField(inner, 'items')),
    { schema: ofOtherItems, place: `${place}/items`, fieldPlace: place },
  ];
}

/** The `$ref`s that the form depends on and that lead to nothing in the document. Unused definitions do not count. */
export function findBrokenReferences(document: SchemaDocument): BrokenReference[] {
  const broken: BrokenReference[] = [];
  const visited = new Set<Data>();
  // A chain of references can be longer than the call stack is deep, so the search has a stack of its own.
  const stack: PlacedSchema[] = [{ schema: document.root, place: '#', fieldPlace: '#' }];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { schema, fieldPlace } = next;
    if (!isData(schema) || visited.has(schema)) continue;
    visited.add(schema);
    if (schema.$ref !== undefined && document.target(schema) === undefined) {
      broken.push({ reference: schema.$ref, place: fieldPlace });
    }
    for (const inner of subschemasOf(schema, next, document).reverse()) stack.push(inner);
  }
  return broken;
}
