import Formique from 'formique';
import { expect, test } from 'vitest';
import { screenshot } from '../support/browser.js';
import { blankPage, useSite } from '../support/site.js';

const site = useSite();
const OFF = { javaScriptEnabled: false };
const button = (page, name) => page.getByRole('button', { name, exact: true });
const press = (page, name) => Promise.all([page.waitForEvent('load'), button(page, name).click()]);
const received = async (page) => JSON.parse(await page.textContent('#received'));
const pdfOf = (bytes) => ({ name: 'taxi.pdf', mimeType: 'application/pdf', buffer: Buffer.alloc(bytes) });

test('a quote comes back with its new price before it is ordered', async () => {
  const page = await site.example('quote', OFF);
  await page.fill('#seats', '10');
  await press(page, 'Update');
  expect(await page.textContent('#price')).toBe('€82.00');
  await page.fill('#seats', '100');
  await Promise.all([page.waitForEvent('load'), page.press('#seats', 'Enter')]);
  expect(await page.textContent('.form-notice')).toContain('A total has changed');
  expect(await page.textContent('#price')).toBe('€820.00');
  await screenshot(page, 'quote-without-scripts');
  await press(page, 'Order');
  expect((await received(page)).price).toBe('€820.00');
});

test('a script that posts markup which was never mounted is not held up', async () => {
  const html = await (await fetch(`${site.origin}/quote`)).text();
  site.route('/unmounted', html.replace(/<script.*<\/script>/, ''));
  const page = await site.open('/unmounted');
  await page.fill('#seats', '100');
  const send = async () => (await fetch('/quote', { method: 'POST', body: new FormData(document.forms[0]) })).url;
  expect(await page.evaluate(send)).toContain('/received/');
});

test('an expense claim shows its total, and outlasts a receipt of 16 MB', async () => {
  const page = await site.example('expense-claim', OFF);
  await page.fill('#name', 'Ada');
  await page.selectOption('#team', 'Legal');
  await press(page, 'Continue');
  await page.fill('#items-0-what', 'Taxi');
  await page.fill('#items-0-price', '18');
  await press(page, 'Update');
  expect(await page.textContent('#total')).toBe('€18.00');
  await screenshot(page, 'costs-without-scripts');
  await page.fill('#items-0-qty', '2');
  await press(page, 'Continue');
  await page.setInputFiles('#receipt', pdfOf(16_000_000));
  await press(page, 'Send claim');
  expect(await page.textContent('.form-error')).toContain('Receipt must be 5 MB or smaller');
  expect(await page.textContent('.form-review')).toContain('€36.00');
  await screenshot(page, 'review-without-scripts');
  await page.setInputFiles('#receipt', pdfOf(10));
  await press(page, 'Send claim');
  expect(await received(page)).toMatchObject({ name: 'Ada', total: '€36.00', receipt: 'taxi.pdf' });
});

test('a list that a box reveals is shown before the next step, and Back stands beside the main button', async () => {
  const guests = ['repeater', 'guests', 'Guests', { min: 1 }, { when: '{{ @more }}' }, [['text', 'name']]];
  const form = new Formique({}, [
    ['step', 'one', 'One', {}, {}, [['checkbox', 'more'], guests]],
    ['step', 'two', 'Two', {}, {}, [['text', 'note']]],
    ['submit', 'go', 'Go'],
  ]);
  site.route('/guests', async (request) =>
    blankPage(form.toHTML(request.method === 'POST' ? await form.parse(request) : undefined)),
  );
  const page = await site.open('/guests', OFF);
  await page.check('#more');
  await press(page, 'Continue');
  expect(await page.isVisible('#guests-0-name')).toBe(true);
  await press(page, 'Continue');
  const [main, back] = await Promise.all(['Go', 'Back'].map((name) => button(page, name).boundingBox()));
  expect(back.y).toBe(main.y);
  expect(back.height).toBe(main.height);
  expect(back.x).toBeGreaterThan(main.x);
});
