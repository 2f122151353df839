import { dereference, format, type OutputUnit, type Schema, validate } from '@cfworker/json-schema';
import { type Data, isData, isList, put } from '../../tree/data.js';

/** Their constraints are the same as those of `$ref` and `$anchor` while there is one document. */
const RENAMED: Readonly<Record<string, string>> = { $dynamicRef: '$ref', $dynamicAnchor: '$anchor' };

const libraryEmail = format.email!;

/** The library writes on the schemas that it is given, so it gets copies. */
function copyOf(schema: unknown): Schema {
  return JSON.parse(JSON.stringify(schema), (_, value: unknown) => {
    if (!isData(value)) return value;
    for (const [from, to] of Object.entries(RENAMED)) if (typeof value[from] === 'string') value[to] ??= value[from];
    if (value.nullable === true && (typeof value.type === 'string' || isList(value.type)))
      value.type = [value.type, 'null'].flat();
    return value;
  }) as Schema;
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

export function isKnownFormat(name: string): boolean {
  return Object.hasOwn(format, name);
}

/** A schema with its references resolved, and the validator for it and its parts. Nothing is ever fetched. */
export class SchemaDocument {
  readonly root: Schema;
  readonly #lookup: Record<string, Schema | boolean>;
  readonly #draft: '4' | '2019-09';

  constructor(schema: unknown, others: Readonly<Record<string, unknown>> = {}) {
    // Most back ends want a dot in the domain, so an address without one must not be called valid.
    format.email = (text) => libraryEmail(text) && /^[^"]+@[^[]+\./.test(text);
    this.root = copyOf(schema);
    this.#lookup = dereference(this.root);
    for (const [address, other] of Object.entries(others))
      dereference({ ...copyOf(other), $id: address }, this.#lookup);
    this.#draft = /draft-04/.test(String(this.root.$schema)) ? '4' : '2019-09';
  }

  /** What a `$ref` points to, or `undefined` when that is not in the document. */
  target(schema: Data): unknown {
    return schema.$recursiveRef ? this.root : this.#lookup[String(schema.__absolute_ref__)];
  }

  faults(value: unknown): OutputUnit[] {
    return validate(withoutPrototypes(value), this.root, this.#draft, this.#lookup, false).errors;
  }

  matches(schema: unknown, value: unknown): boolean {
    try {
      return validate(withoutPrototypes(value), schema as Schema, this.#draft, this.#lookup).valid;
    } catch {
      return false;
    }
  }
}
