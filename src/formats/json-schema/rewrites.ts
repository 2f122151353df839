// Changes to our copy of a schema, after which the validator reads it as it is meant.
import { type Data, isData, isList, toList } from '../../tree/data.js';

const HOLDS_SCHEMAS =
  /^(allOf|anyOf|oneOf|not|if|then|else|contains|propertyNames|items|(prefix|additional|unevaluated)Items|(additional|unevaluated)Properties)$/;
const HOLDS_MAP_OF_SCHEMAS =
  /^(\$defs|definitions|properties|patternProperties|dependencies|dependentSchemas|schemas)$/;

/** An address that the validator accepts, but that has a quoted name, or a domain that is no name with a dot in it. */
export const UNUSUAL_EMAIL: Data = { type: 'string', format: 'email', not: { pattern: '^[^"]+@[^[]+\\.' } };

function addToAllOf(schema: Data, part: Data): void {
  schema.allOf = [...toList(schema.allOf ?? []), part];
}

/** Rewrites a schema and those inside it in the keywords that the validator reads well. */
export function modernise(schema: unknown): void {
  if (!isData(schema)) return;
  for (const [keyword, value] of Object.entries(schema)) {
    if (HOLDS_SCHEMAS.test(keyword)) toList(value).forEach(modernise);
    else if (HOLDS_MAP_OF_SCHEMAS.test(keyword) && isData(value)) Object.values(value).forEach(modernise);
    // OpenAPI has its map of schemas in `components.schemas`.
    else if (keyword === 'components') modernise(value);
  }
  // While there is one document, these two constrain the data as `$ref` and `$anchor` do.
  if (typeof schema.$dynamicRef === 'string') addToAllOf(schema, { $ref: schema.$dynamicRef });
  if (typeof schema.$dynamicAnchor === 'string') schema.$anchor ??= schema.$dynamicAnchor;
  if (schema.nullable === true && schema.type) schema.type = [...toList(schema.type), 'null'];
  if (isData(schema.dependencies)) {
    // The validator would take a dependency on a member called "type" or "id" for that keyword.
    const entries = Object.entries(schema.dependencies);
    addToAllOf(schema, {
      dependentRequired: Object.fromEntries(entries.filter(([, value]) => isList(value))),
      dependentSchemas: Object.fromEntries(entries.filter(([, value]) => !isList(value))),
    });
    delete schema.dependencies;
  }
}

/**
 * Most back ends want a dot in the domain, so an address without one must not be called valid. The validator has one
 * table of formats for all its users, so the stricter rule goes into the schema.
 */
export function tightenEmail(schema: Data): void {
  if (schema.format === 'email') addToAllOf(schema, { not: UNUSUAL_EMAIL });
}

export function hasUnevaluatedKeyword(schema: Data): boolean {
  return (schema.unevaluatedProperties ?? schema.unevaluatedItems) !== undefined;
}

/**
 * The validator lets `unevaluatedProperties` see what the schemas around it have evaluated, and so passes too much.
 * Inside an `if` it starts afresh, but no longer says what is wrong.
 */
export function isolate(schema: Data): void {
  // The descriptors include the addresses that the validator has noted on the schema, which are not enumerable.
  const inner: unknown = Object.create(null, Object.getOwnPropertyDescriptors(schema));
  for (const keyword of Object.keys(schema)) delete schema[keyword];
  Object.assign(schema, { if: inner, else: { not: {} } });
}
