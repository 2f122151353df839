// The recipes of docs/server.md that serve a page, as they are written there.
import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import express5 from 'express';
import express4 from 'express4';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { BLOCKS } from '../support/docs.js';
import { needsServerPackage } from './packages.js';
import { ANSWERS, clientOf, describeFile, multipart, PHOTO, recipesIn, urlencoded, VALUES } from './support.js';

const load = recipesIn('servers-recipes');
const { form, members } = await load('join.ts');
const ON_EXPRESS_4 = { swap: { from: 'express', to: 'express4' } };

const bare = ({ app }) => app;
const behindParsers =
  (express) =>
  ({ app }) =>
    express().use(express.json(), express.urlencoded({ extended: false }), app);

async function fastifyHandler({ app }) {
  await app.ready();
  return app.routing;
}

const RECIPES = [
  { title: 'node:http', file: 'http.ts', handlerOf: ({ server }) => server.listeners('request')[0] },
  { title: 'Express 4', file: 'express.ts', options: ON_EXPRESS_4, handlerOf: bare },
  { title: 'Express 4 with parsers', file: 'express.ts', options: ON_EXPRESS_4, handlerOf: behindParsers(express4) },
  { title: 'Express 4 with multer', file: 'multer.ts', options: ON_EXPRESS_4, handlerOf: bare },
  { title: 'Express 5', file: 'express.ts', handlerOf: bare },
  { title: 'Express 5 with parsers', file: 'express.ts', handlerOf: behindParsers(express5) },
  { title: 'Express 5 with multer', file: 'multer.ts', handlerOf: bare },
  { title: 'Fastify', file: 'fastify.ts', handlerOf: fastifyHandler },
  { title: 'Koa', file: 'koa.ts', handlerOf: ({ app }) => app.callback() },
  {
    title: 'Hono',
    file: 'hono.ts',
    handlerOf: ({ app }) => getRequestListener(app.fetch, { overrideGlobalObjects: false }),
  },
];

afterEach(() => {
  members.length = 0;
  vi.restoreAllMocks();
});

test('every recipe that the tests of the docs leave out is run in this folder', () => {
  const run = [...RECIPES.map(({ file }) => file), 'trpc.ts'];
  expect(run).toEqual(expect.arrayContaining(BLOCKS.filter(needsServerPackage).map(({ name }) => name)));
});

describe.each(RECIPES)('$title', ({ file, options, handlerOf }) => {
  async function visit() {
    const send = await clientOf(await handlerOf(await load(file, options)));
    const page = await send();
    const cookie = page.headers.get('set-cookie').split(';')[0];
    const [, csrf] = /name="csrf" value="([^"]+)"/.exec(await page.text());
    const postBody = (body, headers) => send({ method: 'POST', body, headers: { cookie, ...headers } });
    const post = (encode, answers) => postBody(encode({ csrf, ...answers }));
    return { csrf, post, postBody, origin: send.origin };
  }

  function silence() {
    for (const method of ['warn', 'error']) vi.spyOn(console, method).mockImplementation(() => {});
  }

  describe.each([urlencoded, multipart].map((encode) => ({ encode, name: encode.name })))('$name', ({ encode }) => {
    test('rows arrive, and a good post is redirected', async () => {
      const { csrf, post } = await visit();
      expect((await post(encode, ANSWERS)).status).toBe(303);
      expect(members).toEqual([{ csrf, ...VALUES }]);
    });

    test('a bad answer comes back with its message and the rows', async () => {
      const { post } = await visit();
      const response = await post(encode, { ...ANSWERS, email: 'nope' });
      const html = await response.text();
      expect(response.status).toBe(422);
      expect(html).toContain('must be an email address');
      expect(html).toContain('value="José"');
      expect(html).toContain('value="Looms"');
    });

    test('a row is added with scripts off', async () => {
      const { post } = await visit();
      const response = await post(encode, { ...ANSWERS, _formique: 'add:guests' });
      expect(response.status).toBe(200);
      expect(await response.text()).toContain('name="guests[2].name"');
    });

    test('a wrong token is refused', async () => {
      const { post } = await visit();
      expect((await post(encode, { ...ANSWERS, csrf: 'guess' })).status).toBe(403);
    });
  });

  test('a file arrives whole, and an untouched control gives none', async () => {
    const { post } = await visit();
    await post(multipart, { ...ANSWERS, photo: PHOTO });
    await post(multipart, { ...ANSWERS, photo: new File([], '') });
    expect(await describeFile(members[0].photo)).toEqual(await describeFile(PHOTO));
    expect(members[1]).not.toHaveProperty('photo');
  });

  test('JSON arrives', async () => {
    const { csrf, postBody } = await visit();
    await postBody(JSON.stringify({ csrf, ...VALUES }), { 'content-type': 'application/json' });
    expect(members).toEqual([{ csrf, ...VALUES }]);
  });

  test('a malformed post never makes parse throw, and is never accepted', async () => {
    silence();
    const parse = vi.spyOn(form, 'parse');
    const { csrf, postBody } = await visit();
    const good = `csrf=${csrf}&email=a@b.c`;
    const POSTS = [
      ['application/x-www-form-urlencoded', ''],
      ['application/x-www-form-urlencoded', `${good}&guests[3].name=a`],
      ['application/x-www-form-urlencoded', `${good}&_formique.rows.guests=1000`],
      ['application/x-www-form-urlencoded', Buffer.from(`${good}&skills[0]=Jos\xE9`, 'latin1')],
      ['application/json', '{'],
      ['application/json', '[]'],
      ['application/json', '{"raw":{"pipe":1,"headers":{}},"then":1}'],
      ['multipart/form-data; boundary=b', '--b\r\nbroken'],
      ['text/plain', good],
    ];
    for (const [type, body] of POSTS) {
      await postBody(body, { 'content-type': type });
      expect(members, String(body)).toEqual([]);
    }
    expect(parse).toHaveBeenCalled();
    expect(parse.mock.settledResults.filter(({ type }) => type !== 'fulfilled')).toEqual([]);
  });

  test('it serves on after a post that is broken off', async () => {
    silence();
    const { post, origin } = await visit();
    const headers = {
      'content-type': 'multipart/form-data; boundary=b',
      'content-length': 999,
      expect: '100-continue',
    };
    const broken = httpRequest(origin, { method: 'POST', headers });
    await once(broken, 'continue');
    await new Promise((resolve) => broken.write('--b\r\n', resolve));
    await once(broken.destroy(), 'error');
    expect((await post(urlencoded, ANSWERS)).status).toBe(303);
  });

  test('a post past the limit gets an answer, and is not accepted', async () => {
    silence();
    const { post } = await visit();
    const response = await post(multipart, { ...ANSWERS, photo: new File([new Uint8Array(12_000_000)], 'a.jpg') });
    expect(await response.text()).toMatch(/Photo must be 1 MB or smaller|File too large/);
    expect(members).toEqual([]);
  });

  test('an error is a 500, and it serves on', async () => {
    silence();
    const { post } = await visit();
    vi.spyOn(form, 'parse').mockRejectedValueOnce(new Error('Broken'));
    expect((await post(urlencoded, ANSWERS)).status).toBe(500);
    expect((await post(urlencoded, ANSWERS)).status).toBe(303);
  });
});
