import type { FormModule } from '../builder/index.js';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { detectFormat, type Format } from '../formats/detect.js';
import { positionOf, readJson } from '../formats/json-text.js';
import { collectIncludes } from '../formats/performs/convert.js';
import { type Data, isData } from '../tree/data.js';
import { decode } from './decode.js';
import { formOf } from './exported.js';
import { findPlace } from './find-place.js';
import { importModule, isModule } from './import-form.js';

export interface Loaded {
  readonly value: unknown;
  /** The definitions that a Performs file includes. */
  readonly includes: Data;
  /** Only a JavaScript or TypeScript file has one. */
  readonly module?: FormModule;
  /** Gives the line and column of a warning's path, as ":3:5", or '' where they cannot be found. */
  readonly locate: (path: string) => string;
}

/** Is told of each included file before it is read, whether or not it exists. */
type OnInclude = (file: string) => void;

/** Each include is `<id>.json` beside the file. One that is missing gets its warning from the conversion. */
async function readIncludes(definition: unknown, file: string, format: Format, onInclude?: OnInclude): Promise<Data> {
  if (format !== 'performs' || !isData(definition)) return {};
  return collectIncludes(definition, async (id) => {
    const included = join(dirname(file), `${encodeURIComponent(id)}.json`);
    onInclude?.(included);
    const bytes = await readFile(included).catch(() => undefined);
    const part = bytes && readJson(decode(included, bytes)).value;
    return isData(part) ? part : undefined;
  });
}

async function loadModule(file: string, givenFormat: Format | undefined, onInclude?: OnInclude): Promise<Loaded> {
  const module = await importModule(file);
  const value = formOf(module.exports);
  const includes = await readIncludes(value, file, givenFormat ?? detectFormat(value), onInclude);
  return { value, includes, module, locate: () => '' };
}

async function loadJson(file: string, givenFormat: Format | undefined, onInclude?: OnInclude): Promise<Loaded> {
  const text = decode(file, file === '-' ? await buffer(process.stdin) : await readFile(file));
  const { value, tree } = readJson(text);
  const format = givenFormat ?? detectFormat(value);
  function locate(path: string): string {
    const node = findPlace(tree, path, format);
    if (!node) return '';
    const { line, column } = positionOf(text, node.offset);
    return `:${line}:${column}`;
  }
  return { value, includes: await readIncludes(value, file, format, onInclude), locate };
}

/** `-` is standard input, which must be JSON5. A JavaScript or TypeScript file is run. */
export function loadFile(file: string, format: Format | undefined, onInclude?: OnInclude): Promise<Loaded> {
  return isModule(file) ? loadModule(file, format, onInclude) : loadJson(file, format, onInclude);
}
