import { expect, test } from 'vitest';
import { make, post } from '../support/forms.js';

test('convert translates between the field and the application', async () => {
  const convert = { toValue: (euros) => euros && euros * 100, toField: (cents) => cents / 100 };
  const form = make([['number', 'price', 'Price', { convert }]], { values: { price: 500 } });
  expect(form.toHTML()).toContain('value="5"');
  expect((await form.parse(post('price=7'))).values).toEqual({ price: 700 });
});

test('convert never sees a blank or the text of a number, and may throw', async () => {
  const cents = make([['number', 'e', 'E', { convert: { toValue: (v) => v * 100, toField: (v) => v / 100 } }]]);
  const valuesOf = async (e) => (await cents.parse({ e })).values;
  expect(await valuesOf('15')).toStrictEqual({ e: 1500 });
  expect(await valuesOf(1500)).toStrictEqual({ e: 1500 });
  expect(await valuesOf('')).toStrictEqual({});
  expect(await valuesOf(null)).toStrictEqual({});
  expect((await make([['text', 'e', 'E', { convert: { toValue: BigInt } }]]).parse({ e: 'x' })).errors).toEqual({
    e: 'Check E and enter it again',
  });
});
