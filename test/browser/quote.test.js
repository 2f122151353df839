import { expect, test } from 'vitest';
import { focused, useSite } from '../support/site.js';

const site = useSite();
const order = (page) => Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Order' }).click()]);

test('the price follows each keystroke, and focus stays where it is', async () => {
  const page = await site.example('quote');
  expect(await page.textContent('#price')).toBe('€24.60');
  await page.fill('#seats', '');
  await page.locator('#seats').pressSequentially('120');
  expect(await page.textContent('#price')).toBe('€984.00');
  expect(await page.inputValue('#seats')).toBe('120');
  expect(await focused(page)).toBe('seats');
});

test('a tampered post cannot change the price, or choose what the plan lacks', async () => {
  const send = (answers) =>
    fetch(`${site.origin}/quote`, {
      method: 'POST',
      body: new URLSearchParams({ plan: 'solo', seats: 3, ...answers }),
    });
  expect(await (await send({ total: 0.01, price: 'free' })).text()).toMatch(/14\.7&#34;.*€14\.70/s);
  expect((await send({ seats: 4 })).status).toBe(422);
  expect((await send({ support: 'Phone' })).status).toBe(422);
});

test('with scripts off, ticking the box brings the form back with the VAT number', async () => {
  const page = await site.example('quote', { javaScriptEnabled: false });
  await page.check('#company');
  await order(page);
  await page.fill('#vat', 'IT1');
  await order(page);
  expect(JSON.parse(await page.textContent('#received'))).toMatchObject({ vat: 'IT1', total: '24.6' });
});

test('after Back, the answers and the questions that they reveal agree', async () => {
  const page = await site.example('quote');
  await page.check('#company');
  await page.fill('#seats', '10');
  await page.goto(`${site.origin}/blank`);
  await page.goBack();
  await page.waitForSelector('#vat:visible');
  expect(await page.isChecked('#company')).toBe(true);
  expect(await page.textContent('#price')).toBe('€82.00');
});
