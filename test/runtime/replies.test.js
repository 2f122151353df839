// What `onSubmit` gives back, and what the person is told of it.
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { make, mount, tick } from '../support/forms.js';

const SCHEMA = [
  ['text', 'name', 'Name'],
  ['repeater', 'rows', 'Row', [['text', 'x']]],
  ['submit', 'go', 'Go'],
  ['submit', 'later', 'Later', {}, { formnovalidate: true }],
];

beforeEach(() => vi.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => vi.restoreAllMocks());

function start(onSubmit, settings, schema = SCHEMA) {
  const page = mount(schema, { persist: { key: 'k' }, onSubmit, ...settings });
  page.type('name', 'Ada');
  return {
    ...page,
    hasDraft: () => page.window.sessionStorage.getItem('formique:k') !== null,
    warnings: () => page.form.warnings.map(({ code }) => code),
    async send(button = 'Go') {
      page.press(button);
      await vi.waitFor(() => expect(page.status()).not.toContain('Sending…'), { interval: 2 });
    },
  };
}

const json = (body, status = 200) => Response.json(body, { status });

test.each([
  ['nothing', undefined],
  ['a record', { id: 1 }],
  ['errors that are empty', { errors: {} }],
  ['errors that are an empty list', { errors: [], error: null }],
  ['errors without messages', { errors: { name: undefined, other: [] } }],
  ['a 200 with text', new Response('OK')],
  ['a 204', new Response(null, { status: 204, headers: { 'content-type': 'application/json' } })],
  ['a 201 with JSON', json({ id: 1 }, 201)],
])('%s is a success', async (_, reply) => {
  const page = start(() => reply);
  await page.send();
  expect(page.status()).toBe('Sent');
  expect(page.hasDraft()).toBe(false);
  expect(page.warnings()).toEqual([]);
});

test.each([
  ['a 500', new Response('Oops', { status: 500 })],
  ['a 404 with JSON', json({ message: 'No' }, 404)],
  ['a network error', Response.error()],
  ['JSON that is cut off', new Response('{"errors":{"na', { headers: { 'content-type': 'application/json' } })],
  ['a 200 that says no', json({ success: false })],
  ['a refusal that is served as HTML', new Response('{"success":0}', { headers: { 'content-type': 'text/html' } })],
  ['a 200 whose status is an error', json({ status: 'error' })],
  ['a 200 with the form and its errors', new Response(make(SCHEMA).toHTML({ errors: { name: 'No' } }))],
  ['a submission that is not valid', { valid: false, errors: {} }],
  ["a client's error member", { data: null, error: { message: 'No' } }],
  ["another client's response", { status: 503, headers: {}, data: '' }],
  ['an Error', new Error('No')],
])('%s is a failure that keeps the answers', async (_, reply) => {
  const page = start(() => reply);
  await page.send();
  expect(page.status()).toContain('could not be sent');
  expect(page.hasDraft()).toBe(true);
  expect(page.control('name').value).toBe('Ada');
});

test.each([
  [['No']],
  ['No'],
  [true],
  [[{ path: ['name'], message: 'No' }]],
  [{ name: { message: 'No' } }],
  [{ name: true }],
  [new Map([['name', 'No']])],
  [new Error('No')],
])('errors given as %j are a failure with a warning', async (errors) => {
  const page = start(() => ({ errors }));
  await page.send();
  expect(page.status()).toContain('could not be sent');
  expect(page.hasDraft()).toBe(true);
  expect(page.warnings()).toEqual(['bad-errors']);
});

test.each([200, 422])('the errors in a JSON response of status %i land on their fields', async (status) => {
  const response = json({ errors: { name: ['Taken'] } }, status);
  const page = start(() => response);
  await page.send();
  expect(page.errors()).toEqual(['Taken']);
  expect(page.hasDraft()).toBe(true);
  expect(response.bodyUsed).toBe(false);
});

test('a response that has been read already is judged by its status', async () => {
  const response = json({}, 500);
  await response.json();
  const page = start(() => response);
  await page.send();
  expect(page.status()).toContain('could not be sent');
});

test('an answer named like a sign of failure may be echoed', async () => {
  const page = start((values) => values, {}, [...SCHEMA, ['checkbox', 'ok'], ['text', 'error']]);
  page.type('error', 'It crashed');
  await page.send();
  expect(page.status()).toBe('Sent');
});

