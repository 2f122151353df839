import { validate } from '@cfworker/json-schema';
import { type Data, dataOf, isData, isList, put } from '../../tree/data.js';
import { type Fault, readFaults } from './faults.js';
import { type ResolvedSchema, resolveSchema, schemasIn, targetOfRef } from './resolved-schema.js';
import { hasUnevaluatedKeyword, ignoresSiblingsOfRef, isolate } from './rewrites.js';

/** The data as JSON would have it, since the validator throws on `undefined`. */
function asJson(value: unknown): unknown {
  if (isList(value)) return value.map((item) => asJson(item ?? null));
  if (!isData(value)) return value;
  const copy: Data = {};
  for (const [key, member] of Object.entries(value)) {
    if (member !== undefined) put(copy, key, asJson(member));
  }
  return copy;
}

/** Our copy of a schema has the keywords of older drafts rewritten in those of this one. */
const DRAFT = '2019-09';

/** A schema with its references resolved, and the validator for it and its parts. Nothing is ever fetched. */
export class SchemaDocument {
  readonly root: Data;
  readonly #resolved: ResolvedSchema;
  /** A copy for a second check, in which each schema with an `unevaluated…` keyword stands alone. */
  readonly #isolated: ResolvedSchema | undefined;
  readonly #anchored: readonly Data[];

  constructor(schema: unknown, documents: Readonly<Data> = {}) {
    this.#resolved = resolveSchema(schema, documents);
    if (schemasIn(this.#resolved).some(hasUnevaluatedKeyword)) {
      this.#isolated = resolveSchema(schema, documents);
      schemasIn(this.#isolated).filter(hasUnevaluatedKeyword).forEach(isolate);
    }
    this.root = dataOf(this.#resolved.root);
    this.#anchored = schemasIn(this.#resolved).filter((part) => part.$dynamicAnchor ?? part.$recursiveAnchor);
  }

  get ignoresSiblingsOfRef(): boolean {
    return ignoresSiblingsOfRef(this.root);
  }

  /** Whether several schemas have an anchor, so that a reference to it depends on the way that led there. */
  repeatsAnchor(keyword: '$dynamicAnchor' | '$recursiveAnchor', anchor: unknown): boolean {
    return anchor !== undefined && this.#anchored.filter((part) => part[keyword] === anchor).length > 1;
  }

  /** Whether a meta-schema was given, and chooses the keywords that apply. */
  hasVocabularies(address: string): boolean {
    return !address.includes('json-schema.org') && '$vocabulary' in dataOf(this.#resolved.lookup[address]);
  }

  /** What a schema refers to. It is `undefined` for one without a reference, or with one that leads nowhere. */
  target(schema: Data): unknown {
    if (schema.$recursiveRef) return this.root;
    return schema.$ref === undefined ? undefined : targetOfRef(schema, this.#resolved);
  }

  /** Whether a schema is part of the source, and was not made up on the way to a field. */
  owns(schema: Data): boolean {
    return '__absolute_uri__' in schema;
  }

  /** Everything that is wrong with a value for the whole schema. */
  faults(value: unknown): Fault[] {
    const data = asJson(value);
    const faults = this.#faultsAgainst(this.#resolved, data);
    return faults.length || !this.#isolated ? faults : this.#faultsAgainst(this.#isolated, data);
  }

  /** Whether a value satisfies a part of the document. No value satisfies a part that cannot be checked. */
  matches(schema: unknown, value: unknown): boolean {
    if (typeof schema !== 'object') return schema !== false;
    try {
      return schema !== null && validate(asJson(value), schema, DRAFT, this.#resolved.lookup).valid;
    } catch {
      return false;
    }
  }

  #faultsAgainst(resolved: ResolvedSchema, data: unknown): Fault[] {
    const stopsAtFirstFault = false;
    const { errors } = validate(data, resolved.root, DRAFT, resolved.lookup, stopsAtFirstFault);
    return readFaults(errors, resolved, data);
  }
}
