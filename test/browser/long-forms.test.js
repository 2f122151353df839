import { describe, expect, test } from 'vitest';
import { axeViolations, screenshot } from '../support/browser.js';
import { focused, useSite } from '../support/site.js';

const site = useSite();
const RECEIPT = { name: 'taxi.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF') };
const heading = (page) => page.textContent('.form-step:not([hidden]) h2');
const received = async (page) => JSON.parse(await page.textContent('#received'));

/** Text in <angle brackets> is a key. */
async function keys(page, ...inputs) {
  for (const input of inputs)
    await (input[0] === '<' ? page.keyboard.press(input.slice(1, -1)) : page.keyboard.type(input));
}

async function tabTo(page, text) {
  for (let count = 0; count < 40; count++) {
    await page.keyboard.press('Tab');
    if (
      await page.evaluate(
        (text) =>
          [document.activeElement.textContent, document.activeElement.value, document.activeElement.id].includes(text),
        text,
      )
    )
      return;
  }
  throw new Error(`Tab never reaches "${text}"`);
}

describe('the expense claim', () => {
  test('can be finished by keyboard alone, across a reload', async () => {
    const page = await site.example('expense-claim');
    await tabTo(page, 'name');
    await keys(page, 'Ada', '<Tab>', 'res', '<ArrowDown>');
    expect(await axeViolations(page)).toEqual([]);
    await screenshot(page, 'claim-1');
    await keys(page, '<Enter>', '<Tab>', '<Space>', '<Enter>');
    expect(await focused(page)).toBe('Step 2 of 4 Your trip');
    await keys(page, '<Tab>', 'Turin', '<Enter>', '<Tab>', 'Taxi', '<Tab>', '3', '<Tab>', '0.6');
    await tabTo(page, 'Add an item');
    await keys(page, '<Enter>', 'Hotel', '<Tab>', '<Tab>', '90');
    await page.reload();
    await expect.poll(() => heading(page)).toBe('Step 3 of 4 Your costs');
    expect(await page.textContent('#total')).toBe('€91.80');
    expect(await axeViolations(page)).toEqual([]);
    await screenshot(page, 'claim-3');
    await tabTo(page, 'receipt');
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), keys(page, '<Space>')]);
    await chooser.setFiles(RECEIPT);
    // The file's Remove button comes before Continue.
    await keys(page, '<Tab>', '<Tab>', '<Enter>');
    expect(await heading(page)).toBe('Step 4 of 4 Check your claim');
    expect(await axeViolations(page)).toEqual([]);
    await screenshot(page, 'claim-4');
    await tabTo(page, 'Send claim');
    await keys(page, '<Enter>');
    expect(await received(page)).toMatchObject({
      team: 'Research',
      destination: 'Turin',
      total: '€91.80',
      receipt: 'taxi.pdf',
    });
    await expect.poll(() => page.evaluate(() => JSON.stringify(sessionStorage))).not.toContain('answers');
    // The script that clears the draft comes only once, since a later draft may be that of a new claim.
    expect(await page.locator('script[data-name]').count()).toBe(1);
    await page.reload();
    expect(await received(page)).toMatchObject({ destination: 'Turin' });
    expect(await page.locator('script[data-name]').count()).toBe(0);
  });

  test('it can be finished with scripts off, and Enter continues and never removes', async () => {
    const page = await site.example('expense-claim', { javaScriptEnabled: false });
    const loading = (action) => Promise.all([page.waitForEvent('load'), action]);
    await page.fill('#name', 'Ada');
    await page.selectOption('#team', 'Research');
    await loading(page.press('#name', 'Enter'));
    await page.waitForSelector('h2:focus');
    await page.fill('#items-0-what', 'Taxi');
    await loading(page.getByRole('button', { name: 'Add an item' }).click());
    await page.waitForSelector('#items-1-what:focus');
    for (const [id, text] of [
      ['0-price', '2'],
      ['1-what', 'Hotel'],
      ['1-price', '90'],
    ])
      await page.fill(`#items-${id}`, text);
    await loading(page.press('#items-1-price', 'Enter'));
    await screenshot(page, 'claim-no-scripts');
    await page.setInputFiles('#receipt', RECEIPT);
    await page.getByRole('button', { name: 'Send claim' }).click();
    expect(await received(page)).toMatchObject({
      items: [{ what: 'Taxi' }, { what: 'Hotel' }],
      total: '€92.00',
      receipt: 'taxi.pdf',
    });
  });
});

