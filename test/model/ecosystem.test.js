import * as locales from 'formique/locales';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { make } from '../support/forms.js';

describe('Standard Schema', () => {
  test('a form is one', async () => {
    const standard = make([['group', 'a.b', 'G', {}, {}, [['number', 'n', 'N', { min: 1 }]]]])['~standard'];
    expect(standard).toMatchObject({ version: 1, vendor: 'formique' });
    expect(await standard.validate({ 'a.b': { n: '2' } })).toEqual({ value: { 'a.b': { n: 2 } } });
    expect(await standard.validate({ 'a.b': { n: 0 } })).toEqual({
      issues: [{ message: 'N must be 1 or more', path: ['a.b', 'n'] }],
    });
  });

  test.each([
    ['Zod', z.string().startsWith('A', 'Start with A')],
    ['async Zod', z.string().refine(async (text) => text[0] === 'A', 'Start with A')],
    ['Valibot', v.pipe(v.string(), v.startsWith('A', 'Start with A'))],
  ])('a %s rule checks a field', async (_, validate) => {
    const form = make([['text', 'a', 'A', { validate }]]);
    const errors = await Promise.all(['Bo', 'Ada', ''].map(async (a) => (await form.parse({ a })).errors));
    expect(errors).toEqual([{ a: 'Start with A' }, {}, {}]);
  });

  test.each([
    ['Zod', z.object({ g: z.object({ n: z.number().max(1, 'Too many') }) })],
    ['Valibot', v.object({ g: v.object({ n: v.pipe(v.number(), v.maxValue(1, 'Too many')) }) })],
  ])('the issues of a %s rule over all values land on their fields', async (_, validate) => {
    const form = make([['group', 'g', 'G', {}, {}, [['number', 'n']]]], { validate });
    expect((await form.parse({ g: { n: 2 } })).errors).toEqual({ 'g.n': 'Too many' });
  });
});

describe('phrases', () => {
  const tooShort = async (minlength, settings) =>
    (await make([['text', 'a', 'A', { minlength }]], settings).parse({ a: 'x' })).errors.a;
  const placeholders = (phrase) => [...new Set((phrase.other ?? phrase).match(/\{\w+\}/g))].sort();

  test.each(['de', 'fr', 'es', 'pt', 'ar', 'zh'])('%s has every phrase, with the same placeholders', (tag) => {
    expect(Object.keys(locales[tag]).sort()).toEqual(Object.keys(locales.en).sort());
    for (const key in locales.en)
      expect([key, placeholders(locales[tag][key])]).toEqual([key, placeholders(locales.en[key])]);
  });

  test('plural forms follow the language', async () => {
    const messages = await Promise.all([2, 3, 11, 100].map((count) => tooShort(count, { locale: locales.ar })));
    expect(messages.map((message) => message.split('عن ')[1])).toEqual(['حرفين', '3 أحرف', '11 حرفًا', '100 حرف']);
  });

  test('settings.messages wins over the language, and a rule covers its variants', async () => {
    const settings = { locale: locales.de, messages: { required: 'Fehlt: {label}' } };
    const form = make(
      [
        ['radio', 'r', 'R {count}', { required: true }, {}, ['x']],
        ['singleSelect', 's', 'S', {}, {}, ['x']],
      ],
      settings,
    );
    expect((await form.parse({})).errors.r).toBe('Fehlt: R {count}');
    expect(form.toHTML()).toMatch(/\(Pflichtfeld\).*Option wählen/);
  });
});
