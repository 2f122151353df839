// nostr-tools' pool is not used: it drops a genuine event after a forged twin, and cannot tell "none" from "no answer".
import type { Filter } from 'nostr-tools/filter';
import type { Event } from 'nostr-tools/pure';
import { parseJson, textOf } from '../../formats/nostr/tag-values.js';
import { isData, listOf } from '../../tree/data.js';
import { FormiqueError, reasonOf } from '../../tree/error.js';
import type { CheckedSigner } from './signer.js';

export interface RelayOptions {
  /** Used beside the relays that an address or a form names. There is no built-in list. */
  readonly relays?: readonly string[];
  /** How long to wait for each reply, in milliseconds. The default is 5,000. */
  readonly timeout?: number;
  /** Node 20 has none of its own. Pass the class of the `ws` package. */
  readonly WebSocket?: new (url: string) => unknown;
}

/** Why each relay failed, by its address. */
export class RelayError extends FormiqueError {
  constructor(
    code: string,
    summary: string,
    readonly reasons: Readonly<Record<string, string>>,
  ) {
    const details = Object.entries(reasons).map(([url, reason]) => `${url}: ${reason}`);
    super(code, `${summary} ${details.join('; ')}`);
  }
}

const AUTH_KIND = 22242;
const DEFAULT_TIMEOUT_MS = 5000;
const MAX_RELAYS = 30;
const MAX_EVENTS_PER_QUERY = 10_000;

/** A browser's socket, or one of the `ws` package, which adds `terminate`. */
type Socket = WebSocket & { terminate?: () => void };

const isSocket = (value: unknown): value is Socket => isData(value) && typeof value.send === 'function';

/** One socket, used for one request at a time. */
export class Relay {
  readonly #socket: Socket;
  #listener: ((message: readonly unknown[]) => void) | undefined;
  #failure: string | undefined;
  #challenge: string | undefined;
  #notice = '';
  #queries = 0;

  constructor(
    readonly url: string,
    readonly signer: CheckedSigner,
    readonly timeout: number,
    SocketClass: new (url: string) => unknown,
  ) {
    if (!/^wss?:\/\//i.test(url)) throw new Error('not a ws:// or wss:// address');
    const socket = new SocketClass(url);
    if (!isSocket(socket)) throw new Error('the "WebSocket" option is not a WebSocket class');
    this.#socket = socket;
    this.#socket.onopen = () => this.#listener?.(['OPEN']);
    // These stay after closing, since `ws` crashes the process on an error that nobody hears.
    this.#socket.onerror = this.#socket.onclose = () => {
      this.#failure = 'the connection failed';
      this.#listener?.([]);
    };
    this.#socket.onmessage = ({ data }) => {
      const message = listOf(parseJson(String(data)));
      if (message[0] === 'AUTH') this.#challenge = textOf(message[1]);
      if (message[0] === 'NOTICE') this.#notice = `, but the notice "${textOf(message[1]).slice(0, 300)}"`;
      this.#listener?.(message);
    };
  }

  open(): Promise<unknown> {
    return this.#exchange(undefined, ([type]) => type === 'OPEN');
  }

  close(): void {
    // A closing handshake would wait long for a relay that is silent.
    if (this.#socket.terminate) this.#socket.terminate();
    else this.#socket.close();
  }

  /** Events reach `onEvent` as they come, so that those before a failure are not lost. */
  async query(filter: Filter, onEvent: (event: unknown) => void): Promise<void> {
    await this.#withAuth(async () => {
      const id = `formique${this.#queries++}`;
      let count = 0;
      const [type, , reason] = await this.#exchange(['REQ', id, filter], ([type, subscription, event]) => {
        if (subscription !== id) return false;
        if (type === 'EVENT' && count < MAX_EVENTS_PER_QUERY) {
          count++;
          onEvent(event);
        }
        return type === 'EOSE' || type === 'CLOSED';
      });
      if (type === 'CLOSED') return textOf(reason) || 'refused';
      this.#socket.send(JSON.stringify(['CLOSE', id]));
      return undefined;
    });
  }

  publish(event: Event): Promise<void> {
    return this.#withAuth(() => this.#offer('EVENT', event));
  }

  /** Sends an event. Gives the reason if the relay refuses it. */
  async #offer(verb: string, event: Event): Promise<string | undefined> {
    const [, , isAccepted, reason] = await this.#exchange(
      [verb, event],
      ([type, id]) => type === 'OK' && id === event.id,
    );
    return isAccepted === true ? undefined : textOf(reason) || 'refused';
  }

  /** NIP-42: when a relay asks who is there, answer once and try once more. */
  async #withAuth(attempt: () => Promise<string | undefined>): Promise<void> {
    let refusal = await attempt();
    if (refusal?.startsWith('auth-required:')) {
      const challenge = this.#challenge ?? (await this.#waitForChallenge());
      if (challenge === undefined) throw new Error(refusal);
      const tags = [
        ['relay', this.url],
        ['challenge', challenge],
      ];
      const proof = await this.signer.sign(AUTH_KIND, tags, '');
      refusal = (await this.#offer('AUTH', proof)) ?? (await attempt());
    }
    if (refusal) throw new Error(refusal.slice(0, 300));
  }

  /** Gives `undefined` if the relay sends none in time. */
  #waitForChallenge(): Promise<string | undefined> {
    return this.#exchange(undefined, ([type]) => type === 'AUTH').then(
      ([, challenge]) => textOf(challenge),
      () => undefined,
    );
  }

  /** Sends the request, if there is one, and waits for the first message that is its reply. */
  #exchange(
    request: unknown[] | undefined,
    isReply: (message: readonly unknown[]) => boolean,
  ): Promise<readonly unknown[]> {
    return new Promise((resolve, reject) => {
      const end = (settle: () => void): void => {
        clearTimeout(timer);
        this.#listener = undefined;
        settle();
      };
      const timer = setTimeout(
        () => end(() => reject(new Error(`no answer within ${this.timeout} ms${this.#notice}`))),
        this.timeout,
      );
      this.#listener = (message) => {
        if (this.#failure) end(() => reject(new Error(this.#failure)));
        else if (isReply(message)) end(() => resolve(message));
      };
      if (this.#failure) this.#listener([]);
      else if (request) this.#socket.send(JSON.stringify(request));
    });
  }
}

