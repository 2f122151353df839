import { toJSONSchema } from 'formique/json-schema';
import { describe, expect, test } from 'vitest';
import { make, mount, parseHtml, post } from '../support/forms.js';
import { visit } from '../support/no-scripts.js';

const fee = (currency, rules = {}, attributes = {}) => ['money', 'fee', 'Fee', { currency, ...rules }, attributes];
const read = (locale, currency, text) => make([fee(currency)], { locale }).parse(post({ fee: text }));
const shown = (form) => parseHtml(form.toHTML()).querySelector('input');

function warningsOf(schema, settings) {
  const warnings = [];
  make(schema, { ...settings, onWarning: ({ message }) => warnings.push(message) });
  return warnings;
}

describe('money', () => {
  test.each([
    ['en', 'GBP', ' £ 1,234.50 ', 1234.5],
    ['en', 'GBP', '1 234 gbp', 1234],
    ['en', 'GBP', '12 British pounds', 12],
    ['en', 'GBP', '1 pound', 1],
    ['en', 'GBP', '£.50', 0.5],
    ['en', 'GBP', '-£5', -5],
    ['en', 'GBP', '£-5', -5],
    ['en', 'GBP', '-0', 0],
    ['en', 'USD', 'US$12', 12],
    ['en', 'CAD', '$12 CAD', 12],
    ['en', 'JPY', '¥1,000', 1000],
    ['en', 'KWD', '1.234', 1.234],
    ['en-IN', 'INR', '₹12,34,567', 1234567],
    ['de', 'EUR', '1.234', 1234],
    ['de', 'EUR', '1.234,5 €', 1234.5],
    ['fr', 'EUR', '1 234,50 euros', 1234.5],
    ['da', 'DKK', 'kr.50', 50],
    ['ar', 'EGP', '١٬٢٣٤٫٥٠ ج.م', 1234.5],
    ['ja', 'EUR', '１２ユーロ', 12],
  ])('in %s and %s reads "%s"', async (locale, currency, text, amount) => {
    expect((await read(locale, currency, text)).values).toEqual({ fee: amount });
  });

  test.each([
    ['en', 'GBP', '12,50', /could be misread. Write it like 1,250.50$/],
    ['fr', 'EUR', '1.234', /could be misread/],
    ['en', 'GBP', '12.345', /no more than 2 decimal places/],
    ['en', 'GBP', '1.000', /no more than 2 decimal places/],
    ['de', 'EUR', '1,000', /no more than 2 decimal places/],
    ['en', 'KWD', '1.2345', /no more than 3 decimal places/],
    ['en', 'JPY', '12.5', /whole amount/],
    ['en', 'GBP', '$12', /in British pounds/],
    ['en', 'GBP', '12 EUR', /in British pounds/],
    ['en', 'USD', 'CA$12', /in US dollars/],
    ['en', 'USD', 'USD.50', /in US dollars/],
    ['en', 'GBP', '12345678901234.56', /too many digits/],
    ...['lots', '£', '1e3', '(12)', '12-', '--12', '10²'].map((text) => ['en', 'GBP', text, /an amount of money/]),
  ])('in %s and %s refuses "%s" and names the cause', async (locale, currency, text, message) => {
    const { values, errors } = await read(locale, currency, text);
    expect(errors.fee).toMatch(message);
    expect(values).toEqual({});
  });

  test.each(['en', 'de', 'de-AT', 'de-CH', 'fr', 'es', 'pt', 'pt-PT', 'ar', 'ar-EG', 'fa', 'he', 'hi', 'sv', 'zh'])(
    'in %s reads back what it shows, what Intl writes, and JSON numbers',
    async (locale) => {
      for (const [currency, amount] of [
        ['EUR', 1234.5],
        ['KWD', 1.234],
        ['JPY', 1000],
        ['USD', -1234567.89],
      ]) {
        const form = make([fee(currency, {}, { value: amount })], { locale });
        const written = amount.toLocaleString(locale, { style: 'currency', currency });
        for (const input of [post({ fee: shown(form).value }), post({ fee: written }), { fee: amount }]) {
          expect((await form.parse(input)).values, written).toEqual({ fee: amount });
        }
      }
    },
  );

  test.each([
    [1234.5, '1.234,50'],
    ['1234.5', '1.234,50'],
    [0.1 + 0.2, '0,30'],
    [100.1 - 100, '0,10'],
    [1.234, '1,234'],
  ])('shows the initial value %j as "%s" in German', (value, text) => {
    expect(shown(make([fee('EUR')], { locale: 'de', values: { fee: value } })).value).toBe(text);
  });

  test.each([1.234, true, {}])('refuses %j in JSON', async (value) => {
    expect((await make([fee('EUR')], { locale: 'de' }).parse({ fee: value })).valid).toBe(false);
  });

  test('rounds a computed amount to the currency that is chosen, and leaves typed text alone', async () => {
    const rules = { currency: '{{ @unit }}' };
    const schema = [
      ['text', 'unit', 'Unit', {}, { value: 'EUR' }],
      ['money', 'net', 'Net', rules],
      ['money', 'tax', 'Tax', { ...rules, readonly: true }, { value: '{{ @net * 0.19 }}' }],
    ];
    const page = mount(schema, { locale: 'de' });
    page.type('net', '10.001,');
    page.form.setValues({ net: 10001 });
    expect(page.control('net').value).toBe('10.001,');
    expect(page.control('tax').value).toBe('1.900,19');
    page.type('unit', 'JPY');
    expect(page.form.getValues()).toEqual({ unit: 'JPY', net: 10001, tax: 1900 });
    expect((await page.form.parse(page.posted())).values).toEqual(page.form.getValues());
    expect(page.$('.form-affix').textContent).toBe('¥');
  });

  test('is a text box with its sign beside it and a keypad that suits it', () => {
    const pounds = shown(make([fee('GBP', { min: 1 })]));
    expect(pounds).toMatchObject({ type: 'text', inputMode: 'decimal', min: '' });
    expect(pounds.previousElementSibling.textContent).toBe('£');
    expect(shown(make([fee('EUR')], { locale: 'fr' })).nextElementSibling.textContent).toBe('€');
    expect(shown(make([fee('JPY')])).inputMode).toBe('numeric');
    expect(shown(make([fee('GBP', { min: -10 })])).inputMode).toBe('');
  });

  test('words its bounds and its review as money', async () => {
    const step = ['step', 'one', 'One', {}, {}, [fee('GBP', { min: 10, max: 10499.5 })]];
    const person = await visit(make([step, ['step', 'check', 'Check', {}, { review: true }, []], ['submit', 'go']]));
    person.fill({ fee: '9.99' });
    expect((await person.enter()).errors.fee).toMatch(/£10.00 or more/);
    person.fill({ fee: '10,500' });
    expect((await person.enter()).errors.fee).toMatch(/£10,499.50 or less/);
    person.fill({ fee: '1234.5 pounds' });
    await person.enter();
    expect(person.$('dd').textContent).toBe('£1,234.50');
  });

  test('is a number in JSON Schema', () => {
    expect(toJSONSchema(make([fee('EUR', { min: 1 })])).properties.fee).toMatchObject({ type: 'number', minimum: 1 });
    expect(toJSONSchema(make([fee('JPY')])).properties.fee.type).toBe('integer');
  });

  test('warns of a missing or unknown currency', () => {
    expect(warningsOf([['money', 'fee']])).toEqual([expect.stringContaining('without a currency')]);
    expect(warningsOf([fee('EUX')])).toEqual([expect.stringContaining('unknown currency "EUX"')]);
    expect(warningsOf([fee('€')])).toEqual([expect.stringContaining('ISO 4217')]);
    expect(warningsOf([fee('eur')])).toEqual([]);
  });

  test("gives way to a host's own money, which keeps an attribute named currency", async () => {
    const money = {
      render: ({ attributes }) => ({ tag: 'input', attributes, children: [] }),
      decode: (text) => text * 100,
    };
    const form = make([['money', 'fee', 'Fee', {}, { currency: 'EUR' }]], { types: { money } });
    expect((await form.parse(post('fee=2'))).values).toEqual({ fee: 200 });
    expect(shown(form).getAttribute('currency')).toBe('EUR');
  });
});
