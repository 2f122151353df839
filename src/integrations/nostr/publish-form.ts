import { naddrEncode } from 'nostr-tools/nip19';
import { type Event, generateSecretKey, getPublicKey } from 'nostr-tools/pure';
import { bytesToHex } from 'nostr-tools/utils';
import { Formique, FormiqueError, type Schema } from '../../index.js';
import { type ConvertOptions, createReport } from '../../formats/report.js';
import { findEvent } from './fetch-form.js';
import { now, penOf, readSecretKey, signerOf } from './keys.js';
import { FORM_KIND } from '../../formats/nostr/normalize.js';
import { publish, type RelayOptions } from './relay.js';
import { toMarkdown } from '../../formats/nostr/text.js';
import { toFieldTags } from '../../formats/nostr/to-tags.js';

export interface PublishOptions extends RelayOptions, ConvertOptions {
  readonly name?: string;
  readonly description?: string;
  /** Lets only those with the view key read the questions. The name stays public. */
  readonly encrypt?: boolean;
  /** To publish a new version, give the `id`, `secretKey` and any `viewKey` of the old one. */
  readonly id?: string;
  readonly secretKey?: string | Uint8Array;
  readonly viewKey?: string;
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

/** Publishes tuples as a NIP-101 form under a key of its own, warning of what does not carry over. */
export async function publishForm(schema: Schema, options: PublishOptions = {}): Promise<Published> {
  const {
    name = '',
    description = '',
    relays = [],
    onWarning,
    id = bytesToHex(generateSecretKey()).slice(0, 12),
  } = options;
  const secretKey = options.secretKey ? readSecretKey(options.secretKey, "form's secret key") : generateSecretKey();
  const viewKey = options.viewKey
    ? readSecretKey(options.viewKey, 'view key')
    : options.encrypt
      ? generateSecretKey()
      : undefined;
  const { tags: fields, sections } = toFieldTags(new Formique({}, schema, { onWarning }).tree, createReport(options));
  const address = { kind: FORM_KIND, pubkey: getPublicKey(secretKey), identifier: id };
  // Relays that cannot be read may still take the new version.
  const previous =
    options.secretKey && options.id ? await findEvent(address, options).catch(() => undefined) : undefined;
  if (previous?.content && !viewKey && options.encrypt !== false) {
    throw new FormiqueError(
      'view-key-needed',
      'The old version is encrypted. Give its viewKey, or encrypt: false to make the form public.',
    );
  }
  const settings = { description: toMarkdown(description), formId: id, encryptForm: !!viewKey, sections };
  const heading = [
    ['d', id],
    ['name', toMarkdown(name)],
  ];
  const definition = [...heading, ['settings', JSON.stringify(settings)], ...fields];
  const pen = penOf(signerOf(secretKey));
  const content = viewKey ? await pen.encrypt!(getPublicKey(viewKey), JSON.stringify(definition)) : '';
  const event = await pen.sign(
    FORM_KIND,
    [...(viewKey ? heading : [...definition, ['t', 'public']]), ...relays.map((url) => ['relay', url])],
    content,
    Math.max(now(), (previous?.created_at ?? 0) + 1),
  );
  const accepted = await publish(event, [], options, pen);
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
