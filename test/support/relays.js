import { readFileSync } from 'node:fs';
import { naddrEncode } from 'nostr-tools/nip19';
import { finalizeEvent } from 'nostr-tools/pure';
import { hexToBytes } from 'nostr-tools/utils';
import { onTestFinished } from 'vitest';
import { serveSockets, startRelay } from '../../examples/nostr/relay.mjs';

/** Invented events, signed by the Formstr app's own code with throw-away keys. */
export const { keys, vectors } = JSON.parse(readFileSync('test/fixtures/nostr-vectors.json', 'utf8'));

async function forThisTest(starting) {
  const relay = await starting;
  onTestFinished(relay.close);
  return relay;
}

export const realRelay = (options) => forThisTest(startRelay(options));

/** `reply` gets each message, and a function that sends one. */
export const stubRelay = (reply = () => {}) =>
  forThisTest(
    serveSockets((socket) =>
      socket.on('message', (data) => reply(JSON.parse(data), (...message) => socket.send(JSON.stringify(message)))),
    ),
  );

export const servingRelay = (events, delay = 0) =>
  stubRelay(([type, id], send) => {
    if (type !== 'REQ') return;
    setTimeout(
      () => [...events.map((event) => ['EVENT', id, event]), ['EOSE', id]].forEach((message) => send(...message)),
      delay,
    );
  });

export const addressOf = ({ pubkey, tags }, ...relays) =>
  naddrEncode({
    kind: 30168,
    pubkey,
    identifier: tags.find(([name]) => name === 'd')[1],
    relays: relays.map(({ url }) => url),
  });

export const sign = (event, keyName) =>
  finalizeEvent(
    { kind: event.kind, tags: event.tags, content: event.content ?? '', created_at: event.created_at ?? 1 },
    hexToBytes(keys[keyName].secretKey),
  );

/** Puts a vector's form on a relay, signed again so that it names that relay alone. Gives its address. */
export function host(relay, name, change = (tags) => tags) {
  const { event, signedBy } = vectors[name];
  const signed = sign(
    { ...event, tags: change(event.tags.map((tag) => (tag[0] === 'relay' ? ['relay', relay.url] : tag))) },
    signedBy,
  );
  relay.events.set(signed.id, signed);
  return addressOf(signed, relay);
}

export const responsesOn = (relay) => [...relay.events.values()].filter(({ kind }) => kind === 1069);
