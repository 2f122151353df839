// An edit screen whose prices are disabled and whose rules can fail, on the built bundle.
import Formique from 'formique';
import { expect, test } from 'vitest';
import { axeViolations, screenshot } from '../support/browser.js';
import { blankPage, useSite } from '../support/site.js';

const site = useSite();
const SCHEMA = [
  ['text', 'code', 'Code'],
  [
    'repeater',
    'items',
    'Items',
    { max: 5 },
    { rowLabel: 'Item', columns: 3 },
    [
      ['text', 'name', 'Name'],
      ['number', 'qty', 'Quantity', { max: '{{ @code.match(/\\d+/)[0] }}' }],
      ['number', 'price', 'Price', { disabled: true }],
    ],
  ],
  ['output', 'total', 'Total', {}, { value: '{{ @items.reduce((sum, row) => sum + row.qty * row.price, 0) }}' }],
  ['output', 'each', 'For each place', { required: true }, { value: '{{ @total / @code.match(/\\d+/)[0] }}' }],
  ['submit', 'go', 'Save'],
];
const values = {
  code: 'A5',
  items: [
    { name: 'Pen', qty: 1, price: 1 },
    { name: 'TV', qty: 1, price: 900 },
  ],
};
const form = new Formique({}, SCHEMA, { values, onWarning() {} });

const HEAD = `<script type="module">
  import Formique from '/dist/formique.esm.js';
  window.form = new Formique({}, ${JSON.stringify(SCHEMA)}, { values: ${JSON.stringify(values)}, onWarning() {} });
  form.mount();
</script>`;

site.route('/edit', async (request) => {
  const submission = request.method === 'POST' ? await form.parse(request) : undefined;
  return submission?.valid
    ? `<pre>${JSON.stringify(submission.values)}</pre>`
    : blankPage(form.toHTML(submission), HEAD);
});

test.each([true, false])(
  'a row keeps its price through a removal and a failed check, with scripts on: %s',
  async (javaScriptEnabled) => {
    const page = await site.example('edit', { javaScriptEnabled });
    await page.getByRole('button', { name: 'Remove Item 1' }).click();
    await expect.poll(() => page.inputValue('[name="items[0].price"]')).toBe('900');
    await page.fill('[name="items[0].qty"]', '2');
    await page.fill('#code', 'abc');
    await page.press('#code', 'Enter');
    await expect
      .poll(() => page.locator('.form-error-summary a').allTextContents())
      .toEqual([
        'Quantity could not be checked. Look over the answers that it depends on (Item 1)',
        'For each place could not be worked out. Check your answers',
      ]);
    if (javaScriptEnabled) {
      expect(await axeViolations(page)).toEqual([]);
      await screenshot(page, 'failed-checks');
    }
    await page.fill('#code', 'A4');
    await page.press('#code', 'Enter');
    if (!javaScriptEnabled) {
      expect(await page.textContent('.form-notice')).toContain('A total has changed');
      expect(await page.textContent('#each')).toBe('450');
      await page.press('#code', 'Enter');
    }
    expect(JSON.parse(await page.textContent('pre'))).toEqual({
      code: 'A4',
      items: [{ name: 'TV', qty: 2 }],
      total: 1800,
      each: 450,
    });
  },
);
