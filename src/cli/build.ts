import { existsSync } from 'node:fs';
import { realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Definition } from '../formats/detect.js';
import { type OnLoss, toJsonFile } from '../formats/json-file.js';
import { toJSONSchema } from '../formats/json-schema/index.js';
import type { Formique, SemantqOptions } from '../index.js';

export const TARGETS = ['html', 'page', 'module', 'semantq', 'tuples', 'json-schema'] as const;
export type Target = (typeof TARGETS)[number];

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
  const folder = dirname(file);
  if (!existsSync(folder))
    throw new Error(`--out names the folder "${folder}", which does not exist. Create it first.`);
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
