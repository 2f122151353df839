// Reads the body, or the query, of a web request.
import { isFile } from '../tree/data.js';
import { FormiqueError, type Warn } from '../tree/error.js';
import { refusal } from './refusal.js';

export const URLENCODED = 'application/x-www-form-urlencoded';
export const MULTIPART = 'multipart/form-data';

/** What a lenient decoder puts in place of bytes that are not UTF-8. */
export const REPLACEMENT = '\uFFFD';

export function mediaTypeOf(contentType: string): string {
  return contentType.replace(/;.*/s, '').trim().toLowerCase();
}

export function hasNoBody(method: unknown): boolean {
  return method === 'GET' || method === 'HEAD';
}

export function notUtf8(warn: Warn): FormiqueError {
  const remedy = 'Serve the page with <meta charset="utf-8">, and have other clients send UTF-8.';
  return refusal(warn, 'charset-failed', `A post was refused, since its text is not UTF-8. ${remedy}`);
}

function tooLarge(): FormiqueError {
  return new FormiqueError('limit', 'The request is larger than limits.requestBytes allows.');
}

/** Stops reading, and so stops buffering, at the first chunk past the limit. */
async function readUpTo(request: Request, maxBytes: number): Promise<Blob> {
  const reader = request.body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  while (reader && size <= maxBytes) {
    const { done, value } = await reader.read();
    if (done) break;
    chunks.push(value);
    size += value.length;
  }
  if (size > maxBytes) reader?.cancel().catch(() => {});
  return new Blob(chunks);
}

async function bytesOf(blob: Blob): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await blob.arrayBuffer());
}

function decodeText(bytes: Uint8Array, warn: Warn): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw notUtf8(warn);
  }
}

function decodeQuery(query: string, warn: Warn): URLSearchParams {
  try {
    // Unlike URLSearchParams, this throws on escapes that are not UTF-8. A "%" that starts no escape is only text.
    decodeURIComponent(query.replace(/%(?![\da-f]{2})/gi, '%25'));
  } catch {
    throw notUtf8(warn);
  }
  return new URLSearchParams(query);
}

/** The names, the texts and the names of the files. */
function textsOf(entries: Iterable<[string, string | File]>): string[] {
  return [...entries].flatMap(([name, value]) => [name, isFile(value) ? value.name : value]);
}

async function decodeMultipart(bytes: Uint8Array<ArrayBuffer>, contentType: string, warn: Warn): Promise<FormData> {
  const decode = (body: BodyInit): Promise<FormData> =>
    new Response(body, { headers: { 'content-type': contentType } }).formData();
  const hasReplacement = (data: FormData): boolean => textsOf(data).some((text) => text.includes(REPLACEMENT));
  const data = await decode(bytes);
  if (!hasReplacement(data)) return data;
  // formData() has no strict mode. Once each U+FFFD that was sent is another character, any that is left is its work.
  const endsReplacement = (at: number): boolean =>
    bytes[at] === 0xbd && bytes[at - 1] === 0xbf && bytes[at - 2] === 0xef;
  if (hasReplacement(await decode(bytes.map((byte, at) => (endsReplacement(at) ? 0xbc : byte))))) throw notUtf8(warn);
  return data;
}

/** Some clients declare Latin-1 on whatever they send. Plain ASCII reads the same in UTF-8, so only that passes. */
function checkCharset(contentType: string, warn: Warn, texts: () => string[]): void {
  const charset = /;\s*charset="?([^";\s]+)/i.exec(contentType)?.[1];
  if (!charset || /^utf-?8$/i.test(charset)) return;
  if (texts().some((text) => /[^\t\n\r -~]/.test(text))) throw notUtf8(warn);
}

export interface Body {
  /** A `FormData`, a `URLSearchParams`, or whatever the request's JSON holds. */
  readonly data: unknown;
  /** The name of the file in which the body was cut off. */
  readonly cutIn?: string;
}

export interface BodyLimits {
  readonly maxBytes: number;
  /** The form has a file field, to which a body that is too large can be put down. */
  readonly takesFiles: boolean;
}

/** With its closing boundary added, the start of a multipart body is a whole one whose last part is short. */
async function decodeStart(start: Blob, contentType: string, warn: Warn): Promise<Body> {
  const boundary = /boundary="?([^";]+)/i.exec(contentType)?.[1];
  const bytes = await bytesOf(new Blob([start, `\r\n--${boundary}--\r\n`]));
  const data = await decodeMultipart(bytes, contentType, warn).catch(() => new FormData());
  const [name, value] = [...data].at(-1) ?? [];
  if (!isFile(value)) throw tooLarge();
  return { data, cutIn: name };
}

export async function readWebRequest(request: Request, limits: BodyLimits, warn: Warn): Promise<Body> {
  if (request.bodyUsed || request.body?.locked) {
    throw new FormiqueError('body-used', 'The request was read before parse(). Pass request.clone().');
  }
  if (hasNoBody(request.method)) return { data: decodeQuery(new URL(request.url).search, warn) };
  const contentType = request.headers.get('content-type') ?? '';
  const mediaType = mediaTypeOf(contentType);
  const { maxBytes } = limits;
  const keepsStart = limits.takesFiles && mediaType === MULTIPART;
  if (!keepsStart && Number(request.headers.get('content-length')) > maxBytes) {
    request.body?.cancel().catch(() => {});
    throw tooLarge();
  }
  const body = await readUpTo(request, maxBytes);
  if (body.size > maxBytes) {
    if (!keepsStart) throw tooLarge();
    return decodeStart(body.slice(0, maxBytes), contentType, warn);
  }
  const bytes = await bytesOf(body);
  if (mediaType.includes('json')) {
    const text = decodeText(bytes, warn);
    checkCharset(contentType, warn, () => [text]);
    return { data: JSON.parse(text) };
  }
  if (mediaType !== URLENCODED && mediaType !== MULTIPART) {
    const remedy = `Send it as ${URLENCODED}, ${MULTIPART} or application/json.`;
    throw refusal(warn, 'content-type-failed', `A post was refused for its Content-Type. ${remedy}`);
  }
  const entries =
    mediaType === MULTIPART
      ? await decodeMultipart(bytes, contentType, warn)
      : decodeQuery(decodeText(bytes, warn), warn);
  checkCharset(contentType, warn, () => textsOf(entries));
  return { data: entries };
}
