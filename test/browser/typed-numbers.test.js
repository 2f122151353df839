// What only Chromium's driver can do to a number field, and the journeys that a typed number must survive.
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { make } from '../support/forms.js';
import { blankPage, useSite } from '../support/site.js';

const site = useSite();
const AMOUNT = ['number', 'n', 'Amount', { step: 'any' }];

function mount(page, schema, settings = {}, params = {}) {
  return page.evaluate(
    ({ schema, settings, params }) => {
      window.form = new window.Formique(params, schema, settings);
      window.form.mount();
    },
    { schema, settings, params },
  );
}

async function open(schema, settings, params) {
  const page = await site.open();
  await mount(page, schema, settings, params);
  return page;
}

const valuesOf = (page) => page.evaluate(() => window.form.getValues());

test('the wheel scrolls the page and leaves a focused number alone', async () => {
  const page = await open([AMOUNT]);
  await page.evaluate(() => (document.body.style.height = '5000px'));
  await page.locator('#n').pressSequentially('100');
  await page.hover('#n');
  await page.mouse.wheel(0, 20);
  await page.waitForFunction(() => window.scrollY > 0 && !document.activeElement.readOnly);
  await page.keyboard.type('5');
  expect(await valuesOf(page)).toEqual({ n: 1005 });
});

test.each([
  ['１，２５０', { n: 71250 }],
  ['２万', {}],
])('an input method adds %s, and all of it stays in view', async (word, values) => {
  const page = await open([AMOUNT]);
  const session = await page.context().newCDPSession(page);
  await page.locator('#n').pressSequentially('7');
  for (const text of [word[0], word]) {
    await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  }
  await session.send('Input.insertText', { text: word });
  expect(await page.inputValue('#n')).toBe(`7${word}`);
  expect(await valuesOf(page)).toEqual(values);
});

test('dropped text is kept whole', async () => {
  const page = await open([AMOUNT], { locale: 'de' });
  const session = await page.context().newCDPSession(page);
  const { x, y } = await page.locator('#n').boundingBox();
  const data = { items: [{ mimeType: 'text/plain', data: '1.000,50' }], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: x + 30, y: y + 20, data });
  }
  await expect.poll(() => valuesOf(page)).toEqual({ n: 1000.5 });
});

test('typed text survives a row that is removed above it, and a draft', async () => {
  const schema = [['repeater', 'rows', 'Rows', { min: 1 }, {}, '', [AMOUNT]]];
  const settings = { locale: 'de', persist: true, values: { rows: [{}, {}, {}] } };
  const page = await open(schema, settings, { id: 'amounts' });
  const shown = () => page.$$eval('.form-input', (controls) => controls.map(({ value }) => value));
  await page.locator('[name="rows[1].n"]').pressSequentially('1.000');
  await page.locator('[name="rows[2].n"]').pressSequentially('12k');
  await page
    .getByRole('button', { name: /Remove/ })
    .first()
    .click();
  expect(await shown()).toEqual(['1.000', '12k']);
  await page.reload();
  await mount(page, schema, settings, { id: 'amounts' });
  await expect.poll(shown).toEqual(['1.000', '12k']);
  expect((await valuesOf(page)).rows[0]).toEqual({ n: 1000 });
});

test('in adopted markup, a typed thousand survives a step, the review and a native post', async () => {
  const schema = [
    ['step', 'one', 'One', {}, {}, '', [AMOUNT]],
    ['step', 'two', 'Two', {}, { review: true }, '', []],
    ['submit', 'go', 'Send'],
  ];
  const settings = { locale: 'de' };
  const params = { method: 'post', action: '/posted' };
  site.route('/served', blankPage(make(schema, settings, params).toHTML()));
  site.route('/posted', async (request) => `<p id="posted">${new URLSearchParams(await text(request)).get('n')}</p>`);
  const page = await site.open('/served');
  await mount(page, schema, settings, params);
  await page.locator('#n').pressSequentially('1.000');
  await page.keyboard.press('Enter');
  expect(await page.locator('dd').first().textContent()).toBe('1000');
  await page.getByRole('button', { name: 'Send' }).click();
  expect(await page.textContent('#posted')).toBe('1000');
});

test('text is kept in a form inside a shadow root', async () => {
  const page = await site.open();
  await page.evaluate(
    (schema) => {
      const root = document.querySelector('#formique').attachShadow({ mode: 'open' });
      window.form = new window.Formique({}, schema, { locale: 'de' });
      window.form.mount(root.appendChild(document.createElement('div')));
    },
    [AMOUNT],
  );
  await page.locator('#n').pressSequentially('-1234');
  for (const key of ['ArrowLeft', 'Shift+ArrowLeft', ',']) await page.keyboard.press(key);
  expect(await valuesOf(page)).toEqual({ n: -12.4 });
});
