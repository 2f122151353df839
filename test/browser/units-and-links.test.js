import { readFileSync } from 'node:fs';
import Formique from 'formique';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { axeViolations, launchChromium, listen, screenshot } from '../support/browser.js';

const schema = [
  ['paragraph', '', ['Read the ', { text: 'guidance', href: '/guidance' }, ' first.']],
  ['number', 'rent', 'Rent', { required: true, step: 0.01 }, { prefix: '£', suffix: 'per calendar month' }],
  ['number', 'weight', 'Weight', {}, { suffix: 'kg', size: 3, hint: ['See ', { text: 'how', href: '/how' }] }],
  ['tel', 'phone', 'Phone', {}, { prefix: '+44', size: 11 }],
  ['text', 'code', 'Postcode', { clean: ['compact', 'upper'], maxlength: 6, pattern: '[A-Z\\d]+' }],
  [
    'output',
    'year',
    'Total',
    {},
    { value: '{{ @rent * 12 }}', format: { style: 'currency', currency: 'GBP' }, suffix: 'a year' },
  ],
  ['checkbox', 'terms', ['I accept the ', { text: 'terms', href: '/terms' }], { required: true }],
  ['submit', 'go', 'Send'],
];
let browser;
let server;

beforeAll(async () => {
  browser = await launchChromium();
  const styles = readFileSync('formique.css', 'utf8');
  const script = readFileSync('dist/formique.umd.js', 'utf8');
  server = await listen(({ url }, response) => {
    const query = new URL(url, 'http://127.0.0.1').searchParams;
    const settings = { theme: query.get('theme') ?? 'light', locale: query.get('locale') ?? 'en' };
    if (url === '/formique.js') return response.setHeader('content-type', 'text/javascript; charset=utf-8').end(script);
    response.setHeader('content-type', 'text/html; charset=utf-8');
    response.end(`<!DOCTYPE html><html lang="${settings.locale}" dir="${query.get('dir') ?? 'ltr'}"><title>Form</title>
      <style>${styles}</style><main><h1>Form</h1><div id="formique">${new Formique({}, schema, settings).toHTML()}</div></main>
      <script src="/formique.js"></script>
      <script>window.form = new Formique({}, ${JSON.stringify(schema)}, ${JSON.stringify(settings)}); form.mount()</script>`);
  });
});

afterAll(async () => {
  await browser.close();
  server.close();
});

async function open(query = '', options = {}) {
  const page = await browser.newPage({ viewport: { width: 320, height: 700 }, ...options });
  await page.goto(`${server.origin}/?${query}`);
  return page;
}

it.each([
  ['light', '', {}],
  ['dark-rtl', 'theme=dark&dir=rtl', {}],
  ['forced', '', { forcedColors: 'active' }],
])('units and links fit a phone and pass axe: %s', async (name, query, options) => {
  const page = await open(query, options);
  await screenshot(page, `units-${name}`);
  await page.click('[type=submit]');
  await page.waitForSelector('.form-error');
  await screenshot(page, `units-${name}-errors`);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect((await page.locator('#phone-prefix').boundingBox()).x).toBeLessThan(
    (await page.locator('#phone').boundingBox()).x,
  );
  expect(await axeViolations(page)).toEqual([]);
});

it('a number with a unit keeps its width and its text when it becomes a text box', async () => {
  const page = await open();
  const control = page.locator('#weight');
  const { width } = await control.boundingBox();
  await control.pressSequentially('7 x');
  expect(await control.getAttribute('type')).toBe('text');
  expect(await control.inputValue()).toBe('7 x');
  expect((await control.boundingBox()).width).toBe(width);
  expect(width).toBeLessThan(100);
});

it('a formatted result is spoken with its unit', async () => {
  const page = await open();
  await page.locator('#rent').pressSequentially('100');
  await expect.poll(() => page.textContent('.form-status'), { timeout: 5000 }).toBe('Total £1,200.00 a year');
});

it.each([true, false])('a link leaves the box and the typed text alone (scripts: %s)', async (javaScriptEnabled) => {
  const page = await open('', { javaScriptEnabled });
  await page.locator('#code').pressSequentially('m1 - 1aa');
  const [tab] = await Promise.all([page.context().waitForEvent('page'), page.click('label a')]);
  await tab.waitForURL('**/terms');
  expect(await page.isChecked('#terms')).toBe(false);
  expect(await page.inputValue('#code')).toBe('m1 - 1aa');
});
