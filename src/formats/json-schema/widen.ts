import { type Data, groupEntries } from '../../tree/data.js';
import type { MergedSchema } from './merged-schema.js';

/** How far into a member the fields that only a branch declares are looked for. This also ends recursion. */
const MAX_LEVELS = 3;

/** The keyword that marks a type which holds only under a condition. */
export const TYPE_OF_CASES = '$typeOfCases';

function typeAndTitleOf(alternatives: readonly MergedSchema[]): Data {
  const title = alternatives.map((schema) => schema.get('title')).find(Boolean);
  const types = [...new Set(alternatives.flatMap((schema) => schema.types))];
  if (!types.length) return { title };
  const isNullable = alternatives.some((schema) => schema.isNullable);
  return { type: isNullable ? [...types, 'null'] : types, title, [TYPE_OF_CASES]: true };
}

/**
 * A schema that demands nothing, and whose field can take an answer to any one of `schemas`. It is meant to be merged
 * with `known`, and has only what that lacks.
 */
export function widen(schemas: readonly unknown[], known: MergedSchema, levelsLeft = MAX_LEVELS): Data {
  const alternatives = schemas.map((schema) => known.subschema(schema));
  const isKindKnown = known.types.length > 0 || known.listedValues !== undefined || known.choices.length > 0;
  const wide = isKindKnown ? {} : typeAndTitleOf(alternatives);
  if (!levelsLeft) return wide;

  const declarations = groupEntries(alternatives.flatMap((schema) => schema.properties));
  const keys = new Set([...declarations.keys(), ...alternatives.flatMap((schema) => schema.requiredKeys)]);
  const widenMember = (key: string): Data =>
    widen(declarations.get(key) ?? [], known.subschema(...known.schemasOfMember(key)), levelsLeft - 1);
  if (keys.size) wide.properties = Object.fromEntries([...keys].map((key) => [key, widenMember(key)]));
  const items = alternatives.flatMap((schema) => schema.all('items'));
  if (items.length) wide.items = widen(items, known.subschema(...known.all('items')), levelsLeft - 1);
  return wide;
}
