import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { findNodeAtLocation, type Node } from 'jsonc-parser';
import { detectFormat, type Format } from '../formats/detect.js';
import { positionOf, readJson, syntaxError } from '../formats/json-text.js';
import { includedIds } from '../formats/performs/convert.js';
import { type Data, isData, put } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import { formOf } from './exported.js';

const commonJsCache = createRequire(import.meta.url).cache;

export interface Loaded {
  readonly value: unknown;
  /** The definitions that a Performs file includes. */
  readonly includes: Data;
  /** The line and column of a warning's place, as ":3:5", where they can be found. */
  readonly locate: (path: string) => string;
}

export function isModule(file: string): boolean {
  return /\.[cm]?js$/i.test(file);
}

/** Whether a file that has been loaded turned out to be CommonJS. */
export function isCommonJs(file: string): boolean {
  return realpathSync(file) in commonJsCache;
}

/** JSON starts with an ASCII character, so a zero among the first two bytes tells UTF-16 without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    throw syntaxError(text, text.indexOf('\uFFFD'), 'this is neither UTF-8 nor UTF-16. Save the file as UTF-8.');
  }
}

/** Follows the names of a place through the JSON, each as a key, a tuple's name or an id. */
function findPlace(tree: Node, path: string, format: Format): Node | undefined {
  // An item that has no name is known by its index.
  const [, list = '', index] = /^(fields|content|constants)\[(\d+)]$/.exec(path) ?? [];
  if (index) return findNodeAtLocation(tree, list === 'fields' ? [Number(index)] : [list, Number(index)]);
  const find = (top: Node, name: string): Node | undefined => {
    const queue = [top];
    for (const node of queue) {
      const [first, second] = node.children ?? [];
      if (
        node.type === 'property'
          ? first?.value === name || (first?.value === 'id' && second?.value === name)
          : node.type === 'array' && (format === 'outperform' ? first : second)?.value === name
      )
        return node;
      for (const child of node.children ?? []) queue.push(child);
    }
    return undefined;
  };
  const names = path.split(/[./]|\[\]/).filter((name) => name && name !== '#');
  return names.reduce<Node | undefined>((found, name) => find(found ?? tree, name) ?? found, undefined);
}

/** Node tells where a module's syntax error is only when it is the program, so this has Node check the text. */
function locateSyntaxError(text: string, file: string): Error | undefined {
  const type = /\.mjs$/i.test(file) || /^\s*(import|export)\b/m.test(text) ? 'module' : 'commonjs';
  const { stderr } = spawnSync(process.execPath, ['--check', `--input-type=${type}`], {
    input: text,
    encoding: 'utf8',
  });
  const [, line, indent = '', problem] =
    /^\[stdin]:(\d+)\r?\n.*\r?\n([ \t]*)[^]*?^SyntaxError: (.*)/m.exec(stderr) ?? [];
  return line ? new FormiqueError('bad-schema', `line ${line}, column ${indent.length + 1}: ${problem}`) : undefined;
}

async function importModule(file: string, query: string): Promise<unknown> {
  const bytes = await readFile(file);
  const text = decode(bytes);
  if (encodingOf(bytes) !== 'utf-8') throw syntaxError(text, 0, 'Node cannot run UTF-16. Save the file as UTF-8.');
  // The query does not get past the cache of CommonJS.
  delete commonJsCache[realpathSync(file)];
  try {
    return formOf((await import(pathToFileURL(resolve(file)).href + query)) as Data);
  } catch (error) {
    throw (error instanceof SyntaxError && locateSyntaxError(text, file)) || error;
  }
}

/** Each is `<id>.json` beside the file. One that is missing gets its warning from the conversion. */
async function readIncludes(definition: Data, folder: string): Promise<Data> {
  const includes: Data = {};
  const wanted = new Set(includedIds(definition));
  for (const id of wanted) {
    const bytes = await readFile(join(folder, `${encodeURIComponent(id)}.json`)).catch(() => undefined);
    const part = bytes && readJson(decode(bytes)).value;
    if (!isData(part)) continue;
    put(includes, id, part);
    for (const next of includedIds(part)) wanted.add(next);
  }
  return includes;
}

/** `-` is standard input, which must be JSON. A JavaScript file is run. */
export async function loadFile(file: string, format: Format | undefined, query = ''): Promise<Loaded> {
  const text = isModule(file) ? '' : decode(file === '-' ? await buffer(process.stdin) : await readFile(file));
  const { value, tree } = isModule(file) ? { value: await importModule(file, query), tree: undefined } : readJson(text);
  const found = format ?? detectFormat(value);
  return {
    value,
    includes: found === 'performs' && isData(value) ? await readIncludes(value, dirname(file)) : {},
    locate(path) {
      const node = tree && findPlace(tree, path, found);
      return node ? `:${positionOf(text, node.offset)}` : '';
    },
  };
}
