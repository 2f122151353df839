// Warns of the places where the check of a schema may differ from what its author meant.
import { type Data, dataOf, isData, isList, isText, listOf, toList } from '../../tree/data.js';
import type { Report } from '../report.js';
import type { SchemaDocument } from './document.js';
import { conditionalSubschemas } from './keys.js';

interface PlacedSchema {
  readonly schema: unknown;
  /** The place of the value that the schema is about. */
  readonly place: string;
  /** The place of the field that a warning names. For the items of a list, it is that of the list. */
  readonly fieldPlace: string;
}

/** Gives the rest of a sentence that starts with the place, if there is something to say of a schema. */
type Doubt = (schema: Data, document: SchemaDocument) => string | undefined;

const TYPES: readonly unknown[] = ['object', 'array', 'string', 'number', 'integer', 'boolean', 'null'];
const RULE_KEYWORD = /^(type|enum|const|required|properties|items|pattern|format|multipleOf|(min|max|exclusive)\w+)$/;
const KEYWORDS_OF_DRAFT_3 = ['divisibleBy', 'disallow', 'extends'];

const brokenReference: Doubt = (schema, document) => {
  if (schema.$ref === undefined || document.target(schema) !== undefined) return undefined;
  return `refers to ${JSON.stringify(schema.$ref)}, which is not in the document, so no answer to it can pass. Give it in options.schemas.`;
};

const dynamicReference: Doubt = ({ $dynamicRef, $recursiveRef }, document) => {
  const isDynamic = isText($dynamicRef) && document.repeatsAnchor('$dynamicAnchor', $dynamicRef.split('#')[1]);
  const isRecursive = $recursiveRef !== undefined && document.repeatsAnchor('$recursiveAnchor', true);
  if (!isDynamic && !isRecursive) return undefined;
  return 'has a dynamic reference with several anchors, so it may be checked against the wrong one. Use a $ref.';
};

const identifierBesideReference: Doubt = (schema, document) => {
  const movesBase = isText(schema.$id) && !schema.$id.startsWith('#') && schema !== document.root;
  if (!movesBase || schema.$ref === undefined || document.root.$schema !== undefined) return undefined;
  return 'has an $id beside its $ref, which drafts read differently. It is read as in 2020-12. Name the draft in $schema.';
};

const ruleBesideReference: Doubt = (schema, document) => {
  if (schema.$ref === undefined || !document.ignoresSiblingsOfRef) return undefined;
  const target = dataOf(document.target(schema));
  const rule = Object.keys(schema).find((key) => RULE_KEYWORD.test(key) && schema[key] !== target[key]);
  return rule && `has "${rule}" beside its $ref. Its draft ignores that, but the form applies it.`;
};

const unknownType: Doubt = ({ type = [] }) => {
  const unknown = toList(type).find((name) => !TYPES.includes(name));
  return unknown === undefined ? undefined : `has the unknown type ${JSON.stringify(unknown)}, which no answer has.`;
};

const keywordOfDraft3: Doubt = (schema) => {
  const keyword = KEYWORDS_OF_DRAFT_3.find((name) => name in schema);
  return keyword && `has "${keyword}" of draft 3, which is not checked.`;
};

const ownVocabulary: Doubt = ({ $schema }, document) => {
  if (!isText($schema) || !document.hasVocabularies($schema)) return undefined;
  return 'has a meta-schema that chooses its vocabularies. The form applies every keyword all the same.';
};

const conditionOfHomebridge: Doubt = ({ condition }) => {
  if (condition === undefined) return undefined;
  return 'has a "condition", which is never run. Its field always shows. Write it with "if" and "then".';
};

const DOUBTS = [
  brokenReference,
  dynamicReference,
  identifierBesideReference,
  ruleBesideReference,
  unknownType,
  keywordOfDraft3,
  ownVocabulary,
  conditionOfHomebridge,
];

/** The schemas inside one that have a bearing on the data, in the order of the fields. */
function subschemasOf(schema: Data, { place, fieldPlace }: PlacedSchema, document: SchemaDocument): PlacedSchema[] {
  const ofSameValue = [document.target(schema), ...listOf(schema.allOf), ...conditionalSubschemas(schema)];
  const ofOtherMembers = [
    schema.additionalProperties,
    schema.unevaluatedProperties,
    schema.propertyNames,
    ...Object.values(dataOf(schema.patternProperties)),
  ];
  const ofFirstItems = listOf(schema.prefixItems ?? schema.items);
  const ofOtherItems = [
    isList(schema.items) ? schema.additionalItems : schema.items,
    schema.unevaluatedItems,
    schema.contains,
  ];
  const ownField = (inner: unknown, key: string): PlacedSchema => {
    const innerPlace = `${place}/${key}`;
    return { schema: inner, place: innerPlace, fieldPlace: innerPlace };
  };
  return [
    ...Object.entries(dataOf(schema.properties)).map(([key, inner]) => ownField(inner, key)),
    ...[...ofSameValue, ...ofOtherMembers].map((inner) => ({ schema: inner, place, fieldPlace })),
    ...ofFirstItems.map((inner) => ownField(inner, 'items')),
    ...ofOtherItems.map((inner) => ({ schema: inner, place: `${place}/items`, fieldPlace: place })),
  ];
}

/** The schemas that are doubtful, and those that have such a one anywhere inside them. */
function withTheirUsers(doubtful: ReadonlySet<unknown>, users: ReadonlyMap<unknown, readonly Data[]>): Set<unknown> {
  const affected = new Set(doubtful);
  // The loop also visits the schemas that it adds.
  for (const schema of affected) {
    for (const user of users.get(schema) ?? []) affected.add(user);
  }
  return affected;
}

/**
 * A doubt is told in full at the first field that depends on its schema, and each later one points there. Unused
 * definitions do not count.
 */
export function reportDoubts(document: SchemaDocument, report: Report): void {
  const firstPlaces = new Map<unknown, string>();
  const doubtful = new Set<unknown>();
  const users = new Map<unknown, Data[]>();
  const repeats: PlacedSchema[] = [];
  // A chain of references can be longer than the call stack is deep, so the search has a stack of its own.
  const stack: PlacedSchema[] = [{ schema: document.root, place: '#', fieldPlace: '#' }];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { schema, fieldPlace } = next;
    if (firstPlaces.has(schema)) repeats.push(next);
    if (!isData(schema) || firstPlaces.has(schema)) continue;
    firstPlaces.set(schema, fieldPlace);
    for (const doubt of DOUBTS) {
      const problem = doubt(schema, document);
      if (!problem) continue;
      report(fieldPlace, problem);
      doubtful.add(schema);
    }
    for (const inner of subschemasOf(schema, next, document).reverse()) {
      stack.push(inner);
      const known = users.get(inner.schema) ?? [];
      known.push(schema);
      users.set(inner.schema, known);
    }
  }
  const affected = withTheirUsers(doubtful, users);
  for (const { schema, fieldPlace } of repeats) {
    const first = firstPlaces.get(schema);
    if (!affected.has(schema) || first === fieldPlace) continue;
    report(fieldPlace, `uses the same schema as "${first}", so the warnings about that hold here too.`);
  }
}
