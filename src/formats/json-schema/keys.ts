import { type Data, dataOf, isData, listOf } from '../../tree/data.js';
import type { MergedSchema } from './merged-schema.js';

/** The schemas inside one that speak of the same value as it does, but need not hold for it. */
export function conditionalSubschemas(schema: Data): Data[] {
  return [
    schema.not,
    schema.if,
    schema.then,
    schema.else,
    ...Object.values(dataOf(schema.dependentSchemas)),
    ...listOf(schema.anyOf),
    ...listOf(schema.oneOf),
  ].filter(isData);
}

/** Every member that a schema names, in its conditions and branches too. A key may come more than once. */
export function mentionedKeys(schema: MergedSchema, visited: ReadonlySet<Data> = new Set()): string[] {
  const subschemas = schema.parts.filter((part) => !visited.has(part)).flatMap(conditionalSubschemas);
  const dependencies = schema.all('dependentRequired').flatMap((map) => Object.entries(dataOf(map)).flat(2));
  const keys = [...schema.declaredKeys, ...schema.requiredKeys, ...dependencies.map(String)];
  if (!subschemas.length) return keys;
  return [...keys, ...mentionedKeys(schema.subschema(...subschemas), new Set([...visited, ...schema.parts]))];
}
