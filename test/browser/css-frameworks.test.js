// The recipes of the docs, against the real Bootstrap and Tailwind.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { compile } from '@tailwindcss/node';
import { beforeAll, describe, expect, test } from 'vitest';
import { schema as allFields } from '../../examples/forms/all-fields.js';
import Formique from '../../src/index.js';
import { axeViolations, screenshot } from '../support/browser.js';
import { BLOCKS, writeModules } from '../support/docs.js';
import { boxOf, INVOICE, INVOICE_ANSWERS, PERMIT_ANSWERS, styleOf } from '../support/dressed-forms.js';
import { PDF } from '../support/permit.js';
import { useSite } from '../support/site.js';

const site = useSite();
const UTILITIES = 'p-4 px-8 max-w-sm text-sm rounded-none flex dark:scheme-dark dark:bg-gray-900 dark:text-gray-100';
const recipe = (start) => BLOCKS.find(({ page, code }) => page === 'docs/styling.md' && code.startsWith(start)).code;
const bootstrapModule = readFileSync(writeModules('css-frameworks')('bootstrap.ts', 'styling.md'), 'utf8');
const bootstrapScript = bootstrapModule.replace('export const ', 'window.');
const serveCss = (path, body) => site.route(path, { body, headers: { 'content-type': 'text/css' } });

async function tailwind(css) {
  const customCssResolver = async (id) => id.startsWith('formique/') && resolve(id.replace('formique/', ''));
  const compiler = await compile(css, { base: resolve(), onDependency() {}, customCssResolver });
  return compiler.build(UTILITIES.split(' '));
}

beforeAll(async () => {
  for (const name of ['formique', 'tailwind', 'bootstrap'])
    serveCss(`/formique/${name}.css`, readFileSync(`${name}.css`));
  serveCss('/bootstrap/dist/css/bootstrap.min.css', readFileSync('node_modules/bootstrap/dist/css/bootstrap.min.css'));
  serveCss('/bootstrap.css', recipe("@import 'bootstrap"));
  serveCss('/tailwind.css', await tailwind(recipe("@import 'tailwindcss")));
  serveCss('/tailwind-alone.css', await tailwind("@import 'tailwindcss';"));
});

async function open(sheets, { colorScheme = 'light', width = 760 } = {}) {
  const links = sheets.map((sheet) => `<link rel="stylesheet" href="/${sheet}.css">`).join('');
  site.route(
    '/dressed',
    `<!DOCTYPE html><html lang="en" data-bs-theme="${colorScheme}" class="dark:scheme-dark"><meta charset="utf-8">
    <title>Page</title><link rel="icon" href="data:,">${links}<body class="dark:bg-gray-900 dark:text-gray-100">
    <main style="padding: 1rem"><h1>Page</h1><div id="formique"></div></main><script src="/dist/formique.umd.js"></script>`,
  );
  const page = await site.open('/dressed', { colorScheme, reducedMotion: 'reduce', viewport: { width, height: 700 } });
  if (sheets.includes('bootstrap')) await page.addScriptTag({ content: bootstrapScript });
  return page;
}

/** Without a schema it shows the permit application. */
const show = (page, schema, settings, params = {}) =>
  page.evaluate(
    async ({ schema, settings, params }) => {
      const fields = schema ?? window.permit;
      window.form = new window.Formique(params, fields, {
        onSubmit: () => window.send(),
        ...settings,
        transform: window.bootstrap,
      });
      window.form.mount();
    },
    { schema, settings, params },
  );

async function inspect(page, name) {
  await screenshot(page, name);
  expect(await axeViolations(page), name).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth), name).toBe(0);
}

