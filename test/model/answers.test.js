// Faults that other form libraries have shipped in reading an answer.
import { expect, test } from 'vitest';
import { make, mount, parseHtml, post } from '../support/forms.js';

const parse = (schema, input, settings) => make(schema, settings).parse(input);

test('pitfall 6: a blank dropdown is no value, not 0', async () => {
  expect(
    (
      await parse(
        [
          ['singleSelect', 'a', 'A', {}, {}, [0, 1]],
          ['number', 'b'],
        ],
        post('a=&b='),
      )
    ).values,
  ).toStrictEqual({});
});

test('pitfall 7: an option keeps its declared type', async () => {
  const schema = [
    ['singleSelect', 'a', 'A', { required: true }, {}, [{ value: true }, { value: false }]],
    ['radio', 'b', 'B', {}, {}, [1, 2, '03']],
  ];
  expect((await parse(schema, post('a=false&b=2'))).values).toEqual({ a: false, b: 2 });
  const { type, form } = mount(schema);
  type('a', 'false');
  expect(form.getValues()).toEqual({ a: false });
});

test('pitfall 8: a box that starts ticked and is missing from the post is false', async () => {
  const form = make(
    [
      ['checkbox', 'a', 'A', {}, { checked: true }],
      ['checkbox', 'b'],
    ],
    { values: { b: true } },
  );
  expect(form.toHTML().match(/checked/g)).toHaveLength(2);
  const submission = await form.parse(post(''));
  expect(submission.values).toEqual({ a: false, b: false });
  expect(form.toHTML(submission)).not.toContain('checked');
});

test('pitfall 10: an optional field that was cleared is like one never touched', async () => {
  const { type, form } = mount([['text', 'a', 'A', { minlength: 3, pattern: '\\d+' }]]);
  type('a', 'x');
  type('a', '');
  expect(await form.validate()).toMatchObject({ valid: true, values: {} });
});

test('pitfall 11: a decimal comma counts where the locale has one, and is never guessed at', async () => {
  const schema = [['number', 'n', 'N', { step: 'any' }]];
  expect((await parse(schema, { n: '4,5' }, { locale: 'de' })).values).toEqual({ n: 4.5 });
  expect((await parse(schema, { n: '1,234' })).valid).toBe(false);
  expect((await parse(schema, { n: '1.234,5' }, { locale: 'de' })).valid).toBe(false);
});

test.each([
  ['0.3', 0.1, true],
  ['2000000.13', 0.01, true],
  ['2000000.135', 0.01, false],
  ['99999999999.99', 0.01, true],
  ['0.30001', 0.1, false],
])('pitfall 12: %s in steps of %s is %s', async (n, step, valid) => {
  expect((await parse([['number', 'n', 'N', { step }]], { n })).valid).toBe(valid);
});

test('pitfall 16: a date stays its text from end to end', async () => {
  const form = make([['date', 'd']], { values: { d: new Date(1990, 0, 1) } });
  expect(form.toHTML()).toContain('value="1990-01-01"');
  expect((await form.parse(post('d=1990-01-01'))).values).toEqual({ d: '1990-01-01' });
});

test('pitfall 29: "constructor" and "__proto__" are keys like any other', async () => {
  const schema = [
    ['text', 'constructor', 'C', { required: true }],
    ['group', '__proto__', 'P', {}, {}, [['text', 'polluted']]],
    ['text', 'toString'],
  ];
  const { values, errors } = await parse(schema, JSON.parse('{"__proto__":{"polluted":"x"}}'));
  expect([JSON.stringify(values), errors.constructor, {}.polluted]).toEqual([
    '{"__proto__":{"polluted":"x"}}',
    'Enter C',
    undefined,
  ]);
});

test('pitfall 30: "a.b", "a[b]" and "tags[]" are keys like any other', async () => {
  const schema = [
    ['text', 'a.b'],
    ['text', 'a[b]'],
    ['checkbox', 'tags[]', 'Tags', {}, {}, ['x']],
  ];
  const values = { 'a.b': '1', 'a[b]': '2', 'tags[]': ['x'] };
  expect((await parse(schema, mount(schema, { values }).posted())).values).toEqual(values);
});

test('pitfall 31: a pattern that browsers cannot compile is checked, and not sent to them', async () => {
  const form = make([
    ['text', 'a', 'A', { pattern: '[a-z_-]+' }],
    ['text', 'b', 'B', { pattern: /x/i }],
    ['text', 'c', 'C', { pattern: '/^\\d+$/' }],
  ]);
  expect([...parseHtml(form.toHTML()).querySelectorAll('input')].map((input) => input.getAttribute('pattern'))).toEqual(
    [null, null, '^\\d+$'],
  );
  expect(Object.keys((await form.parse({ a: 'A!', b: 'X', c: '1' })).errors)).toEqual(['a']);
});

test('pitfall 32: a line break counts once on the server too', async () => {
  expect(await parse([['textarea', 'a', 'A', { maxlength: 3 }]], post({ a: 'a\r\nb' }))).toMatchObject({
    valid: true,
    values: { a: 'a\nb' },
  });
});

test('pitfall 38: a read-only answer is sent, and a disabled one is not', async () => {
  const schema = [
    ['text', 'a', 'A', { readonly: true }, { value: 'x' }],
    ['text', 'b', 'B', { disabled: true }, { value: 'y' }],
  ];
  const { form, posted } = mount(schema);
  expect([form.getValues(), String(posted())]).toEqual([{ a: 'x' }, 'a=x']);
  expect(form.toHTML(await form.parse(post('a=x&b=forged')))).toContain('value="y"');
});
