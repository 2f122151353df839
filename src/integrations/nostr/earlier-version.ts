// A new version replaces the earlier one whole, so it has to repeat whatever limits who may answer.
import type { AddressPointer } from 'nostr-tools/nip19';
import type { Event } from 'nostr-tools/pure';
import { parseJson } from '../../formats/nostr/tag-values.js';
import type { Report } from '../../formats/report.js';
import { type Data, isData, listOf } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import { decryptTags, findVersion, isNewer } from './fetch-form.js';
import { RelayError, type RelayOptions } from './relay.js';
import type { Signer } from './signer.js';

/** What a new version takes over from the earlier one. */
export interface Inherited {
  readonly settings: Data;
  /** The tags that anyone could read, such as `allowed` and `p`. */
  readonly openTags: string[][];
  /** The tags that were inside the encrypted content. */
  readonly sealedTags: string[][];
}

export const NOTHING_INHERITED: Inherited = { settings: {}, openTags: [], sealedTags: [] };

const START_AFRESH = 'or set inherit: false to publish without its limits on who may answer';

// All but these are kept, so that a limit which the app gains later is kept too.
const REWRITTEN_TAGS = ['d', 'name', 'settings', 'field', 'relay'];
const REWRITTEN_SETTINGS = ['description', 'formId', 'encryptForm', 'publicForm', 'sections'];

function keptTags(tags: readonly string[][]): string[][] {
  return tags.filter(([name = '', value]) => !REWRITTEN_TAGS.includes(name) && !(name === 't' && value === 'public'));
}

function keptSettings(tags: readonly string[][]): Data {
  const settings = parseJson(tags.find(([name]) => name === 'settings')?.[1] ?? '{}');
  if (!isData(settings))
    throw new FormiqueError('bad-schema', `The old version's settings are malformed. Mend them, ${START_AFRESH}.`);
  return Object.fromEntries(Object.entries(settings).filter(([key]) => !REWRITTEN_SETTINGS.includes(key)));
}

async function sealedTagsOf(event: Event, viewKey: string | undefined): Promise<string[][]> {
  if (!event.content) return [];
  if (!viewKey)
    throw new FormiqueError(
      'view-key-needed',
      `The old version's settings are encrypted. Give its view key as previousViewKey, ${START_AFRESH}.`,
    );
  const remedy = `The view key does not open the old version. Give its own as previousViewKey, ${START_AFRESH}.`;
  const tags = await decryptTags(event, viewKey, remedy);
  return tags.map((tag) => listOf(tag).map(String));
}

/** It throws when a part of the earlier version cannot be read. */
export async function inheritFrom(event: Event, viewKey: string | undefined): Promise<Inherited> {
  const sealed = await sealedTagsOf(event, viewKey);
  return {
    settings: keptSettings([...sealed, ...event.tags]),
    openTags: keptTags(event.tags),
    sealedTags: keptTags(sealed),
  };
}

/** It throws when no version is found and some relay, which may have one, could not be read. */
export async function findEarlierVersion(
  address: AddressPointer,
  options: RelayOptions,
  signer: Signer,
  report: Report,
): Promise<Event | undefined> {
  const { event, reasons } = await findVersion(address, options, signer);
  if (!event) {
    if (Object.keys(reasons).length)
      throw new RelayError('unreachable', `The old version could not be fetched. Try again, ${START_AFRESH}.`, reasons);
    report(address.identifier, 'has no old version on these relays. If others have one, its limits are not kept.');
    return undefined;
  }
  // The form's own relays may have a later version than those that the caller named.
  const others = event.tags.flatMap(([name, url]) =>
    name === 'relay' && url && !options.relays?.includes(url) ? url : [],
  );
  const further = others.length ? await findVersion(address, { ...options, relays: others }, signer) : undefined;
  for (const [url, reason] of Object.entries({ ...reasons, ...further?.reasons }))
    report(url, `could not be read (${reason}). If it has a later version, that one's limits are not kept.`);
  return further?.event && isNewer(further.event, event) ? further.event : event;
}
