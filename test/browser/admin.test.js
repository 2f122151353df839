import { readFile } from 'node:fs/promises';
import { beforeEach, expect, test } from 'vitest';
import { orders } from '../../examples/admin.mjs';
import { axeViolations, screenshot } from '../support/browser.js';
import { useSite } from '../support/site.js';

const site = useSite();
const STORED = structuredClone(orders);
beforeEach(() => Object.assign(orders, structuredClone(STORED)));

async function openScreen(options) {
  const page = await site.open('/admin', options);
  await expect.poll(() => page.inputValue('[name=customer]')).toBe('Café du Port');
  return page;
}

const press = (page, name) => page.getByRole('button', { name }).first().click();
const unsaved = (page) => page.textContent('#unsaved');

async function save(page) {
  const [request] = await Promise.all([page.waitForRequest(/orders\/\d+$/), press(page, 'Save changes')]);
  await page.locator('.form-sending').waitFor({ state: 'detached' });
  return request.postDataJSON();
}

test('only the changes are saved, and Undo goes back to the last save', async () => {
  const page = await openScreen();
  expect(await unsaved(page)).toBe('');
  await page.fill('[name=note]', '');
  await press(page, 'Remove');
  await press(page, 'Add a line');
  await page.selectOption('[name="lines[1].product"]', 'cups');
  await page.fill('[name="lines[1].qty"]', '2');
  expect(await unsaved(page)).toBe('Unsaved changes');
  expect((await page.locator('[name="lines[0].product"]').boundingBox()).width).toBeGreaterThan(200);
  await screenshot(page, 'admin');
  const lines = [
    { id: 2, product: 'filters', qty: 200 },
    { product: 'cups', qty: 2 },
  ];
  expect(await save(page)).toEqual({ note: null, lines });
  expect(orders[1001]).toEqual({
    id: '1001',
    customer: 'Café du Port',
    due: '2027-01-12',
    lines: [lines[0], { ...lines[1], id: expect.any(Number) }],
  });
  expect(await page.textContent('.form-status')).toBe('Saved');
  expect(await unsaved(page)).toBe('');

  await page.fill('[name=customer]', 'Another');
  await press(page, 'Remove');
  await press(page, 'Undo changes');
  expect(await unsaved(page)).toBe('');
  expect(await page.inputValue('[name=customer]')).toBe('Café du Port');
  await page.fill('[name="lines[1].qty"]', '3');
  expect(await save(page)).toEqual({ lines: [lines[0], { ...orders[1001].lines[1], qty: 3 }] });
});

test("the server's errors land on their rows, and pass axe on a phone", async () => {
  const page = await openScreen({ viewport: { width: 320, height: 700 }, colorScheme: 'dark' });
  await press(page, 'Move down');
  await page.fill('[name="lines[1].qty"]', '41');
  await save(page);
  expect(await page.textContent('[data-field="lines[1].qty"] .form-error')).toMatch('Only 40 are in stock');
  expect(await unsaved(page)).toBe('Unsaved changes');
  expect(orders).toEqual(STORED);
  expect(await axeViolations(page)).toEqual([]);
  await screenshot(page, 'admin-errors');
});

test('a draft stays with its order, and leaving is asked about only while it is open', async () => {
  const page = await openScreen();
  const questions = [];
  page.on('dialog', (dialog) => {
    questions.push(dialog.type());
    return dialog.accept();
  });
  await page.click('[name=note]');
  await page.keyboard.type(' please');
  await page.selectOption('#order', '1002');
  expect(await page.inputValue('[name=note]')).toBe('');
  expect(await unsaved(page)).toBe('');
  await page.reload();
  expect(questions).toEqual([]);
  await page.locator('[name=customer]').waitFor();
  await page.selectOption('#order', '1001');
  expect(await page.inputValue('[name=note]')).toBe('Use the side door please');
  expect(await unsaved(page)).toBe('Unsaved changes');
  await page.click('#view');
  await page.waitForURL(/1001/);
  expect(questions).toEqual(['beforeunload']);
});

test('an order can be read, and all can be downloaded', async () => {
  const page = await openScreen();
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('text=Download all')]);
  const [headings, first] = (await readFile(await download.path(), 'utf8')).split('\r\n');
  expect(headings).toMatch(/^\uFEFFOrder,Customer,Delivery date/);
  expect(first).toMatch(/^1001,Café du Port,.*"Coffee beans, 1 kg",6,2,Paper filters,200/);
  await page.click('#view');
  await page.waitForURL(/1001/);
  expect(await page.locator('main dd').allTextContents()).toContain('Coffee beans, 1 kg');
  expect(await page.locator('input,select,button').count()).toBe(0);
  expect(await axeViolations(page)).toEqual([]);
  await screenshot(page, 'admin-view');
});

test('after Back, the screen shows the order as it was saved', async () => {
  const page = await openScreen();
  await page.fill('[name=customer]', 'Another');
  await save(page);
  await page.getByRole('link', { name: 'Read-only view' }).click();
  await page.getByRole('heading', { name: 'Order 1001' }).waitFor();
  await page.goBack();
  await expect.poll(() => page.inputValue('[name=customer]')).toBe('Another');
});
