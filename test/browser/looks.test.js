import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { schema as allFields } from '../../examples/forms/all-fields.js';
import { EXAMPLES } from '../../examples/forms/index.js';
import { axeViolations, screenshot } from '../support/browser.js';
import { blankPage, useSite } from '../support/site.js';

const site = useSite();

async function openAllFields({ settings, pageStyle = '', ...options } = {}) {
  site.route('/styled', blankPage('', `<style>${pageStyle}</style>`));
  const page = await site.open('/styled', options);
  await page.evaluate(
    async ([schema, settings]) => {
      window.form = new Formique({}, schema, settings);
      window.form.mount();
      await window.form.validate();
    },
    [allFields, settings],
  );
  return page;
}

describe.each(['light', 'dark'])('on a %s page', (colorScheme) => {
  test.each(EXAMPLES)('%s passes axe, with contrast and target size, fresh and with errors', async (name) => {
    const page = await site.example(name, { colorScheme });
    expect(await axeViolations(page)).toEqual([]);
    await screenshot(page, `${name}-${colorScheme}`);
    await page.evaluate(() => window.form.validate());
    expect(await axeViolations(page)).toEqual([]);
    await screenshot(page, `${name}-${colorScheme}-errors`);
  });
});

test.each([
  ['theme: dark, on a white page', { settings: { theme: 'dark' } }],
  [
    'theme: light, on a dark page',
    { settings: { theme: 'light' }, pageStyle: 'body { background: #111; color: #eee }' },
  ],
  ['no theme, on a dark page that declares no colour scheme', { pageStyle: 'body { background: #222; color: #ddd }' }],
  ['no theme, on a white page while the system is dark', { colorScheme: 'dark' }],
])('%s has enough contrast', async (name, options) => {
  const page = await openAllFields(options);
  expect(await axeViolations(page)).toEqual([]);
  await screenshot(page, name.replace(/\W+/g, '-'));
});

test('a right-to-left page of 320 px mirrors the form, and nothing overflows', async () => {
  const page = await openAllFields({ viewport: { width: 320, height: 640 }, pageStyle: 'html { direction: rtl }' });
  await screenshot(page, 'rtl-320');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect((await page.locator('#size-Small').boundingBox()).x).toBeGreaterThan(
    (await page.locator('[for=size-Small]').boundingBox()).x,
  );
  expect(readFileSync('formique.css', 'utf8')).not.toMatch(/\b(left|right)\b\s*[:;]/);
});

test('with forced colours every control keeps a border, and focus a ring', async () => {
  const page = await openAllFields({ forcedColors: 'active' });
  await page.focus('#name');
  await screenshot(page, 'forced-colours');
  const styles = await page.evaluate(() =>
    ['#name', '#send', '#city'].map((id) => getComputedStyle(document.querySelector(id)).borderTopColor),
  );
  for (const colour of styles) expect(colour).not.toMatch(/^rgba\(.*, 0\)$/);
  expect(await page.evaluate(() => getComputedStyle(document.activeElement).outlineWidth)).toBe('3px');
});

test('the stylesheet changes nothing outside the form', async () => {
  site.route(
    '/host',
    blankPage(
      '',
      '<fieldset class="input-block"><legend>L</legend><label class="form-error">A <input class="form-input"></label><button hidden>B</button></fieldset>',
    ),
  );
  const page = await site.open('/host');
  const stylesOfPage = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('html, body, body *')].map((element) => [...element.computedStyleMap()].join()),
    );
  const withSheet = await stylesOfPage();
  await page.evaluate(() => (document.styleSheets[0].disabled = true));
  expect(await stylesOfPage()).toEqual(withSheet);
});
