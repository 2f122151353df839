// Servers give their errors in many shapes. This turns the usual ones into messages by path.
import { type Data, dataOf, display, isData, isList, isText, put, toList } from '../tree/data.js';

/** With these a server turns down the answers, and its words are about them. Other failures are not for a visitor. */
const REFUSING_STATUSES = [400, 409, 422];

function messageIn({ message, detail, msg, reason, error, title }: Data): string | undefined {
  return [message, detail, msg, reason, error, title].filter(isText).find(Boolean);
}

/** Formspree says `field`, Zod `path`, FastAPI `loc`, problem+json `pointer` or `name`, and JSON:API `source.pointer`. */
function pathIn({ field, path, loc, pointer, name, source }: Data): string {
  if (isList(loc)) return loc.slice(1).map(display).join('.');
  const given = field ?? path ?? pointer ?? name ?? display(dataOf(source).pointer).replace('/data/attributes', '');
  return toList(given).map(display).join('.');
}

function fromList(list: readonly unknown[]): unknown {
  const errors: Data = {};
  for (const [index, item] of list.entries()) {
    const message = isData(item) ? messageIn(item) : item;
    if (!message || !isText(message)) return list;
    // A path shows one message, so each further one about the whole form needs a key of its own.
    const path = pathIn(dataOf(item)) || (Object.hasOwn(errors, '') ? String(index) : '');
    if (!Object.hasOwn(errors, path)) put(errors, path, message);
  }
  return errors;
}

/** Messages may be nested as the values are, and each may be an object with a `message`. */
function flatten(given: unknown, path: string, errors: Data): Data {
  const [first] = toList(given);
  if (path && isData(first) && isText(first.message)) {
    put(errors, path, first.message);
  } else if (isData(given) || (isList(given) && given.some(isData))) {
    for (const [key, inner] of Object.entries(given)) flatten(inner, path ? `${path}.${key}` : key, errors);
  } else {
    put(errors, path, given);
  }
  return errors;
}

/** Rails and Django REST framework give the lists of messages with nothing around them. */
function bareErrors(body: unknown): unknown {
  if (!isData(body)) return isList(body) ? body : undefined;
  if (isList(body.detail)) return body.detail;
  const message = messageIn(body);
  if (message) return { '': message };
  return Object.values(body).every((given) => isList(given) || isData(given)) && !body.error ? body : undefined;
}

/** The errors in the JSON of a response. Those in a shape that is not known come back as they are. */
export function errorsIn(body: unknown, status: number): unknown {
  const { errors, 'invalid-params': invalidParams } = dataOf(body);
  if (status >= 500) return errors;
  const given = errors ?? invalidParams ?? (REFUSING_STATUSES.includes(status) ? bareErrors(body) : undefined);
  if (isList(given)) return fromList(given);
  return isData(given) || isText(given) ? flatten(given, '', {}) : given;
}
