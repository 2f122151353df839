import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { make } from '../support/forms.js';

const unchecked = (label) => `${label} could not be checked. Look over the answers that it depends on`;
const DIGITS = '@code.match(/\\d+/)[0]';
const code = ['text', 'code', 'Code'];

const parse = (form, query) => form.parse(new URLSearchParams(query));
const codesOf = ({ warnings }) => warnings.map((warning) => warning.code);

describe('a rule whose expression fails', () => {
  test.each([
    ['throws', `{{ ${DIGITS} }}`],
    ['gives no number', '{{ Number(@code) }}'],
    ['gives text that is no limit', '{{ @code }}'],
    ['gives the wrong infinity', '{{ -1 / 0 }}'],
    ['runs out of budget', '{{ @code.repeat(1e6).length }}'],
    ['gives a promise', () => Promise.reject(new Error('down'))],
  ])('refuses the answer when it %s, and warns', async (_, max) => {
    const form = make([code, ['number', 'qty', 'Quantity', { max }]]);
    expect((await parse(form, 'code=abc&qty=999')).errors).toEqual({ qty: unchecked('Quantity') });
    expect(codesOf(form)).toEqual(['expression-failed']);
    expect((await parse(form, 'code=abc&qty=')).valid).toBe(true);
  });

  test.each(['{{ null }}', '{{ "" }}', '{{ false }}', '{{ 1 / 0 }}'])('%s is no limit', async (max) => {
    expect((await parse(make([['number', 'qty', 'Quantity', { max }]]), 'qty=999')).valid).toBe(true);
  });

  test('makes a field required, and neither disabled nor read-only', async () => {
    const fails = `{{ ${DIGITS} }}`;
    const form = make([
      code,
      ['number', 'qty', 'Quantity', { required: fails, disabled: fails, readonly: fails, max: 5 }],
    ]);
    expect((await parse(form, 'code=abc')).errors).toEqual({ qty: 'Enter quantity' });
    expect((await parse(form, 'code=abc&qty=9')).errors).toEqual({ qty: 'Quantity must be 5 or less' });
  });

  test('does not unlock a computed field', async () => {
    const form = make([code, ['number', 'total', 'Total', { readonly: `{{ ${DIGITS} }}` }, { value: '{{ 90 }}' }]]);
    const { errors, values } = await parse(form, 'code=abc&total=1');
    expect(errors).toEqual({ total: unchecked('Total') });
    expect(values.total).toBe(90);
  });

  test.each([
    ['max', '{{ @limit }}'],
    ['min', '{{ @limit + 1 }}'],
    ['validate', '{{ @limit <= 100 }}'],
  ])('%s fails with a computed answer that it reads', async (rule, expression) => {
    for (const value of [`{{ Number(${DIGITS}) }}`, '{{ Number(@code) }}']) {
      const limit = ['hidden', 'limit', '', {}, { value }];
      const form = make([code, limit, ['number', 'qty', 'Quantity', { [rule]: expression }]]);
      expect(Object.keys((await parse(form, 'code=abc&qty=999')).errors)).toEqual(['qty']);
    }
  });

  test('a list without rows is refused for its min, and not for its max', async () => {
    const listWith = (rule) =>
      make([code, ['repeater', 'r', 'R', { [rule]: `{{ ${DIGITS} }}` }, {}, '', [['text', 'x']]]]);
    expect((await parse(listWith('min'), 'code=abc')).errors).toEqual({ r: unchecked('R') });
    expect((await parse(listWith('max'), 'code=abc')).valid).toBe(true);
  });

  test('a validate expression is waited for', async () => {
    const functions = { isFree: async (name) => name !== 'root' };
    const form = make([['text', 'user', 'User', { validate: '{{ isFree(@user) }}' }]], { functions });
    expect((await parse(form, 'user=root')).valid).toBe(false);
    expect((await parse(form, 'user=ada')).valid).toBe(true);
  });
});

