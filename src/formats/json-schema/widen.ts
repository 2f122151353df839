import type { Data } from '../../tree/data.js';
import type { MergedSchema } from './merged-schema.js';

/** How far into a member the fields that only a branch declares are looked for. This also ends recursion. */
const MAX_LEVELS = 3;

function typeAndTitleOf(alternatives: readonly MergedSchema[]): Data {
  const title = alternatives.map((schema) => schema.get('title')).find(Boolean);
  const types = [...new Set(alternatives.flatMap((schema) => schema.types))];
  if (!types.length) return { title };
  const isNullable = alternatives.some((schema) => schema.isNullable);
  return { type: isNullable ? [...types, 'null'] : types, title };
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

  const widenInner = (schemasIn: (outer: MergedSchema) => unknown[]): Data =>
    widen(alternatives.flatMap(schemasIn), known.subschema(...schemasIn(known)), levelsLeft - 1);
  const keys = [...new Set(alternatives.flatMap((schema) => [...schema.declaredKeys, ...schema.requiredKeys]))];
  if (keys.length) {
    wide.properties = Object.fromEntries(keys.map((key) => [key, widenInner((outer) => outer.schemasOfMember(key))]));
  }
  if (alternatives.some((schema) => schema.get('items') !== undefined)) {
    wide.items = widenInner((outer) => outer.all('items'));
  }
  return wide;
}