test('a chosen file moves with its row, and Enter in a row sends the form', async () => {
  const page = await site.open();
  await page.evaluate(() => {
    const schema = [
      [
        'repeater',
        'rows',
        'Row',
        { min: 2 },
        {},
        [
          ['text', 't'],
          ['file', 'f'],
        ],
      ],
      ['submit', 'go'],
    ];
    new Formique({}, schema, {
      onSubmit: ({ rows }) => void (window.sent = rows.map(({ f }) => f?.name ?? null)),
    }).mount();
  });
  await page.setInputFiles('[name="rows[0].f"]', RECEIPT);
  await page.getByRole('button', { name: 'Move down Row 1' }).click();
  await page.press('[name="rows[0].t"]', 'Enter');
  expect(await page.evaluate(() => window.sent)).toEqual([null, 'taxi.pdf']);
});

describe('searchable', () => {
  const values = (page) => page.evaluate(() => window.form.getValues());

  test('50,000 options are searched, and only a page of them is drawn', async () => {
    const page = await site.open();
    await page.evaluate(() => {
      const options = Array.from({ length: 50_000 }, (_, value) => ({ value, label: `Zürich ${value}` }));
      (window.form = new Formique({}, [
        ['singleSelect', 'town', 'Town', {}, { searchable: true }, options],
        ['submit', 'go'],
      ])).mount();
    });
    await page.getByRole('combobox').pressSequentially('zurich 4');
    expect(await page.getByRole('option').count()).toBe(100);
    expect(await page.textContent('.form-status')).toContain('100 of 11,111');
    await keys(page, '9999');
    await page.getByRole('option').click();
    expect(await values(page)).toEqual({ town: 49_999 });
    expect(await page.inputValue('#town')).toBe('Zürich 49999');
    expect(await focused(page)).toBe('town');
    await page.fill('#town', 'nowhere');
    await keys(page, '<Tab>', '<Enter>');
    expect(await page.textContent('.form-error')).toBe('Error: Choose one of the listed options for town');
    expect(await page.inputValue('#town')).toBe('nowhere');
    expect(await page.evaluate(() => window.form.toHTML().match(/<option/g).length)).toBe(50_001);
  });

  test('the Enter that confirms a composed word chooses nothing', async () => {
    const page = await site.open();
    await page.evaluate(() =>
      (window.form = new Formique({}, [['singleSelect', 'a', 'A', {}, { searchable: true }, ['日本']]])).mount(),
    );
    await page.press('#a', 'ArrowDown');
    await page.dispatchEvent('#a', 'keydown', { key: 'Enter', isComposing: true });
    expect(await values(page)).toEqual({});
  });

  test('a remote source labels, searches and checks, and a stale reply is ignored', async () => {
    const page = await site.open();
    await page.evaluate(() => {
      const towns = [
        { value: 1, label: 'Accra' },
        { value: 2, label: 'Rome' },
        { value: 3, label: 'Rotterdam' },
      ];
      const source = async (_, { query, value }) => {
        if (query === 'A') await new Promise((resolve) => (window.finishStale = resolve));
        return towns.filter((town) => (value ? String(town.value) === value : query && town.label.startsWith(query)));
      };
      (window.form = new Formique({}, [['multipleSelect', 'towns', 'Towns', {}, { searchable: true }, source]], {
        values: { towns: [1] },
      })).mount();
    });
    await page.getByRole('button', { name: 'Remove Accra' }).waitFor();
    await page.fill('#towns', 'A');
    await page.waitForFunction(() => window.finishStale);
    await page.fill('#towns', 'Ro');
    await page.getByRole('option', { name: 'Rome' }).waitFor();
    await page.evaluate(() => window.finishStale());
    expect(await page.getByRole('option').allTextContents()).toEqual(['Rome', 'Rotterdam']);
    expect(await axeViolations(page)).toEqual([]);
    await keys(page, '<ArrowUp>', '<Enter>');
    expect(await values(page)).toEqual({ towns: [1, 3] });
    await page.getByRole('button', { name: 'Remove Accra' }).click();
    const verdicts = await page.evaluate(() =>
      Promise.all([new FormData(document.forms[0]), { towns: [2, 9] }].map((input) => window.form.parse(input))),
    );
    expect(verdicts).toMatchObject([{ valid: true, values: { towns: [3] } }, { valid: false }]);
  });
});
