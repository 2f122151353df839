// Forms that between them have every part, for the tests of how a stylesheet draws them.
import { VALUES } from './permit.js';

export const PERMIT_ANSWERS = { ...VALUES, certificate: undefined, fee: undefined };

export const INVOICE = [
  ['group', 'customer', 'Customer', [
    ['text', 'name', 'Name'],
    ['group', 'address', 'Address', [['text', 'street', 'Street']]],
  ]],
  ['repeater', 'lines', 'Lines', {}, { columns: 3, rowLabel: 'Line' }, [
    ['text', 'item', 'Item'],
    ['number', 'count', 'Count'],
    ['money', 'price', 'Price', { currency: 'EUR' }],
    ['repeater', 'taxes', 'Taxes', {}, { rowLabel: 'Tax' }, [['text', 'code', 'Code']]],
  ]],
  ['repeater', 'payments', 'Payments', [['text', 'reference', 'Reference']]],
  ['multipleSelect', 'tags', 'Tags', {}, { searchable: true }, ['Urgent', 'Export', 'Repeat']],
  ['checkbox', 'copies', 'Copies', {}, {}, ['Post', 'Email']],
  ['checkbox', 'paid', 'Paid'],
  ['text', 'closed', 'Closed by', { disabled: true }],
  ['submit', 'go', 'Save'],
]; // prettier-ignore

export const INVOICE_ANSWERS = {
  customer: { name: 'Ada' },
  lines: [{ item: 'Paper', count: 2, price: 4.5, taxes: [{ code: 'VAT' }] }],
  payments: [],
  tags: ['Urgent', 'Export'],
  copies: ['Post'],
};

export const styleOf = (page, selector, property) =>
  page
    .locator(`${selector}:visible`)
    .first()
    .evaluate((element, name) => getComputedStyle(element)[name], property);

export const boxOf = (page, selector) => page.locator(`${selector}:visible`).first().boundingBox();
