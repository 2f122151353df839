// Changes to our copy of a schema, after which the validator reads it as it is meant.
import { type Data, dataOf, isData, isList, listOf, toList } from '../../tree/data.js';
import { refusedTextsOf, WEB_ADDRESS } from './formats.js';

const HOLDS_SCHEMAS =
  /^(allOf|anyOf|oneOf|not|if|then|else|contains|propertyNames|items|(prefix|additional|unevaluated)Items|(additional|unevaluated)Properties)$/;
const HOLDS_MAP_OF_SCHEMAS =
  /^(\$defs|definitions|properties|patternProperties|dependencies|dependentSchemas|schemas)$/;

/** Draft 4 makes a bound exclusive by setting a second keyword to `true`. */
const EXCLUSIVE_KEYWORDS = { minimum: 'exclusiveMinimum', maximum: 'exclusiveMaximum' };

/** Up to draft 7, a schema with a `$ref` is nothing but that reference. */
export function ignoresSiblingsOfRef({ $schema }: Data): boolean {
  return typeof $schema === 'string' && /draft-0[3-7]/.test($schema);
}

function addToAllOf(schema: Data, part: Data): void {
  schema.allOf = [...toList(schema.allOf ?? []), part];
}

/** Draft 3 and Homebridge write `required: true` on the member itself. */
function gatherRequired(schema: Data): void {
  for (const [key, member] of Object.entries(dataOf(schema.properties))) {
    // Homebridge demands a member only while its condition shows it, and that condition is a script.
    if (!isData(member) || member.required !== true || member.condition !== undefined) continue;
    schema.required = [...listOf(schema.required), key];
    // Such a default only stands in for an answer that is still to be given.
    if (member.default === '') delete member.default;
  }
}

function moveExclusiveBounds(schema: Data): void {
  for (const [inclusive, exclusive] of Object.entries(EXCLUSIVE_KEYWORDS)) {
    if (schema[exclusive] === false) delete schema[exclusive];
    if (schema[exclusive] !== true) continue;
    schema[exclusive] = schema[inclusive];
    delete schema[inclusive];
  }
}

/** Rewrites a schema and those inside it in the keywords that the validator reads well. */
export function modernise(schema: unknown, root: Data): void {
  if (!isData(schema)) return;
  gatherRequired(schema);
  const moderniseInner = (inner: unknown): void => modernise(inner, root);
  for (const [keyword, value] of Object.entries(schema)) {
    if (HOLDS_SCHEMAS.test(keyword)) toList(value).forEach(moderniseInner);
    else if (HOLDS_MAP_OF_SCHEMAS.test(keyword) && isData(value)) Object.values(value).forEach(moderniseInner);
    // OpenAPI has its map of schemas in `components.schemas`.
    else if (keyword === 'components') moderniseInner(value);
  }
  if (typeof schema.required === 'boolean') delete schema.required;
  moveExclusiveBounds(schema);
  if (schema.$ref !== undefined && schema !== root && ignoresSiblingsOfRef(root)) {
    delete schema.$id;
    delete schema.id;
  }
  // While an anchor's name is used once, these two constrain the data as `$ref` and `$anchor` do.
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

export function useOwnFormatChecks(schema: Data): void {
  if (schema.format === 'url') schema.format = WEB_ADDRESS;
  const refused = refusedTextsOf(schema.format);
  if (refused) addToAllOf(schema, { not: refused });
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
