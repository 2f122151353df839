import { realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { type Definition, FILE_VERSION } from '../formats/detect.js';
import { CARRIER } from '../formats/json-schema/carrier.js';
import { toJSONSchema } from '../formats/json-schema/index.js';
import type { Formique, SemantqOptions } from '../index.js';
import { isData, isList } from '../tree/data.js';

export const TARGETS = ['html', 'semantq', 'tuples', 'json-schema'] as const;
export type Target = (typeof TARGETS)[number];

type OnLoss = (path: string, message: string) => void;

/** The JSON file form. JSON has no functions, so each that is left out is reported. */
function toJsonFile({ params, schema, settings }: Definition, onLoss: OnLoss): string {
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

export async function build(
  form: Formique,
  definition: Definition,
  target: Target,
  semantq: SemantqOptions,
  onLoss: OnLoss,
): Promise<string> {
  if (target === 'html') return form.toHTML(await form.prepare());
  if (target === 'semantq') return form.toSemantq(semantq);
  return target === 'tuples' ? toJsonFile(definition, onLoss) : JSON.stringify(toJSONSchema(form), null, 2);
}

/** The file is replaced in one move, so a failure leaves it as it was. A link to it and its mode stay. */
export async function writeWhole(given: string, text: string): Promise<void> {
  const file = await realpath(given).catch(() => given);
  const existing = await stat(file).catch(() => undefined);
  // A device or a pipe must not be replaced by a file.
  if (existing && !existing.isFile()) return writeFile(file, text);
  const temporary = `${file}.${process.pid}.tmp`;
  try {
    await writeFile(temporary, text, { mode: existing?.mode });
    await rename(temporary, file);
  } finally {
    await rm(temporary, { force: true });
  }
}
