// Setups other than the recipes: each gives the answers, or tells the developer what to change.
import formbody from '@fastify/formbody';
import { bodyParser } from '@koa/bodyparser';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import multer from 'multer';
import { describe, expect, test } from 'vitest';
import { ANSWERS, clientOf, Formique, multipart, PHOTO, urlencoded, VALUES } from './support.js';

const EMAIL = ['email', 'email'];
const SKILLS = ['repeater', 'skills', 'Skills', {}, {}, [['text', '']]];
const GUESTS = [
  'repeater',
  'guests',
  'Guests',
  {},
  {},
  [
    ['text', 'name'],
    ['number', 'age'],
  ],
];

/** `handlerOf` is given a function that parses its argument. This gives what came of that, for one request. */
async function outcomeOf(schema, handlerOf, options, path) {
  const form = new Formique({}, schema, { onWarning() {} });
  let outcome;
  async function parse(input) {
    outcome = await form.parse(input).catch((error) => ({ thrown: error }));
    return 'Done';
  }
  const send = await clientOf(await handlerOf(parse));
  await send(options, path);
  return { ...outcome, warnings: form.warnings.map(({ code }) => code) };
}

const posting = (body) => ({ method: 'POST', body });
const thrown = (code, words) => ({ thrown: { code, message: expect.stringContaining(words) } });

function expectValues(outcome, values) {
  expect(outcome).toMatchObject({ valid: true, warnings: [] });
  expect(outcome.values).toEqual(values);
}

describe.each([
  { title: 'Express 4', express: express4 },
  { title: 'Express 5', express: express5 },
])('$title', ({ express }) => {
  const behind = (parser) => (parse) =>
    express().use(parser, async (request, response) => response.send(await parse(request)));
  const extended = behind(express.urlencoded({ extended: true }));

  test('a GET gives its query behind a parser', async () => {
    expectValues(await outcomeOf([EMAIL], extended, {}, '/?email=a@b.c'), { email: 'a@b.c' });
  });

  test('the extended parser keeps groups, choices and plain rows', async () => {
    const schema = [
      SKILLS,
      ['group', 'home', 'Home', {}, {}, [['text', 'city']]],
      ['checkbox', 'sizes', 'Sizes', {}, {}, [1, 2]],
    ];
    const body = urlencoded('skills[0]=Sums&home.city=Turin&sizes=1&sizes=2');
    const values = { skills: ['Sums'], home: { city: 'Turin' }, sizes: [1, 2] };
    expectValues(await outcomeOf(schema, extended, posting(body)), values);
  });

  test.each([
    ['rows of objects', [GUESTS], ANSWERS],
    ['a name with brackets', [['text', 'user[name]']], { 'user[name]': 'Ada' }],
    [
      'the place of a ticked row',
      [['repeater', 'ticks', 'Ticks', {}, {}, [['checkbox', '']]]],
      { '_formique.rows.ticks': '2', 'ticks[1]': 'on' },
    ],
  ])('the extended parser loses %s, and the developer is warned', async (_, schema, answers) => {
    const outcome = await outcomeOf(schema, extended, posting(urlencoded(answers)));
    expect(outcome).toMatchObject({ valid: false, warnings: ['parser-failed'] });
  });

  test('a visitor who imitates lost rows through the flat parser is refused, and nothing throws', async () => {
    const flat = behind(express.urlencoded({ extended: false }));
    const outcome = await outcomeOf([GUESTS], flat, posting(urlencoded('guests=a&guests=b')));
    expect(outcome).toMatchObject({ valid: false, warnings: ['parser-failed'] });
  });

  test('multer keeps the rows of a form without files', async () => {
    const outcome = await outcomeOf([EMAIL, SKILLS, GUESTS], behind(multer().none()), posting(multipart(ANSWERS)));
    expectValues(outcome, VALUES);
  });

  test('multer takes the files, and parse throws', async () => {
    const body = multipart({ ...ANSWERS, photo: PHOTO });
    const outcome = await outcomeOf([SKILLS, ['file', 'photo']], behind(multer().any()), posting(body));
    expect(outcome).toMatchObject(thrown('body-used', 'multer'));
  });

  test('the raw parser leaves bytes, and parse throws', async () => {
    const outcome = await outcomeOf([EMAIL], behind(express.raw({ type: '*/*' })), posting(urlencoded(ANSWERS)));
    expect(outcome).toMatchObject(thrown('body-used', 'Take the body parser off'));
  });
});

test.each([
  ['request', (request) => request, thrown('bad-input', 'Pass its .raw,')],
  ['request.raw', (request) => request.raw, thrown('body-used', 'Take the body parser off')],
])("Fastify's %s throws behind its parser", async (_, pick, expected) => {
  async function handlerOf(parse) {
    const app = Fastify().register(formbody);
    await app.post('/', (request) => parse(pick(request))).ready();
    return app.routing;
  }
  expect(await outcomeOf([EMAIL], handlerOf, posting(urlencoded(ANSWERS)))).toMatchObject(expected);
});

test.each([
  ['ctx', (ctx) => ctx, thrown('bad-input', 'Pass its .req,')],
  ['ctx.request', (ctx) => ctx.request, thrown('bad-input', 'Pass its .req,')],
  ['ctx.req', (ctx) => ctx.req, thrown('body-used', 'Take the body parser off')],
])("Koa's %s throws behind its parser", async (_, pick, expected) => {
  const handlerOf = (parse) =>
    new Koa()
      .use(bodyParser())
      .use((ctx) => parse(pick(ctx)))
      .callback();
  expect(await outcomeOf([EMAIL], handlerOf, posting(urlencoded(ANSWERS)))).toMatchObject(expected);
});

test.each([
  ['c', (c) => c, 'Pass its .req.raw,'],
  ['c.req', (c) => c.req, 'Pass its .raw,'],
  ['c.req.formData(), not awaited,', (c) => c.req.formData(), 'Await it'],
])("Hono's %s throws", async (_, pick, remedy) => {
  const form = new Formique({}, [EMAIL]);
  const app = new Hono().post('/', (c) => form.parse(pick(c))).onError((error, c) => c.text(error.message));
  expect(await (await app.request('/', posting(urlencoded(ANSWERS)))).text()).toContain(remedy);
});
