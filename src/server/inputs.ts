// Tells apart the things that `parse` may be given. It goes by shape and not by class, since a request may come from
// another realm or from a polyfill. Each shape has a method or a built-in tag, which no JSON or form parser can make.
import { type Data, dataOf, isData, isFunction, isPromise } from '../tree/data.js';

export function isWebRequest(input: unknown): input is Request {
  return isData(input) && isFunction(input.formData) && isFunction(dataOf(input.headers).get);
}

/** A request of `node:http`, and so of Express, is a stream with headers. */
export function isNodeRequest(input: unknown): input is Data & BodyInit {
  return isData(input) && isFunction(input.pipe) && isData(input.headers);
}

/** A `FormData` or a `URLSearchParams`. */
export function isEntryList(input: unknown): input is Iterable<[string, unknown]> {
  return isData(input) && isFunction(input.getAll);
}

/** The members in which a framework's own object keeps the request, or another such object. */
const HOLDERS = ['raw', 'req', 'request'];

function pathToRequest(wrapper: unknown, depth = 2): string | undefined {
  if (!isData(wrapper) || depth === 0) return undefined;
  for (const key of HOLDERS) {
    const held = wrapper[key];
    if (isWebRequest(held) || isNodeRequest(held)) return key;
    const rest = pathToRequest(held, depth - 1);
    if (rest) return `${key}.${rest}`;
  }
  return undefined;
}

/** Bytes, a stream, a `Map`, a `URL` and the like keep what they hold out of their members. */
function hidesItsContent(input: Data): boolean {
  if (ArrayBuffer.isView(input) || isFunction(input.pipe)) return true;
  return Object.prototype.toString.call(input) !== '[object Object]' && Object.keys(input).length === 0;
}

/** What to tell the developer about an object that would pass for a set of values with no answers in it. */
export function mistakeIn(input: Data): string | undefined {
  if (isPromise(input)) return 'parse() was given a promise. Await it first.';
  const path = pathToRequest(input);
  if (path) return `parse() was given an object that wraps the request. Pass its .${path}, with the body unread.`;
  if (!hidesItsContent(input)) return undefined;
  return 'parse() cannot read bytes, a stream or a collection. Pass the request, a FormData or an object of values.';
}
