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

test('a reload of the receipt shows it again, and does not order twice', async () => {
  const page = await site.example('quote');
  const posts = [];
  page.on('request', (request) => {
    if (request.method() === 'POST') posts.push(request.url());
  });
  await page.check('#company');
  await page.fill('#vat', 'IT1');
  await order(page);
  expect(new URL(page.url()).pathname).toMatch(/^\/received\/[\da-f-]{36}$/);
  expect(new URL(page.url()).search).toBe('');
  // The quote keeps no draft, so its receipt has none to clear.
  expect(await page.locator('script[data-name]').count()).toBe(0);
  await page.reload();
  expect(JSON.parse(await page.textContent('#received'))).toMatchObject({ vat: 'IT1' });
  expect(posts).toEqual([`${site.origin}/quote`]);
});

test('the oldest receipts make room for new ones', async () => {
  const send = async (answers) => {
    const body = new URLSearchParams({ plan: 'solo', seats: 3, ...answers });
    const response = await fetch(`${site.origin}/quote`, { method: 'POST', body, redirect: 'manual' });
    expect(response.status).toBe(303);
    return site.origin + response.headers.get('location');
  };
  const statusOf = async (url) => (await fetch(url, { method: 'HEAD' })).status;
  const first = await send();
  for (let count = 1; count < 100; count++) await send();
  expect(await statusOf(first)).toBe(200);
  await send();
  expect(await statusOf(first)).toBe(404);

  const large = { company: 'on', vat: 'x'.repeat(6_000_000) };
  const older = await send(large);
  const newer = await send(large);
  expect(await statusOf(older)).toBe(404);
  expect(await statusOf(newer)).toBe(200);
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
