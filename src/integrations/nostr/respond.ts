import type { Event } from 'nostr-tools/pure';
import { encodeAnswer, hasOtherOption } from '../../formats/nostr/answers.js';
import {
  addressOf,
  fieldsOf,
  needsWebhook,
  type NormalizedField,
  type NormalizedForm,
  RESPONSE_KIND,
} from '../../formats/nostr/normalize.js';
import { textOf } from '../../formats/nostr/tag-values.js';
import { NOSTR_PHRASES } from '../../formats/nostr/tuples.js';
import { type Data, dataOf, own } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import { publish, type RelayOptions } from './relay.js';
import { type CheckedSigner, now, type Signer, toCheckedSigner } from './signer.js';

export interface ResponseOptions extends RelayOptions {
  /** `false` publishes answers to a public form in the clear. `true` refuses a signer that cannot encrypt. */
  readonly encrypt?: boolean;
}

export interface Sent {
  readonly event: Event;
  /** The relays that accepted it. */
  readonly relays: string[];
}

const SIGNATURE_KIND = 22157;
/** Events of these kinds log in to relays, remote signers, file servers and HTTP servers. */
const LOGIN_KINDS = [22242, 24133, 24242, 27235];

export function needsIdentity({ allowed, settings }: NormalizedForm): boolean {
  return allowed.length > 0 || Boolean(settings.disallowAnonymous);
}

const lastResponseTimes = new WeakMap<Signer, number>();

/** Only a key's newest response counts, so a second one must be later even within the same second. */
function reserveResponseTime(signer: Signer | undefined): number {
  // Without a signer, each response has a key of its own.
  if (!signer) return now();
  const time = Math.max(now(), (lastResponseTimes.get(signer) ?? 0) + 1);
  lastResponseTimes.set(signer, time);
  return time;
}

export function sendsUnencrypted(
  form: NormalizedForm,
  signer: Signer | undefined,
  { encrypt }: ResponseOptions,
): boolean {
  if (form.encrypted) return false;
  if (encrypt !== undefined) return encrypt === false;
  return !!signer && !toCheckedSigner(signer).encrypt;
}

/** A stranger chooses the kind, and must not get a note, a profile or a login signed with someone's key. */
async function signStatement(field: NormalizedField, values: Data, signer: CheckedSigner): Promise<string> {
  const { kind, prefilledContent, editableContent } = dataOf(field.config.signature);
  const isHarmless =
    Number.isInteger(kind) && Number(kind) >= 20_000 && Number(kind) < 30_000 && !LOGIN_KINDS.includes(Number(kind));
  const statement = textOf(editableContent ? own(values, field.companion) : prefilledContent);
  return JSON.stringify(await signer.sign(isHarmless ? Number(kind) : SIGNATURE_KIND, [], statement), null, 2);
}

async function responseTags(form: NormalizedForm, values: Data, signer: CheckedSigner): Promise<string[][]> {
  const tags: string[][] = [];
  const addTag = (id: string, text: string | undefined, message: unknown): void => {
    if (text !== undefined) tags.push(['response', id, text, JSON.stringify({ message })]);
  };
  for (const field of fieldsOf(form, form.fieldOrder)) {
    const value = own(values, field.id);
    if (field.widget === 'signature') {
      if (value) addTag(field.id, await signStatement(field, values, signer), 'Signed nostr event');
    } else {
      const otherAnswer = hasOtherOption(field) ? own(values, field.companion) : undefined;
      addTag(field.id, encodeAnswer(field, value), otherAnswer);
    }
  }
  return tags;
}

/** Signs and publishes values that have passed the form's rules. */
export async function respond(
  form: NormalizedForm,
  values: Data,
  signer: Signer | undefined,
  options: ResponseOptions,
): Promise<Sent> {
  if (!form.pubkey) throw new FormiqueError('not-found', 'This form was not found, so it cannot be answered.');
  if (needsWebhook(form)) throw new FormiqueError('not-allowed', NOSTR_PHRASES.nostrWebhook);
  if (!signer && needsIdentity(form)) {
    throw new FormiqueError(
      'not-allowed',
      'This form takes no anonymous answers. Pass a signer, such as window.nostr.',
    );
  }
  const checked = toCheckedSigner(signer);
  const mustEncrypt = !sendsUnencrypted(form, signer, options);
  const encrypt = mustEncrypt ? checked.encrypt : undefined;
  if (mustEncrypt && !encrypt)
    throw new FormiqueError(
      'cannot-encrypt',
      'Answers to this form must be encrypted, and the signer cannot do that. Use one with NIP-44.',
    );
  const answers = await responseTags(form, values, checked);
  const tags = [['a', addressOf(form)], ...(encrypt ? [] : answers)];
  const content = encrypt ? await encrypt(form.pubkey, JSON.stringify(answers)) : '';
  const event = await checked.sign(RESPONSE_KIND, tags, content, reserveResponseTime(signer));
  if (form.allowed.length && !form.allowed.includes(event.pubkey)) {
    throw new FormiqueError(
      'not-allowed',
      "This key is not on the form's list, so its owner would never see the answers.",
    );
  }
  return { event, relays: await publish(event, form.relays, options, checked) };
}
