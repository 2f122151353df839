import { describe, expect, test } from 'vitest';
import { htmlProblems, make, mount, post } from '../support/forms.js';
import { visit } from '../support/no-scripts.js';

const QTY = ['number', 'qty', 'Quantity', {}, { value: 1 }];
const TOTAL = ['output', 'total', 'Total', {}, { value: '€{{ @qty * 7 }}' }];
const ORDER = ['submit', 'go', 'Order'];
const CHANGED = 'A total has changed. Check it and send the form again';
const step = (name, contents, attributes = {}) => ['step', name, name, {}, attributes, contents];

const TOTALS = {
  'an output': TOTAL,
  'a read-only field': ['number', 'total', 'Total', { readonly: true }, { value: '{{ @qty * 7 }}' }],
  'a disabled field': ['number', 'total', 'Total', { disabled: true }, { value: '{{ @qty * 7 }}' }],
  'a suggestion': ['number', 'tip', 'Tip', {}, { value: '{{ @qty * 7 }}' }],
  'a label': ['checkbox', 'wrap', 'Wrap it for €{{ @qty * 7 }}'],
  'a hint': ['text', 'note', 'Note', {}, { hint: 'You pay €{{ @qty * 7 }}' }],
  'a paragraph': ['paragraph', 'sum', 'You pay €{{ @qty * 7 }}'],
  'raw markup': ['html', 'sum', '<b>€{{ @qty * 7 }}</b>'],
  'text that a condition brings in': ['paragraph', 'fee', 'Freight is €700', {}, { when: '{{ @qty > 9 }}' }],
  'an option': ['radio', 'by', 'By', {}, { value: 'air' }, ({ qty }) => [{ value: 'air', label: `Air: €${qty * 7}` }]],
};

describe.each(Object.entries(TOTALS))('a figure in %s', (_, tuple) => {
  test('brings the form back once when the final post changes it', async () => {
    const person = await visit(make([QTY, tuple, ORDER]));
    person.fill({ qty: 100 });
    expect(await person.press('Order')).toMatchObject({ valid: false, errors: {} });
    expect(person.notice()).toBe(CHANGED);
    expect(person.html).toContain('700');
    expect((await person.press('Order')).valid).toBe(true);
  });

  test.each([true, false])('on an earlier step is shown on the last page (review: %s)', async (review) => {
    const person = await visit(make([step('One', [QTY, tuple]), step('Two', [ORDER], { review })]));
    person.fill({ qty: 100 });
    await person.press('Continue');
    expect(person.heading()).toBe('Step 2 of 2 Two');
    expect(person.text().match(/700/g)).toHaveLength(1);
    expect((await person.press('Order')).valid).toBe(true);
  });
});

test("a figure in the submit button's label counts, and so does one that gives way to a word", async () => {
  const person = await visit(make([QTY, ['submit', 'go', 'Pay {{ @qty > 9 ? "nothing" : @qty }}']]));
  person.fill({ qty: 10 });
  expect((await person.press('Pay 1')).valid).toBe(false);
  expect((await person.press('Pay nothing')).valid).toBe(true);
});

test('a total in a row counts', async () => {
  const person = await visit(make([['repeater', 'items', 'Items', { min: 2 }, {}, [QTY, TOTAL]], ORDER]));
  person.fill({ 'items[1].qty': 100 });
  expect((await person.enter()).valid).toBe(false);
  expect(person.text()).toContain('€700');
  expect((await person.enter()).valid).toBe(true);
});

test('the last page comes back when it changes a total of an earlier step', async () => {
  const person = await visit(make([step('One', [TOTAL]), step('Two', [QTY]), ORDER]));
  await person.press('Continue');
  person.fill({ qty: 100 });
  await person.press('Order');
  expect(person.heading()).toBe('Step 2 of 2 Two');
  expect(person.text()).toContain('€700');
  expect(person.labels()).toEqual(['Order', 'Back', 'Update']);
  expect(await htmlProblems(person.html)).toEqual([]);
});

