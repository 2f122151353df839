// No message in this file may repeat its input, which can hold a secret key.
import { bech32 } from '@scure/base';
import { decode } from 'nostr-tools/nip19';
import { decrypt, encrypt, getConversationKey } from 'nostr-tools/nip44';
import {
  type Event,
  type EventTemplate,
  finalizeEvent,
  generateSecretKey,
  getPublicKey,
  verifyEvent,
} from 'nostr-tools/pure';
import { hexToBytes } from 'nostr-tools/utils';
import { FormiqueError } from '../../index.js';
import { isData } from '../../tree/data.js';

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

export interface Pen {
  readonly sign: (kind: number, tags: string[][], content: string, createdAt?: number) => Promise<Event>;
  readonly encrypt: Cipher | undefined;
}

const NKEYS_LIMIT = 2048;

export function now(): number {
  return Math.floor(Date.now() / 1000);
}

export function readSecretKey(given: string | Uint8Array, what: string): Uint8Array {
  try {
    const key =
      typeof given !== 'string'
        ? given
        : given.startsWith('nsec1')
          ? (decode(given).data as Uint8Array)
          : hexToBytes(given.trim());
    getPublicKey(key);
    return key;
  } catch {
    throw new FormiqueError('bad-key', `The ${what} is malformed. It is 64 hexadecimal digits.`);
  }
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

/** The library trusts a flag that a spread would copy, so it is given a clone. */
export function isGenuine(event: unknown): event is Event {
  try {
    return isData(event) && verifyEvent(JSON.parse(JSON.stringify(event)) as Event);
  } catch {
    return false;
  }
}

function hasTags({ tags }: Event, wanted: readonly string[]): boolean {
  const present = new Set(tags.map((tag) => JSON.stringify(tag)));
  return wanted.every((tag) => present.has(tag));
}

export function penOf(signer: Signer = createEphemeralSigner()): Pen {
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

/** The app's `nkeys1…`: bech32 over TLV, with all the names first and then all the values. */
export function encodeNKeys(keys: Readonly<Record<string, string>>): string {
  const entry = (type: number) => (text: string) => {
    const bytes = new TextEncoder().encode(text);
    return [type, bytes.length, ...bytes];
  };
  const bytes = [...Object.keys(keys).flatMap(entry(0)), ...Object.values(keys).flatMap(entry(1))];
  return bech32.encode('nkeys', bech32.toWords(Uint8Array.from(bytes)), NKEYS_LIMIT);
}

export function decodeNKeys(nkeys: string): Record<string, string> {
  try {
    const bytes = bech32.fromWords(bech32.decode(nkeys as `${string}1${string}`, NKEYS_LIMIT).words);
    const [names, values]: [string[], string[]] = [[], []];
    for (let at = 0; at < bytes.length; at += 2 + bytes[at + 1]!) {
      (bytes[at] ? values : names).push(new TextDecoder().decode(bytes.subarray(at + 2, at + 2 + bytes[at + 1]!)));
    }
    return Object.fromEntries(names.map((name, index) => [name, values[index] ?? '']));
  } catch {
    throw new FormiqueError('bad-key', 'The nkeys part of the link is malformed. Copy the whole link again.');
  }
}
