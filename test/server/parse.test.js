import { describe, expect, test } from 'vitest';
import { make, parseHtml, post } from '../support/forms.js';

const errorFor = async (tuple, answer, settings) => (await make([tuple], settings).parse({ a: answer })).errors.a;
const request = (body, headers) => new Request('http://127.0.0.1/', { method: 'POST', body, headers, duplex: 'half' });

describe('inputs', () => {
  const form = make([
    ['text', 'name', 'Name', { required: true }],
    ['number', 'age'],
    ['checkbox', 'news'],
    ['checkbox', 'sizes', 'Sizes', {}, {}, [1, 2]],
    [
      'group',
      'address',
      'Address',
      {},
      {},
      [
        ['text', 'city'],
        ['text', 'street'],
      ],
    ],
    ['text', 'locked', 'Locked', { disabled: true }],
    ['submit', 'go'],
  ]);
  const query = 'name=Ada&age=36&news=on&sizes=1&sizes=2&address.city=Turin&locked=x&go=1&unknown=x';
  const values = { name: 'Ada', age: 36, news: true, sizes: [1, 2], address: { city: 'Turin' } };
  const formData = () =>
    [...post(query)].reduce((data, [name, value]) => (data.append(name, value), data), new FormData());

  test.each([
    ['URLSearchParams', () => post(query)],
    ['FormData', formData],
    ['a urlencoded request', () => request(post(query))],
    ['a multipart request', () => request(formData())],
    ['a JSON request', () => request(JSON.stringify(values), { 'content-type': 'application/json' })],
    ['a GET request', () => new Request(`http://127.0.0.1/?${query}`)],
    ['typed values', () => ({ ...values, unknown: 1, locked: 'x' })],
    ['the strings of an Express body', () => ({ ...Object.fromEntries(post(query)), sizes: ['1', '2'] })],
  ])('%s', async (_, input) => {
    const submission = await form.parse(input());
    expect(submission.values).toStrictEqual(values);
    expect(submission).toMatchObject({ valid: true, errors: {} });
  });

  test('unanswered fields', async () => {
    expect((await form.parse(post('name=&age='))).values).toStrictEqual({ news: false, sizes: [], address: {} });
  });

  test.each([
    [null],
    ['text'],
    [[1]],
    [request('{', { 'content-type': 'application/json' })],
    [request('x', { 'content-type': 'multipart/form-data' })],
  ])('what cannot be read is an error of the form: %s', async (input) =>
    expect(await form.parse(input)).toMatchObject({
      valid: false,
      errors: { '': expect.stringContaining('could not be read') },
    }),
  );

  test('JSON of the wrong kind is an error of its field', async () => {
    const { errors } = await form.parse({ name: { $ne: '' }, age: true, news: 'maybe', sizes: [3], address: 'Turin' });
    expect(Object.keys(errors)).toEqual(['name', 'age', 'news', 'sizes', 'address']);
  });

  test('concurrent requests do not mix', async () => {
    const slow = make([
      [
        'number',
        'n',
        'N',
        { validate: (n) => new Promise((resolve) => setTimeout(resolve, 20 - n, n % 2 ? `odd ${n}` : undefined)) },
      ],
    ]);
    const results = await Promise.all(Array.from({ length: 20 }, (_, n) => slow.parse({ n })));
    results.forEach((result, n) =>
      expect([result.values.n, result.errors.n]).toEqual([n, n % 2 ? `odd ${n}` : undefined]),
    );
    expect(slow.toHTML()).not.toMatch(/value=|odd/);
  });

  test('an endless body is refused while it is read', async () => {
    let sent = 0;
    const body = new ReadableStream({
      pull: (controller) => controller.enqueue(new Uint8Array(((sent += 1000), 1000)).fill(97)),
    });
    const limited = make([['text', 'a']], { limits: { requestBytes: 10_000 } });
    const { errors } = await limited.parse(request(body, { 'content-type': 'application/x-www-form-urlencoded' }));
    expect(errors['']).toContain('Too much was sent');
    expect(sent).toBeLessThan(20_000);
  });

  test('maxsize raises the limit, and an untouched file control is no file', async () => {
    const upload = make([['file', 'f', 'F', { maxsize: '5 kB' }]], { limits: { requestBytes: 1000 } });
    const send = (file) => {
      const data = new FormData();
      data.append('f', file);
      return upload.parse(request(data));
    };
    expect((await send(new File(['x'.repeat(5000)], 'a.txt'))).values.f.size).toBe(5000);
    expect(await send(new File([], ''))).toMatchObject({ valid: true, values: {} });
  });

  test('fields that share a name take turns at its entries', async () => {
    const shared = make([
      ['singleSelect', 'c', 'One', {}, {}, ['r', 'b']],
      ['multipleSelect', 'c', 'Many', { min: 2 }, {}, ['r', 'y']],
    ]);
    const submission = await shared.parse(post('c=b&c=r&c=y'));
    expect(submission).toMatchObject({ valid: true, values: { c: ['r', 'y'] } });
    expect([...parseHtml(shared.toHTML(submission)).querySelectorAll('[selected]')].map(({ value }) => value)).toEqual([
      'b',
      'r',
      'y',
    ]);
  });
});

