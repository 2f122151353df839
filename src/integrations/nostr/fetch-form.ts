import { type AddressPointer, decode } from 'nostr-tools/nip19';
import type { Event } from 'nostr-tools/pure';
import { FORM_KIND, type NormalizedForm, normalizeForm } from '../../formats/nostr/normalize.js';
import { listOf } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import { decodeNKeys, readSecretKey } from './keys.js';
import { onRelays, RelayError, type RelayOptions } from './relay.js';
import { isGenuine, type Signer, signerOf, toCheckedSigner } from './signer.js';

function addressIn(link: string): AddressPointer | undefined {
  try {
    const decoded = decode(/naddr1[a-z\d]+/.exec(link)?.[0] ?? '');
    return decoded.type === 'naddr' ? decoded.data : undefined;
  } catch {
    return undefined;
  }
}

/** Reads an `naddr`, alone or in a share link. The link may hold keys, so no message repeats it. */
function readLink(link: string): { address: AddressPointer; viewKey: string | undefined } {
  const address = addressIn(link);
  if (address?.kind !== FORM_KIND)
    throw new FormiqueError(
      'bad-address',
      'That is not the address of a form. Give an naddr of kind 30168, or a share link.',
    );
  const nkeys = /#(nkeys1[a-z\d]+)/.exec(link)?.[1];
  return { address, viewKey: (nkeys && decodeNKeys(nkeys).viewKey) || /[?&]viewKey=(\w+)/.exec(link)?.[1] };
}

export function isNewer(event: Event, than: Event | undefined): boolean {
  return !than || event.created_at > than.created_at || (event.created_at === than.created_at && event.id < than.id);
}

/** Gives the tags inside an encrypted form. `wrongKey` is the message for a key that does not open it. */
export async function decryptTags(
  { content, pubkey }: Event,
  viewKey: string,
  wrongKey: string,
): Promise<readonly unknown[]> {
  const signer = signerOf(readSecretKey(viewKey, 'view key'));
  try {
    return listOf(JSON.parse(await signer.nip44Decrypt(pubkey, content)));
  } catch {
    throw new FormiqueError('bad-key', wrongKey);
  }
}

async function openEncrypted(event: Event, viewKey: string | undefined): Promise<unknown[]> {
  if (!viewKey)
    throw new FormiqueError('view-key-needed', 'This form is encrypted. Give its view key, or its whole share link.');
  const wrongKey = "The view key does not open this form. Ask the form's owner for the link again.";
  const sealed = await decryptTags(event, viewKey, wrongKey);
  // The outer `d` is the one that was checked, so it goes first.
  return [...event.tags.filter(([name]) => name === 'd'), ...sealed, ...event.tags];
}

interface Found {
  /** The newest genuine version that any relay gave. */
  readonly event: Event | undefined;
  /** Why each relay that could not be read failed. */
  readonly reasons: Readonly<Record<string, string>>;
}

/** The signer answers a relay that asks who is there. Without one, a fresh key does. */
export async function findVersion(
  { pubkey, identifier, relays = [] }: AddressPointer,
  options: RelayOptions,
  signer: Signer | undefined,
): Promise<Found> {
  let newest: Event | undefined;
  const consider = (event: unknown): void => {
    if (!isGenuine(event) || event.kind !== FORM_KIND || event.pubkey !== pubkey) return;
    if ((event.tags.find(([name]) => name === 'd')?.[1] ?? '') === identifier && isNewer(event, newest)) newest = event;
  };
  const { reasons } = await onRelays(relays, options, toCheckedSigner(signer), (relay) =>
    relay.query({ kinds: [FORM_KIND], authors: [pubkey], '#d': [identifier] }, consider),
  );
  return { event: newest, reasons };
}

/** Gives `undefined` when every relay answers that there is no such form. */
export async function findForm(
  link: string,
  givenKey: string | undefined,
  options: RelayOptions,
  signer?: Signer,
): Promise<NormalizedForm | undefined> {
  const { address, viewKey } = readLink(link);
  const { event, reasons } = await findVersion(address, options, signer);
  if (!event && Object.keys(reasons).length)
    throw new RelayError('unreachable', 'The form could not be fetched.', reasons);
  if (!event) return undefined;
  const key = givenKey?.startsWith('nkeys1') ? decodeNKeys(givenKey).viewKey : (givenKey ?? viewKey);
  const form = normalizeForm(
    event.content ? await openEncrypted(event, key) : event.tags,
    event.pubkey,
    !!event.content,
  );
  return form.relays.length ? form : { ...form, relays: address.relays ?? [] };
}

export async function requireForm(
  link: string,
  viewKey: string | undefined,
  options: RelayOptions,
  signer: Signer | undefined,
): Promise<NormalizedForm> {
  const form = await findForm(link, viewKey, options, signer);
  if (!form) throw new FormiqueError('not-found', 'The relays have no form at this address.');
  return form;
}
