import fc from 'fast-check';
import { jsonType } from 'formique';
import { expect, test } from 'vitest';
import { make, parseHtml } from '../support/forms.js';

const types = { any: jsonType({ rules: { most: (list, most) => (list.length > most ? 'Too many' : undefined) } }) };
const formOf = (rules, attributes) => make([['any', 'a', 'A', rules, attributes]], { types });
const posted = (text) => new URLSearchParams({ a: text });

test('any value comes out the same from JSON, a page without scripts, a state and setValues', async () => {
  const form = make([['group', 'g', 'G', {}, {}, [['any', 'a', 'A']]]], { types });
  const isPlain = (value) => value !== null && !JSON.stringify(value).includes('__proto__');
  const json = fc.jsonValue({ maxDepth: 3 }).map((value) => JSON.parse(JSON.stringify(value)));
  await fc.assert(
    fc.asyncProperty(fc.oneof(json, fc.constantFrom('', '1', 'null', ['a'], [])).filter(isPlain), async (a) => {
      const values = { g: { a } };
      const submission = await form.parse(values);
      expect(submission.values).toEqual(values);
      expect((await form.parse({ 'g.a': a })).values).toEqual(values);
      const { name, value } = parseHtml(form.toHTML(submission)).querySelector('input');
      expect((await form.parse(new URLSearchParams({ [name]: value }))).values).toEqual(values);
      form.setState(submission.state);
      expect(form.getValues()).toEqual(values);
      form.reset();
      form.setValues(values);
      expect(form.getValues()).toEqual(values);
    }),
    { numRuns: 40 },
  );
});

test.each(['', 'null', '""', '" "', '[]', '{}'])('required refuses %j', async (text) => {
  expect((await formOf({ required: true }).parse(posted(text))).errors.a).toMatch(/^Enter/);
});

test.each(['0', 'false'])('%s is an answer', async (text) => {
  expect((await formOf({ required: true }).parse(posted(text))).valid).toBe(true);
});

test.each([
  ['text that is no JSON', '{a'],
  ['a __proto__ key', '[{"__proto__":{"admin":true}}]'],
  ['deep nesting', '['.repeat(33) + ']'.repeat(33)],
  ['a number beyond range', '1e999'],
  ['a huge value', JSON.stringify('x'.repeat(1_000_000))],
])('%s is an error, and no value', async (_, text) => {
  const { errors, values } = await formOf().parse(posted(text));
  expect(Object.keys(errors)).toEqual(['a']);
  expect(values).toEqual({});
});

test('it has its own rules, a default and a computed value', async () => {
  expect((await formOf({ most: 1 }).parse(posted('[1,2]'))).errors).toEqual({ a: 'Too many' });
  expect(formOf({}, { value: 'one' }).getValues()).toEqual({ a: 'one' });
  expect(formOf({}, { value: () => ['x', 'y'] }).getValues()).toEqual({ a: ['x', 'y'] });
});
