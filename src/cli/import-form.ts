import type { FormModule } from '../builder/index.js';
import { realpathSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'acorn';
import { syntaxError } from '../formats/json-text.js';
import { dataOf } from '../tree/data.js';
import { decode, hasWideCharacters } from './decode.js';

const commonJsCache = createRequire(import.meta.url).cache;

export function isModule(file: string): boolean {
  return /\.[cm]?js$/i.test(file);
}

/** Whether a file that has been loaded turned out to be CommonJS. */
export function isCommonJs(file: string): boolean {
  return realpathSync(file) in commonJsCache;
}

/** Node gives no position for a syntax error in a module that is imported, so a parser finds it. */
function offsetOfSyntaxError(file: string, text: string): number | undefined {
  const sourceType = /\.mjs$/i.test(file) || /^\s*(import|export)\b/m.test(text) ? 'module' : 'commonjs';
  try {
    parse(text, { ecmaVersion: 'latest', sourceType });
    return undefined;
  } catch (error) {
    const { pos } = dataOf(error);
    return typeof pos === 'number' ? pos : undefined;
  }
}

/** Runs a JavaScript file. Node runs it again for each different `query`. */
export async function importModule(file: string, query: string): Promise<FormModule> {
  const bytes = await readFile(file);
  const text = decode(file, bytes);
  // The cache of CommonJS ignores the query.
  delete commonJsCache[realpathSync(file)];
  try {
    const exports: unknown = await import(pathToFileURL(resolve(file)).href + query);
    return { specifier: resolve(file), exports: dataOf(exports), text };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    if (hasWideCharacters(bytes)) throw syntaxError(text, 0, 'Node cannot run UTF-16. Save the file as UTF-8.');
    const offset = offsetOfSyntaxError(file, text);
    // Without an offset, the error is in a file that this one imports, or was thrown by its code.
    throw offset === undefined ? error : syntaxError(text, offset, error.message);
  }
}
