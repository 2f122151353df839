import { readFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import type { Node } from 'jsonc-parser';
import { detectFormat, type Format } from '../formats/detect.js';
import { positionOf, readJson, syntaxError } from '../formats/json-text.js';
import { includedIds } from '../formats/performs/convert.js';
import { type Data, isData, put } from '../tree/data.js';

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

/** JSON starts with an ASCII character, so a zero among the first two bytes tells UTF-16 without a byte-order mark. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding = first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    throw syntaxError(text, text.indexOf('\uFFFD'), 'this is neither UTF-8 nor UTF-16. Save the file as UTF-8.');
  }
}

/** Follows the names of a place through the JSON, each as a key, a tuple's name or an id. */
function findPlace(tree: Node, path: string): Node | undefined {
  const find = (top: Node, name: string): Node | undefined => {
    const queue = [top];
    for (const node of queue) {
      const [first, second] = node.children ?? [];
      if (
        node.type === 'property'
          ? first?.value === name || (first?.value === 'id' && second?.value === name)
          : node.type === 'array' && second?.value === name
      )
        return node;
      for (const child of node.children ?? []) queue.push(child);
    }
    return undefined;
  };
  const names = path.split(/[./]|\[\]/).filter((name) => name && name !== '#');
  return names.reduce<Node | undefined>((found, name) => find(found ?? tree, name) ?? found, undefined);
}

async function importModule(file: string, query: string): Promise<unknown> {
  const exported = (await import(pathToFileURL(resolve(file)).href + query)) as Data;
  return 'schema' in exported ? { ...exported } : exported.default;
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
  const isPerforms = isData(value) && (format ?? detectFormat(value)) === 'performs';
  return {
    value,
    includes: isPerforms ? await readIncludes(value, dirname(file)) : {},
    locate(path) {
      const node = tree && findPlace(tree, path);
      return node ? `:${positionOf(text, node.offset)}` : '';
    },
  };
}
