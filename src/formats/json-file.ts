import { isData, isList, listOf } from '../tree/data.js';
import { type Definition, FILE_VERSION } from './detect.js';
import { CARRIER } from './json-schema/added-names.js';

export type OnLoss = (path: string, message: string) => void;

function nameOfTuple(value: unknown): string | undefined {
  const [type, name] = listOf(value);
  return typeof type === 'string' && typeof name === 'string' ? name : undefined;
}

/** A function, a Standard Schema or a converter. */
function isCode(value: unknown): boolean {
  return typeof value === 'function' || (isData(value) && ('~standard' in value || 'toValue' in value));
}

/** Writes the JSON file form. JSON has no functions, so each that is left out is reported. */
export function toJsonFile({ params, schema, settings }: Definition, onLoss: OnLoss): string {
  // A replacer is told only the object that holds a value, so the field's name is handed down through this.
  const fieldNames = new WeakMap<object, string>();
  function replacer(this: object, key: string, value: unknown): unknown {
    const name = nameOfTuple(value) ?? fieldNames.get(this) ?? '';
    if (isCode(value)) {
      const where = isList(this) ? 'its tuple' : `"${key}"`;
      onLoss(name, `"${name || 'The form'}" has a function in ${where}, which JSON cannot hold. It is left out.`);
      return undefined;
    }
    if (value instanceof RegExp) return String(value);
    const kept = isList(value) ? value.filter((item) => !isList(item) || item[1] !== CARRIER) : value;
    if (typeof kept === 'object' && kept) fieldNames.set(kept, name);
    return kept;
  }
  const hasMore = Object.keys({ ...params, ...settings }).length > 0;
  return JSON.stringify(hasMore ? { version: FILE_VERSION, params, schema, settings } : schema, replacer, 2);
}
