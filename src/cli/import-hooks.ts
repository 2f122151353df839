// Node's hooks for the imports of a form. An older Node runs them in a thread of their own, and a newer one at once.
import { readFileSync } from 'node:fs';
import { createRequire, type LoadFnOutput, type LoadHook, type ResolveHook } from 'node:module';
import { relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { MessagePort } from 'node:worker_threads';
import {
  candidatesFor,
  findSource,
  isOwnPackage,
  isRelative,
  isTypeScript,
  ownManifest,
} from '../builder/source-files.js';
import type * as Stripper from '../builder/strip-types.js';
import { dataOf } from '../tree/data.js';
import { stampOf } from './watched-files.js';

const OWN_FOLDER = new URL('..', import.meta.url).href;

let watcher: MessagePort | undefined;

export function initialize(port: MessagePort | undefined): void {
  watcher = port;
}

/** The file that a relative import of the form's own code means. The imports of a library are left as they are. */
function sourceFor(specifier: string, parent: string): string {
  const isOwnCode = parent.startsWith('file:') && !parent.startsWith(OWN_FOLDER) && !parent.includes('/node_modules/');
  if (!isOwnCode || !isRelative(specifier)) return specifier;
  const path = fileURLToPath(new URL(specifier, parent));
  if (watcher) for (const file of candidatesFor(path)) watcher.postMessage([file, stampOf(file)]);
  const found = findSource(path);
  return found && found !== path ? pathToFileURL(found).href : specifier;
}

export const resolve: ResolveHook = (specifier, context, next) => {
  if (!context.conditions.includes('import')) return next(specifier, context);
  function inRunningPackage(error: unknown): ReturnType<ResolveHook> {
    if (!isOwnPackage(specifier) || dataOf(error).code !== 'ERR_MODULE_NOT_FOUND') throw error;
    return next(specifier, { ...context, parentURL: pathToFileURL(ownManifest()).href });
  }
  try {
    const found = next(sourceFor(specifier, context.parentURL ?? ''), context);
    return found instanceof Promise ? found.catch(inRunningPackage) : found;
  } catch (error) {
    return inRunningPackage(error);
  }
};

function typeScriptAt(url: string): string | undefined {
  const file = url.startsWith('file:') ? fileURLToPath(url) : '';
  return isTypeScript(file) ? file : undefined;
}

function asModule(file: string, { stripTypes }: typeof Stripper): LoadFnOutput {
  return { format: 'module', source: stripTypes(readFileSync(file, 'utf8'), relative('', file)), shortCircuit: true };
}

export const load: LoadHook = async (url, context, next) => {
  const file = typeScriptAt(url);
  return file ? asModule(file, await import('../builder/strip-types.js')) : next(url, context);
};

/** The same, for a Node that does not wait for a hook. */
export const loadAtOnce: LoadHook = (url, context, next) => {
  const file = typeScriptAt(url);
  if (!file) return next(url, context);
  return asModule(file, createRequire(import.meta.url)('./strip-types.js') as typeof Stripper);
};
