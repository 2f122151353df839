import { expect, test } from 'vitest';
import { make, mount, parseHtml, post, tick } from '../support/forms.js';

const parse = (schema, input, settings) => make(schema, settings).parse(input);

const AMOUNT = [['number', 'n', 'N', { step: 'any' }]];

test.each([
  ['de', '4,5', 4.5],
  ['de', '1.000,50', 1000.5],
  ['de', '1.000.000', 1000000],
  ['de', '1.000', 1],
  ['de', '1,5e3', 1500],
  ['en', '1,250', 1250],
  ['en', ' +1 250.5 ', 1250.5],
  ['en', '－１，２５０．５', -1250.5],
  ['en', '४२', 42],
  ['ar', '٤٢', 42],
  ['fa', '۱٬۲۳۴٫۵', 1234.5],
  ['fr', '1\u202f000,5', 1000.5],
  ['de-CH', '1’000.5', 1000.5],
  ['en-IN', '12,34,567', 1234567],
  ['sv', '−5', -5],
])('in %s, %s is %d in a post, in plain values and in initial values', async (locale, n, value) => {
  expect(await parse(AMOUNT, post({ n }), { locale })).toMatchObject({ valid: true, values: { n: value } });
  expect(await parse(AMOUNT, { n }, { locale })).toMatchObject({ valid: true, values: { n: value } });
  expect(mount(AMOUNT, { locale, values: { n } }).form.getValues()).toEqual({ n: value });
});

test.each([
  ['en', ['12,50', '0,250', '1,00,000', '1.000,50', '1 2', '1,000 000', '1.2.3'], 'Write it like 1250 or 12.5'],
  ['de', ['1,000.50', '1.00,5', '1,2,3', '+1.0000', '+1234.567'], 'Write it like 1250 or 12,5'],
  ['fr', ['+1.000'], 'Write it like 1250 or 12,5'],
  ['ar-EG', ['1,250'], 'Write it like 1250 or 12.5'],
  ['en', ['12k', '1/2', '½', '10²', '$5', '5%', '2 x 3', '1-2', '(5)', '-', '.'], 'must be a number'],
  ['en', ['9,007,199,254,740,993'], 'too many digits'],
])('in %s, each of %j is refused with its cause, and comes back as typed', async (locale, texts, message) => {
  const form = make(AMOUNT, { locale });
  for (const n of texts) {
    const submission = await form.parse(post({ n }));
    expect(submission.errors.n).toContain(message);
    const control = parseHtml(form.toHTML(submission)).querySelector('[name=n]');
    expect({ type: control.type, value: control.value }).toEqual({ type: 'text', value: n });
  }
});

test('a number control is a text box only while it could not hold the answer', async () => {
  const page = mount(AMOUNT, { locale: 'de' });
  page.form.setValues({ n: '1.000,5' });
  await tick();
  expect(page.control('n')).toMatchObject({ type: 'text', value: '1.000,5' });
  page.type('n', '1.234');
  expect(page.form.getValues()).toEqual({ n: 1234 });
  page.form.setValues({ n: 1.234 });
  await tick();
  expect(page.control('n')).toMatchObject({ type: 'number', value: '1.234' });
});

test('a mounted range shows its number in the locale, and markup has none', async () => {
  const schema = [['range', 'r', 'R', { max: 5000, step: 0.5 }, { value: 1234.5 }]];
  const html = make(schema).toHTML();
  expect(html).not.toContain('form-range-value');
  const page = mount(schema, { locale: 'de' }, { html });
  const shown = page.$('[type=range] + .form-range-value[aria-hidden=true]');
  expect(shown.textContent).toBe('1.234,5');
  page.type('r', '7');
  expect(shown.textContent).toBe('7');
  page.form.setErrors({ r: 'No' });
  page.form.setValues({ r: 8 });
  await tick();
  expect(page.$$('.form-range-value').map(({ textContent }) => textContent)).toEqual(['8']);
});

test('a range in a new row shows its number', async () => {
  const page = mount([['repeater', 'rows', 'Rows', { min: 1 }, {}, '', [['range', 'r']]]]);
  page.form.setValues({ rows: [{ r: 1 }, { r: 2 }] });
  await tick();
  expect(page.$$('.form-range-value').map(({ textContent }) => textContent)).toEqual(['1', '2']);
});

test.each([true, '{{ true }}'])('a range with required: %s gives a warning with the remedy', (required) => {
  const warnings = [];
  make([['range', 'r', 'R', { required }]], { onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual([{ code: 'bad-rule', path: 'r', message: expect.stringContaining('Use "number"') }]);
});

test('a required range with a value of its own gives no warning', () => {
  const warnings = [];
  make([['range', 'r', 'R', { required: true }, { value: 5 }]], { onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual([]);
});

test('a date stays its text from end to end', async () => {
  const form = make([['date', 'd']], { values: { d: new Date(1990, 0, 1) } });
  expect(form.toHTML()).toContain('value="1990-01-01"');
  expect((await form.parse(post('d=1990-01-01'))).values).toEqual({ d: '1990-01-01' });
});

test("a result is shown with the locale's decimal sign", () => {
  const form = make([['output', 'sum', 'Summe', {}, { value: '{{ 9 / 8 }}' }]], { locale: 'de' });
  expect(form.toHTML()).toContain('>1,125</output>');
});
