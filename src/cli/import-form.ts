import type { FormModule } from '../builder/index.js';
import { realpathSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import nodeModule, { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { MessagePort } from 'node:worker_threads';
import { parse } from 'acorn';
import { isTypeScript, ownManifest } from '../builder/source-files.js';
import { syntaxError } from '../formats/json-text.js';
import { dataOf, isFunction } from '../tree/data.js';
import { decode, hasWideCharacters } from './decode.js';
import type * as Hooks from './import-hooks.js';
import { withoutOwnWarnings } from './own-warnings.js';

const NO_UTF_16 = 'Node cannot run UTF-16. Save the file as UTF-8.';

const commonJsCache = createRequire(import.meta.url).cache;

export function isModule(file: string): boolean {
  return /\.[cm]?js$/i.test(file) || isTypeScript(file);
}

let hasHooks = false;

/** Teaches Node the imports of a form, once. `port` is told of each file that an import may mean. */
export async function registerHooks(port?: MessagePort): Promise<void> {
  if (hasHooks) return;
  hasHooks = true;
  const { href } = new URL('dist/esm/import-hooks.js', pathToFileURL(ownManifest()));
  const registerAtOnce = dataOf({ ...nodeModule }).registerHooks;
  // Node 26 warns that `register` is deprecated. Node 20 has nothing else.
  if (parseInt(process.versions.node) < 26 || !isFunction(registerAtOnce))
    return nodeModule.register(href, { data: port, transferList: port && [port] });
  const hooks = (await import(href)) as typeof Hooks;
  hooks.initialize(port);
  registerAtOnce({ resolve: hooks.resolve, load: hooks.loadAtOnce });
}

/** The CommonJS files that have been loaded. Node asks no hook about a `require`. */
export function requiredFiles(): string[] {
  return Object.keys(commonJsCache);
}

/** Whether a file that has been loaded turned out to be CommonJS. */
export function isCommonJs(file: string): boolean {
  return realpathSync(file) in commonJsCache;
}

/** Node gives no position for a syntax error in a module that is imported, so a parser finds it. */
function offsetOfSyntaxError(file: string, text: string): number | undefined {
  const sourceType = /\.(mjs|m?ts)$/i.test(file) || /^\s*(import|export)\b/m.test(text) ? 'module' : 'commonjs';
  try {
    parse(text, { ecmaVersion: 'latest', sourceType });
    return undefined;
  } catch (error) {
    const { pos } = dataOf(error);
    return typeof pos === 'number' ? pos : undefined;
  }
}

async function javaScriptOf(file: string, bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const text = decode(file, bytes);
  if (!isTypeScript(file)) return text;
  if (hasWideCharacters(bytes)) throw syntaxError(text, 0, NO_UTF_16);
  const { stripTypes } = await import('../builder/strip-types.js');
  return stripTypes(text);
}

/** Runs a JavaScript or TypeScript file. */
export async function importModule(file: string): Promise<FormModule> {
  const bytes = await readFile(file);
  const text = await javaScriptOf(file, bytes);
  await registerHooks();
  try {
    const exports = await withoutOwnWarnings(() => import(pathToFileURL(resolve(file)).href));
    return { specifier: resolve(file), exports: dataOf(exports), text };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    if (hasWideCharacters(bytes)) throw syntaxError(text, 0, NO_UTF_16);
    const offset = offsetOfSyntaxError(file, text);
    // Without an offset, the error is in a file that this one imports, or was thrown by its code.
    throw offset === undefined ? error : syntaxError(text, offset, error.message);
  }
}
