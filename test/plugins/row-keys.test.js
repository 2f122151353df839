import fc from 'fast-check';
import { toJSONSchema } from 'formique/json-schema';
import { describe, expect, test } from 'vitest';
import { createPage, htmlProblems, make, mount, post } from '../support/forms.js';
import { visit } from '../support/no-scripts.js';

const QTY = ['number', 'qty', 'Quantity'];
const SEND = ['submit', 'go', 'Send'];
const listOf = (fields = [QTY], rules = { key: 'id' }) => [
  'repeater',
  'lines',
  'Lines',
  rules,
  { rowLabel: 'Line' },
  fields,
];
const schema = [listOf(), SEND];
const SEVEN = { id: 7, qty: 1 };
const ZERO = { id: 0, qty: 2 };
const PROTO = { id: '__proto__', qty: 3 };
const values = { lines: [SEVEN, ZERO, PROTO] };
const codesOf = (form) => form.warnings.map(({ code }) => code);

describe('a loaded row keeps its key, with its type', () => {
  test.each([
    ['built', () => mount(schema, { values })],
    ['adopted', () => mount(schema, { values }, { html: make(schema, { values }).toHTML() })],
    ['adopted without the values', () => mount(schema, {}, { html: make(schema).toHTML({ values }) })],
  ])('in a form that is %s', async (_, open) => {
    const page = open();
    page.press('Move down Line 1');
    page.press('Remove Line 3');
    page.press('Add to Lines');
    page.type('lines[2].qty', '9');
    const expected = { lines: [ZERO, SEVEN, { qty: 9 }] };
    expect(page.form.getValues()).toStrictEqual(expected);
    expect((await make(schema).parse(page.posted(), { values })).values).toStrictEqual(expected);
    expect((await make(schema).parse(expected, { values })).values).toStrictEqual(expected);
    page.form.reset();
    expect(page.form.getValues()).toStrictEqual(values);
  });

  test('through steps and round trips with scripts off', async () => {
    const steps = [
      ['step', 'one', 'One', {}, {}, [listOf()]],
      ['step', 'two', 'Two', {}, {}, [SEND]],
    ];
    const person = await visit(make(steps, { values }));
    expect(await htmlProblems(person.html)).toEqual([]);
    for (const button of ['Remove Line 1', 'Move up Line 2', 'Add', 'Continue']) await person.press(button);
    expect((await person.press('Send')).values).toStrictEqual({ lines: [PROTO, ZERO, {}] });
  });

  test('on a page that is made from a submission alone', async () => {
    const form = make(schema);
    const submission = await form.parse(post('lines[0].id=0&lines[0].qty=2&_formique=add:lines'), { values });
    expect(mount(schema, {}, { html: form.toHTML(submission) }).form.getValues()).toStrictEqual({ lines: [ZERO, {}] });
  });

  test('in a draft', () => {
    const settings = { values, persist: { key: 'order' } };
    const first = mount(schema, settings);
    first.press('Remove Line 1');
    first.type('lines[0].qty', '5');
    first.form.destroy();
    const second = mount(schema, settings, { window: first.window });
    expect(second.form.getValues()).toStrictEqual({ lines: [{ id: 0, qty: 5 }, PROTO] });
  });

  test('while a condition hides its list with scripts off', async () => {
    const hidden = [['checkbox', 'show', 'Show'], ['group', '', '', {}, { when: '{{ @show }}' }, [listOf()]], SEND];
    const person = await visit(make(hidden, { values }));
    person.fill({ show: true });
    await person.press('Send');
    expect((await person.press('Send')).values).toStrictEqual({ show: true, ...values });
  });

  test('while a condition hides its list inside another row', async () => {
    const row = [
      ['checkbox', 'show', 'Show'],
      ['group', '', '', {}, { when: '{{ @show }}' }, [listOf()]],
    ];
    const form = make([['repeater', 'orders', 'Orders', { key: 'no' }, {}, row], SEND], {
      values: { orders: [{ no: 1 }, { no: 2, lines: [SEVEN] }] },
    });
    const person = await visit(form);
    await person.press('Remove Orders 1');
    person.fill({ 'orders[0].show': true });
    await person.press('Send');
    expect((await person.press('Send')).values).toStrictEqual({ orders: [{ no: 2, show: true, lines: [SEVEN] }] });
  });

  test('through a state and an update, and not beyond the load of another record', async () => {
    const page = mount(schema, { values });
    page.press('Remove Line 1');
    const other = make(schema);
    other.setState(JSON.parse(JSON.stringify(page.form.getState())));
    expect(other.getValues()).toStrictEqual({ lines: [ZERO, PROTO] });
    page.form.update({ params: { readonly: true } });
    expect(page.form.getValues()).toStrictEqual({ lines: [ZERO, PROTO] });
    page.form.load({ lines: [{ qty: 1 }] });
    expect(page.form.getValues()).toStrictEqual({ lines: [{ qty: 1 }] });
  });

  test('whichever buttons are pressed, with scripts on and off', async () => {
    const lines = [1, 2, 3].map((id) => ({ id, qty: id }));
    const form = make([listOf()], { values: { lines } });
    const [live, still] = [createPage(), createPage()];
    const keepsKeys = async (presses) => {
      const page = mount([listOf()], { values: { lines }, persist: false }, { window: live });
      const person = await visit(form, { window: still });
      for (const press of presses) {
        const buttons = page.$$('button');
        buttons[press % buttons.length].click();
        await person.press(person.buttons()[press % buttons.length]);
      }
      const held = page.form.getValues();
      for (const { id, qty } of held.lines) expect(id).toBe(qty);
      expect(person.submission.values).toStrictEqual(held);
      page.form.destroy();
    };
    await fc.assert(fc.asyncProperty(fc.array(fc.nat(20), { minLength: 1, maxLength: 4 }), keepsKeys), { numRuns: 6 });
  });

  test('when the key stands among the attributes, or is called __proto__', () => {
    const given = JSON.parse('{ "lines": [{ "__proto__": 4, "qty": 1 }] }');
    const form = make([['repeater', 'lines', 'Lines', {}, { key: '__proto__' }, [QTY]]], { values: given });
    expect(JSON.stringify(form.getValues())).toBe('{"lines":[{"__proto__":4,"qty":1}]}');
  });

  test('when setValues gives it, and a row without one is new', () => {
    const page = mount(schema, { values });
    const lines = [{ qty: 4 }, { id: 'x', qty: 5 }, SEVEN];
    page.form.setValues({ lines });
    page.form.setValues({ 'lines[2].qty': 1 });
    expect(page.form.getValues()).toStrictEqual({ lines });
    expect(page.posted().get('lines[1].id')).toBe('x');
    expect(page.posted().has('lines[0].id')).toBe(false);
    expect(codesOf(page.form)).toEqual([]);
  });

  test('and with it its disabled fields, although the stored rows have changed places', async () => {
    const priced = [
      listOf([
        QTY,
        ['number', 'price', 'Price', { disabled: true }],
        ['output', 'sum', 'Sum', {}, { value: '{{ @price }}' }],
      ]),
    ];
    const lines = [
      { id: 1, price: 10 },
      { id: 2, price: 20 },
    ];
    const page = mount(priced, { values: { lines } });
    page.press('Remove Line 1');
    const submission = await make(priced).parse(page.posted(), { values: { lines: lines.toReversed() } });
    expect(submission.values).toEqual({ lines: [{ id: 2, sum: 20 }] });
  });
});

