import { readFileSync } from 'node:fs';
import Formique from 'formique';
import { expect, test } from 'vitest';
import { axeViolations, screenshot } from '../support/browser.js';
import { blankPage, focused, useSite } from '../support/site.js';

const site = useSite();

const BORN = ['date', 'born', 'Date of birth', { required: true }, { parts: true, hint: 'For example, 27 3 1990' }];
const RENT = ['money', 'rent', 'Monthly rent', { currency: 'EUR' }];
const SCHEMA = [BORN, RENT, ['submit', 'go', 'Continue']];

const show = (page, settings) =>
  page.evaluate(
    ([schema, settings]) => {
      window.form = new window.Formique({}, schema, { onSubmit() {}, ...settings });
      window.form.mount();
    },
    [SCHEMA, settings],
  );

const texts = (page) => page.locator('[type=text]').evaluateAll((boxes) => boxes.map(({ value }) => value));

/** The recipe of the docs. */
function maskMoney(input, locale, currency) {
  const format = new Intl.NumberFormat(locale, { style: 'currency', currency });
  const separator = (type) => format.formatToParts(1234567.5).find((part) => part.type === type)?.value;
  const mask = window.IMask(input, {
    mask: Number,
    scale: format.resolvedOptions().maximumFractionDigits,
    thousandsSeparator: separator('group'),
    radix: separator('decimal'),
    mapToRadix: [],
  });
  input.addEventListener('focus', () => mask.updateValue());
}

test.each([
  ['en', '1234567.89', '1,234,567.89'],
  ['de', '1234567,89', '1.234.567,89'],
  ['fr', '1234567,89', '1\u202f234\u202f567,89'],
])('an amount that IMask groups in %s is read as it was meant', async (locale, typed, masked) => {
  const page = await site.open();
  await page.addScriptTag({ content: readFileSync('node_modules/imask/dist/imask.min.js', 'utf8') });
  await show(page, { locale });
  await page.evaluate(`(${maskMoney})(document.querySelector('#rent'), '${locale}', 'EUR')`);
  const amount = () => page.evaluate(() => window.form.getValues().rent);
  await page.locator('#rent').pressSequentially(typed);
  expect(await page.inputValue('#rent')).toBe(masked);
  expect(await amount()).toBe(1234567.89);
  await page.focus('#born-day');
  await page.evaluate(() => window.form.setValues({ rent: 1000.25 }));
  await page.press('#rent', 'End');
  for (let count = 0; count < 3; count++) await page.keyboard.press('Backspace');
  expect(await amount()).toBe(1000);
});

test('a date is not checked while focus moves inside it, by key or by a label, and comes back as typed', async () => {
  const script = `<script>new Formique({}, ${JSON.stringify(SCHEMA)}, { locale: 'en-GB', validateOn: 'blur' }).mount()</script>`;
  site.route('/born', blankPage() + script);
  const page = await site.open('/born');
  await page.locator('#born-day').pressSequentially('31');
  expect(await focused(page)).toBe('born-day');
  await page.keyboard.press('Tab');
  await page.click('label[for=born-year]');
  await page.locator('#born-year').pressSequentially('90', { delay: 30 });
  expect(await page.locator('.form-error').count()).toBe(0);
  await page.keyboard.press('Tab');
  expect(await page.textContent('.form-error')).toMatch(/must include a month/);
  await page.goto(`${site.origin}/blank`);
  await page.goBack();
  await expect.poll(() => texts(page)).toEqual(['31', '', '90', '']);
});

test('without scripts, the summary leads to the part that is wrong', async () => {
  const form = new Formique({ method: 'post' }, SCHEMA, { locale: 'en-GB' });
  site.route('/plain', async (request) =>
    blankPage(form.toHTML(request.method === 'POST' ? await form.parse(request) : undefined)),
  );
  const page = await site.open('/plain', { javaScriptEnabled: false });
  for (const [part, text] of Object.entries({ day: '7', month: 'Smarch', year: '1990' }))
    await page.fill(`#born-${part}`, text);
  await page.click('[type=submit]');
  await page.click('.form-error-summary a');
  expect(await page.getAttribute(':focus', 'name')).toBe('born.month');
  expect(await texts(page)).toEqual(['7', 'Smarch', '1990', '']);
});

test.each([
  ['light', { locale: 'en-GB', theme: 'light' }, {}],
  ['dark', { locale: 'de', theme: 'dark' }, {}],
  ['rtl', { locale: 'ar', theme: 'light' }, {}],
  ['forced', { locale: 'en' }, { forcedColors: 'active' }],
])('the boxes stay in one row at 320 px and pass axe: %s', async (name, settings, options) => {
  const page = await site.open('/blank', { viewport: { width: 320, height: 400 }, ...options });
  if (name === 'rtl') await page.evaluate(() => (document.dir = 'rtl'));
  await show(page, settings);
  await screenshot(page, `dates-and-money-${name}`);
  await page.fill('#born-day', '27');
  await page.fill('#born-year', '1990');
  await page.fill('#rent', '$12');
  await page.click('[type=submit]');
  await screenshot(page, `dates-and-money-${name}-errors`);
  const tops = await page.locator('.form-parts input').evaluateAll((boxes) => boxes.map(({ offsetTop }) => offsetTop));
  expect(new Set(tops).size).toBe(1);
  expect(await axeViolations(page)).toEqual([]);
});
