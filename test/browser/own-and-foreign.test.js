// What the stylesheet styles inside a form, what it leaves alone, and how it draws one container in another.
import { describe, expect, test } from 'vitest';
import { axeViolations, screenshot } from '../support/browser.js';
import { boxOf, INVOICE, INVOICE_ANSWERS, styleOf } from '../support/dressed-forms.js';
import { blankPage, useSite } from '../support/site.js';

const site = useSite();

const COMPONENT = `<fieldset><legend>Stars</legend><h2>Rate <a href="#">us</a></h2><p class="form-hint">One to five</p>
  <label>Count <input name="stars"></label><input type="checkbox"><select></select><button type="button">Clear</button></fieldset>`;
const WIDGET = '<span class="picker"><input class="picker-search"><button class="picker-clear">Clear</button></span>';
const PROPERTIES =
  'display boxSizing padding margin border borderRadius background fontSize fontWeight minHeight appearance color overflowWrap accentColor';

const looksOfGuests = (page) =>
  page.$$eval(
    '#guest *',
    (elements, names) => elements.map((element) => names.map((name) => `${name}: ${getComputedStyle(element)[name]}`)),
    PROPERTIES.split(' '),
  );

async function open(body, options) {
  site.route('/host', blankPage(body));
  return site.open('/host', options);
}

test.each([
  ['marked as foreign, in a field', '[data-field]', `<div id="guest" data-foreign>${COMPONENT}</div>`],
  ['marked as unstyled', '[data-field]', `<div id="guest" data-unstyled>${COMPONENT}</div>`],
  ['in a form of the page’s own', 'form', `<div id="guest">${COMPONENT}</div>`],
  [
    'added to a field by a widget',
    '[data-field]',
    `<div id="guest" style="overflow-wrap: normal; accent-color: auto">${WIDGET}</div>`,
  ],
])('what is %s looks as it does without the stylesheet', async (_, parent, html) => {
  const page = await open('<form></form>');
  await page.evaluate(() => void new window.Formique({}, [['text', 'name']]).mount(document.forms[0]));
  await page.$eval(parent, (element, html) => element.insertAdjacentHTML('beforeend', html), html);
  expect(await styleOf(page, '#name', 'minHeight')).toBe('44px');
  const withSheet = await looksOfGuests(page);
  await page.evaluate(() => (document.styleSheets[0].disabled = true));
  expect(withSheet).toEqual(await looksOfGuests(page));
});

test('custom types, fields with a class and what a transform adds are styled, unless they opt out', async () => {
  const page = await open();
  await page.evaluate(() => {
    const { h } = window.Formique;
    const render = ({ attributes }) => [
      h('input', attributes),
      h('label', { id: 'plain' }, ['More', h('input', { id: 'extra', class: 'extra' })]),
    ];
    function transform({ part, children }) {
      if (part === 'form') children.push(h('button', { id: 'added', type: 'button' }, ['Help']));
    }
    const schema = [
      ['mine', 'custom'],
      ['text', 'classed', 'Classed', {}, { class: 'wide' }],
      ['singleSelect', 'search', 'Search', {}, { class: 'wide', searchable: true }, ['One']],
      ['text', 'out', 'Out', {}, { 'data-unstyled': true }],
      ['group', 'box', 'Box', {}, { class: 'roomy' }, [['text', 'inner']]],
      ['submit', 'go', 'Go', {}, { class: 'big' }],
    ];
    new window.Formique({}, schema, { types: { mine: { render } }, transform }).mount();
  });
  for (const id of ['custom', 'extra', 'classed', 'search', 'go', 'added'])
    expect(await styleOf(page, `#${id}`, 'minHeight'), id).toBe('44px');
  expect(await styleOf(page, '.roomy > legend', 'fontSize')).toBe('19.2px');
  expect(await styleOf(page, '#plain', 'fontWeight')).toBe('600');
  expect(await styleOf(page, '#out', 'minHeight')).toBe('0px');
});

describe('on an invoice', () => {
  async function openInvoice(params, options) {
    const page = await open('', options);
    await page.evaluate(
      ([params, schema, values]) => void new window.Formique(params, schema, { values }).mount(),
      [params, INVOICE, INVOICE_ANSWERS],
    );
    return page;
  }
  const sizeOf = async (page, path) => parseFloat(await styleOf(page, `[data-field="${path}"] > legend`, 'fontSize'));

  test('a list takes all the columns of its row, and each level looks smaller than the one around it', async () => {
    const page = await openInvoice({});
    await screenshot(page, 'invoice');
    const columns = await boxOf(page, '.form-columns');
    expect((await boxOf(page, '[data-field="lines[0].taxes"]')).width).toBeCloseTo(columns.width, 1);
    expect(await sizeOf(page, 'customer.address')).toBeLessThan(await sizeOf(page, 'customer'));
    expect(await sizeOf(page, 'lines[0]')).toBeLessThan(await sizeOf(page, 'lines'));
    expect(await sizeOf(page, 'lines[0].taxes')).toBeLessThan(await sizeOf(page, 'lines[0]'));
    expect(await sizeOf(page, 'lines[0].taxes[0]')).toBeLessThan(await sizeOf(page, 'lines[0].taxes'));
    expect((await boxOf(page, '#customer-address-street')).x).toBeGreaterThan((await boxOf(page, '#customer-name')).x);
  });

  test('read-only boxes look locked, and an empty list says that it is empty', async () => {
    const page = await openInvoice({ readonly: true }, { viewport: { width: 320, height: 640 } });
    await screenshot(page, 'invoice-readonly');
    for (const box of ['#paid', '#copies-Email'])
      expect(await styleOf(page, box, 'borderTopStyle'), box).toBe('dashed');
    expect(await page.textContent('#payments > .form-hint')).toBe('Not answered');
    expect(await axeViolations(page)).toEqual([]);
  });
});

test('"Try again" stands clear of the combobox', async () => {
  const page = await open();
  await page.evaluate(() => {
    const options = () => Promise.reject(new Error('Offline'));
    new window.Formique({}, [['singleSelect', 'client', 'Client', {}, { searchable: true }, options]]).mount();
  });
  const button = await boxOf(page, '[data-retry]');
  const control = await boxOf(page, '#client');
  expect(button.y - control.y - control.height).toBeGreaterThanOrEqual(8);
});
