// The server of docs/tutorial.md, with each file as the page last gives it.
import { once } from 'node:events';
import { Server } from 'node:http';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { writeModules } from '../support/docs.js';

const pathOf = writeModules('tutorial-server');
const ANSWERS = { name: 'Ada', email: 'ada@example.com', topic: 'question', message: 'When do you open?' };

let server;
let log;

beforeAll(async () => {
  vi.stubEnv('PORT', '0');
  log = vi.spyOn(console, 'log').mockImplementation(() => {});
  // The tutorial does not export its server, so it is taken from the call that starts it.
  const listen = vi.spyOn(Server.prototype, 'listen');
  await import(pathOf('server.ts', 'tutorial.md'));
  [server] = listen.mock.contexts;
  if (!server.listening) await once(server, 'listening');
});

afterAll(() => {
  server?.close().closeAllConnections();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

const send = (path, options) =>
  fetch(`http://127.0.0.1:${server.address().port}${path}`, { redirect: 'manual', ...options });
const post = (changes) => send('/contact', { method: 'POST', body: new URLSearchParams({ ...ANSWERS, ...changes }) });

test('a visit gets the form, and the script that takes it over', async () => {
  const response = await send('/contact');
  const html = await response.text();
  expect(response.status).toBe(200);
  for (const name of Object.keys(ANSWERS)) expect(html).toContain(`name="${name}"`);
  expect(html).toContain('src="/main.ts"');
});

test('a bad post comes back with its answers and its error', async () => {
  const response = await post({ email: 'nope' });
  const html = await response.text();
  expect(response.status).toBe(422);
  expect(html).toContain('value="Ada"');
  expect(html).toContain('must be an email address');
});

test('a post about an order needs the order number', async () => {
  expect((await post({ topic: 'order' })).status).toBe(422);
  expect((await post({ topic: 'order', orderNumber: '1001' })).status).toBe(303);
});

test('a good post is logged, and leads to the thank-you', async () => {
  log.mockClear();
  const response = await post();
  expect(response.status).toBe(303);
  expect(log.mock.calls).toEqual([['ada@example.com wrote: When do you open?']]);
  expect(await (await send(response.headers.get('location'))).text()).toContain('Thank you');
});
