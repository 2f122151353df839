import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { make, post } from '../support/forms.js';

const URLENCODED = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data; boundary=b';
const JSON_TYPE = 'application/json';

const NAME = [['text', 'name']];
const TAGS = ['repeater', 'tags', 'Tags', {}, {}, [['text', '']]];
const ITEMS = ['repeater', 'items', 'Items', {}, {}, [['text', 'what']]];

const bytesOf = (text) => Buffer.from(text, 'latin1');
const part = (disposition, content) => `--b\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n${content}\r\n`;
const multipart = (...parts) => `${parts.join('')}--b--\r\n`;

const webRequest = (type, text) =>
  new Request('http://127.0.0.1/', { method: 'POST', headers: { 'content-type': type }, body: bytesOf(text) });

const nodeRequest = (type, text, members) =>
  Object.assign(
    Readable.from([bytesOf(text)]),
    { method: 'POST', url: '/', headers: { 'content-type': type } },
    members,
  );

/** A request whose stream a body parser has read. */
async function parsed(type, body) {
  const request = nodeRequest(type, 'gone', { body });
  await request.toArray();
  return request;
}

async function expectRefusal(schema, input, code) {
  const form = make(schema);
  expect(await form.parse(input)).toMatchObject({
    valid: false,
    errors: { '': expect.stringContaining('could not be read') },
  });
  expect(form.warnings).toMatchObject([{ code }]);
}

async function expectValues(schema, input, values) {
  const form = make(schema);
  const submission = await form.parse(input);
  expect(submission.values).toEqual(values);
  expect(submission.valid).toBe(true);
  expect(form.warnings).toEqual([]);
}

describe('a Node request', () => {
  test('is read from its stream when a parser has skipped it', () =>
    expectValues(NAME, nodeRequest(MULTIPART, multipart(part('name="name"', 'Ada')), { body: {} }), { name: 'Ada' }));

  test('is read from its query when it is a GET', () =>
    expectValues(NAME, nodeRequest('', '', { method: 'GET', url: '/?name=Ada', body: {} }), { name: 'Ada' }));

  test('that the visitor broke off is not valid, and does not throw', async () => {
    const request = nodeRequest(URLENCODED, 'name=Ada').destroy();
    expect(await make(NAME).parse(request)).toMatchObject({ valid: false });
  });

  test.each([
    ['flat names', URLENCODED, { 'tags[0]': 'a', 'items[0].what': 'Pen' }],
    ['a list of texts for plain rows', MULTIPART, { tags: ['a'], '_formique.rows.tags': '1', 'items[0].what': 'Pen' }],
    ['JSON', JSON_TYPE, { tags: ['a'], items: [{ what: 'Pen' }] }],
    ['a URLSearchParams', URLENCODED, post('tags[0]=a&items[0].what=Pen')],
  ])('is read from a body that holds %s', async (_, type, body) =>
    expectValues([TAGS, ITEMS], await parsed(type, body), { tags: ['a'], items: [{ what: 'Pen' }] }),
  );

  test.each([
    ['texts where rows are objects', [ITEMS], { items: ['Pen', 'Ink'] }],
    ['objects for rows', [ITEMS], { items: [{ what: 'Pen' }] }],
    ['fewer texts than rows', [TAGS], { tags: ['b'], '_formique.rows.tags': '2' }],
    ['rows by their numbers', [TAGS], { tags: { 200: 'a' } }],
    ['a name cut at its bracket', [['text', 'user[name]']], { user: { name: 'Ada' } }],
    ['a name without its empty brackets', [['checkbox', 'ids[]', 'Ids', {}, {}, ['a']]], { ids: ['a'] }],
    ['a path cut at its dot', [['group', 'home', 'Home', {}, {}, NAME]], { home: { name: 'Ada' } }],
    ["Formique's own names cut at their dots", NAME, { _formique: { step: 'one' } }],
  ])('is refused when a parser has left %s', async (_, schema, body) =>
    expectRefusal(schema, await parsed(URLENCODED, body), 'parser-failed'),
  );

  test('with a list that is almost all holes is read by its members', async () => {
    const holes = Object.assign([], { 4_000_000_000: 'a' });
    await expectValues(NAME, await parsed(MULTIPART, { name: holes }), { name: 'a' });
    expect(await make([TAGS]).parse(await parsed(MULTIPART, { tags: holes }))).toMatchObject({ valid: false });
  });

  test.each([
    ['no body', NAME, JSON_TYPE, undefined],
    ['the bytes of a form', NAME, URLENCODED, bytesOf('name=Ada')],
    ['the texts without the files', [['file', 'photo']], MULTIPART, {}],
  ])('throws when a parser has left %s', async (_, schema, type, body) => {
    await expect(make(schema).parse(await parsed(type, body))).rejects.toMatchObject({
      code: 'body-used',
      message: expect.stringContaining('Take the body parser off this route'),
    });
  });

  test.each([
    ['application/octet-stream', bytesOf('name=Ada')],
    ['text/plain', 'name=Ada'],
    [JSON_TYPE, null],
    [JSON_TYPE, [1]],
  ])('of type %s, which a visitor has steered to another parser, is refused', async (type, body) =>
    expectRefusal(NAME, await parsed(type, body), 'body-failed'),
  );

  test('cannot pass for multipart by a parameter of its type', async () =>
    expectValues([['file', 'photo']], await parsed(`${URLENCODED}; a=multipart/form-data`, {}), {}));
});

