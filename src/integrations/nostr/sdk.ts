import type { Event } from 'nostr-tools/pure';
import { addressOf, fallbackForm, type NormalizedForm, normalizeForm } from '../../formats/nostr/normalize.js';
import { fromNostrForm } from '../../formats/nostr/tuples.js';
import { createReport } from '../../formats/report.js';
import { Formique, FormiqueError, type Settings } from '../../index.js';
import { attribute } from '../../runtime/dom.js';
import { type Data, dataOf, own } from '../../tree/data.js';
import { findForm } from './fetch-form.js';
import { type Callbacks, createPage, elementIdOf } from './page.js';
import { respond, type ResponseOptions, type Sent } from './respond.js';
import { documentedMarkup } from './sdk-markup.js';
import type { Signer } from './signer.js';

export interface SDKOptions extends ResponseOptions, Pick<Settings, 'locale' | 'messages' | 'onWarning'> {}

/** Gives the path of an answer that the form has no field or row for. */
function unknownPath({ fields }: NormalizedForm, key: string, value: unknown): string | undefined {
  const field = own(fields, key);
  if (!field) return Object.values(fields).some(({ companion }) => companion === key) ? undefined : key;
  const { rows } = field;
  const unknownRow = rows && Object.keys(dataOf(value)).find((id) => !rows.some((row) => row.id === id));
  return unknownRow && `${key}.${unknownRow}`;
}

/** The documented API of the Formstr SDK. */
export class FormstrSDK {
  readonly #options: SDKOptions;

  constructor(options: SDKOptions = {}) {
    this.#options = options;
  }

  /** Takes an `naddr` or a share link. It gives a fallback form when the relays answer that there is none. */
  async fetchForm(naddr: string, nkeys?: string): Promise<NormalizedForm> {
    return (await findForm(naddr, nkeys, this.#options)) ?? fallbackForm();
  }

  fetchFormWithViewKey(naddr: string, viewKey: string): Promise<NormalizedForm> {
    return this.fetchForm(naddr, viewKey);
  }

  normalizeForm(tags: readonly unknown[], pubkey?: string): NormalizedForm {
    return normalizeForm(tags, pubkey);
  }

  /** Puts the markup in `form.html.form`. */
  renderHtml(form: NormalizedForm): NormalizedForm & { html: { form: string } } {
    return Object.assign(form, { html: { form: this.#page(form).toHTML() } });
  }

  /** Brings the rendered form to life, and returns the instance that runs it. */
  attachSubmitListener(form: NormalizedForm, signer?: Signer, callbacks?: Callbacks): Formique {
    // Two authors may have chosen the same id.
    const rendered = [...document.querySelectorAll('form[data-address]')].find(
      (candidate) => attribute(candidate, 'data-address') === addressOf(form),
    );
    const element = rendered ?? document.getElementById(elementIdOf(form));
    if (!element)
      throw new FormiqueError(
        'no-container',
        'The form is not in the page. Insert form.html.form before attachSubmitListener().',
      );
    const page = this.#page(form, signer, callbacks);
    page.mount(element);
    return page;
  }

  /** Checks values by field id and publishes them. It gives the signed event, with the accepting relays in `relays`. */
  async submit(form: NormalizedForm, values: Readonly<Data>, signer?: Signer): Promise<Event & Sent> {
    if (form.pubkey) this.#refuseUnknownAnswers(form, values);
    const quiet = { ...this.#options, onWarning() {} };
    const submission = await new Formique({}, fromNostrForm(form, quiet), quiet).parse(values);
    const { errors } = submission;
    if (!submission.valid)
      throw Object.assign(new FormiqueError('invalid-answers', Object.values(errors).join('; ')), { errors });
    const sent = await respond(form, submission.values, signer ?? undefined, this.#options);
    // The additions are not enumerable, so that the result is still a plain event to whatever stores or sends it.
    const result = { ...sent.event, ...sent };
    return Object.defineProperties(result, { event: { enumerable: false }, relays: { enumerable: false } });
  }

  /** `parse` drops what a form does not ask for, and the caller has to hear of that. */
  #refuseUnknownAnswers(form: NormalizedForm, values: Readonly<Data>): void {
    for (const [key, value] of Object.entries(values)) {
      const path = unknownPath(form, key, value);
      if (path)
        throw new FormiqueError('invalid-answers', `The form has no field "${path}". Use the ids in form.fields.`);
      const widget = own(form.fields, key)?.widget;
      if (widget === 'fileUpload' || widget === 'unsupported')
        createReport(this.#options)(key, 'cannot be answered here, and is not sent.');
    }
  }

  #page(form: NormalizedForm, signer?: Signer, callbacks?: Callbacks): Formique {
    const { locale, messages } = this.#options;
    return createPage(
      form,
      { ...this.#options, ...callbacks, signer: signer ?? undefined },
      { locale, messages, transform: documentedMarkup },
    );
  }
}