describe('messages name the field and the fix', () => {
  const file = (name, type, size = 1) => new File(['x'.repeat(size)], name, { type });

  test.each([
    ['text', { required: true }, '  ', 'Enter Thing'],
    ['text', { minlength: 3 }, 'ab', 'Thing must be at least 3 characters'],
    ['text', { maxlength: 1 }, 'ab', 'Thing must be at most 1 character'],
    ['text', { pattern: '[a-z]+' }, 'ab1', 'Enter Thing in the format asked for'],
    ['text', { pattern: '/^[a-z]+$/i' }, 'aB', undefined],
    ['text', { pattern: /a|b/g }, 'ab', 'Enter Thing in the format asked for'],
    ['email', {}, 'a@', 'Thing must be an email address, like name@example.com'],
    ['email', { multiple: true }, 'a@b.c, d@e.f', undefined],
    ['number', { min: 2 }, '1', 'Thing must be 2 or more'],
    ['number', {}, '1.5', 'Thing must be a whole number'],
    ['number', { min: 1, step: 2 }, '4', 'Thing must be in steps of 2'],
    ['number', { readonly: true, max: 1 }, '2.5', undefined],
    ['date', { max: '2030-01-01' }, '2030-01-02', 'Thing must be 2030-01-01 or earlier'],
    ['time', { min: '22:00', max: '06:00' }, '23:30', undefined],
    ['checkbox', { required: true }, false, 'Tick the box for Thing'],
    ['file', { accept: '.pdf,image/*' }, file('a.txt', 'text/plain'), 'Thing must be a file of type .pdf, image/*'],
    ['file', { accept: '.pdf,image/*' }, file('A.PDF', ''), undefined],
    ['file', { maxsize: '1kB' }, file('a', '', 1001), 'Thing must be 1 kB or smaller'],
    ['file', {}, [file('a'), file('b')], 'Choose only one file for Thing'],
    ['text', { minlength: 3, messages: { minlength: '{label}: {count}+' } }, 'a', 'Thing: 3+'],
  ])('%s %j', async (type, rules, answer, message) =>
    expect(await errorFor([type, 'a', 'Thing', rules], answer)).toBe(message),
  );

  test.each([
    [{ required: true }, [], 'Choose at least one option for Thing'],
    [{ min: 2 }, ['x', 'x'], 'Choose at least 2 options for Thing'],
    [{ min: 2 }, [], undefined],
    [{ max: 1 }, ['x', 'y'], 'Choose at most 1 option for Thing'],
    [{}, ['off'], 'Choose one of the listed options for Thing'],
  ])('choices %j %j', async (rules, answer, message) => {
    expect(
      await errorFor(['checkbox', 'a', 'Thing', rules, {}, ['x', 'y', { value: 'off', disabled: true }]], answer),
    ).toBe(message);
  });
});

describe('custom rules', () => {
  test('settings.validate gives a message for the form, or messages by path', async () => {
    const schema = [
      ['number', 'a'],
      ['number', 'b'],
    ];
    expect((await make(schema, { validate: () => 'No' }).parse({})).errors).toEqual({ '': 'No' });
    const ordered = make(schema, { validate: async ({ a, b }) => (a > b ? { b: 'Too low' } : undefined) });
    expect((await ordered.parse({ a: 2, b: 1 })).errors).toEqual({ b: 'Too low' });
  });

  test('a rule that throws fails the answer, and warns once', async () => {
    const form = make([['text', 'a', 'A', { validate: (value) => Promise.reject(new Error(value)) }]]);
    for (const a of ['x', 'y']) expect((await form.parse({ a })).errors.a).toContain('could not be checked');
    expect(form.warnings).toMatchObject([{ code: 'validate-failed', path: 'a' }]);
  });

  test('convert translates between the field and the application', async () => {
    const convert = { toValue: (euros) => euros && euros * 100, toField: (cents) => cents / 100 };
    const form = make([['number', 'price', 'Price', { convert }]], { values: { price: 500 } });
    expect(form.toHTML()).toContain('value="5"');
    expect((await form.parse(post('price=7'))).values).toEqual({ price: 700 });
  });
});

test('toHTML(submission) shows the answers as typed, with their errors, and no password', async () => {
  const form = make([
    ['number', 'n', 'N'],
    ['password', 'p', 'P'],
    ['text', 't', 'T', { minlength: 9 }, { hint: 'Long' }],
  ]);
  const submission = JSON.parse(
    JSON.stringify({ ...(await form.parse(post('n=--1&p=secret&t=<b>'))), values: undefined }),
  );
  expect(JSON.stringify(submission)).not.toContain('secret');
  const page = parseHtml(form.toHTML(submission));
  expect(['n', 'p', 't'].map((id) => page.getElementById(id).value)).toEqual(['--1', '', '<b>']);
  expect([...page.querySelector('[data-field=t]').children].map(({ className }) => className)).toEqual([
    '',
    'form-hint',
    'form-error',
    'form-input',
  ]);
  expect(page.querySelector('#t').getAttribute('aria-describedby')).toBe('t-hint t-error');
  expect(
    [...page.querySelectorAll('.form-error-summary[autofocus] > [role=alert] a')].map(({ hash }) => hash || undefined),
  ).toHaveLength(2);
  expect(form.toHTML({ values: { p: 'secret' } })).not.toContain('secret');
});
