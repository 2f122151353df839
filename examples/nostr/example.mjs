// Publishes a tuple form to a relay on loopback, serves a page that shows it, and reads the answers back.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { fetchResponses, publishForm } from 'formique/nostr';
import { WebSocket } from 'ws';
import { startRelay } from './relay.mjs';

const schema = [
  ['step', 'you', 'About you', [['text', 'name', 'Name', { required: true }]]],
  ['step', 'meal', 'The picnic', [
    ['number', 'guests', 'Guests', { min: 0, max: 5 }],
    ['checkbox', 'brings', 'What will you bring?', {}, {}, ['Bread', 'Fruit', 'Tea']],
  ]],
];

const page = (naddr) => `<!DOCTYPE html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>A form on Nostr</title><link rel="icon" href="data:,"><link rel="stylesheet" href="/page.css">
<main><h1>A form on Nostr</h1><div id="formique"><noscript>This form needs scripts, to reach its relay.</noscript></div><p><a href="/responses">Read the answers, as the form's owner</a></p></main>
<script src="/formstr.umd.js"></script>
<script>FormstrSDK.mountNostrForm('${naddr}');</script></html>`;

export async function startExample(port = 0) {
  const relay = await startRelay();
  const { naddr, secretKey } = await publishForm(schema, { name: 'Summer picnic', relays: [relay.url], WebSocket });
  const routes = {
    '/': ['text/html', () => page(naddr)],
    '/page.css': ['text/css', () => readFile(new URL('../page.css', import.meta.url))],
    '/formstr.umd.js': ['text/javascript', () => readFile(new URL('../../dist/formstr.umd.js', import.meta.url))],
    '/responses': ['application/json', async () => JSON.stringify(await fetchResponses(naddr, secretKey, { WebSocket }), null, 2)],
  };
  const server = createServer(async ({ url }, response) => {
    if (!Object.hasOwn(routes, url)) return response.writeHead(404).end();
    const [type, body] = routes[url];
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(await body());
  });
  await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    relay,
    close() {
      relay.close();
      server.close().closeAllConnections();
    },
  };
}
