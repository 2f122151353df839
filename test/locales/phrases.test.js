import * as locales from 'formique/locales';
import { describe, expect, test } from 'vitest';
import { make } from '../support/forms.js';

describe('phrases', () => {
  const tooShort = async (minlength, settings) =>
    (await make([['text', 'a', 'A', { minlength }]], settings).parse({ a: 'x' })).errors.a;
  const placeholders = (phrase) => [...new Set((phrase.other ?? phrase).match(/\{\w+\}/g))].sort();

  test.each(['de', 'fr', 'es', 'pt', 'ar', 'zh'])('%s has every phrase, with the same placeholders', (tag) => {
    expect(Object.keys(locales[tag]).sort()).toEqual(Object.keys(locales.en).sort());
    for (const key in locales.en) expect(placeholders(locales[tag][key]), key).toEqual(placeholders(locales.en[key]));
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