describe('another object', () => {
  const request = () => webRequest(URLENCODED, 'name=Ada');

  test.each([
    ['a promise', () => Promise.resolve(post('name=Ada')), 'Await it'],
    ['a wrapper of a Node request', () => ({ raw: nodeRequest(URLENCODED, ''), body: {} }), 'Pass its .raw,'],
    ['a wrapper of a wrapper', () => ({ req: { raw: request() } }), 'Pass its .req.raw,'],
    ['an event', () => ({ request: request() }), 'Pass its .request,'],
    ['a Buffer', () => bytesOf('name=Ada'), 'Pass the request'],
    ['a Blob', () => new Blob(['name=Ada']), 'Pass the request'],
    ['a web stream', () => request().body, 'Pass the request'],
    ['a Node stream', () => Readable.from([]), 'Pass the request'],
    ['a Map', () => new Map([['name', 'Ada']]), 'Pass the request'],
    ['a URL', () => new URL('http://127.0.0.1/?name=Ada'), 'Pass the request'],
  ])('%s throws, with the remedy', async (_, input, remedy) => {
    await expect(make(NAME).parse(input())).rejects.toMatchObject({
      code: 'bad-input',
      message: expect.stringContaining(remedy),
    });
  });

  test('a Request that has been read throws', async () => {
    const used = request();
    await used.text();
    await expect(make(NAME).parse(used)).rejects.toMatchObject({ code: 'body-used' });
  });

  test('JSON cannot pass for a request or a wrapper', async () => {
    const forged = { pipe: 1, formData: 1, then: 1, getAll: 1, headers: { get: 1 }, body: {}, name: 'Ada' };
    const values = { ...forged, raw: forged, req: { raw: forged }, request: forged };
    await expectValues(NAME, values, { name: 'Ada' });
    await expectValues(NAME, await parsed(JSON_TYPE, values), { name: 'Ada' });
  });

  test('an instance of a class is read as values', () => {
    class Person {
      name = 'Ada';
      get [Symbol.toStringTag]() {
        return 'Person';
      }
    }
    return expectValues(NAME, new Person(), { name: 'Ada' });
  });

  test.each([[null], [undefined], ['name=Ada'], [{ httpMethod: 'POST', headers: {}, body: 'name=Ada' }]])(
    '%j is refused, with a warning',
    (input) => expectRefusal(NAME, input, 'input-failed'),
  );
});

describe('the encoding', () => {
  const SENT_REPLACEMENT = '\xEF\xBF\xBD';

  test.each([
    ['an escape declared as Latin-1', `${URLENCODED}; charset=ISO-8859-1`, 'name=Jos%E9'],
    ['Latin-1 that would pass for UTF-8', `${URLENCODED}; charset="iso-8859-1"`, 'name=%C3%A9'],
    ['UTF-16', `${URLENCODED}; charset=utf-16le`, 'n\0a\0m\0e\0=\0A\0'],
    ['an undeclared escape', URLENCODED, 'name=Jos%E9'],
    ['an undeclared byte', URLENCODED, 'name=Jos\xE9'],
    ['a byte in JSON', JSON_TYPE, '{"name":"Jos\xE9"}'],
    ['a byte in a part', MULTIPART, multipart(part('name="name"', 'Jos\xE9'))],
    [
      'a byte in a part, beside a file that holds U+FFFD',
      MULTIPART,
      multipart(part('name="name"', 'Jos\xE9'), part('name="f"; filename="a"', SENT_REPLACEMENT)),
    ],
  ])('%s is refused, with a warning', (_, type, text) => expectRefusal(NAME, webRequest(type, text), 'charset-failed'));

  test('a query that is not UTF-8 is refused', () =>
    expectRefusal(NAME, new Request('http://127.0.0.1/?name=Jos%E9'), 'charset-failed'));

  test('a letter that a parser has lost is refused', async () =>
    expectRefusal(NAME, await parsed(URLENCODED, { name: 'Jos\uFFFD' }), 'charset-failed'));

  test.each([
    ['UTF-8', `${URLENCODED};charset=UTF-8`, 'name=Jos%C3%A9', 'José'],
    ['ASCII declared as Latin-1', `${URLENCODED}; charset=ISO-8859-1`, 'name=Ada', 'Ada'],
    ['a percent sign that starts no escape', URLENCODED, 'name=100%', '100%'],
    ['an escaped U+FFFD', URLENCODED, 'name=%EF%BF%BD', '\uFFFD'],
    ['U+FFFD in JSON', JSON_TYPE, `{"name":"${SENT_REPLACEMENT}"}`, '\uFFFD'],
    [
      'U+FFFD in a part, beside a binary file',
      MULTIPART,
      multipart(part('name="name"', SENT_REPLACEMENT), part('name="f"; filename="a"', '\xFF\xFE')),
      '\uFFFD',
    ],
  ])('%s is read', (_, type, text, name) => expectValues(NAME, webRequest(type, text), { name }));

  test('an unknown content type is refused, with a warning', () =>
    expectRefusal(NAME, webRequest('text/plain', 'name=Ada'), 'content-type-failed'));
});

describe('parseAsync', () => {
  const form = make([['email', 'email', 'Email'], TAGS]);

  test('resolves to the values', async () => {
    expect(await form.parseAsync({ email: 'a@b.c', other: 1 })).toEqual({ email: 'a@b.c', tags: [] });
  });

  test('throws with the errors', async () => {
    const message = expect.stringContaining('must be an email address');
    await expect(form.parseAsync({ email: 'nope' })).rejects.toMatchObject({
      name: 'FormiqueError',
      code: 'invalid',
      message,
      errors: { email: message },
      issues: [{ message, path: ['email'] }],
    });
  });

  test('throws on a round trip, which as a Standard Schema has an issue', async () => {
    const roundTrip = post('_formique=add:tags');
    await expect(form.parseAsync(roundTrip)).rejects.toMatchObject({ code: 'invalid' });
    expect((await form['~standard'].validate(roundTrip)).issues).toHaveLength(1);
  });
});
