import { expect, test } from 'vitest';
import { axeViolations, screenshot } from '../support/browser.js';
import { useSite } from '../support/site.js';

const site = useSite();
const SCHEMA = [
  ['text', 'name', 'Name', { required: true }],
  ['singleSelect', 'size', 'Size', {}, {}, ['Small', 'Medium']],
  ['radio', 'via', 'Send by', {}, {}, [{ value: 'Post', reveal: [['text', 'street', 'Street']] }, 'Email']],
  ['checkbox', 'tags', 'Tags', {}, {}, ['Urgent', 'Gift']],
  ['checkbox', 'agreed', 'Agreed'],
  ['date', 'born', 'Born', {}, { parts: true }],
  ['multipleSelect', 'towns', 'Towns', {}, { searchable: true }, ['Ayr', 'Ely']],
  ['range', 'level', 'Level'],
  ['file', 'scan', 'Scan'],
  ['repeater', 'lines', 'Lines', { key: 'id' }, {}, [['number', 'qty', 'Quantity']]],
  ['submit', 'go', 'Send'],
];
const VALUES = {
  name: 'Ada',
  size: 'Small',
  via: 'Post',
  street: 'High Street',
  tags: ['Urgent'],
  agreed: true,
  born: '1815-12-10',
  towns: ['Ayr'],
  level: 30,
  scan: { id: 'f1', name: 'scan.pdf' },
  lines: [{ id: 7, qty: 1 }],
};

async function open(theme, width) {
  const page = await site.open('/blank', { viewport: { width, height: 900 } });
  await page.evaluate(
    ({ schema, values, theme }) => {
      const files = { store: async ({ name }) => ({ id: 'new', name }) };
      const onSubmit = () => (window.wasSent = true);
      window.form = new window.Formique({ readonly: true }, schema, { theme, values, files, onSubmit });
      window.form.mount();
    },
    { schema: SCHEMA, values: VALUES, theme },
  );
  return page;
}

test.each([
  ['light', 760],
  ['dark', 320],
])('a read-only form passes axe in the %s theme', async (theme, width) => {
  const page = await open(theme, width);
  await screenshot(page, `readonly-${theme}`);
  expect(await axeViolations(page)).toEqual([]);
});

test('a read-only form takes focus and no keys', async () => {
  const page = await open('light', 760);
  let hasAskedForFile = false;
  page.on('filechooser', () => (hasAskedForFile = true));
  for (const control of await page.locator('input:visible,select').all()) {
    await control.focus();
    expect(await control.evaluate((element) => element.matches(':focus'))).toBe(true);
    for (const key of ['ArrowDown', '2', 'Backspace', 'Space', 'Escape', 'Enter', 'Escape']) {
      await page.keyboard.press(key);
    }
  }
  expect(await page.inputValue('[name=size]')).toBe('Small');
  expect(await page.isChecked('[value=Post]')).toBe(true);
  expect(await page.evaluate(() => window.form.getValues())).toEqual(VALUES);
  expect(await page.evaluate(() => window.wasSent)).toBeUndefined();
  expect(hasAskedForFile).toBe(false);
});
