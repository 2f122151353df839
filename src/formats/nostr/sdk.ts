import type { Event } from 'nostr-tools/pure';
import { Formique, FormiqueError, type Settings } from '../../index.js';
import { type Data, own } from '../../tree/data.js';
import { companionOf } from './answers.js';
import { findForm } from './fetch-form.js';
import type { Signer } from './keys.js';
import { fallbackForm, type NormalizedForm, normalizeForm } from './normalize.js';
import { type Callbacks, createPage, documentedMarkup, elementIdOf } from './page.js';
import { respond, type ResponseOptions, type Sent } from './respond.js';
import { fromNostrForm } from './tuples.js';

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
    const element = document.getElementById(elementIdOf(form));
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
    const companions = Object.values(form.fields).map(companionOf);
    const unknown = Object.keys(values).find((key) => !own(form.fields, key) && !companions.includes(key));
    if (unknown && form.pubkey)
      throw new FormiqueError('invalid-answers', `The form has no field "${unknown}". Use the ids in form.fieldOrder.`);
    const quiet = { ...this.#options, onWarning() {} };
    const submission = await new Formique({}, fromNostrForm(form, quiet), quiet).parse(values);
    const { errors } = submission;
    if (!submission.valid)
      throw Object.assign(new FormiqueError('invalid-answers', Object.values(errors).join('; ')), { errors });
    const sent = await respond(form, submission.values, signer, this.#options);
    // Not enumerable, so that the result is still a plain event to whatever stores or sends it.
    return Object.defineProperties(
      { ...sent.event },
      { event: { value: sent.event }, relays: { value: sent.relays } },
    ) as Event & Sent;
  }

  #page(form: NormalizedForm, signer?: Signer, callbacks?: Callbacks): Formique {
    const { locale, messages } = this.#options;
    return createPage(
      form,
      { ...this.#options, ...callbacks, signer },
      { locale, messages, transform: documentedMarkup },
    );
  }
}
