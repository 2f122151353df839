import { type AddressPointer, naddrEncode } from 'nostr-tools/nip19';
import { type Event, generateSecretKey, getPublicKey } from 'nostr-tools/pure';
import { bytesToHex } from 'nostr-tools/utils';
import { FORM_KIND } from '../../formats/nostr/normalize.js';
import { type FormTags, toFormTags } from '../../formats/nostr/to-tags.js';
import { type ConvertOptions, createReport, type Report } from '../../formats/report.js';
import { Formique, FormiqueError, type Schema } from '../../index.js';
import { findEarlierVersion, type Inherited, inheritFrom, NOTHING_INHERITED } from './earlier-version.js';
import { findVersion } from './fetch-form.js';
import { readSecretKey } from './keys.js';
import { publish, type RelayOptions } from './relay.js';
import { now, type Signer, signerOf, toCheckedSigner } from './signer.js';

export interface PublishOptions extends RelayOptions, ConvertOptions {
  readonly name?: string;
  readonly description?: string;
  /** Lets only those with the view key read the questions. The name stays public. */
  readonly encrypt?: boolean;
  /** To publish a new version, give the `id`, `secretKey` and any `viewKey` of the old one. */
  readonly id?: string;
  readonly secretKey?: string | Uint8Array;
  readonly viewKey?: string;
  /** The old version's view key, where the new one has another or none. */
  readonly previousViewKey?: string;
  /** `false` drops the old version's settings and lists of keys, and with them its limits on who may answer. */
  readonly inherit?: boolean;
}

export interface Published {
  readonly naddr: string;
  readonly id: string;
  /** The only way to read the responses and to change the form. */
  readonly secretKey: string;
  readonly viewKey: string | undefined;
  readonly event: Event;
  /** The relays that accepted it. */
  readonly relays: string[];
}

function viewKeyOf({ viewKey, encrypt }: PublishOptions): Uint8Array | undefined {
  if (viewKey) return readSecretKey(viewKey, 'view key');
  return encrypt ? generateSecretKey() : undefined;
}

/** With a view key, the definition moves into the encrypted content, and only its heading stays in the tags. */
async function eventParts(
  { heading, body }: FormTags,
  { openTags, sealedTags }: Inherited,
  secretKey: Uint8Array,
  viewKey: Uint8Array | undefined,
): Promise<Pick<Event, 'tags' | 'content'>> {
  const definition = [...heading, ...body, ...sealedTags];
  if (!viewKey) return { tags: [...definition, ['t', 'public'], ...openTags], content: '' };
  const content = await signerOf(secretKey).nip44Encrypt(getPublicKey(viewKey), JSON.stringify(definition));
  return { tags: [...heading, ...openTags], content };
}

async function findPrevious(
  address: AddressPointer,
  options: PublishOptions,
  owner: Signer,
  report: Report,
): Promise<Event | undefined> {
  if (!options.secretKey || options.id === undefined) return undefined;
  if (options.inherit !== false) return findEarlierVersion(address, options, owner, report);
  // Nothing is taken over, so relays that cannot be read may still take the new version.
  return (await findVersion(address, options, owner)).event;
}

/** Publishes tuples as a NIP-101 form under a key of its own, warning of what does not carry over. */
export async function publishForm(schema: Schema, options: PublishOptions = {}): Promise<Published> {
  const { name = '', description = '', relays = [], onWarning } = options;
  const { id = bytesToHex(generateSecretKey()).slice(0, 12) } = options;
  const secretKey = options.secretKey ? readSecretKey(options.secretKey, "form's secret key") : generateSecretKey();
  const viewKey = viewKeyOf(options);
  const { tree } = new Formique({}, schema, { onWarning });
  const report = createReport(options);
  const owner = signerOf(secretKey);
  const address = { kind: FORM_KIND, pubkey: getPublicKey(secretKey), identifier: id };
  const previous = await findPrevious(address, options, owner, report);
  if (previous?.content && !viewKey && options.encrypt !== false) {
    throw new FormiqueError(
      'view-key-needed',
      'The old version is encrypted. Give its viewKey, or previousViewKey and encrypt: false to make the form public.',
    );
  }
  const inherited =
    previous && options.inherit !== false
      ? await inheritFrom(previous, options.previousViewKey ?? options.viewKey)
      : NOTHING_INHERITED;
  const facts = { id, name, description, isEncrypted: !!viewKey, otherSettings: inherited.settings };
  const { tags, content } = await eventParts(toFormTags(tree, facts, report), inherited, secretKey, viewKey);
  const signer = toCheckedSigner(owner);
  // The newest version wins, so this one must be later even within the same second.
  const createdAt = Math.max(now(), (previous?.created_at ?? 0) + 1);
  const event = await signer.sign(FORM_KIND, [...tags, ...relays.map((url) => ['relay', url])], content, createdAt);
  const accepted = await publish(event, [], options, signer);
  const naddr = naddrEncode({ ...address, relays: accepted });
  return {
    naddr,
    id,
    secretKey: bytesToHex(secretKey),
    viewKey: viewKey && bytesToHex(viewKey),
    event,
    relays: accepted,
  };
}
