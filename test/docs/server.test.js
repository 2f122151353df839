// The recipes of docs/server.md, as they are written there.
import { createServer } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writeModules } from '../support/docs.js';

const inDocs = writeModules('server');
const pathOf = (name) => inDocs(name, 'server.md');

async function clientOf(server) {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return (options) => fetch(`http://127.0.0.1:${server.address().port}/`, { redirect: 'manual', ...options });
}

const RECIPES = {
  'http.ts': ({ server }) => clientOf(server),
  'express.ts': ({ app }) => clientOf(createServer(app)),
  'fetch.ts':
    ({ handle }) =>
    (options) =>
      handle(new Request('http://127.0.0.1/', options)),
};

test.each(Object.keys(RECIPES))('%s checks the token and the answers', async (name) => {
  const send = await RECIPES[name](await import(pathOf(name)));
  const { members } = await import(pathOf('join.ts'));
  const visit = await send();
  const headers = { cookie: visit.headers.get('set-cookie').split(';')[0] };
  const [, csrf] = /name="csrf" value="([^"]+)"/.exec(await visit.text());
  const post = (answers) => send({ method: 'POST', headers, body: new URLSearchParams(answers) });

  const forged = await post({ csrf: 'guess', email: 'a@b.c' });
  expect(forged.status).toBe(403);
  expect(await forged.text()).toContain('value="a@b.c"');
  const wrong = await post({ csrf, email: 'nope' });
  expect(wrong.status).toBe(422);
  expect(await wrong.text()).toContain('must be an email address');

  const body = new FormData();
  body.append('csrf', csrf);
  body.append('email', 'a@b.c');
  expect((await post({ csrf, email: 'a@b.c' })).status).toBe(303);
  expect((await send({ method: 'POST', headers, body })).status).toBe(303);
  expect(members.splice(0)).toMatchObject([{ email: 'a@b.c' }, { email: 'a@b.c' }]);
});

test('a post past the limit still gets its answer from node:http', async () => {
  const send = await clientOf((await import(pathOf('http.ts'))).server);
  const response = await send({ method: 'POST', body: new URLSearchParams({ email: 'x'.repeat(12_000_000) }) });
  expect(await response.text()).toContain('Too much was sent');
});

test('the first recipe shows the form, sends a bad post back and accepts a good one', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const send = await clientOf((await import(pathOf('server.ts'))).server);
  const post = (email) => send({ method: 'POST', body: new URLSearchParams({ email }) });
  expect(await (await send()).text()).toContain('name="email"');

  const wrong = await post('nope');
  expect(wrong.status).toBe(422);
  expect(await wrong.text()).toContain('must be an email address');
  expect(await (await post('a@b.c')).text()).toContain('Thank you');
  expect(log.mock.calls).toEqual([['a@b.c']]);
});
