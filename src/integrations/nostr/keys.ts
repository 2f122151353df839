// No message in this file may repeat its input, which can hold a secret key.
import { bech32 } from '@scure/base';
import { decode } from 'nostr-tools/nip19';
import { getPublicKey } from 'nostr-tools/pure';
import { hexToBytes } from 'nostr-tools/utils';
import { FormiqueError } from '../../tree/error.js';

const NKEYS_LIMIT = 2048;
/** The types of the entries in an `nkeys`. */
const NAME_ENTRY = 0;
const VALUE_ENTRY = 1;

function bytesOfKey(text: string): Uint8Array {
  const decoded = text.startsWith('nsec1') ? decode(text) : undefined;
  return decoded?.type === 'nsec' ? decoded.data : hexToBytes(text.trim());
}

export function readSecretKey(given: string | Uint8Array, what: string): Uint8Array {
  try {
    const key = typeof given === 'string' ? bytesOfKey(given) : given;
    // This throws for bytes that are no key.
    getPublicKey(key);
    return key;
  } catch {
    throw new FormiqueError('bad-key', `The ${what} is malformed. It is 64 hexadecimal digits.`);
  }
}

function encodeEntry(type: number, text: string): number[] {
  const bytes = new TextEncoder().encode(text);
  return [type, bytes.length, ...bytes];
}

/** Writes the app's `nkeys1…`: bech32 over type-length-value entries, with all the names before all the values. */
export function encodeNKeys(keys: Readonly<Record<string, string>>): string {
  const bytes = [
    ...Object.keys(keys).flatMap((name) => encodeEntry(NAME_ENTRY, name)),
    ...Object.values(keys).flatMap((value) => encodeEntry(VALUE_ENTRY, value)),
  ];
  return bech32.encode('nkeys', bech32.toWords(Uint8Array.from(bytes)), NKEYS_LIMIT);
}

export function decodeNKeys(nkeys: string): Record<string, string> {
  const decoded = bech32.decodeUnsafe(nkeys, NKEYS_LIMIT);
  let bytes = decoded && bech32.fromWordsUnsafe(decoded.words);
  if (!bytes) throw new FormiqueError('bad-key', 'The nkeys part of the link is malformed. Copy the whole link again.');
  const names: string[] = [];
  const values: string[] = [];
  while (bytes.length) {
    const type = bytes[0];
    const end: number = 2 + (bytes[1] ?? 0);
    const text = new TextDecoder().decode(bytes.subarray(2, end));
    if (type === NAME_ENTRY) names.push(text);
    else values.push(text);
    bytes = bytes.subarray(end);
  }
  return Object.fromEntries(names.map((name, index) => [name, values[index] ?? '']));
}
