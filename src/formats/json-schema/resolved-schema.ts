import { dereference, type Schema } from '@cfworker/json-schema';
import { type Data, dataOf, isData } from '../../tree/data.js';
import { modernise, useOwnFormatChecks } from './rewrites.js';

/** Our copy of a schema, and of the documents that it may refer to. */
export interface ResolvedSchema {
  readonly root: object;
  /** Every schema in those documents, by each of its addresses. */
  readonly lookup: Record<string, Schema | boolean>;
}

/** The validator writes on the schemas that it is given, and so do our rewrites. */
function modernCopyOf(schema: unknown): object {
  const copy = dataOf(JSON.parse(JSON.stringify(schema)));
  modernise(copy, copy);
  return copy;
}

export function schemasIn({ lookup }: ResolvedSchema): Data[] {
  return [...new Set<unknown>(Object.values(lookup))].filter(isData);
}

export function resolveSchema(schema: unknown, documents: Readonly<Data>): ResolvedSchema {
  const root = modernCopyOf(schema);
  const lookup = dereference(root);
  for (const [address, document] of Object.entries(documents)) {
    dereference({ ...modernCopyOf(document), $id: address }, lookup);
  }
  const resolved = { root, lookup };
  schemasIn(resolved).forEach(useOwnFormatChecks);
  return resolved;
}

/** What the `$ref` of a schema points to, or `undefined` when that is in none of the documents. */
export function targetOfRef(schema: Data, { lookup }: ResolvedSchema): unknown {
  const address = schema.__absolute_ref__;
  return typeof address === 'string' ? lookup[address] : undefined;
}
