// Reads whatever `parse` is given into answers by name, or into values.
//
// An error that leaves `parse` can end a server, so one is thrown only on evidence that a visitor cannot make up.
// Whatever else cannot be read is a refusal.
import type { Blueprint } from '../model/blueprint.js';
import { type Source, valuesSource } from '../model/source.js';
import { type Data, dataOf, display, groupEntries, isData } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import { hasNoBody, mediaTypeOf, MULTIPART, readWebRequest, URLENCODED } from './body.js';
import { isEntryList, isNodeRequest, isWebRequest, mistakeIn } from './inputs.js';
import { answersInParsedForm, outerFields } from './parsed-form.js';
import { refusal } from './refusal.js';

const LEAVE_UNREAD = 'Take the body parser off this route, so that parse() reads the request itself.';

function headerOf(message: Data, name: string): string {
  return display(dataOf(message.headers)[name]);
}

function toWebRequest(message: Data & BodyInit): Request {
  const method = display(message.method) || 'GET';
  const headers = ['content-type', 'content-length'].map((name): [string, string] => [name, headerOf(message, name)]);
  const options = { method, headers, body: hasNoBody(method) ? undefined : message, duplex: 'half' };
  return new Request(`http://localhost/${display(message.url)}`, options);
}

/** This goes by the stream and not by `body`, which some parsers set to `{}` on a request that they skip. */
function isUnread(message: Data): boolean {
  return hasNoBody(message.method) || (message.readableEnded === false && !message.readableDidRead);
}

/** A request as plain data, as a serverless function gets one: it has headers and a body, and none of the answers. */
function describesRequest(data: Data, { plan }: Blueprint): boolean {
  if (!isData(data.headers) || !('body' in data)) return false;
  return ![...outerFields(plan).keys()].some((path) => path in data || path.replace(/[.[].*/s, '') in data);
}

function readData(data: unknown, form: Blueprint): Source {
  if (isEntryList(data)) return { origin: 'post', byName: groupEntries(data) };
  if (isData(data) && !describesRequest(data, form)) return valuesSource(data, 'post');
  const remedy = 'Pass a Request, a request of node:http, a FormData, a URLSearchParams or an object of values.';
  throw refusal(form.warn, 'input-failed', `parse() was given something that holds no answers. ${remedy}`);
}

function takesFiles({ plan }: Blueprint): boolean {
  return [...plan.types.values()].some(({ shape }) => shape === 'files');
}

/** Reads what a body parser has left in `body`, unless something can have been lost on the way. */
function readParsedBody(message: Data, form: Blueprint): Source {
  const { body } = message;
  if (body === undefined) {
    throw new FormiqueError('body-used', `The request was read before parse(), and has no body. ${LEAVE_UNREAD}`);
  }
  if (isEntryList(body)) return readData(body, form);
  const mediaType = mediaTypeOf(headerOf(message, 'content-type'));
  const isForm = mediaType === URLENCODED || mediaType === MULTIPART;
  if (!isData(body) || mistakeIn(body)) {
    const problem = `A body parser has left the post as something other than answers. ${LEAVE_UNREAD}`;
    // A visitor chooses the type, and so can reach a parser of bytes that is there for other routes.
    throw isForm && isData(body) ? new FormiqueError('body-used', problem) : refusal(form.warn, 'body-failed', problem);
  }
  if (!isForm) return readData(body, form);
  if (mediaType === MULTIPART && takesFiles(form)) {
    throw new FormiqueError('body-used', `A parser such as multer has taken this form's files. ${LEAVE_UNREAD}`);
  }
  return { origin: 'post', byName: answersInParsedForm(body, form) };
}

/** A post, and what its request tells about it. */
export interface Arrival {
  readonly source: Source;
  readonly isFromScript: boolean;
  /** The name of the file in which it passed the limit. Nothing after that was read. */
  readonly cutIn?: string;
}

/** A browser marks what `fetch` sends. One that asks for a page, as a service worker or a router does, will show it. */
function isScriptRequest(header: (name: string) => string): boolean {
  if (mediaTypeOf(header('content-type')).includes('json')) return true;
  return header('sec-fetch-dest') === 'empty' && !header('accept').includes('text/html');
}

async function readRequest(
  request: Request,
  form: Blueprint,
  maxBytes: number,
): Promise<Omit<Arrival, 'isFromScript'>> {
  const { data, cutIn } = await readWebRequest(request, { maxBytes, takesFiles: takesFiles(form) }, form.warn);
  return { source: readData(data, form), cutIn };
}

/** Throws when the input cannot be read. A `FormiqueError` has the reason in its code. */
export async function readPost(input: unknown, form: Blueprint, maxBytes: number): Promise<Arrival> {
  if (isNodeRequest(input)) {
    const isFromScript = isScriptRequest((name) => headerOf(input, name));
    if (!isUnread(input)) return { source: readParsedBody(input, form), isFromScript };
    return { ...(await readRequest(toWebRequest(input), form, maxBytes)), isFromScript };
  }
  if (isWebRequest(input)) {
    const isFromScript = isScriptRequest((name) => input.headers.get(name) ?? '');
    return { ...(await readRequest(input, form, maxBytes)), isFromScript };
  }
  const mistake = isData(input) && !isEntryList(input) && mistakeIn(input);
  if (mistake) throw new FormiqueError('bad-input', mistake);
  return { source: readData(input, form), isFromScript: false };
}
