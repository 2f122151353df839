import type { Event } from 'nostr-tools/pure';
import { Formique, FormiqueError, type Settings } from '../../index.js';
import { attribute } from '../../runtime/dom.js';
import { type Data, dataOf, own } from '../../tree/data.js';
import { createReport } from '../../formats/report.js';
import { findForm } from './fetch-form.js';
import type { Signer } from './keys.js';
import { fallbackForm, type NormalizedForm, normalizeForm } from '../../formats/nostr/normalize.js';
import { type Callbacks, createPage, documentedMarkup, elementIdOf } from './page.js';
import { addressOf, respond, type ResponseOptions, type Sent } from './respond.js';
import { fromNostrForm } from '../../formats/nostr/tuples.js';

export interface SDKOptions extends ResponseOptions, Pick<Settings, 'locale' | 'messages' | 'onWarning'> {}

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
    if (form.pubkey) this.#refuseStrays(form, values);
    const quiet = { ...this.#options, onWarning() {} };
    const submission = await new Formique({}, fromNostrForm(form, quiet), quiet).parse(values);
    const { errors } = submission;
    if (!submission.valid)
      throw Object.assign(new FormiqueError('invalid-answers', Object.values(errors).join('; ')), { errors });
    const sent = await respond(form, submission.values, signer ?? undefined, this.#options);
    // Not enumerable, so that the result is still a plain event to whatever stores or sends it.
    return Object.defineProperties(
      { ...sent.event },
      { event: { value: sent.event }, relays: { value: sent.relays } },
    ) as Event & Sent;
  }

  /** `parse` drops what a form does not ask for. A caller has to hear of that. */
  #refuseStrays({ fields }: NormalizedForm, values: Readonly<Data>): void {
    const companions = Object.values(fields).map(({ companion }) => companion);
    for (const [key, value] of Object.entries(values)) {
      const field = own(fields, key);
      const row = field?.rows && Object.keys(dataOf(value)).find((id) => !field.rows?.some((known) => known.id === id));
      const stray = field ? row && `${key}.${row}` : !companions.includes(key) && key;
      if (stray)
        throw new FormiqueError('invalid-answers', `The form has no field "${stray}". Use the ids in form.fields.`);
      if (/^(fileUpload|unsupported)$/.test(field?.widget ?? ''))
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
