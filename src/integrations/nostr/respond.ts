import type { Event } from 'nostr-tools/pure';
import { FormiqueError } from '../../index.js';
import { type Data, dataOf, own } from '../../tree/data.js';
import { encodeAnswer } from '../../formats/nostr/answers.js';
import { now, type Pen, penOf, type Signer } from './keys.js';
import { FORM_KIND, type NormalizedField, type NormalizedForm, RESPONSE_KIND, textOf } from '../../formats/nostr/normalize.js';
import { publish, type RelayOptions } from './relay.js';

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
/** Logins to relays, remote signers, file servers and HTTP. */
const LOGIN_KINDS = [22242, 24133, 24242, 27235];

export function addressOf({ pubkey, id }: NormalizedForm): string {
  return `${FORM_KIND}:${pubkey}:${id}`;
}

export function needsIdentity({ allowed, settings }: NormalizedForm): boolean {
  return allowed.length > 0 || settings.disallowAnonymous === true;
}

const lastSigned = new WeakMap<Signer, number>();

/** Only a key's newest response counts, so a second one must be later even within the same second. */
function nextTime(signer: Signer | undefined): number {
  const time = Math.max(now(), ((signer && lastSigned.get(signer)) ?? 0) + 1);
  if (signer) lastSigned.set(signer, time);
  return time;
}

export function isPlain(form: NormalizedForm, signer: Signer | undefined, { encrypt }: ResponseOptions): boolean {
  return !form.encrypted && (encrypt === false || (encrypt === undefined && !!signer && !penOf(signer).encrypt));
}

/** A stranger chooses the kind, and must not get a note, a profile or a login signed with someone's key. */
async function signStatement(field: NormalizedField, values: Data, pen: Pen): Promise<string> {
  const { kind, prefilledContent, editableContent } = dataOf(field.config.signature);
  const isHarmless =
    Number.isInteger(kind) && Number(kind) >= 20_000 && Number(kind) < 30_000 && !LOGIN_KINDS.includes(Number(kind));
  const statement = textOf(editableContent ? own(values, field.companion) : prefilledContent);
  return JSON.stringify(await pen.sign(isHarmless ? Number(kind) : SIGNATURE_KIND, [], statement), null, 2);
}

async function responseTags(form: NormalizedForm, values: Data, pen: Pen): Promise<string[][]> {
  const tags: string[][] = [];
  for (const id of form.fieldOrder) {
    const field = form.fields[id]!;
    const value = own(values, id);
    const isSignature = field.widget === 'signature';
    const text = isSignature
      ? value
        ? await signStatement(field, values, pen)
        : undefined
      : encodeAnswer(field, value);
    const other = field.options.some(({ config }) => config?.isOther) ? own(values, field.companion) : undefined;
    if (text !== undefined)
      tags.push(['response', id, text, JSON.stringify({ message: isSignature ? 'Signed nostr event' : other })]);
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
  if (!signer && needsIdentity(form)) {
    throw new FormiqueError(
      'not-allowed',
      'This form takes no anonymous answers. Pass a signer, such as window.nostr.',
    );
  }
  const pen = penOf(signer);
  const isClear = isPlain(form, signer, options);
  if (!isClear && !pen.encrypt)
    throw new FormiqueError(
      'cannot-encrypt',
      'Answers to this form must be encrypted, and the signer cannot do that. Use one with NIP-44.',
    );
  const answers = await responseTags(form, values, pen);
  const content = isClear ? '' : await pen.encrypt!(form.pubkey, JSON.stringify(answers));
  const event = await pen.sign(
    RESPONSE_KIND,
    [['a', addressOf(form)], ...(isClear ? answers : [])],
    content,
    nextTime(signer),
  );
  if (form.allowed.length && !form.allowed.includes(event.pubkey)) {
    throw new FormiqueError(
      'not-allowed',
      "This key is not on the form's list, so its owner would never see the answers.",
    );
  }
  return { event, relays: await publish(event, form.relays, options, pen) };
}