describe.each([
  ['bootstrap', 'light', 760],
  ['bootstrap', 'dark', 320],
  ['tailwind', 'light', 320],
  ['tailwind', 'dark', 760],
])('%s, %s, at %i px', { timeout: 120_000 }, (framework, colorScheme, width) => {
  const name = `${framework}-${colorScheme}`;

  test('draws each step of the permit application with its errors, and the active option', async () => {
    const page = await open([framework], { colorScheme, width });
    await page.evaluate("import('/examples/forms/permit.js').then(({ schema }) => { window.permit = schema; })");
    const opening = { contact: 'phone', applicant: 'charity', kind: 'market', features: ['music'] };
    const values = { ...PERMIT_ANSWERS, ...opening, name: '', born: '', charityNumber: '', district: '', cover: null };
    await show(page, undefined, { values: { ...values, stalls: [{ sells: 'goods' }], plans: {}, terms: false } });
    await page.evaluate(() => window.form.validate());
    const checks = {
      async name() {
        expect(await styleOf(page, '.form-reveal', 'borderLeftWidth')).toBe('4px');
        expect(await styleOf(page, '#name', 'borderTopColor')).not.toBe(
          await styleOf(page, '#email', 'borderTopColor'),
        );
        expect((await boxOf(page, '[name="born.year"]')).y).toBe((await boxOf(page, '[name="born.day"]')).y);
        expect((await boxOf(page, '.form-error .form-sr-only')).width).toBe(1);
        expect((await boxOf(page, 'progress')).width).toBe((await boxOf(page, 'form')).width);
      },
      async charityNumber() {
        expect(await styleOf(page, '.radio-group > legend', 'fontSize')).toBe('16px');
        expect(await styleOf(page, '.radio-group', 'marginBottom')).toBe('20px');
      },
      async district() {
        await page.keyboard.press('ArrowDown');
        expect(await styleOf(page, '[data-active]', 'outlineStyle')).toBe('solid');
        expect(await styleOf(page, '[data-active]', 'outlineColor')).not.toBe(
          await styleOf(page, '.form-popup', 'backgroundColor'),
        );
        expect(await styleOf(page, 'fieldset.form-select', 'backgroundImage')).toBe('none');
        expect(await styleOf(page, 'fieldset.form-select', 'borderTopWidth')).toBe('0px');
        expect((await boxOf(page, '#ends')).y === (await boxOf(page, '#starts')).y).toBe(width > 320);
      },
      async 'stalls[0].trader'() {
        expect(await styleOf(page, '.form-row', 'borderTopWidth')).toBe('1px');
      },
      async 'plans.waste'() {
        expect(await page.locator('.form-matrix-head').isVisible()).toBe(width > 320);
      },
      async cover() {
        await page.setInputFiles('#maps', PDF);
        expect(await styleOf(page, '.form-files li', 'display')).toBe('flex');
      },
      async terms() {
        expect(await styleOf(page, '.form-review dl div', 'display')).toBe('grid');
        expect(parseFloat(await styleOf(page, '.form-review h3', 'fontSize'))).toBeGreaterThan(16);
        expect(await styleOf(page, '.form-review a', 'textDecorationLine')).toBe('underline');
      },
    };
    for (const [path, check] of Object.entries(checks)) {
      await page.locator(`.form-error-summary a[data-path="${path}"]`).dispatchEvent('click');
      await check();
      // The dark mode changes only colours, and these steps have all of them.
      if (colorScheme === 'dark' && !['name', 'district', 'terms'].includes(path)) continue;
      await inspect(page, `${name}-permit-${path.replace(/\W.*/, '')}`);
    }
  });

  test('draws every type, nested lists, a read-only form, a send and the page of answers', async () => {
    const page = await open([framework], { colorScheme, width });
    await show(page, allFields);
    await inspect(page, `${name}-types`);
    await show(page, INVOICE, { values: INVOICE_ANSWERS }, { readonly: true });
    expect(await styleOf(page, '#paid', 'borderTopStyle')).toBe('dashed');
    await inspect(page, `${name}-readonly`);
    await show(page, INVOICE, { values: INVOICE_ANSWERS, successMessage: 'Thank you' });
    expect(await styleOf(page, '#customer-address', 'borderLeftWidth')).toBe('1px');
    await page.evaluate(() => (window.send = () => new Promise((resolve) => (window.reply = resolve))));
    await page.click('#go');
    expect(await styleOf(page, '.form-sending', 'borderLeftWidth')).toBe('4px');
    expect(await styleOf(page, '#go', 'marginBottom')).toBe('20px');
    await screenshot(page, `${name}-sending`);
    await page.evaluate(() => window.reply());
    expect(await styleOf(page, '.form-success', 'textAlign')).toBe('center');
    const answers = new Formique({}, INVOICE).toHTML({ values: INVOICE_ANSWERS, review: true });
    await page.$eval('main', (main, html) => main.insertAdjacentHTML('beforeend', html), answers);
    expect(await styleOf(page, '.form-answers dl div', 'display')).toBe('grid');
    await inspect(page, `${name}-answers`);
  });
});

test.each([
  ['in one file', ['tailwind']],
  ['before Tailwind', ['formique/tailwind', 'tailwind-alone']],
  ['after Tailwind', ['tailwind-alone', 'formique/tailwind']],
])('with the stylesheet %s, utilities win and the preflight loses', async (_, sheets) => {
  const page = await open(sheets);
  await page.evaluate(() => {
    const schema = [
      ['text', 'code', 'Code', {}, { class: 'px-8' }],
      ['submit', 'go', 'Go', {}, { class: 'rounded-none' }],
      ['button', 'gone', 'Gone', {}, { class: 'flex', hidden: true }],
    ];
    function transform({ part, attributes }) {
      if (part === 'label') attributes.class = 'text-sm';
    }
    new window.Formique({ class: 'max-w-sm' }, schema, { transform }).mount();
  });
  expect(await styleOf(page, 'form', 'maxWidth')).toBe('384px');
  expect(await styleOf(page, '#code', 'paddingLeft')).toBe('32px');
  expect(await styleOf(page, '#code', 'paddingTop')).toBe('8px');
  expect(await styleOf(page, '#code', 'borderTopWidth')).toBe('1px');
  expect(await styleOf(page, 'label', 'fontSize')).toBe('14px');
  expect(await styleOf(page, 'label', 'fontWeight')).toBe('600');
  expect(await styleOf(page, '#go', 'borderRadius')).toBe('0px');
  expect(await styleOf(page, '#go', 'color')).toBe('rgb(255, 255, 255)');
  expect(await page.locator('#gone').isVisible()).toBe(false);
});