describe('a post is not valid with', () => {
  test.each([
    ['an unknown key', { lines: [{ id: 8, qty: 1 }] }, 'lines[0]'],
    ['an unknown key in a form', post('lines[0].id=8&lines[0].qty=1&_formique.keys.lines=[8]'), 'lines[0]'],
    ['one key twice', { lines: [SEVEN, { id: '7', qty: 1 }] }, 'lines[1]'],
    ['a key that is an object', { lines: [{ id: { $ne: null }, qty: 1 }] }, 'lines[0]'],
  ])('%s', async (_, input, path) => {
    const submission = await make(schema, { values }).parse(input);
    expect(submission.valid).toBe(false);
    expect(Object.keys(submission.errors)).toEqual([path]);
    expect(submission.values.lines.at(-1)).toStrictEqual({ qty: 1 });
  });

  test('the key of a list in another row', async () => {
    const nested = [['repeater', 'orders', 'Orders', { key: 'no' }, {}, [listOf()]]];
    const first = { no: 'a', lines: [SEVEN] };
    const second = { no: 'b', lines: [ZERO] };
    const form = make(nested, { values: { orders: [first, second] } });
    expect((await form.parse({ orders: [second, first] })).values).toStrictEqual({ orders: [second, first] });
    const { errors } = await form.parse({ orders: [{ no: 'b', lines: [SEVEN] }, { lines: [ZERO] }] });
    expect(Object.keys(errors)).toEqual(['orders[0].lines[0]', 'orders[1].lines[0]']);
  });

  test.each([
    ['no field', [QTY]],
    ['a hidden field', [['hidden', 'id'], QTY]],
    ['a read-only field', [['number', 'id', 'Number', { readonly: true }], QTY]],
  ])('a row that was deleted meanwhile and has %s for its key, until the person has been told', async (_, fields) => {
    const steps = [
      ['step', 'one', 'One', {}, {}, [listOf(fields)]],
      ['step', 'two', 'Two', {}, {}, [SEND]],
    ];
    const form = make(steps, { values: { lines: [ZERO] } });
    const person = await visit(make(steps, { values: { lines: [SEVEN, ZERO] } }));
    person.fill({ 'lines[0].qty': 5 });
    await person.press('Continue');
    const refused = await form.parse(person.formData());
    expect(refused.errors).toEqual({
      'lines[0]': 'Line 1 is no longer in the saved record. Remove it, or keep it and it will be saved as new',
    });
    const again = await visit(form, { shown: refused });
    await again.press('Continue');
    expect((await again.press('Send')).values).toStrictEqual({ lines: [{ qty: 5 }, ZERO] });
  });
});

