import type { Event } from 'nostr-tools/pure';
import { decodeAnswers } from '../../formats/nostr/answers.js';
import { addressOf, type NormalizedForm, RESPONSE_KIND } from '../../formats/nostr/normalize.js';
import { parseJson } from '../../formats/nostr/tag-values.js';
import { type ConvertOptions, createReport } from '../../formats/report.js';
import { type Data, dataOf } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import { isNewer, requireForm } from './fetch-form.js';
import { readSecretKey } from './keys.js';
import { onRelays, type Relay, RelayError, type RelayOptions } from './relay.js';
import { isGenuine, signerOf, toCheckedSigner } from './signer.js';

export interface FormResponse {
  readonly id: string;
  readonly pubkey: string;
  readonly createdAt: Date;
  readonly encrypted: boolean;
  /** By field id. Anyone can publish a response, so they have their types but are not held to the form's rules. */
  readonly values: Data;
}

const PAGE_SIZE = 500;
const MAX_PAGES = 2000;
/** A relay may have a lower limit than PAGE_SIZE, but fewer events than this are not taken for a full page. */
const SMALLEST_FULL_PAGE = 10;

/** Pages backwards in time until a relay has nothing older. Gives the seconds in which it may have held some back. */
async function readAll(relay: Relay, address: string, keep: (event: Event) => void): Promise<number[]> {
  const seen = new Set<unknown>();
  const crowded: number[] = [];
  let until: number | undefined;
  let largestPage = 0;
  for (let page = 0; page < MAX_PAGES; page++) {
    const received: unknown[] = [];
    // Signatures are checked afterwards, so that their cost does not count against the relay's time.
    await relay.query({ kinds: [RESPONSE_KIND], '#a': [address], limit: PAGE_SIZE, until }, (event) =>
      received.push(event),
    );
    const times = received
      .map((event) => Number(dataOf(event).created_at))
      .filter((time) => time <= (until ?? Infinity));
    if (!times.length) return crowded;
    const fresh = received.filter((event) => !seen.has(dataOf(event).id)).filter(isGenuine);
    for (const event of fresh) {
      seen.add(event.id);
      if (event.kind === RESPONSE_KIND && event.tags.some(([name, value]) => name === 'a' && value === address))
        keep(event);
    }
    const oldest = Math.min(...times);
    const isFull = times.length >= Math.max(largestPage, SMALLEST_FULL_PAGE);
    const isOneSecond = oldest === Math.max(...times);
    if (!fresh.length && isFull && isOneSecond) crowded.push(oldest);
    largestPage = Math.max(largestPage, times.length);
    // `until` is inclusive, so a second is left behind only when it gives nothing new.
    until = fresh.length ? oldest : oldest - 1;
  }
  throw new Error(`it has more than ${MAX_PAGES} pages`);
}

/** A form's responses for its owner, newest first. As in the app, each key's newest counts, and only keys that are allowed. */
export async function fetchResponses(
  formOrLink: NormalizedForm | string,
  secretKey: string | Uint8Array,
  options: RelayOptions & ConvertOptions & { readonly viewKey?: string } = {},
): Promise<FormResponse[]> {
  const owner = signerOf(readSecretKey(secretKey, "form's secret key"));
  const form =
    typeof formOrLink === 'string' ? await requireForm(formOrLink, options.viewKey, options, owner) : formOrLink;
  if ((await owner.getPublicKey()) !== form.pubkey)
    throw new FormiqueError(
      'bad-key',
      "That is not this form's secret key. A view key opens the form, but not its responses.",
    );
  const report = createReport(options);
  const newest = new Map<string, Event>();
  const keep = (event: Event): void => {
    if ((!form.allowed.length || form.allowed.includes(event.pubkey)) && isNewer(event, newest.get(event.pubkey)))
      newest.set(event.pubkey, event);
  };
  const { succeeded, reasons } = await onRelays(form.relays, options, toCheckedSigner(owner), async (relay) => {
    for (const second of await readAll(relay, addressOf(form), keep))
      report(relay.url, `gave a full page for the one second ${second}, and may have more.`);
  });
  if (!succeeded.length) throw new RelayError('unreachable', 'The responses could not be fetched.', reasons);
  for (const [url, reason] of Object.entries(reasons)) report(url, `may have further responses: ${reason}.`);

  const responses: FormResponse[] = [];
  const newestFirst = [...newest.values()].sort((a, b) => b.created_at - a.created_at);
  for (const { id, pubkey, created_at: seconds, content, tags } of newestFirst) {
    try {
      const answers = content ? parseJson(await owner.nip44Decrypt(pubkey, content)) : tags;
      const values = decodeAnswers(form, answers, (fieldId) =>
        report(id, `has an answer to "${fieldId}" that does not fit the question, and is given without it.`),
      );
      responses.push({ id, pubkey, createdAt: new Date(seconds * 1000), encrypted: !!content, values });
    } catch {
      report(id, 'is a response that cannot be decrypted, and is left out.');
    }
  }
  return responses;
}
