// Node's hooks for the imports of a form. They run in a thread of their own.
import { readFile } from 'node:fs/promises';
import type { LoadHook, ResolveHook } from 'node:module';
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

export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(sourceFor(specifier, context.parentURL ?? ''), context);
  } catch (error) {
    if (!isOwnPackage(specifier) || dataOf(error).code !== 'ERR_MODULE_NOT_FOUND') throw error;
    return next(specifier, { ...context, parentURL: pathToFileURL(ownManifest()).href });
  }
};

export const load: LoadHook = async (url, context, next) => {
  const file = url.startsWith('file:') ? fileURLToPath(url) : '';
  if (!isTypeScript(file)) return next(url, context);
  const { stripTypes } = await import('../builder/strip-types.js');
  return { format: 'module', source: stripTypes(await readFile(file, 'utf8'), relative('', file)), shortCircuit: true };
};