describe('a developer is warned of', () => {
  test.each([
    ['a row that lacks its key', [SEVEN, { qty: 2 }]],
    ['a repeated key', [SEVEN, { id: 7, qty: 2 }]],
    ['a key that is no string or number', [SEVEN, { id: {}, qty: 2 }]],
  ])('%s', (_, lines) => {
    const form = make(schema, { values: { lines } });
    expect(form.getValues()).toStrictEqual({ lines: [SEVEN, { qty: 2 }] });
    expect(codesOf(form)).toEqual(['bad-key']);
  });

  test.each([
    ['a key for plain values', listOf([['text', '']])],
    ['a computed key', listOf([QTY], { key: () => 'id' })],
    ['a key that a person could type', listOf([['text', 'id'], QTY])],
  ])('%s', (_, list) => {
    expect(codesOf(make([list]))).toEqual(['bad-rule']);
  });

  test('a parse that was not given the rows', async () => {
    const form = make(schema);
    await form.parse(values);
    expect(codesOf(form)).toEqual(['unknown-rows']);
  });
});

test('another type still takes key as an attribute', () => {
  expect(make([['text', 'a', 'A', {}, { key: 'x' }]]).toHTML()).toContain('key="x"');
});

test('a JSON Schema allows the key and does not require it', () => {
  const { items } = toJSONSchema(make(schema)).properties.lines;
  expect(items.properties.id.type).toEqual(['string', 'number']);
  expect(items.required).toBeUndefined();
});

test('Semantq markup carries the keys', () => {
  expect(make(schema, { values }).toSemantq()).toContain('name="lines[0].id"');
});
