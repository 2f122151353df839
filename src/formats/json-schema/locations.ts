// Follows the JSON pointers of the validator's output into the data and into the schema.
import { type Data, dataOf, isList, own } from '../../tree/data.js';
import { type ResolvedSchema, targetOfRef } from './resolved-schema.js';

export type DataPath = readonly (string | number)[];

/** After one of these keywords, a pointer has the name of a member. After any list, it has an index. */
const MAPS_OF_SCHEMAS = ['properties', 'patternProperties', 'dependentSchemas', 'dependencies'];
const LISTS_OF_BRANCHES = ['allOf', 'anyOf', 'oneOf'];

/** A schema on the way that the validator took, and what a `$recursiveRef` in it would lead to. */
interface Scope {
  readonly schema: Data;
  readonly anchor?: Data;
}

/** The segments of a JSON pointer that is written as a URI fragment, such as `#/a~1b/0`. */
export function readPointer(pointer: string): string[] {
  const [, ...segments] = pointer.split('/');
  return segments.map((segment) => decodeURIComponent(segment).replaceAll('~1', '/').replaceAll('~0', '~'));
}

function childOf(container: unknown, segment: string): unknown {
  return isList(container) ? container[Number(segment)] : own(dataOf(container), segment);
}

/** The value at some segments of a pointer, and the path to it, in which the index of a list is a number. */
export function locateInData(segments: readonly string[], data: unknown): { path: DataPath; value: unknown } {
  const path: (string | number)[] = [];
  let value = data;
  for (const segment of segments) {
    path.push(isList(value) ? Number(segment) : segment);
    value = childOf(value, segment);
  }
  return { path, value };
}

/**
 * This follows `$recursiveRef` as the validator does. Without an anchor it takes two steps: the first finds the anchor
 * and stays at the same schema. In a branch it forgets the anchor, unless the schema with the branches is one.
 */
function enter(scope: Scope, keyword: string, subschema: unknown, resolved: ResolvedSchema): Scope {
  const { schema } = scope;
  const isAnchor = schema.$recursiveAnchor === true;
  const anchor = scope.anchor ?? (isAnchor ? schema : undefined);
  if (keyword === '$ref') return { schema: dataOf(targetOfRef(schema, resolved)), anchor };
  if (keyword === '$recursiveRef') {
    if (anchor) return { schema: anchor, anchor };
    return { schema, anchor: dataOf(resolved.lookup[String(schema.__absolute_recursive_ref__)]) };
  }
  const forgetsAnchor = LISTS_OF_BRANCHES.includes(keyword) && !isAnchor;
  return { schema: dataOf(subschema), anchor: forgetsAnchor ? undefined : anchor };
}

/** The schema at some segments of a `keywordLocation`, which may lead through references. */
export function locateInSchema(segments: readonly string[], resolved: ResolvedSchema): Data {
  let scope: Scope = { schema: dataOf(resolved.root) };
  const remaining = [...segments];
  for (let keyword = remaining.shift(); keyword !== undefined; keyword = remaining.shift()) {
    const setting = scope.schema[keyword];
    const holdsSeveral = isList(setting) || MAPS_OF_SCHEMAS.includes(keyword);
    const subschema = holdsSeveral ? childOf(setting, remaining.shift() ?? '') : setting;
    scope = enter(scope, keyword, subschema, resolved);
  }
  return scope.schema;
}