export interface Outcome {
  readonly succeeded: string[];
  readonly reasons: Record<string, string>;
}

/** Does some work on every relay at once, and leaves no socket open. */
export async function onRelays(
  named: readonly string[],
  options: RelayOptions,
  signer: CheckedSigner,
  work: (relay: Relay) => Promise<void>,
): Promise<Outcome> {
  const urls = [...new Set([...(options.relays ?? []), ...named])].slice(0, MAX_RELAYS);
  if (!urls.length)
    throw new FormiqueError('no-relays', 'No relay is named, and there is no built-in list. Set the "relays" option.');
  const SocketClass = options.WebSocket ?? globalThis.WebSocket;
  if (!SocketClass)
    throw new FormiqueError(
      'no-websocket',
      'There is no WebSocket here. Set the "WebSocket" option to the class of the ws package.',
    );
  const attempts = await Promise.all(
    urls.map(async (url): Promise<{ url: string; failure?: string }> => {
      let relay: Relay | undefined;
      try {
        relay = new Relay(url, signer, options.timeout ?? DEFAULT_TIMEOUT_MS, SocketClass);
        await relay.open();
        await work(relay);
        return { url };
      } catch (error) {
        return { url, failure: reasonOf(error) };
      } finally {
        relay?.close();
      }
    }),
  );
  return {
    succeeded: attempts.filter(({ failure }) => failure === undefined).map(({ url }) => url),
    reasons: Object.fromEntries(
      attempts.flatMap(({ url, failure }) => (failure === undefined ? [] : [[url, failure]])),
    ),
  };
}

/** Gives the relays that accepted. It rejects when none did. */
export async function publish(
  event: Event,
  named: readonly string[],
  options: RelayOptions,
  signer: CheckedSigner,
): Promise<string[]> {
  const { succeeded, reasons } = await onRelays(named, options, signer, (relay) => relay.publish(event));
  if (!succeeded.length) throw new RelayError('not-accepted', 'No relay accepted it.', reasons);
  return succeeded;
}
