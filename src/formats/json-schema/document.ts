import { dereference, format, type OutputUnit, type Schema, validate } from '@cfworker/json-schema';
import { type Data, isData, isList, put, toList } from '../../tree/data.js';

const libraryEmail = format.email!;

const HOLDS_SCHEMAS =
  /^(allOf|anyOf|oneOf|not|if|then|else|contains|propertyNames|items|(prefix|additional|unevaluated)Items|(additional|unevaluated)Properties)$/;
const HOLDS_MAP =
  /^(\$defs|definitions|properties|patternProperties|dependencies|dependentSchemas|schemas|components)$/;

/** Rewrites a schema and those inside it in the keywords that the library reads well. */
function modernise(schema: unknown): void {
  if (!isData(schema)) return;
  for (const [keyword, value] of Object.entries(schema)) {
    if (HOLDS_SCHEMAS.test(keyword)) toList(value).forEach(modernise);
    else if (HOLDS_MAP.test(keyword) && isData(value)) {
      // OpenAPI's `components` is a map of maps.
      if (keyword === 'components') modernise(value);
      else Object.values(value).forEach(modernise);
    }
  }
  const also = (part: Data): void => void (schema.allOf = [...toList(schema.allOf ?? []), part]);
  // Their constraints are the same as those of `$ref` and `$anchor` while there is one document.
  if (typeof schema.$dynamicRef === 'string') also({ $ref: schema.$dynamicRef });
  if (typeof schema.$dynamicAnchor === 'string') schema.$anchor ??= schema.$dynamicAnchor;
  if (schema.nullable === true && schema.type) schema.type = [schema.type, 'null'].flat();
  if (isData(schema.dependencies)) {
    // The library would take a dependency on a member called "type" or "id" for that keyword.
    const entries = Object.entries(schema.dependencies);
    also({
      dependentRequired: Object.fromEntries(entries.filter(([, value]) => isList(value))),
      dependentSchemas: Object.fromEntries(entries.filter(([, value]) => !isList(value))),
    });
    delete schema.dependencies;
  }
}

/** The library writes on the schemas that it is given, so it gets copies. */
function copyOf(schema: unknown): Schema {
  const copy = JSON.parse(JSON.stringify(schema)) as Schema;
  modernise(copy);
  return copy;
}

/** The library asks `key in object`, which an inherited `constructor` would satisfy. */
function withoutPrototypes(value: unknown): unknown {
  if (isList(value)) return value.map((item) => withoutPrototypes(item ?? null));
  if (!isData(value)) return value;
  const copy = Object.create(null) as Data;
  for (const [key, member] of Object.entries(value))
    if (member !== undefined) put(copy, key, withoutPrototypes(member));
  return copy;
}

type Lookup = Record<string, Schema | boolean>;

function resolved(schema: unknown, others: Readonly<Record<string, unknown>>): { root: Schema; lookup: Lookup } {
  const root = copyOf(schema);
  const lookup = dereference(root);
  for (const [address, other] of Object.entries(others)) dereference({ ...copyOf(other), $id: address }, lookup);
  return { root, lookup };
}

const hasUnevaluated = (schema: unknown): schema is Data =>
  isData(schema) && (schema.unevaluatedProperties ?? schema.unevaluatedItems) !== undefined;

/**
 * The library lets `unevaluatedProperties` see what the schemas around it have evaluated, and so passes too much. Inside
 * an `if` it starts afresh, but no longer says what is wrong.
 */
function isolate(schema: Data): void {
  const inner: unknown = Object.create(null, Object.getOwnPropertyDescriptors(schema));
  for (const keyword of Object.keys(schema)) Reflect.deleteProperty(schema, keyword);
  Object.assign(schema, { if: inner, else: { not: {} } });
}

export function isKnownFormat(name: string): boolean {
  return Object.hasOwn(format, name);
}

/** A schema with its references resolved, and the validator for it and its parts. Nothing is ever fetched. */
export class SchemaDocument {
  readonly root: Schema;
  readonly #lookup: Lookup;
  /** A copy for a second opinion, in which each schema with an `unevaluated…` keyword stands alone. */
  readonly #isolated: { root: Schema; lookup: Lookup } | undefined;
  readonly #draft: '4' | '2019-09';

  constructor(schema: unknown, others: Readonly<Record<string, unknown>> = {}) {
    // Most back ends want a dot in the domain, so an address without one must not be called valid.
    format.email = (text) => libraryEmail(text) && /^[^"]+@[^[]+\./.test(text);
    ({ root: this.root, lookup: this.#lookup } = resolved(schema, others));
    if (Object.values(this.#lookup).some(hasUnevaluated)) {
      this.#isolated = resolved(schema, others);
      for (const part of new Set(Object.values(this.#isolated.lookup))) if (hasUnevaluated(part)) isolate(part);
    }
    this.#draft = /draft-04/.test(String(this.root.$schema)) ? '4' : '2019-09';
  }

  /** What a `$ref` points to, or `undefined` when that is not in the document. */
  target(schema: Data): unknown {
    return schema.$recursiveRef ? this.root : this.#lookup[String(schema.__absolute_ref__)];
  }

  /** Whether a schema is part of the source, and was not made up on the way to a field. */
  owns(schema: Data): boolean {
    return '__absolute_uri__' in schema;
  }

  faults(value: unknown): OutputUnit[] {
    const data = withoutPrototypes(value);
    const { errors } = validate(data, this.root, this.#draft, this.#lookup, false);
    if (errors.length || !this.#isolated) return errors;
    return validate(data, this.#isolated.root, this.#draft, this.#isolated.lookup, false).errors;
  }

  matches(schema: unknown, value: unknown): boolean {
    try {
      return validate(withoutPrototypes(value), schema as Schema, this.#draft, this.#lookup).valid;
    } catch {
      return false;
    }
  }
}
