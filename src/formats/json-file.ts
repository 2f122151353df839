import { isData, isList } from '../tree/data.js';
import { type Definition, FILE_VERSION } from './detect.js';
import { CARRIER } from './json-schema/carrier.js';

export type OnLoss = (path: string, message: string) => void;

/** The JSON file form. JSON has no functions, so each that is left out is reported. */
export function toJsonFile({ params, schema, settings }: Definition, onLoss: OnLoss): string {
  const owners = new WeakMap<object, string>();
  function replacer(this: object, key: string, value: unknown): unknown {
    const owner =
      (isList(value) && typeof value[0] === 'string' && typeof value[1] === 'string' ? value[1] : owners.get(this)) ??
      '';
    const isCode = typeof value === 'function' || (isData(value) && ('~standard' in value || 'toValue' in value));
    if (isCode)
      onLoss(
        owner,
        `"${owner || 'The form'}" has a function in ${isList(this) ? 'its tuple' : `"${key}"`}, which JSON cannot hold. It is left out.`,
      );
    if (value instanceof RegExp) return String(value);
    const kept = isList(value) ? value.filter((item) => !isList(item) || item[1] !== CARRIER) : value;
    if (typeof kept === 'object' && kept) owners.set(kept, owner);
    return isCode ? undefined : kept;
  }
  const hasMore = Object.keys({ ...params, ...settings }).length > 0;
  return JSON.stringify(hasMore ? { version: FILE_VERSION, params, schema, settings } : schema, replacer, 2);
}
