import { expect, test } from 'vitest';
import { make, post } from '../support/forms.js';

const parse = (schema, input, settings) => make(schema, settings).parse(input);

test('a decimal comma counts where the locale has one, and is never guessed at', async () => {
  const schema = [['number', 'n', 'N', { step: 'any' }]];
  expect((await parse(schema, { n: '4,5' }, { locale: 'de' })).values).toEqual({ n: 4.5 });
  expect((await parse(schema, { n: '1,234' })).valid).toBe(false);
  expect((await parse(schema, { n: '1.234,5' }, { locale: 'de' })).valid).toBe(false);
});

test('a date stays its text from end to end', async () => {
  const form = make([['date', 'd']], { values: { d: new Date(1990, 0, 1) } });
  expect(form.toHTML()).toContain('value="1990-01-01"');
  expect((await form.parse(post('d=1990-01-01'))).values).toEqual({ d: '1990-01-01' });
});
