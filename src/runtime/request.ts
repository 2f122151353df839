// The request that `submitOnPage` makes in place of the browser's own.
import { takesAnswer } from '../fields/field.js';
import { LIVE_STEP_MARKER } from '../markup/round-trip.js';
import { type Data, groupEntries, isFile, isText, put } from '../tree/data.js';
import { RESERVED_NAME } from '../tree/paths.js';
import { all, attribute } from './dom.js';
import type { MountedForm } from './mounted-form.js';
import { skipsChecks } from './submitters.js';

/** What `settings.fetchOptions` may add to the request. */
export interface FetchOptions {
  readonly headers?: Readonly<Record<string, string>>;
  readonly credentials?: 'omit' | 'same-origin' | 'include';
}

/** What a form holds at the moment that it is sent. */
export interface Outgoing {
  readonly values: Data;
  readonly formData: FormData;
  readonly submitter: HTMLElement | null;
}

export interface PageRequest {
  readonly url: URL;
  readonly method: string;
  readonly body?: BodyInit;
  /** A `FormData` has none here, since `fetch` writes one with its boundary. */
  readonly contentType?: string;
}

const MULTIPART = 'multipart/form-data';

/** The button's `formaction`, `formmethod` or `formenctype` wins over the form's own attribute. */
function asked(form: HTMLFormElement, submitter: HTMLElement | null, name: string): string {
  return submitter?.getAttribute(`form${name}`) ?? attribute(form, name) ?? '';
}

/** Some buttons are not for sending: one that only closes a dialog, and one that opens its reply in another window. */
export function isForBrowser(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
  if (submitter?.getAttribute('formtarget')) return true;
  if (asked(form, submitter, 'method').toLowerCase() !== 'dialog') return false;
  return !!submitter?.hasAttribute('formmethod') || !asked(form, submitter, 'action');
}

/** A browser takes PUT and the like for GET, to which an API would answer "OK" and save nothing. */
function methodOf(written: string): string {
  const method = written.toUpperCase();
  if (method === 'DIALOG') return 'POST';
  return /^(POST|PUT|PATCH|DELETE)$/.test(method) ? method : 'GET';
}

/** Outside a multipart body, a browser sends a file's name alone. It always sends a line break as CRLF. */
function textEntries(formData: FormData): string[][] {
  return [...formData].map(([name, value]) =>
    [name, isText(value) ? value : value.name].map((text) => text.replace(/\r\n?|\n/g, '\r\n')),
  );
}

/** The values, and what else a post would have: the page's own controls, such as a token, and which button it was. */
function jsonOf(mounted: MountedForm, { values, formData, submitter }: Outgoing): string {
  const isAnswer = (control: HTMLElement): boolean => {
    const field = mounted.fieldAt(control);
    // A row's key is in the values too, and has a hidden control of ours that belongs to no field.
    return (!!field && takesAnswer(field)) || control.matches('[type=hidden][data-key]');
  };
  const answers = all(mounted.form, '[name]').filter(isAnswer);
  const answerNames = new Set(answers.map((control) => control.getAttribute('name')));
  const body = { ...values };
  for (const [name, entries] of groupEntries(formData)) {
    if (answerNames.has(name) || name.startsWith(RESERVED_NAME) || Object.hasOwn(body, name)) continue;
    put(body, name, entries.length > 1 ? entries : entries[0]);
  }
  // Answers that are only saved are to be taken up again on the same step.
  if (skipsChecks(submitter) && formData.has(LIVE_STEP_MARKER)) body[LIVE_STEP_MARKER] = formData.get(LIVE_STEP_MARKER);
  return JSON.stringify(body);
}

export function requestFor(mounted: MountedForm, outgoing: Outgoing, prefersJson: boolean): PageRequest {
  const { form, document, model } = mounted;
  const { formData, submitter } = outgoing;
  const url = new URL(asked(form, submitter, 'action') || document.URL, document.baseURI);
  const method = methodOf(asked(form, submitter, 'method'));
  const enctype = asked(form, submitter, 'enctype').toLowerCase();
  const entries = textEntries(formData);
  const query = String(new URLSearchParams(entries));
  if (method === 'GET') {
    const problem = `A GET has no body, so submitOnPage: 'json' sent a query.`;
    if (prefersJson) model.form.warn('bad-setting', '', `${problem} Write method: 'post', or submitOnPage: true.`);
    url.search = query;
    return { url, method };
  }
  if (prefersJson) {
    const [path] = [...formData].find(([, value]) => isFile(value) && value.name) ?? [];
    if (!path) return { url, method, body: jsonOf(mounted, outgoing), contentType: 'application/json' };
    const problem = `JSON cannot hold a file, so a form that has one is sent as ${MULTIPART}.`;
    model.form.warn('file-in-json', path, `${problem} Write submitOnPage: true, or store files with settings.files.`);
  }
  if (prefersJson || enctype === MULTIPART) return { url, method, body: formData };
  if (enctype !== 'text/plain') return { url, method, body: query, contentType: 'application/x-www-form-urlencoded' };
  return { url, method, body: entries.map((entry) => `${entry.join('=')}\r\n`).join(''), contentType: enctype };
}

export function fetchRequest(request: PageRequest, options: FetchOptions, signal: AbortSignal): Promise<Response> {
  const { url, method, body, contentType } = request;
  const headers: Record<string, string> = { accept: 'application/json' };
  if (contentType) headers['content-type'] = contentType;
  for (const [name, value] of Object.entries(options.headers ?? {})) headers[name.toLowerCase()] = value;
  // With 'include', a service that allows every origin would take the post, and the browser would hide its reply.
  return fetch(url.href, { method, body, headers, signal, credentials: options.credentials ?? 'same-origin' });
}
