import getStream, { type AnyStream } from 'get-stream';
import { collectIncludes, readDefinition } from '../../formats/performs/convert.js';
import { type Data, isData } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';

const MAX_INCLUDES = 100;
const DOCUMENT_NODE = 9;

// A source may come from another window, where `instanceof` fails, so these tell it by its shape.
const isFileOrResponse = (source: unknown): source is Pick<Blob, 'text'> =>
  isData(source) && typeof source.text === 'function';
const isStream = (source: unknown): source is AnyStream =>
  isData(source) && (typeof source.getReader === 'function' || Symbol.asyncIterator in source);
const isDocument = (source: unknown): source is Document => isData(source) && source.nodeType === DOCUMENT_NODE;

/** Text is an address unless it starts as JSON does. */
export function addressOf(source: unknown): string | undefined {
  return source instanceof URL || (typeof source === 'string' && !/^\s*[{[]/.test(source)) ? String(source) : undefined;
}

async function download(address: URL): Promise<string> {
  const response = await fetch(address);
  if (!response.ok) throw new FormiqueError('load-failed', `${address.href} answered with status ${response.status}.`);
  return response.text();
}

/** Gives the definition or its JSON. It is a promise only where the source has yet to be read. */
export function readSource(source: unknown, base: string): unknown {
  const address = addressOf(source);
  if (address !== undefined) return download(new URL(address, base));
  if (isFileOrResponse(source)) return source.text();
  if (isStream(source)) return getStream(source);
  // A browser shows a JSON file as a document whose <pre> holds the text.
  if (isDocument(source)) return (source.querySelector('pre') ?? source.body ?? source.documentElement).textContent;
  return source;
}

/** Each included definition is `<id>.json` beside the one that was loaded. */
export function loadIncludes(definition: Data, base: URL): Promise<Data> {
  return collectIncludes(definition, async (id, wantedCount) => {
    if (wantedCount > MAX_INCLUDES)
      throw new FormiqueError('limit', `The definition includes more than ${MAX_INCLUDES} others.`);
    return readDefinition(await download(new URL(`./${encodeURIComponent(id)}.json`, base)));
  });
}
