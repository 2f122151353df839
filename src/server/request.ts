// Reads whatever `parse` is given into answers by name, or into values.
import type { Blueprint } from '../model/blueprint.js';
import { type Source, valuesSource } from '../model/source.js';
import { type Data, dataOf, display, groupEntries, isData } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';

// These go by shape and not by class, since a request may come from another realm or from a polyfill.

function isWebRequest(input: unknown): input is Request {
  return isData(input) && typeof input.formData === 'function';
}

/** A request of `node:http`, and so of Express, is a stream with headers. */
function isNodeRequest(input: unknown): input is Data & BodyInit {
  return isData(input) && typeof input.pipe === 'function';
}

/** A `FormData` or a `URLSearchParams`. */
function isEntryList(input: unknown): input is Iterable<[string, unknown]> {
  return isData(input) && typeof input.getAll === 'function';
}

function hasNoBody(method: string): boolean {
  return method === 'GET' || method === 'HEAD';
}

/** Stops reading, and so stops buffering, at the first chunk past the limit. */
async function readBody(request: Request, maxBytes: number): Promise<Blob> {
  const reader = request.body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  const declared = Number(request.headers.get('content-length'));
  while (reader) {
    if (declared > maxBytes || size > maxBytes) {
      reader.cancel().catch(() => {});
      throw new FormiqueError('limit', `The request is larger than ${maxBytes} bytes.`);
    }
    const { done, value } = await reader.read();
    if (done) break;
    chunks.push(value);
    size += value.length;
  }
  return new Blob(chunks);
}

async function readWebRequest(request: Request, maxBytes: number): Promise<unknown> {
  if (request.bodyUsed) {
    throw new FormiqueError('body-used', 'The request was read before parse(). Pass request.clone().');
  }
  if (hasNoBody(request.method)) return new URL(request.url).searchParams;
  const type = request.headers.get('content-type') ?? '';
  const bytes = await (await readBody(request, maxBytes)).arrayBuffer();
  const body = new Response(bytes, { headers: { 'content-type': type } });
  return /^[^;]*json/i.test(type) ? body.json() : body.formData();
}

function headerOf(message: Data, name: string): string {
  return display(dataOf(message.headers)[name]);
}

function toWebRequest(message: Data & BodyInit): Request {
  const method = display(message.method) || 'GET';
  const headers = ['content-type', 'content-length'].map((name): [string, string] => [name, headerOf(message, name)]);
  const options = { method, headers, body: hasNoBody(method) ? undefined : message, duplex: 'half' };
  return new Request(`http://localhost/${display(message.url)}`, options);
}

/** Throws when the input cannot be read. A `FormiqueError` has the reason in its code. */
export async function readPost(input: unknown, form: Blueprint, maxBytes: number): Promise<Source> {
  // Where a body parser has been at the stream already, it has left its result in `body`.
  const unwrapped = isNodeRequest(input) ? (input.body ?? toWebRequest(input)) : input;
  const data = isWebRequest(unwrapped) ? await readWebRequest(unwrapped, maxBytes) : unwrapped;
  if (isEntryList(data)) return { origin: 'post', byName: groupEntries(data) };
  if (!isData(data)) throw new TypeError('Not a form');
  const source = valuesSource(data, 'post');
  // What a parser made of a form is text by name, and no typed values.
  const isParsedForm = isNodeRequest(input) && headerOf(input, 'content-type').includes('form');
  return isParsedForm ? { ...source, nested: undefined } : source;
}