describe('changes around a send', () => {
  test.each([
    ['typing', (page) => page.type('name', 'Ada L')],
    ['a new row', (page) => page.press('Add to Row')],
    ['a change without an event', (page) => (page.control('name').value = 'Filled in')],
  ])('%s during it is not called sent, and stays in the draft', async (_, change) => {
    const page = start(() => tick(5));
    const sending = page.send();
    change(page);
    await sending;
    expect(page.status()).toContain('not your latest changes');
    expect(page.hasDraft()).toBe(true);
    await page.send();
    expect(page.status()).toBe('Sent');
  });

  test('a change that is taken back does not count', async () => {
    const page = start(() => tick(5));
    const sending = page.send();
    page.type('name', 'Adam');
    page.type('name', 'Ada');
    await sending;
    expect(page.status()).toBe('Sent');
  });

  test.each([
    ['clears the form', (form) => form.reset()],
    ['puts in what the server stored', (form) => form.setValues({ name: 'ADA' })],
  ])('an onSubmit that %s has still sent it', async (_, change) => {
    const page = start(() => tick().then(() => change(page.form)));
    await page.send();
    expect(page.status()).toBe('Sent');
    expect(page.hasDraft()).toBe(false);
  });

  test('an edit afterwards takes "Sent" away and starts a draft', async () => {
    const page = start(() => {});
    await page.send();
    page.type('name', 'Bo');
    expect(page.status()).toBe('');
    expect(page.hasDraft()).toBe(true);
  });

  test('a failure stays in view while other things are spoken', async () => {
    const page = start(() => Promise.reject(new Error('Offline')));
    await page.send();
    page.press('Add to Row');
    expect(page.$('.form-failed').textContent).toContain('could not be sent');
  });
});

describe('successMessage', () => {
  test('takes the place of the questions, and the focus, until a reset', async () => {
    const onSubmit = vi.fn();
    const page = start(onSubmit, { successMessage: 'Thanks <b>' });
    page.press('Go');
    await vi.waitFor(() => expect(page.element.textContent).toBe('Thanks <b>'));
    expect(page.window.document.activeElement.textContent).toBe('Thanks <b>');
    page.submit();
    expect(onSubmit).toHaveBeenCalledOnce();
    page.form.reset();
    expect(page.control('name').value).toBe('');
    expect(page.$('.form-success')).toBeNull();
  });

  test('is not for a send that skipped the checks, which also keeps its draft', async () => {
    const page = start(() => {}, { successMessage: 'Thanks' });
    await page.send('Later');
    expect(page.status()).toBe('Later: done');
    expect(page.hasDraft()).toBe(true);
  });
});

describe("a server's errors on several steps", () => {
  const schema = [
    ['step', 'one', 'One', [['text', 'name', 'Name']]],
    ['step', 'two', 'Two', [['text', 'city', 'City']]],
    ['step', 'three', 'Three', [['submit', 'go', 'Go']]],
  ];

  async function refused() {
    const page = start(vi.fn().mockReturnValueOnce({ errors: { name: 'Taken', city: 'Unknown' } }), {}, schema);
    page.press('Continue');
    page.press('Continue');
    await page.send();
    return page;
  }

  test('stay until each is mended, on the way forward and back', async () => {
    const page = await refused();
    page.type('name', 'Bo');
    page.press('Continue');
    expect(page.$('#two').hidden).toBe(false);
    expect(page.errors()).toEqual(['Unknown']);
    page.press('Back');
    expect(page.$('#one').hidden).toBe(false);
    expect(page.errors()).toEqual(['Unknown']);
    page.press('Continue');
    page.type('city', 'Rome');
    expect(page.errors()).toEqual([]);
  });

  test('do not bar the way to another try', async () => {
    const page = await refused();
    page.press('Continue');
    page.press('Continue');
    await page.send();
    expect(page.status()).toBe('Sent');
    expect(page.errors()).toEqual([]);
  });
});

test('Continue shows that it is waiting for a slow rule', async () => {
  const schema = [
    ['step', 'one', 'One', [['text', 'name', 'Name', { validate: () => tick(5) }]]],
    ['step', 'two', 'Two', []],
  ];
  const page = start(() => {}, {}, schema);
  page.press('Continue');
  expect(page.status()).toBe('Checking your answers…');
  expect(page.$('[data-busy]').textContent).toBe('Continue');
  await vi.waitFor(() => expect(page.$('#two').hidden).toBe(false));
  expect(page.$('[data-busy]')).toBeNull();
  expect(page.$('.form-sending')).toBeNull();
});

test('a total that changes while a rule is running is shown before anything is sent', async () => {
  const onSubmit = vi.fn();
  const page = start(onSubmit, {}, [
    ['text', 'name', 'Name', { validate: () => tick(5) }],
    ['number', 'qty', 'Quantity', {}, { value: 1 }],
    ['output', 'total', 'Total', {}, { value: '{{ @qty * 20 }}' }],
    ['submit', 'go', 'Go'],
  ]);
  const sending = page.send();
  page.type('qty', '12');
  await sending;
  expect(page.status()).toContain('A total has changed');
  expect(onSubmit).not.toHaveBeenCalled();
  await page.send();
  expect(onSubmit.mock.calls[0][0].total).toBe(240);
});

test('onSubmit gets what a native post would have, and a file that went through JSON is refused', async () => {
  const onSubmit = vi.fn();
  const page = start(onSubmit, {}, [...SCHEMA, ['file', 'photo']]);
  await page.send();
  const { formData } = onSubmit.mock.calls[0][1];
  expect(formData.get('name')).toBe('Ada');
  expect(formData.get('go')).toBe('Go');
  const { errors } = await page.form.parse(JSON.parse(JSON.stringify({ photo: new File(['x'], 'a.png') })));
  expect(Object.keys(errors)).toEqual(['photo']);
  expect(page.warnings()).toEqual(['file-in-json']);
});
