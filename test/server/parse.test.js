import { describe, expect, test } from 'vitest';
import { make, parseHtml, post } from '../support/forms.js';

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
  function formData() {
    const data = new FormData();
    for (const [name, value] of post(query)) data.append(name, value);
    return data;
  }

  test.each([
    ['URLSearchParams', () => post(query)],
    ['FormData', formData],
    ['a urlencoded request', () => request(post(query))],
    ['a multipart request', () => request(formData())],
    ['a JSON request', () => request(JSON.stringify(values), { 'content-type': 'application/json' })],
    ['a GET request', () => new Request(`http://127.0.0.1/?${query}`)],
    ['typed values', () => ({ ...values, unknown: 1, locked: 'x' })],
    ['the strings of an Express body', () => ({ ...Object.fromEntries(post(query)), sizes: ['1', '2'] })],
  ])('the values are read from %s', async (_, input) => {
    const submission = await form.parse(input());
    expect(submission.values).toStrictEqual(values);
    expect(submission).toMatchObject({ valid: true, errors: {} });
  });

  test('an unanswered field has no value, but for a box, a list of choices and a group', async () => {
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
    results.forEach((result, n) => {
      expect(result.values.n).toBe(n);
      expect(result.errors.n).toEqual(n % 2 ? `odd ${n}` : undefined);
    });
    expect(slow.toHTML()).not.toMatch(/value=|odd/);
  });

  test('an endless body is refused while it is read', async () => {
    let sent = 0;
    const body = new ReadableStream({
      pull(controller) {
        sent += 1000;
        controller.enqueue(new Uint8Array(1000).fill(97));
      },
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