test('a total that changes again after the look needs another', async () => {
  const person = await visit(make([QTY, TOTAL, ORDER]));
  for (const qty of [2, 3]) {
    person.fill({ qty });
    expect((await person.press('Order')).valid).toBe(false);
  }
  expect((await person.press('Order')).values.total).toBe('€21');
});

test('a price that the server has changed since the page was made is shown first', async () => {
  let price = 7;
  const person = await visit(make([QTY, ['output', 'total', 'Total', {}, { value: () => price }], ORDER]));
  price = 9;
  expect((await person.press('Order')).valid).toBe(false);
  expect((await person.press('Order')).valid).toBe(true);
});

test.each(['output', 'text'])('a result in %s that differs on every run holds the form up only once', async (type) => {
  let runs = 0;
  const secret = ['password', 'pin', 'PIN', { required: true }];
  const person = await visit(make([QTY, secret, [type, 'now', 'Now', {}, { value: () => ++runs }], ORDER]));
  person.fill({ qty: 2, pin: '1' });
  expect((await person.press('Order')).valid).toBe(false);
  person.fill({ pin: '1' });
  expect((await person.press('Order')).valid).toBe(true);
});

test('answers that change no total go through at once', async () => {
  const greeting = ['paragraph', 'hello', 'Hello {{ @name }}'];
  const unseen = ['hidden', 'size', '', {}, { value: '{{ @name.length }}' }];
  const person = await visit(make([QTY, TOTAL, TOTALS['a suggestion'], ['text', 'name'], greeting, unseen, ORDER]));
  person.fill({ name: 'Ada', tip: 3 });
  expect(await person.press('Order')).toMatchObject({ valid: true, values: { tip: 3 } });
});

describe('Update', () => {
  test('shows the new total without checking or sending the form', async () => {
    const person = await visit(make([QTY, TOTAL, ['text', 'name', 'Name', { required: true }], ORDER]));
    person.fill({ qty: 100 });
    expect(await person.press('Update')).toMatchObject({ valid: false, errors: {} });
    expect(person.text()).toContain('€700');
    person.fill({ name: 'Ada' });
    expect((await person.press('Order')).valid).toBe(true);
  });

  test.each([[[ORDER]], [[]]])('is not what Enter presses (%j)', async (buttons) => {
    const person = await visit(make([QTY, TOTAL, ...buttons]));
    expect((await person.enter()).valid).toBe(true);
  });

  test('is absent where nothing shown can change', async () => {
    const person = await visit(make([QTY, ['text', 'why', 'Why', {}, { when: '{{ @qty > 1 }}' }], ORDER]));
    expect(person.labels()).toEqual(['Order']);
  });

  test.each([[[QTY, TOTAL, ORDER]], [[step('One', [QTY, TOTAL]), ORDER]]])(
    'is gone from a mounted form, whose post is not held up',
    async (schema) => {
      const form = make(schema);
      const { element, type, posted } = mount(schema, {}, { html: form.toHTML() });
      expect(element.textContent).not.toContain('Update');
      type('qty', '100');
      expect((await form.parse(posted())).valid).toBe(true);
    },
  );
});

describe('a post that changes a total', () => {
  const form = make([QTY, TOTAL, ORDER]);

  test('is accepted when it does not say what was shown', async () => {
    expect((await form.parse(post('qty=100'))).valid).toBe(true);
    expect((await form.parse({ qty: 100 })).valid).toBe(true);
  });

  test.each([
    ['fetch', true, { 'sec-fetch-dest': 'empty', accept: '*/*' }],
    ['a browser', false, { 'sec-fetch-dest': 'document', accept: 'text/html' }],
    ['a service worker', false, { 'sec-fetch-dest': 'empty', accept: 'text/html' }],
  ])('sent by %s from markup that was never mounted is valid: %s', async (_, valid, headers) => {
    const person = await visit(form);
    person.fill({ qty: 100 });
    const request = new Request('http://127.0.0.1/', { method: 'POST', headers, body: person.formData() });
    expect((await form.parse(request)).valid).toBe(valid);
  });
});
