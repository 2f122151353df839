// Reads what a server or `onSubmit` gave back, to learn whether the answers were accepted.
import { type Data, dataOf, display, isData, isList, isText, toList } from '../tree/data.js';
import type { Warn } from '../tree/error.js';
import { errorsIn } from './server-errors.js';
import type { Failure } from './status.js';

export interface Reply {
  readonly isAccepted: boolean;
  /** Messages by path, where the reply has any. */
  readonly errors?: unknown;
  /** What to tell the person where there are no such messages, if more is known than that it failed. */
  readonly failure?: Failure;
}

const FAILURES_BY_STATUS: Readonly<Record<number, Failure>> = { 401: 'failedUnconfirmed', 413: 'tooLarge' };

/** By shape, since it may come from another realm or a polyfill. */
function isResponse(reply: unknown): reply is Response {
  return isData(reply) && typeof reply.ok === 'boolean' && typeof reply.text === 'function';
}

/** Servers say "no error" in many ways: `null`, `''`, `[]`, `{}`, or an object of those. */
function isEmpty(errors: unknown): boolean {
  if (errors instanceof Error) return false;
  if (errors instanceof Map || errors instanceof Set) return !errors.size;
  if (isList(errors) || isData(errors)) return Object.values(errors).every(isEmpty);
  return !errors;
}

function isMessagesByPath(errors: unknown): boolean {
  const isPlain = isData(errors) && !(errors instanceof Error) && Object.keys(errors).length > 0;
  return isPlain && Object.values(errors).every((given) => isEmpty(given) || isText(toList(given)[0]));
}

/** Tells the developer of errors that cannot be shown. */
export function checkErrors(errors: unknown, warn: Warn): void {
  if (isEmpty(errors) || isMessagesByPath(errors)) return;
  const remedy = `Give messages by path, like { email: 'This address is taken' }. The path '' is the form as a whole.`;
  warn('bad-errors', '', `Some errors are in a shape that cannot be shown. ${remedy}`);
}

/** The usual ways of an API or its client to say no. A reply that only echoes an answer of that name does not count. */
function saysNo(body: Data, sent: Data): boolean {
  const isOwn = (key: string): boolean => !Object.hasOwn(sent, key);
  if (isOwn('error') && !isEmpty(body.error)) return true;
  if (isOwn('status') && 'headers' in body && Number(body.status) >= 400) return true;
  if (isOwn('status') && /^(error|fail(ed|ure)?)$/i.test(display(body.status))) return true;
  return ['ok', 'success', 'valid'].some((key) => isOwn(key) && /^(false|0)$/.test(display(body[key])));
}

function readResult(given: unknown, sent: Data, warn: Warn): Reply {
  if (given instanceof Error) throw given;
  const body = dataOf(given);
  const { errors } = body;
  checkErrors(errors, warn);
  return { isAccepted: isEmpty(errors) && !saysNo(body, sent), errors };
}

/** Servers often send JSON as text or HTML, so this goes by the text alone. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** `body` is the response's JSON, if it has any. */
function readResponse({ ok, status }: Response, body: unknown, sent: Data, warn: Warn): Reply {
  const { isAccepted, errors } = readResult({ ...dataOf(body), errors: errorsIn(body, status) }, sent, warn);
  return { isAccepted: isAccepted && ok, errors, failure: FAILURES_BY_STATUS[status] };
}

const ANSWER_WITH_JSON = 'Have the server answer with JSON, such as {}, or with the status 204.';

/** Reads the response to `submitOnPage`. A page may be a login or a portal, so only JSON or no content is a success. */
export function readOwnResponse(response: Response, text: string, sent: Data, warn: Warn): Reply {
  const body = parseJson(text);
  if (body === false) return { isAccepted: false };
  const isPage = response.redirected || !!response.headers.get('content-type')?.includes('html');
  const hasNoContent = response.status === 204 || (!text && !isPage);
  if (body !== undefined || hasNoContent || !response.ok) return readResponse(response, body, sent, warn);
  warn(
    'unclear-reply',
    '',
    `submitOnPage got a reply that is not JSON, and it counts as not sent. ${ANSWER_WITH_JSON}`,
  );
  return { isAccepted: false, failure: 'failedUnconfirmed' };
}

/** Reads what `onSubmit` gave. `sent` is the values that the reply is to. A reply that cannot be read throws. */
export async function readReply(reply: unknown, sent: Data, warn: Warn): Promise<Reply> {
  if (!isResponse(reply)) return readResult(reply, sent, warn);
  if (reply.type.startsWith('opaque')) {
    const remedy = `Leave out mode: 'no-cors' and redirect: 'manual', so that a failure can be seen.`;
    warn('unseen-reply', '', `onSubmit returned a response whose status is hidden, and it counts as sent. ${remedy}`);
    return { isAccepted: true };
  }
  const type = reply.headers.get('content-type') ?? 'text/plain';
  // The application may still want to read its response.
  const text = reply.bodyUsed || !/json|text\/(plain|html)/.test(type) ? '' : await reply.clone().text();
  // A server that is written for native posts refuses with the form and its errors.
  if (text.includes('data-key="summary"')) return { isAccepted: false };
  // A body that is announced as JSON and is none throws, as it may be cut off.
  const body: unknown = text && type.includes('json') ? JSON.parse(text) : parseJson(text);
  if (reply.ok && text && body === undefined && type.includes('html')) {
    const problem = 'onSubmit returned a page, which counts as sent, as a login page would too.';
    warn('unclear-reply', '', `${problem} ${ANSWER_WITH_JSON}`);
  }
  return readResponse(reply, body, sent, warn);
}
