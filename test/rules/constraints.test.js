import { expect, test } from 'vitest';
import { make, mount, parseHtml, post } from '../support/forms.js';

const parse = (schema, input, settings) => make(schema, settings).parse(input);

test('an optional field that was cleared is like one never touched', async () => {
  const { type, form } = mount([['text', 'a', 'A', { minlength: 3, pattern: '\\d+' }]]);
  type('a', 'x');
  type('a', '');
  expect(await form.validate()).toMatchObject({ valid: true, values: {} });
});

test.each([
  ['0.3', 0.1, true],
  ['2000000.13', 0.01, true],
  ['2000000.135', 0.01, false],
  ['99999999999.99', 0.01, true],
  ['0.30001', 0.1, false],
])('whether %s is in steps of %s is judged without float noise: %s', async (n, step, valid) => {
  expect((await parse([['number', 'n', 'N', { step }]], { n })).valid).toBe(valid);
});

test('a pattern that browsers cannot compile is checked, and not sent to them', async () => {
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

test('a line break counts once on the server too', async () => {
  expect(await parse([['textarea', 'a', 'A', { maxlength: 3 }]], post({ a: 'a\r\nb' }))).toMatchObject({
    valid: true,
    values: { a: 'a\nb' },
  });
});
