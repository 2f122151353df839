import { describe, expect, test } from 'vitest';
import { axeViolations, screenshot } from '../support/browser.js';
import { bootstrapModalPage, comboboxPage, WHOLE_LIST } from '../support/combobox-page.js';
import { useSite } from '../support/site.js';

const site = useSite();
const NOT_LISTED = { a: 'Choose one of the listed options for place' };

async function open(script, { html = comboboxPage(), ...options } = {}) {
  site.route('/combobox', html);
  const page = await site.open('/combobox', options);
  await page.evaluate(script);
  return page;
}

const one = (select = {}, settings = {}) => `show([select(${JSON.stringify(select)})], ${JSON.stringify(settings)})`;
const soon = (page, source) => expect.poll(() => page.evaluate(source), { timeout: 10_000 });
const errors = (page) => page.evaluate(async () => (await window.form.validate()).errors);

async function enter(page, text, ...keys) {
  await page.getByRole('combobox').first().fill(text);
  for (const key of keys) await page.keyboard.press(key);
}

describe.each(['local', 'computed', 'slow', 'remote', 'slowRemote'])('with %s options', (source) => {
  test.each([
    ['singleSelect', 6, 3],
    ['multipleSelect', [6], [6, 3]],
  ])('a %s takes a label on Tab and an only result on Enter', async (type, first, second) => {
    const page = await open(one({ type, source }));
    await enter(page, 'Rome', 'Tab');
    await page.evaluate('reply()');
    await soon(page, 'form.getValues()').toEqual({ a: first });
    await enter(page, 'eng', 'Enter');
    await soon(page, 'form.getValues()').toEqual({ a: second });
    expect(await errors(page)).toEqual({});
  });

  test('text that is no one option stays on show and gets an error, even where it is a value', async () => {
    const page = await open(one({ source }));
    await page.evaluate('reply()');
    for (const text of ['nowhere', 'ban', '3', 'fail']) {
      await enter(page, text, 'Tab');
      await soon(page, `document.querySelector('[name=a]').value.trim()`).toBe(text);
      expect(await errors(page), text).toEqual(NOT_LISTED);
      expect(await page.inputValue('#a')).toBe(text);
    }
    await enter(page, 'Rome', 'Tab');
    await soon(page, 'form.getValues()').toEqual({ a: 6 });
    expect(await errors(page)).toEqual({});
  });
});

test('among several answers, text that is no option becomes a button and gets an error', async () => {
  const page = await open(one({ type: 'multipleSelect', source: 'computed' }, { values: { a: [1] } }));
  await enter(page, 'nowhere', 'Tab');
  expect(await errors(page)).toEqual(NOT_LISTED);
  await page.getByRole('button', { name: 'Remove nowhere' }).click();
  expect(await errors(page)).toEqual({});
  await enter(page, 'bàn', 'Enter');
  await enter(page, 'rot', 'ArrowDown', 'Tab');
  expect(await page.evaluate('form.getValues()')).toEqual({ a: [1, 7] });
});

test('Enter among several results only closes the list, and the next one gets an error', async () => {
  const page = await open(one());
  await enter(page, 'ro', 'Enter');
  expect(await page.getAttribute('#a', 'aria-expanded')).toBe('false');
  await page.keyboard.press('Enter');
  expect(await page.textContent('.form-error')).toContain(NOT_LISTED.a);
  expect(await page.inputValue('#a')).toBe('ro');
});

test('a click on a note that stands alone closes it and keeps the text', async () => {
  const page = await open(one());
  await enter(page, 'nowhere');
  await page.click('.form-popup p');
  expect(await page.isHidden('.form-popup')).toBe(true);
  expect(await page.inputValue('#a')).toBe('nowhere');
});

test('a click on the button lands, though the answer that it completes moves the button', async () => {
  const page = await open(`show([select({ type: 'multipleSelect' }), ['textarea', 'b']])`);
  await enter(page, 'Rome');
  await page.click('#go', { position: { x: 10, y: 5 } });
  await soon(page, 'sent').toMatchObject([{ a: [6] }]);
});

test('an arrow key that comes before the reply moves in the list when it is there', async () => {
  const page = await open(one({ source: 'remote' }));
  await enter(page, 'ro', 'ArrowUp');
  await page.evaluate('reply()');
  expect(await page.getByRole('option', { selected: true }).textContent()).toBe('Rotterdam');
  expect(await axeViolations(page)).toEqual([]);
});

test('a late reply follows its row, and changes nothing after a reset', async () => {
  const rows = `show([['repeater', 'rows', 'Row', { min: 2 }, {}, [select({ source: 'remote' })]]])`;
  const page = await open(rows);
  await enter(page, 'Rome', 'Tab');
  await page.getByRole('button', { name: 'Move down Row 1' }).click();
  await enter(page, 'Finance', 'Tab');
  await page.evaluate('reply()');
  await soon(page, 'form.getValues()').toEqual({ rows: [{ a: 4 }, { a: 6 }] });
  await page.reload();
  await page.evaluate(one({ source: 'remote' }));
  await enter(page, 'Rome', 'Tab');
  await page.evaluate('form.reset(), reply()');
  expect(await errors(page)).toEqual({});
  expect(await page.inputValue('#a')).toBe('');
});

test('on a translated page a choice gives its own option, and the list holds no stale text', async () => {
  const page = await open(one({ type: 'multipleSelect' }));
  const translate = () =>
    page.$$eval('[role=option], [data-key=chosen] button', (elements) => {
      for (const element of elements)
        element.innerHTML = `<font><font>${element.textContent.toUpperCase()}</font></font>`;
    });
  await page.click('#a');
  await translate();
  await enter(page, 'ro', 'ArrowDown');
  expect(await page.getByRole('option').allTextContents()).toEqual([
    expect.stringMatching(/^rome$/i),
    expect.stringMatching(/^rotterdam$/i),
  ]);
  await page.getByRole('option').nth(1).click();
  expect(await page.evaluate('form.getValues()')).toEqual({ a: [7] });
  await enter(page, 'e');
  await translate();
  await page.click('[role=option] font >> nth=0');
  await translate();
  await page.click('[data-key=chosen] font >> nth=0');
  expect(await page.evaluate('form.getValues()')).toEqual({ a: [3] });
});

test.each([
  ['dialog', comboboxPage({ before: '<dialog>', after: '</dialog>' }), `document.querySelector('dialog').showModal()`],
  ['modal', bootstrapModalPage(), `void new bootstrap.Modal('.modal').show()`],
])('the list is whole in a right-to-left %s at 320 px', async (name, html, show) => {
  const page = await open(`document.dir = 'rtl'; ${one()}; ${show}`, { html, viewport: { width: 320, height: 568 } });
  await page.press('#a', 'ArrowUp');
  await screenshot(page, `combobox-${name}`, { fullPage: false });
  expect(await page.evaluate('listFacts()')).toEqual(WHOLE_LIST);
});

test('the list follows its text box in a scrolling box, and hides while that is out of view', async () => {
  const before = '<div id="scroller" style="height: 150px; overflow: auto">';
  const page = await open(one(), { html: comboboxPage({ before, after: '<p style="height: 900px"></div>' }) });
  await page.click('#a');
  await page.evaluate('scroller.scrollTop = 25');
  await soon(page, 'listFacts()').toEqual(WHOLE_LIST);
  await page.evaluate('scroller.scrollTop = 500');
  await page.getByRole('listbox').waitFor({ state: 'hidden' });
});
