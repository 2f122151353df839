// A relay on loopback, for the example and the tests. The protocol is a third party's; only the storage is ours.
import { EventRepository } from '@nostr-relay/common';
import { NostrRelay } from '@nostr-relay/core';
import { Validator } from '@nostr-relay/validator';
import { matchFilter } from 'nostr-tools/filter';
import { WebSocketServer } from 'ws';

class MemoryRepository extends EventRepository {
  events = new Map();

  constructor(pageLimit) {
    super();
    this.pageLimit = pageLimit;
  }

  isSearchSupported() {
    return false;
  }

  upsert(event) {
    const isDuplicate = this.events.has(event.id);
    this.events.set(event.id, event);
    return { isDuplicate };
  }

  find(filter) {
    const matching = [...this.events.values()].filter((event) => matchFilter(filter, event));
    return matching
      .sort((a, b) => b.created_at - a.created_at)
      .slice(0, Math.min(filter.limit ?? Infinity, this.pageLimit));
  }

  async destroy() {}
}

export async function serveSockets(onConnection) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 }).on('connection', onConnection);
  await new Promise((resolve) => server.on('listening', resolve));
  return {
    url: `ws://127.0.0.1:${server.address().port}`,
    clients: server.clients,
    close() {
      for (const client of server.clients) client.terminate();
      server.close();
    },
  };
}

export async function startRelay({ pageLimit = 500 } = {}) {
  const repository = new MemoryRepository(pageLimit);
  const relay = new NostrRelay(repository, { filterResultCacheTtl: 0, eventHandlingResultCacheTtl: 0 });
  const validator = new Validator();
  const server = await serveSockets((socket) => {
    relay.handleConnection(socket);
    socket.on('close', () => relay.handleDisconnect(socket));
    socket.on('message', (data) =>
      validator
        .validateIncomingMessage(data)
        .then((message) => relay.handleMessage(socket, message))
        .catch((error) => socket.send(JSON.stringify(['NOTICE', error.message]))),
    );
  });
  return { ...server, events: repository.events };
}
