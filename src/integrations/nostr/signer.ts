import { decrypt, encrypt, getConversationKey } from 'nostr-tools/nip44';
import {
  type Event,
  type EventTemplate,
  finalizeEvent,
  generateSecretKey,
  getPublicKey,
  validateEvent,
  verifyEvent,
} from 'nostr-tools/pure';
import { isData } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';

type MaybePromise<T> = T | Promise<T>;
type Cipher = (pubkey: string, text: string) => MaybePromise<string>;

/** A signer object of the SDK, or a NIP-07 extension. */
export interface SignerObject {
  signEvent(template: EventTemplate): MaybePromise<Event>;
  getPublicKey?(): MaybePromise<string>;
  nip44Encrypt?: Cipher;
  nip44Decrypt?: Cipher;
  nip44?: { encrypt: Cipher };
}

export type Signer = SignerObject | ((template: EventTemplate) => MaybePromise<Event>);

/** A signer of any shape behind one interface, which checks each event that the signer returns. */
export interface CheckedSigner {
  readonly sign: (kind: number, tags: string[][], content: string, createdAt?: number) => Promise<Event>;
  readonly encrypt: Cipher | undefined;
}

/** The time in seconds, as events hold it. */
export function now(): number {
  return Math.floor(Date.now() / 1000);
}

export function signerOf(secretKey: Uint8Array): Required<Omit<SignerObject, 'nip44'>> {
  return {
    getPublicKey: () => getPublicKey(secretKey),
    signEvent: (template) => finalizeEvent({ ...template }, secretKey),
    nip44Encrypt: (pubkey, text) => encrypt(text, getConversationKey(secretKey, pubkey)),
    nip44Decrypt: (pubkey, text) => decrypt(text, getConversationKey(secretKey, pubkey)),
  };
}

/** A signer with a key of its own, which is never stored. */
export function createEphemeralSigner(): Required<Omit<SignerObject, 'nip44'>> {
  return signerOf(generateSecretKey());
}

/** nostr-tools marks an event as verified with a symbol, which a changed copy can inherit. So it is given JSON's copy. */
export function isGenuine(event: unknown): event is Event {
  try {
    const copy: unknown = JSON.parse(JSON.stringify(event));
    if (!isData(copy) || !validateEvent(copy)) return false;
    const { id, sig } = copy;
    return typeof id === 'string' && typeof sig === 'string' && verifyEvent({ ...copy, id, sig });
  } catch {
    return false;
  }
}

function hasTags({ tags }: Event, wanted: readonly string[]): boolean {
  const present = new Set(tags.map((tag) => JSON.stringify(tag)));
  return wanted.every((tag) => present.has(tag));
}

export function toCheckedSigner(signer: Signer = createEphemeralSigner()): CheckedSigner {
  const object: SignerObject = typeof signer === 'function' ? { signEvent: signer } : signer;
  if (typeof object.signEvent !== 'function')
    throw new FormiqueError('bad-signer', 'A signer is a function, or an object with signEvent().');
  return {
    encrypt: object.nip44Encrypt?.bind(object) ?? object.nip44?.encrypt.bind(object.nip44),
    async sign(kind, tags, content, createdAt = now()) {
      const wanted = tags.map((tag) => JSON.stringify(tag));
      const event = await object.signEvent({ kind, tags, content, created_at: createdAt });
      // A signer may add a tag of its own, but must lose none.
      if (!isGenuine(event) || event.kind !== kind || event.content !== content || !hasTags(event, wanted))
        throw new FormiqueError('bad-signer', 'The signer did not return the signed event.');
      return event;
    },
  };
}
