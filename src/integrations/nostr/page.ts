// The form as a person sees it: with its title, its privacy notice and its button.
import { addressOf, type NormalizedForm } from '../../formats/nostr/normalize.js';
import { fromNostrForm, type NostrFormOptions, phrase } from '../../formats/nostr/tuples.js';
import { type FieldAttributes, Formique, literal, type Settings, type Tuple } from '../../index.js';
import { ENGLISH } from '../../model/english.js';
import { type Data, fingerprint } from '../../tree/data.js';
import { reasonOf } from '../../tree/error.js';
import { needsIdentity, respond, type ResponseOptions, sendsUnencrypted, type Sent } from './respond.js';
import type { Signer } from './signer.js';

export interface Callbacks {
  readonly onSuccess?: (sent: Sent) => void;
  readonly onError?: (error: Error) => void;
}

export interface PageOptions extends ResponseOptions, NostrFormOptions, Callbacks {
  readonly signer?: Signer;
}

export function elementIdOf({ id }: NormalizedForm): string {
  return `form-${id}`.replace(/\s/g, '-');
}

function paragraph(text: string, attributes: FieldAttributes): Tuple {
  return ['paragraph', '', literal(text), {}, attributes];
}

function introOf({ blocks }: NormalizedForm): Tuple[] {
  const intro = blocks.find((block) => block.type === 'intro');
  if (!intro) return [];
  const lines: Tuple[] = [];
  if (intro.title) lines.push(paragraph(intro.title, { class: 'form-name', role: 'heading', 'aria-level': 2 }));
  if (intro.description) lines.push(paragraph(intro.description, { class: 'form-description' }));
  return [['group', '', '', {}, { class: 'form-section form-intro' }, '', lines]];
}

/** A notice that does not apply is hidden and not left out, so markup rendered without a signer fits a form with one. */
function notice(text: string): Tuple {
  return paragraph(text, { class: 'form-notice', when: !!text });
}

function enginePhrase({ messages, locale }: Settings, key: 'sent' | 'failed'): string {
  const given = messages?.[key] ?? (typeof locale === 'object' ? locale[key] : undefined);
  return typeof given === 'string' ? given : ENGLISH[key];
}

export function createPage(form: NormalizedForm, options: PageOptions, settings: Settings): Formique {
  const { signer, onSuccess, onError } = options;
  const identityNotice = !signer && needsIdentity(form) ? phrase(options, 'nostrIdentity') : '';
  const privacyNotice = sendsUnencrypted(form, signer, options) ? phrase(options, 'nostrPublic') : '';
  const schema: Tuple[] = [
    ...introOf(form),
    notice(identityNotice),
    ...fromNostrForm(form, { onWarning() {}, ...options }),
    notice(privacyNotice),
    ['submit', '', literal(phrase(options, 'nostrSubmit')), {}, { value: '', id: 'submit', when: !!form.pubkey }],
  ];
  async function onSubmit(values: Data): Promise<unknown> {
    let sent: Sent;
    try {
      sent = await respond(form, values, signer, options);
    } catch (error) {
      onError?.(error instanceof Error ? error : new Error(reasonOf(error)));
      return { errors: { '': identityNotice || `${enginePhrase(settings, 'failed')} (${reasonOf(error)})` } };
    }
    try {
      onSuccess?.(sent);
    } catch (error) {
      // The answers are on a relay, whatever the callback does. A retry would count twice.
      console.error(error);
    }
    return undefined;
  }
  return new Formique({ id: elementIdOf(form), 'data-address': addressOf(form) }, schema, {
    // Without a prefix, a field called "nostr" would become window.nostr.
    idPrefix: `nostr-${fingerprint(form.pubkey + form.id).toString(36)}`,
    onWarning: options.onWarning ?? (() => {}),
    ...settings,
    // An answer cannot be taken back, and each further press would count as another person's.
    successMessage: settings.successMessage || enginePhrase(settings, 'sent'),
    allow: { expressions: false, handlers: false, html: false },
    onSubmit,
  });
}
