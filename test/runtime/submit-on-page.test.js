// What `submitOnPage` sends, and what the person is told of the reply. test/browser/sending.test.js has real requests.
import fc from 'fast-check';
import Core from 'formique/core';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { readDefinition } from '../../src/formats/detect.ts';
import { toJsonFile } from '../../src/formats/json-file.ts';
import { createPage, make, mount, tick } from '../support/forms.js';
import { journeys, makeMove, schemasOf } from '../support/schemas.js';

const SCHEMA = [
  ['text', 'name', 'Name'],
  ['submit', 'go', 'Go'],
];

let fetch;
beforeEach(() => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  fetch = vi.fn(async () => Response.json({}));
  vi.stubGlobal('fetch', fetch);
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

function start({ schema = SCHEMA, params = { action: '/join' }, window, ...settings } = {}) {
  const page = mount(schema, { persist: { key: 'k' }, submitOnPage: true, ...settings }, { params, window });
  page.type('name', 'Ada');
  return {
    ...page,
    hasDraft: () => page.window.sessionStorage.getItem('formique:k') !== null,
    warnings: () => page.form.warnings.map(({ message }) => message).join('\n'),
    summary: () => page.$$('.form-error-summary li').map((item) => item.textContent),
    async send(button = 'Go') {
      page.press(button);
      await vi.waitFor(() => expect(page.$('.form-sending')).toBeNull(), { interval: 2, timeout: 10_000 });
    },
  };
}

const lastRequest = () => new Request(fetch.mock.lastCall[0], { ...fetch.mock.lastCall[1], signal: undefined });
const json = (body, status = 200) => Response.json(body, { status });
const html = (text, status = 200) => new Response(text, { status, headers: { 'content-type': 'text/html' } });

describe('the request', () => {
  test('asks for JSON, and has the headers and credentials of fetchOptions', async () => {
    await start().send();
    expect(lastRequest().headers.get('accept')).toBe('application/json');
    expect(lastRequest().credentials).toBe('same-origin');
    await start({ fetchOptions: { credentials: 'include', headers: { 'X-Token': 't', Accept: '*/*' } } }).send();
    expect(lastRequest().headers.get('accept')).toBe('*/*');
    expect(lastRequest().headers.get('x-token')).toBe('t');
    expect(lastRequest().credentials).toBe('include');
  });

  test('has a method that only fetch knows', async () => {
    await start({ params: { action: '/join', method: 'put' } }).send();
    expect(lastRequest().method).toBe('PUT');
    expect(await lastRequest().text()).toBe('name=Ada');
  });

  test("with 'json' is the values alone", async () => {
    const schema = [
      ...SCHEMA,
      ['repeater', 'rows', 'Row', [['number', 'x']]],
      ['date', 'on', 'On', {}, { parts: true }],
    ];
    await start({ schema, submitOnPage: 'json', values: { rows: [{ x: 2 }], on: '2020-01-02' } }).send();
    expect(lastRequest().headers.get('content-type')).toBe('application/json');
    expect(await lastRequest().json()).toEqual({ name: 'Ada', rows: [{ x: 2 }], on: '2020-01-02' });
  });

  test.each([true, 'json'])("with %s has the keys of a record's rows", async (submitOnPage) => {
    const schema = [...SCHEMA, ['repeater', 'rows', 'Row', {}, { key: 'id' }, [['text', 'x']]]];
    const values = { name: 'Ada', rows: [{ id: 7, x: 'a' }] };
    await start({ schema, submitOnPage, values }).send();
    if (submitOnPage === 'json') expect(await lastRequest().json()).toEqual(values);
    expect(await make(schema).parse(lastRequest(), { values })).toMatchObject({ valid: true, values });
  });

  test("with 'json' also has hidden fields, the page's own controls and the button", async () => {
    const schema = [...SCHEMA, ['hidden', 'etag', '', {}, { value: 'v1' }], ['submit', 'reject', 'Reject']];
    const page = start({ schema, submitOnPage: 'json' });
    page.element.insertAdjacentHTML('beforeend', '<input type="hidden" name="_token" value="t">');
    await page.send('Reject');
    expect(await lastRequest().json()).toEqual({ name: 'Ada', etag: 'v1', _token: 't', reject: 'Reject' });
    expect((await page.form.parse(lastRequest())).submitter).toBe('reject');
  });

  test("with 'json' and GET is a query, with a warning", async () => {
    const page = start({ submitOnPage: 'json', params: { action: '/find', method: 'get' } });
    await page.send();
    expect(lastRequest().url).toBe('http://127.0.0.1/find?name=Ada');
    expect(page.warnings()).toContain('A GET has no body');
  });

  test('is made once at a time, after the submit event, and is aborted by destroy', async () => {
    fetch.mockReturnValue(new Promise(() => {}));
    const page = start();
    const onEvent = vi.fn();
    page.form.on('submit', onEvent);
    page.press('Go');
    page.press('Go');
    expect(fetch).toHaveBeenCalledOnce();
    expect(onEvent.mock.calls).toEqual([[{ name: 'Ada' }]]);
    page.form.destroy();
    expect(fetch.mock.lastCall[1].signal.aborted).toBe(true);
    expect(page.hasDraft()).toBe(true);
  });

  test('of a formnovalidate button is unchecked, and ends nothing', async () => {
    const later = ['submit', 'later', 'Later', {}, { formnovalidate: true }];
    const schema = [...SCHEMA, ['text', 'city', 'City', { required: true }], later];
    const page = start({ schema, successMessage: 'Thanks', redirectURL: '#next' });
    await page.send('Later');
    expect(await lastRequest().text()).toBe('name=Ada&city=&later=Later');
    expect(page.status()).toBe('Later: done');
    expect(page.hasDraft()).toBe(true);
    expect(page.window.location.hash).toBe('');
  });
});

describe.each([true, 'json'])('parse, given what %s sends,', (submitOnPage) => {
  const row = [['number', 'qty', 'Quantity', {}, { value: 1 }]];
  const schema = (validate) => [
    ['step', 'one', 'One', [SCHEMA[0], ['repeater', 'rows', 'Row', { min: 1 }, {}, row]]],
    [
      'step',
      'two',
      'Two',
      [
        ['output', 'total', 'Total', {}, { value: '{{ @rows[0].qty * 20 }}' }],
        ['text', 'why', 'Why', { validate }, { when: '{{ @total > 50 }}' }],
        SCHEMA[1],
      ],
    ],
  ];

  test('refuses on the right step, and then accepts an adopted form with rows and a new total', async () => {
    const server = make(schema((text) => text !== 'No' || 'Give a reason'));
    let submission;
    fetch.mockImplementation(async () => {
      submission = await server.parse(lastRequest());
      return json({ errors: submission.errors });
    });
    const page = start({ schema: schema(), submitOnPage, window: createPage(make(schema()).toHTML()) });
    page.type('rows[0].qty', '3');
    page.press('Continue');
    page.type('why', 'No');
    await page.send();
    expect(page.errors()).toEqual(['Give a reason']);
    page.type('why', 'A party');
    await page.send();
    expect(submission.valid).toBe(true);
    expect(submission.values).toEqual({ name: 'Ada', rows: [{ qty: 3 }], total: 60, why: 'A party' });
    expect(page.status()).toBe('Sent');
  });
});

test('whatever a generated form sends, parse accepts with the same values', async () => {
  const window = createPage();
  let sends = 0;
  const holds = async (schema, moves, submitOnPage) => {
    fetch.mockClear();
    const page = mount(schema, { submitOnPage, persist: false }, { window });
    let values;
    page.form.on('submit', (sent) => (values = sent));
    for (const move of moves) makeMove(page.element, move);
    for (let step = 0; step < 3 && !values; step++) page.submit();
    page.form.destroy();
    if (!values) return;
    sends++;
    if (submitOnPage === 'json') expect(await lastRequest().json()).toEqual(values);
    expect(await make(schema).parse(lastRequest())).toMatchObject({ valid: true, values });
  };
  await fc.assert(fc.asyncProperty(schemasOf(), journeys, fc.constantFrom(true, 'json'), holds), {
    numRuns: Number(process.env.RUNS ?? 10),
  });
  expect(sends).toBeGreaterThan(0);
});

describe('the reply', () => {
  test.each([
    ['an empty object', () => json({})],
    ['null', () => json(null)],
    ['JSON that is served as HTML', () => html('{"ok":true}')],
    ['a 204', () => html(null, 204)],
    ['an empty 201', () => new Response(null, { status: 201 })],
  ])('%s is a success', async (_, reply) => {
    fetch.mockImplementation(reply);
    const page = start();
    await page.send();
    expect(page.status()).toBe('Sent');
    expect(page.hasDraft()).toBe(false);
    expect(page.warnings()).toBe('');
  });

  test.each([
    ['a page', () => html('<h1>Sign in</h1>'), 'was not confirmed'],
    ['a blank page', () => html(''), 'was not confirmed'],
    ['plain text', () => new Response('OK'), 'was not confirmed'],
    ['JSON that is cut off', () => new Response('{"errors":{"na'), 'was not confirmed'],
    ['a 401', () => json({ message: 'Unauthenticated.' }, 401), 'sign in'],
    ['a 413', () => html('Too large', 413), 'choose smaller files'],
    ['a 500', () => json({ errors: [{ title: 'Stack trace' }] }, 500), 'still here. Try again'],
    ['false', () => json(false), 'still here. Try again'],
    ['a 200 that says no', () => json({ valid: false, errors: {} }), 'still here. Try again'],
    ['none', () => Promise.reject(new TypeError('Failed to fetch')), 'Check your connection'],
  ])('%s keeps the answers and the draft for another try', async (_, reply, words) => {
    fetch.mockImplementationOnce(reply);
    const page = start({ redirectURL: '#next' });
    await page.send();
    expect(page.$('.form-failed').textContent).toContain(words);
    expect(page.control('name').value).toBe('Ada');
    expect(page.hasDraft()).toBe(true);
    expect(page.window.location.hash).toBe('');
    await page.send();
    expect(page.window.location.hash).toBe('#next');
    expect(page.hasDraft()).toBe(false);
  });

  test('that is a page gets a warning with the remedy, also where onSubmit counts it as sent', async () => {
    fetch.mockImplementation(async () => html('<h1>Sign in</h1>'));
    const own = start();
    await own.send();
    expect(own.warnings()).toContain('answer with JSON');
    const handled = start({ submitOnPage: false, onSubmit: fetch });
    await handled.send();
    expect(handled.status()).toBe('Sent');
    expect(handled.warnings()).toContain('answer with JSON');
  });

  describe.each([
    ['submitOnPage', {}],
    ['onSubmit', { submitOnPage: false, onSubmit: () => fetch() }],
  ])('to %s', (_, settings) => {
    const schema = [...SCHEMA, ['repeater', 'rows', 'Row', [['text', 'x']]]];

    test.each([
      ['Laravel', { message: 'Invalid', errors: { 'rows.0.x': ['No', 'Never'] } }],
      ['Rails', { 'rows[0].x': ['No'] }],
      ['Django REST framework', { rows: [{ x: ['No'] }] }],
      ['Formspree', { error: 'Validation errors', errors: [{ field: 'rows[0].x', code: 'EMPTY', message: 'No' }] }],
      ['problem+json', { title: 'Invalid', errors: [{ pointer: '#/rows/0/x', detail: 'No' }] }],
      ['invalid-params', { title: 'Invalid', 'invalid-params': [{ name: 'rows[0].x', reason: 'No' }] }],
      ['JSON:API', { errors: [{ source: { pointer: '/data/attributes/rows/0/x' }, detail: 'No' }] }],
      ['Zod', { errors: [{ path: ['rows', 0, 'x'], message: 'No' }] }],
      ['FastAPI', { detail: [{ loc: ['body', 'rows', 0, 'x'], msg: 'No' }] }],
    ])('in the shape of %s lands on its field', async (_, body) => {
      fetch.mockResolvedValue(json(body, 422));
      const page = start({ schema, values: { rows: [{ x: 'a' }] }, ...settings });
      await page.send();
      expect(page.errors()).toEqual(['No']);
      expect(page.control('rows[0].x').getAttribute('aria-invalid')).toBe('true');
      expect(page.warnings()).toBe('');
    });
  });

  test.each([
    [{ errors: ['One', 'Two'] }, ['One', 'Two']],
    [{ errors: { base: ['One'], message: 'Two' } }, ['One', 'Two']],
    [{ errors: 'One' }, ['One']],
    [{ title: 'Conflict', detail: 'One' }, ['One']],
  ])('%j names no field, and shows in the summary', async (body, messages) => {
    fetch.mockResolvedValue(json(body, 409));
    const page = start();
    await page.send();
    expect(page.summary()).toEqual(messages);
    expect(page.hasDraft()).toBe(true);
  });
});

describe('the time limit', () => {
  const never = () => new Promise(() => {});

  test.each([
    ['no reply', never],
    ['a body that never ends', async () => new Response(new ReadableStream())],
  ])('ends the wait for %s after half a minute, and the next try has a signal of its own', async (_, reply) => {
    vi.useFakeTimers();
    fetch.mockImplementationOnce(reply);
    const page = start();
    page.press('Go');
    await vi.advanceTimersByTimeAsync(29_000);
    expect(page.status()).toBe('Sending…');
    await vi.advanceTimersByTimeAsync(2_000);
    expect(page.status()).toContain('took too long');
    expect(fetch.mock.lastCall[1].signal.aborted).toBe(true);
    vi.useRealTimers();
    await page.send();
    expect(fetch.mock.lastCall[1].signal.aborted).toBe(false);
    expect(page.status()).toBe('Sent');
  });

  test.each([
    ['grows with what is sent', {}, 'x'.repeat(400_000)],
    ['can be lifted', { sendTimeout: Infinity }, 'Ada'],
    ['does not hold for onSubmit unless it is given', { submitOnPage: false, onSubmit: never }, 'Ada'],
  ])('%s', async (_, settings, text) => {
    vi.useFakeTimers();
    fetch.mockImplementation(never);
    const page = start({ ...settings, persist: false });
    page.type('name', text);
    page.press('Go');
    await vi.advanceTimersByTimeAsync(120_000);
    expect(page.status()).toBe('Sending…');
  });

  test('goes on through an update of the form', async () => {
    vi.useFakeTimers();
    fetch.mockImplementation(never);
    const page = start();
    page.press('Go');
    page.form.update({ settings: { marker: 'none' } });
    await vi.advanceTimersByTimeAsync(31_000);
    expect(page.status()).toContain('took too long');
  });

  test('that is given holds for onSubmit', async () => {
    const page = start({ submitOnPage: false, onSubmit: never, sendTimeout: 1 });
    await page.send();
    expect(page.status()).toContain('took too long');
  });
});

describe('redirectURL', () => {
  test('follows onSubmit, after which the form cannot be sent again', async () => {
    const onSubmit = vi.fn();
    const page = start({ submitOnPage: false, onSubmit, redirectURL: '#next' });
    await page.send();
    page.submit();
    expect(page.window.location.hash).toBe('#next');
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  test("leaves a fresh form for someone who comes back to the page in the browser's cache", async () => {
    const page = start({ redirectURL: '#next' });
    await page.send();
    page.window.dispatchEvent(new page.window.PageTransitionEvent('pageshow', { persisted: true }));
    expect(page.control('name').value).toBe('');
  });

  test('is not followed by a form that was destroyed while it waited', async () => {
    const page = start({ submitOnPage: false, onSubmit: () => tick(), redirectURL: '#next' });
    page.press('Go');
    page.form.destroy();
    await vi.waitFor(() => expect(page.hasDraft()).toBe(false));
    expect(page.window.location.hash).toBe('');
  });

  test.each([' Java\nScript:alert(1)', 'data:text/html,x', true])('%j is refused', async (redirectURL) => {
    const page = start({ redirectURL });
    await page.send();
    expect(page.warnings()).toContain('redirectURL is ignored');
    expect(page.status()).toBe('Sent');
  });
});

test.each([
  [{ onSubmit() {} }, 'Remove one of them'],
  [{ submitOnPage: 'ajax' }, "must be true or 'json'"],
  [{ sendTimeout: '5s' }, 'number of milliseconds'],
  [{ params: { method: 'dialog' } }, 'nowhere to send'],
  [{ submitOnPage: false, successMessage: 'Thanks' }, 'successMessage does nothing'],
  [{ submitOnPage: false, redirectURL: '/thanks' }, 'redirectURL does nothing'],
])('the developer is told of the settings %j', (settings, words) => {
  expect(start(settings).warnings()).toContain(words);
});

test('the settings work from a JSON file, on the core', async () => {
  const given = { submitOnPage: 'json', successMessage: 'Thanks', redirectURL: '#next' };
  const file = toJsonFile({ params: { action: '/join' }, schema: SCHEMA, settings: given }, expect.unreachable);
  const { params, schema, settings } = readDefinition(JSON.parse(file), {});
  const { document, location } = createPage();
  const element = new Core(params, schema, settings).mount(document.querySelector('#formique'));
  element.requestSubmit();
  await vi.waitFor(() => expect(element.textContent).toBe('Thanks'));
  expect(lastRequest().url).toBe('http://127.0.0.1/join');
  expect(location.hash).toBe('#next');
});
