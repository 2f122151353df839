import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { make } from '../support/forms.js';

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

test.each([
  ['Zod', z.string().startsWith('A', 'Start with A')],
  ['async Zod', z.string().refine(async (text) => text[0] === 'A', 'Start with A')],
  ['Valibot', v.pipe(v.string(), v.startsWith('A', 'Start with A'))],
])('a %s rule checks a field', async (_, validate) => {
  const form = make([['text', 'a', 'A', { validate }]]);
  expect((await form.parse({ a: 'Bo' })).errors).toEqual({ a: 'Start with A' });
  expect((await form.parse({ a: 'Ada' })).errors).toEqual({});
  expect((await form.parse({ a: '' })).errors).toEqual({});
});

test.each([
  ['Zod', z.object({ g: z.object({ n: z.number().max(1, 'Too many') }) })],
  ['Valibot', v.object({ g: v.object({ n: v.pipe(v.number(), v.maxValue(1, 'Too many')) }) })],
])('the issues of a %s rule over all values land on their fields', async (_, validate) => {
  const form = make([['group', 'g', 'G', {}, {}, [['number', 'n']]]], { validate });
  expect((await form.parse({ g: { n: 2 } })).errors).toEqual({ 'g.n': 'Too many' });
});
