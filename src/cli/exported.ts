import { dataOf } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';

const COMPANIONS = ['params', 'settings', 'uiSchema', 'formData'];

/** Gives the form in a module: its `schema` with the exports that go with that, or else its default export. */
export function formOf(module: unknown): unknown {
  const exported = dataOf(module);
  if ('schema' in exported) return COMPANIONS.some((name) => name in exported) ? { ...exported } : exported.schema;
  if ('default' in exported) return exported.default;
  throw new FormiqueError('bad-schema', 'The module exports no form. Export it as the default, or as "schema".');
}
