import { FormiqueError } from '../../index.js';
import { type Data, isData, put } from '../../tree/data.js';
import { includedIds, readDefinition } from '../../formats/performs/convert.js';

const MAX_INCLUDES = 100;

export function addressOf(source: unknown): string | undefined {
  return source instanceof URL || (typeof source === 'string' && !/^\s*[{[]/.test(source)) ? String(source) : undefined;
}

async function download(address: URL): Promise<string> {
  const response = await fetch(address);
  if (!response.ok) throw new FormiqueError('load-failed', `${address.href} answered with status ${response.status}.`);
  return response.text();
}

async function* chunksOf(stream: ReadableStream<unknown>): AsyncGenerator<unknown> {
  const reader = stream.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
}

async function readStream(chunks: AsyncIterable<unknown>): Promise<string> {
  const decoder = new TextDecoder();
  let text = '';
  for await (const chunk of chunks)
    text += typeof chunk === 'string' ? chunk : decoder.decode(chunk as Uint8Array, { stream: true });
  return text + decoder.decode();
}

/** The definition or its JSON: at once where it is at hand, or as a promise. */
export function readSource(source: unknown, base: string): unknown {
  const address = addressOf(source);
  if (address !== undefined) return download(new URL(address, base));
  if (!isData(source)) return source;
  if (typeof source.text === 'function') return (source as unknown as Blob).text();
  if (typeof source.getReader === 'function') return readStream(chunksOf(source as unknown as ReadableStream));
  if (Symbol.asyncIterator in source) return readStream(source as AsyncIterable<unknown>);
  // A browser shows a JSON file as a document whose <pre> holds the text.
  if (source.nodeType !== 9) return source;
  const document = source as unknown as Document;
  return (document.querySelector('pre') ?? document.body ?? document.documentElement).textContent;
}

/** Each included definition is `<id>.json` beside the one that was loaded. */
export async function loadIncludes(definition: Data, base: URL): Promise<Data> {
  const includes: Data = {};
  const wanted = new Set(includedIds(definition));
  for (const id of wanted) {
    if (wanted.size > MAX_INCLUDES)
      throw new FormiqueError('limit', `The definition includes more than ${MAX_INCLUDES} others.`);
    const part = readDefinition(await download(new URL(`./${encodeURIComponent(id)}.json`, base)));
    put(includes, id, part);
    for (const next of includedIds(part)) wanted.add(next);
  }
  return includes;
}