describe('a computed field without a result', () => {
  const numbers = [
    ['number', 'a', 'A'],
    ['number', 'b', 'B'],
  ];

  test('an answer that exhausts the budget switches nothing off', async () => {
    const form = make([
      ['text', 'coupon', 'Coupon'],
      ['number', 'qty', 'Quantity', { max: '{{ @coupon ? 10 : 5 }}' }],
      ['text', 'vat', 'VAT number', { required: '{{ @coupon !== "free" }}' }],
      ['output', 'total', 'Total', {}, { value: '{{ @coupon ? 1 : 2 }}' }],
    ]);
    const { errors } = await parse(form, { coupon: 'x'.repeat(1_000_001), qty: 999 });
    expect(errors).toEqual({ qty: unchecked('Quantity'), vat: 'Enter VAT number', total: unchecked('Total') });
  });

  test.each(['output', 'number'])('a required %s needs one', async (type) => {
    const rules = type === 'output' ? { required: true } : { required: true, readonly: true };
    const form = make([...numbers, [type, 'ratio', 'Ratio', rules, { value: '{{ @a / @b }}' }]]);
    expect((await parse(form, 'a=1&b=0')).errors).toEqual({
      ratio: 'Ratio could not be worked out. Check your answers',
    });
    expect((await parse(form, 'a=4&b=2')).values.ratio).toBe(2);
    expect(form.warnings).toEqual([]);
  });

  test('its validate refuses answers that leave it none, and spares an unanswered form', async () => {
    const form = make([
      ...numbers,
      ['output', 'ratio', 'Ratio', { validate: (n) => n < 5 }, { value: '{{ @a / @b }}' }],
    ]);
    expect((await parse(form, 'a=&b=')).valid).toBe(true);
    expect(form.warnings).toEqual([]);
    expect((await parse(form, 'a=9&b=0')).errors).toEqual({ ratio: unchecked('Ratio') });
  });
});

describe('a verdict that objects without a plain message', () => {
  const standard = (result) => ({ '~standard': { validate: () => result } });

  test.each([
    ['an issue whose message is empty', v.pipe(v.string(), v.minLength(3, ''))],
    ['an empty list of issues', standard({ issues: [] })],
    ['an issue without a message', standard({ issues: [{}] })],
    ['an error that is returned', () => new Error('internal')],
  ])('%s gives the general message', async (_, validate) => {
    const general = (await parse(make([['text', 'a', 'A', { validate: () => false }]]), 'a=x')).errors;
    expect((await parse(make([['text', 'a', 'A', { validate }]]), 'a=x')).errors).toEqual(general);
    expect(Object.keys(general)).toEqual(['a']);
  });

  test.each([[{ g: { a: 'Wrong' } }], [{ 'g.a': ['Wrong', 'Also'] }], [{ '/g/a': 'Wrong' }]])(
    '%j lands on its field',
    async (verdict) => {
      const form = make([['group', 'g', 'G', {}, {}, '', [['text', 'a']]]], { validate: () => verdict });
      expect((await parse(form, 'g.a=x')).errors).toEqual({ 'g.a': 'Wrong' });
    },
  );

  test('a list of messages gives its first, and a list that is handed back passes', async () => {
    const formWith = (validate) => make([['checkbox', 'c', 'C', { validate }, {}, '', ['x', 'y']]]);
    expect(
      (
        await parse(
          formWith(() => ['Wrong', 'Also']),
          'c=x',
        )
      ).errors,
    ).toEqual({ c: 'Wrong' });
    expect(
      (
        await parse(
          formWith((list) => [...list]),
          'c=x',
        )
      ).valid,
    ).toBe(true);
  });

  test('{label} is filled in, unless the message may be quoting it from an answer', async () => {
    const quoting = make([['text', 'a', 'Name']], { validate: ({ a }) => ({ a: `"${a}" is taken` }) });
    expect((await parse(quoting, { a: '{label}' })).errors).toEqual({ a: '"{label}" is taken' });
    const naming = make([['text', 'a', 'Name']], { validate: () => ({ a: '{label} is taken' }) });
    expect((await parse(naming, 'a=x')).errors).toEqual({ a: 'Name is taken' });
  });
});
