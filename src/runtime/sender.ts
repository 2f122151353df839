import { type Data, dataOf, isText } from '../tree/data.js';
import type { MountedForm } from './mounted-form.js';
import { readOwnResponse, readReply, type Reply } from './reply.js';
import { fetchRequest, isForBrowser, type Outgoing, requestFor } from './request.js';
import type { SendSettings } from './send-settings.js';
import { formDataOf } from './submitters.js';

export interface SubmitContext {
  /** The button that was pressed. */
  readonly submitter: HTMLElement | null;
  /** What a native post would have in it, files included. `parse` reads it. */
  readonly formData: FormData;
  /** Aborted when the form is destroyed, or when `settings.sendTimeout` has passed. */
  readonly signal: AbortSignal;
}

export type OnSubmit = (values: Data, context: SubmitContext) => unknown;

const REPLY_MS = 30_000;
/** Slower than most 2G connections, so that no upload is cut off while it still moves. */
const BYTES_PER_MS = 4;
/** A timer that is set for longer goes off at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

function defaultTimeout(formData: FormData): number {
  const bytes = [...formData.values()].reduce((sum, value) => sum + (isText(value) ? value.length : value.size), 0);
  return REPLY_MS + bytes / BYTES_PER_MS;
}

/** Takes a form's answers away without leaving the page, through `onSubmit` or `submitOnPage`, and gives the reply. */
export class Sender {
  /** A mount that takes over after `update` shares this, so that a send goes on, and can still be aborted. */
  #requests = { controller: new AbortController() };

  constructor(
    readonly mounted: MountedForm,
    readonly settings: SendSettings,
    readonly onSubmit: OnSubmit | undefined,
  ) {
    mounted.lifetime.onEnd(() => {
      if (!mounted.isSucceeded) this.#requests.controller.abort();
    });
    if (settings.submitOnPage && !this.handles(null)) {
      const problem = 'A form with the method dialog and no action gives submitOnPage nowhere to send it.';
      mounted.model.form.warn('bad-setting', '', `${problem} Give it an action.`);
    }
  }

  inherit(earlier: Sender): void {
    this.#requests = earlier.#requests;
  }

  /** Where it does not, the browser posts the form. */
  handles(submitter: HTMLElement | null): boolean {
    return !!this.onSubmit || (!!this.settings.submitOnPage && !isForBrowser(this.mounted.form, submitter));
  }

  send(values: Data, submitter: HTMLElement | null): Promise<Reply> {
    const { mounted, onSubmit } = this;
    const { timeout } = this.settings;
    const { signal } = this.#requests.controller;
    const formData = formDataOf(mounted, submitter);
    if (!onSubmit) {
      return this.#within(timeout ?? defaultTimeout(formData), this.#fetch({ values, formData, submitter }, signal));
    }
    const given = Promise.resolve(onSubmit(values, { submitter, formData, signal }));
    const reply = given.then((result) => readReply(result, values, mounted.model.form.warn));
    // An onSubmit may wait for the person, as for a payment, so it has no limit unless one is given.
    return timeout ? this.#within(timeout, reply) : reply;
  }

  async #fetch(outgoing: Outgoing, signal: AbortSignal): Promise<Reply> {
    const { mounted } = this;
    const { settings, warn } = mounted.model.form;
    const request = requestFor(mounted, outgoing, this.settings.submitOnPage === 'json');
    let response: Response;
    let text: string;
    try {
      response = await fetchRequest(request, dataOf(settings.fetchOptions), signal);
      text = await response.text();
    } catch (error) {
      if (signal.aborted) return { isAccepted: false };
      console.error(error);
      if (request.url.origin !== mounted.document.location?.origin) {
        const remedy = 'If the network is up, see that the action answers with Access-Control-Allow-Origin.';
        warn('unseen-reply', '', `submitOnPage got no reply from another origin. ${remedy}`);
      }
      return { isAccepted: false, failure: 'failedOffline' };
    }
    return readOwnResponse(response, text, outgoing.values, warn);
  }

  #within(timeout: number, reply: Promise<Reply>): Promise<Reply> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => {
        resolve({ isAccepted: false, failure: 'failedSlow' });
        this.#requests.controller.abort();
        this.#requests.controller = new AbortController();
      };
      const { signal } = this.#requests.controller;
      const timer = setTimeout(giveUp, Math.min(timeout, LONGEST_TIMER_MS));
      const stopTimer = (): void => {
        clearTimeout(timer);
        signal.removeEventListener('abort', stopTimer);
      };
      signal.addEventListener('abort', stopTimer);
      void reply.then(resolve, reject).finally(stopTimer);
    });
  }
}
