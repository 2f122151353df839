import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { schema as allFields } from '../../examples/forms/all-fields.js';
import { EXAMPLES } from '../../examples/forms/index.js';
import Formique from '../../src/index.js';
import { axeViolations, screenshot } from '../support/browser.js';
import { blankPage, useSite } from '../support/site.js';

const site = useSite();

async function openAllFields({ settings, pageStyle = '', ...options } = {}) {
  site.route('/styled', blankPage('', `<style>${pageStyle}</style>`));
  const page = await site.open('/styled', options);
  await page.evaluate(
    async ([schema, settings]) => {
      window.form = new window.Formique({}, schema, settings);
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

async function openForm(schema, { settings, pageStyle = '', ...options } = {}) {
  site.route('/styled', blankPage('', `<style>${pageStyle}</style>`));
  const page = await site.open('/styled', options);
  await page.evaluate(
    ([schema, settings]) => void (window.form = new window.Formique({}, schema, settings)).mount(),
    [schema, settings],
  );
  return page;
}

const boxOf = (page, selector) => page.locator(selector).boundingBox();
const styleOf = (page, selector, property, pseudo) =>
  page.$eval(selector, (element, [property, pseudo]) => getComputedStyle(element, pseudo)[property], [
    property,
    pseudo,
  ]);

test('columns become one on a phone, and a date with a time is never narrower than it needs', async () => {
  const group = (name, columns, fields) => ['group', name, name, {}, { columns }, fields];
  const page = await openForm([
    group('names', 2, [
      ['text', 'first'],
      ['text', 'last'],
    ]),
    group('times', 3, [
      ['datetime-local', 'from'],
      ['datetime-local', 'to'],
      ['text', 'where'],
    ]),
  ]);
  const needed = await page.$eval('#times-from', (input) => {
    input.style.width = 'max-content';
    const { offsetWidth } = input;
    input.style.width = '';
    return offsetWidth;
  });
  for (const [width, isStacked] of [
    [760, false],
    [500, false],
    [412, true],
    [320, true],
  ]) {
    await page.setViewportSize({ width, height: 700 });
    await screenshot(page, `columns-${width}`);
    expect((await boxOf(page, '#names-last')).y > (await boxOf(page, '#names-first')).y, width).toBe(isStacked);
    expect((await boxOf(page, '#times-from')).width, width).toBeGreaterThanOrEqual(needed);
  }
});

test('size and cols set a width, which never exceeds the form', async () => {
  const page = await openForm([
    ['text', 'code', 'Code', {}, { size: 8, value: '00000000' }],
    ['number', 'count', 'Count', {}, { size: 4, value: 1234 }],
    ['textarea', 'note', 'Note', {}, { cols: 20 }],
    ['text', 'wide', 'Wide', {}, { size: 300 }],
    ['multipleSelect', 'list', 'List', {}, { size: 2 }, ['a', 'b']],
  ]);
  await screenshot(page, 'sizes');
  expect((await boxOf(page, '#code')).width).toBeLessThan(160);
  expect(await page.$eval('#code', (input) => input.scrollWidth - input.clientWidth)).toBe(0);
  expect((await boxOf(page, '#count')).width).toBeLessThan(120);
  expect((await boxOf(page, '#note')).width).toBeLessThan(280);
  expect((await boxOf(page, '#wide')).width).toBe(640);
  expect((await boxOf(page, '#list')).width).toBe(640);
});

test.each(['Change', 'Bearbeiten'])('with scripts off the button "%s" stays on one line', async (reviewChange) => {
  const schema = [
    ['step', 'one', 'One', {}, {}, [['text', 'name', 'Your full name']]],
    ['step', 'check', 'Check', {}, { review: true }, []],
    ['submit', 'go'],
  ];
  const form = new Formique({}, schema, { messages: { reviewChange } });
  const submission = await form.parse(new URLSearchParams({ name: 'Ada Lovelace', '_formique.step': 'one' }));
  site.route('/review', blankPage(form.toHTML(submission), `<style>form { --formique-font: 'DejaVu Sans' }</style>`));
  const page = await site.open('/review', { javaScriptEnabled: false, viewport: { width: 320, height: 500 } });
  await screenshot(page, `review-${reviewChange}`);
  expect((await page.getByRole('button', { name: reviewChange }).boundingBox()).height).toBe(32);
});

const TICKS = [
  ['radio', 'size', 'Size', {}, {}, ['Small', 'Large', { value: 'Huge', disabled: true }]],
  ['checkbox', 'extras', 'Extras', {}, {}, ['Milk', 'Sugar']],
  ['checkbox', 'locked', 'Locked', { disabled: true }, {}, ['On', 'Off']],
  ['radio', 'pick', 'Pick', { required: true }, {}, ['Yes']],
  ['checkbox', 'terms', 'I agree', { required: true }],
  ['range', 'level', 'Level'],
  ['password', 'secret', 'Password'],
  ['submit', 'go', 'Send'],
];

/** Adds what the runtime draws only at certain moments. */
function showPassingStates() {
  document.querySelector('#go').toggleAttribute('data-busy', true);
  document.querySelector('#secret').insertAdjacentHTML('beforebegin', '<p class="form-again">Enter it again</p>');
  document.querySelector('#secret').setAttribute('aria-invalid', 'false');
}

test.each([
  ['light', { settings: { theme: 'light' } }],
  ['dark', { settings: { theme: 'dark' } }],
  ['dark-page', { pageStyle: 'body { background: #222; color: #ddd }' }],
  ['forced', { forcedColors: 'active', colorScheme: 'dark' }],
])('radios and boxes show their states: %s', async (name, { settings, ...options }) => {
  const values = { size: 'Small', extras: ['Milk'], locked: ['On'] };
  const viewport = { width: 340, height: 600 };
  const page = await openForm(TICKS, { ...options, viewport, settings: { ...settings, values } });
  await page.evaluate(() => window.form.validate());
  await page.evaluate(showPassingStates);
  await page.focus('#extras-Sugar');
  await screenshot(page, `ticks-${name}`);
  const isForced = name === 'forced';
  expect(await styleOf(page, '#size-Large', 'appearance')).toBe(isForced ? 'auto' : 'none');
  expect(await styleOf(page, '#extras-Sugar', 'outlineWidth')).toBe('3px');
  if (isForced) return;
  expect(await styleOf(page, '#size-Large', 'backgroundColor')).toBe('rgba(0, 0, 0, 0)');
  for (const chosen of ['#size-Small', '#extras-Milk'])
    expect(await styleOf(page, chosen, 'content', '::before')).toBe('""');
  for (const other of ['#size-Large', '#extras-Sugar'])
    expect(await styleOf(page, other, 'content', '::before')).toBe('none');
  const errorColour = await styleOf(page, '.form-error', 'color');
  for (const wrong of ['#pick-Yes', '#terms']) expect(await styleOf(page, wrong, 'borderTopColor')).toBe(errorColour);
  expect(await styleOf(page, '#secret', 'borderTopColor')).not.toBe(errorColour);
  expect(await axeViolations(page)).toEqual([]);
});

test('a busy button keeps its size, and its spinner is still where motion is unwanted', async () => {
  const page = await openForm([['submit', 'go', 'Send']]);
  await page.$eval('#go', (go) =>
    go.insertAdjacentHTML('afterend', '<button type="submit" id="other" data-own>Save</button>'),
  );
  for (const [selector, attribute] of [
    ['#go', 'data-busy'],
    ['#other', 'aria-busy'],
  ]) {
    const before = await boxOf(page, selector);
    await page.$eval(selector, (button, attribute) => button.setAttribute(attribute, 'true'), attribute);
    expect(await boxOf(page, selector)).toEqual(before);
    const first = await styleOf(page, selector, 'backgroundImage');
    await expect.poll(() => styleOf(page, selector, 'backgroundImage')).not.toBe(first);
  }
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  expect(await styleOf(page, '#go', 'backgroundImage')).toContain('radial-gradient');
});
