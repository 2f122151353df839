import { type Data, isData } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import { groupEntries, valuesSource } from './load.js';
import type { Source } from './model.js';

type Entries = Iterable<[string, unknown]>;

function hasMethod(input: unknown, name: string): boolean {
  return isData(input) && typeof input[name] === 'function';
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

async function readRequest(request: Request, maxBytes: number): Promise<unknown> {
  if (/^(GET|HEAD)$/.test(request.method)) return new URL(request.url).searchParams;
  const type = request.headers.get('content-type') ?? '';
  const body = new Response(await (await readBody(request, maxBytes)).arrayBuffer(), {
    headers: { 'content-type': type },
  });
  return /^[^;]*json/i.test(type) ? body.json() : body.formData();
}

/** A request of `node:http`, and so of Express, is a stream with headers. */
function fromNodeRequest(message: Request): Request {
  const { method, url } = message;
  const given = message.headers as unknown as Record<string, string | undefined>;
  const headers = { 'content-type': given['content-type'] ?? '', 'content-length': given['content-length'] ?? '' };
  const body = /^(GET|HEAD)$/.test(method) ? undefined : message;
  return new Request(`http://localhost/${url}`, { method, headers, body, duplex: 'half' } as RequestInit);
}

/** Throws when the input cannot be read; a `FormiqueError` has the reason in its code. */
export async function readPost(input: unknown, maxBytes: number): Promise<Source> {
  let data = input;
  // A body parser has been at the stream already, and left its result.
  const isParsedForm =
    hasMethod(data, 'pipe') && /form/.test(String(((data as Data).headers as Data | undefined)?.['content-type']));
  if (hasMethod(data, 'pipe')) data = (data as Request).body ?? fromNodeRequest(data as Request);
  if (hasMethod(data, 'formData')) {
    if ((data as Request).bodyUsed)
      throw new FormiqueError('body-used', 'The request was read before parse(). Pass request.clone().');
    data = await readRequest(data as Request, maxBytes);
  }
  if (!isData(data)) throw new TypeError('Not a form');
  const source = hasMethod(data, 'getAll') ? { flat: groupEntries(data as unknown as Entries) } : valuesSource(data);
  return { ...source, ...(isParsedForm && { nested: undefined }), isWhole: true, isPost: true };
}
