import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { make, mount, tick } from '../support/forms.js';

const list = (name, fields) => ['repeater', name, name, {}, {}, '', fields];
const output = (name, value) => ['output', name, name, {}, { value }];
const rowsOf = (...quantities) => quantities.map((qty) => ({ qty }));
const sumOf = (rows) => rows.reduce((sum, { qty }) => sum + qty, 0);

describe('a part of an expression that reads nothing of its row', () => {
  test('is worked out once for all rows, and again for each change', async () => {
    const sum = vi.fn(sumOf);
    const schema = [list('items', [['number', 'qty'], output('share', '{{ @qty / sum(@items) }}')])];
    const { form, type, $ } = mount(schema, { functions: { sum }, values: { items: rowsOf(1, 1, 2) } });
    const shares = () => form.getValues().items.map((row) => row.share);
    expect(shares()).toEqual([0.25, 0.25, 0.5]);
    expect(sum).toHaveBeenCalledTimes(1);
    type('items[2].qty', '8');
    expect(shares()).toEqual([0.1, 0.1, 0.8]);
    expect(sum).toHaveBeenCalledTimes(2);
    $('[value="remove:items[0]"]').click();
    await tick();
    type('items[0].qty', '2');
    expect(shares()).toEqual([0.2, 0.8]);
  });

  test('is worked out once for each outer row that it reads', async () => {
    const sum = vi.fn(sumOf);
    const schema = [list('orders', [list('lines', [['number', 'qty'], output('share', '{{ @qty / sum(@lines) }}')])])];
    const orders = [{ lines: rowsOf(1, 3) }, { lines: rowsOf(2, 2, 4) }];
    const { values } = await make(schema, { functions: { sum } }).parse({ orders });
    expect(values.orders.map(({ lines }) => lines.map((line) => line.share))).toEqual([
      [0.25, 0.75],
      [0.25, 0.25, 0.5],
    ]);
    expect(sum).toHaveBeenCalledTimes(2);
  });

  test('may be the start of a chain, or stand in a validate rule', async () => {
    const quantities = vi.fn((rows) => rows.map((row) => row.qty));
    const validate = '{{ quantities(@items).indexOf(@qty) === 0 }}';
    const form = make([list('items', [['number', 'qty', 'Qty', { validate }]])], { functions: { quantities } });
    expect(Object.keys((await form.parse({ items: rowsOf(1, 2, 1) })).errors)).toEqual(['items[1].qty']);
    expect(quantities).toHaveBeenCalledTimes(1);
  });

  test('is not a call without arguments, which may give each row its own', async () => {
    let count = 0;
    const form = make([['text', 'prefix'], list('items', [output('id', '{{ @prefix + next() }}')])], {
      functions: { next: () => ++count },
    });
    expect((await form.parse({ prefix: 'A', items: [{}, {}] })).values.items).toEqual([{ id: 'A1' }, { id: 'A2' }]);
  });

  const EXPRESSIONS = [
    ['@items.filter((row) => row.qty > @qty).length', ({ items, qty }) => items.filter((row) => row.qty > qty).length],
    ['@items.map((row) => row.qty * @rate)[0] + @qty', ({ items, qty, rate }) => items[0].qty * rate + qty],
    [
      '[@qty].map((row) => row + @items.filter((row) => row.qty).length)[0]',
      ({ items, qty }) => qty + items.filter((row) => row.qty).length,
    ],
    [
      '[@qty].map((n) => @items.some((row) => row.qty === n + @rate))[0]',
      ({ items, qty, rate }) => items.some((row) => row.qty === qty + rate),
    ],
    ['@items.at(9)?.qty.toFixed(@qty) ?? @rate', ({ rate }) => rate],
    ['new RegExp(`[0-${@rate}]`, "g").test(@qty)', ({ qty, rate }) => qty <= rate],
  ];

  test('gives what each row would work out alone, through any changes', () => {
    const small = fc.nat(3);
    const changes = fc.array(fc.record({ place: fc.constantFrom('rate', 0, 1, 2), number: small }), { maxLength: 4 });
    const holds = ([expression, reference], edits) => {
      const schema = [['number', 'rate'], list('items', [['number', 'qty'], output('result', `{{ ${expression} }}`)])];
      const form = make(schema, { values: { rate: 1, items: rowsOf(0, 1, 2) } });
      for (const { place, number } of edits) {
        form.setValues({ [place === 'rate' ? place : `items[${place}].qty`]: number });
        const { rate, items } = form.getValues();
        expect(items.map((row) => row.result)).toEqual(items.map(({ qty }) => reference({ items, qty, rate })));
      }
    };
    fc.assert(fc.property(fc.constantFrom(...EXPRESSIONS), changes, holds));
  });
});

describe('a keystroke after a failed submit', () => {
  test.each([
    ['at once', (verdict) => verdict],
    ['later', async (verdict) => verdict],
  ])("runs the form's validate once, when that answers %s", async (_, deliver) => {
    const schema = Array.from({ length: 20 }, (__, index) => ['text', `f${index}`, `F${index}`, { required: true }]);
    const validate = vi.fn(() => deliver({}));
    const { form, type, errors } = mount(schema, { validate });
    await form.validate();
    validate.mockClear();
    type('f0', 'x');
    await vi.waitFor(() => expect(errors()).toHaveLength(19));
    expect(validate).toHaveBeenCalledTimes(1);
  });
});
