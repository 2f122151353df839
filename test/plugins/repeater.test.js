import { describe, expect, test } from 'vitest';
import { htmlProblems, make, mount, parseHtml, post } from '../support/forms.js';

const ITEMS = [
  [
    'repeater',
    'items',
    'Items',
    { max: 3 },
    { rowLabel: 'Item' },
    [
      ['text', 'name', 'Name', { required: true }],
      ['number', 'qty', 'Quantity', {}, { value: 1 }],
      ['radio', 'size', 'Size', {}, {}, ['s', 'l']],
      ['output', 'share', 'Share', {}, { value: '{{ @qty / @total }}' }],
    ],
  ],
  ['output', 'total', 'Total', {}, { value: '{{ @items.reduce((sum, row) => sum + row.qty, 0) }}' }],
  ['submit', 'go', 'Go'],
];
const three = { values: { items: [{ name: 'a', size: 's' }, { qty: 2, size: 'l' }, { name: 'c' }] } };

describe('in the browser', () => {
  test('expressions work inside a row and over all rows', () => {
    const { form, type } = mount(ITEMS, three);
    type('items[2].qty', '5');
    expect(form.getValues()).toMatchObject({ total: 8, items: [{ share: 0.125 }, { share: 0.25 }, { share: 0.625 }] });
  });

  test('answers, errors and links move with their row, and a new row starts clean', () => {
    const { form, submit, press, errors, control, $, window } = mount(ITEMS, three);
    submit();
    press('Remove Item 1');
    expect(errors()).toEqual(['Enter name']);
    expect(control('items[0].name').getAttribute('aria-invalid')).toBe('true');
    expect($('.form-error-summary li').textContent).toBe('Enter name (Item 1)');
    $('.form-error-summary a').click();
    expect(window.document.activeElement).toBe(control('items[0].name'));
    press('Remove Item 1');
    press('Add to Items');
    expect(errors()).toEqual([]);
    expect(form.getValues().items.map(({ name, qty }) => ({ name, qty }))).toEqual([
      { name: 'c', qty: 1 },
      { name: undefined, qty: 1 },
    ]);
  });

  test('buttons name their row, focus lands sensibly, and changes are announced', () => {
    const { press, status, window, control, posted } = mount(ITEMS, three);
    const focus = () => window.document.activeElement;
    press('Move down Item 2');
    expect(status()).toBe('Item 2 moved to position 3');
    expect(focus().textContent).toBe('Move up Item 3');
    expect(posted().get('items[0].size')).toBe('s');
    expect(posted().get('items[2].size')).toBe('l');
    press('Remove Item 3');
    expect(status()).toBe('Item 3 removed. Now on Item 2, Name');
    expect(focus()).toBe(control('items[1].name'));
    press('Add to Items');
    expect(status()).toBe('Item 3 added');
    expect(focus()).toBe(control('items[2].name'));
    for (let count = 0; count < 3; count++) press('Remove Item 1');
    expect(focus().textContent).toBe('Add to Items');
  });

  test('min and max, in their later spellings too, take the buttons away', () => {
    const { press, $$ } = mount([
      [
        'repeater',
        'a',
        'A',
        {},
        { minRows: 1, maxRows: 2, addButtonText: 'More', removeButtonText: 'Drop' },
        ['text', 'x'],
      ],
    ]);
    const buttons = () => $$('button').map((button) => button.firstChild.data);
    expect(buttons()).toEqual(['More']);
    press('More');
    expect(buttons()).toEqual(['Move down', 'Drop', 'Move up', 'Drop']);
  });

  test('lists nest, hold plain values, and are replaced by setValues', async () => {
    const schema = [['repeater', 'grid', 'Line', {}, {}, [['repeater', '', 'Cell', {}, {}, [['number', '']]]]]];
    const { form, press, posted } = mount(schema, { values: { grid: [[1, 2], [3]] } });
    press('Move up Line 2');
    press('Remove Line 2, Cell 1');
    expect(posted().get('grid[1][0]')).toBe('2');
    expect((await form.parse(posted())).values).toEqual({ grid: [[3], [2]] });
    form.setValues({ grid: [[7, 8, 9]] });
    expect(form.getValues()).toEqual({ grid: [[7, 8, 9]] });
  });

  test('handing the values back on every change comes to rest', () => {
    const { form, type } = mount(ITEMS, three);
    let changes = 0;
    form.on('change', ({ values }) => ++changes < 20 && form.setValues(values));
    type('items[0].qty', '4');
    // The quantity, the total and three shares.
    expect(changes).toBe(5);
  });

  test('adding a row to 1,000 changes no other row but for one button', () => {
    const schema = [['repeater', 'a', 'A', { max: 2000 }, {}, [['text', 'x']]]];
    const { $, window, element } = mount(schema, { values: { a: Array.from({ length: 1000 }, () => ({})) } });
    const observer = new window.MutationObserver(() => {});
    observer.observe($('.form-repeater'), { subtree: true, childList: true, attributes: true, characterData: true });
    element.querySelector('[data-key=add]').click();
    const changes = observer
      .takeRecords()
      .map(({ addedNodes, attributeName }) => attributeName ?? addedNodes[0].localName);
    expect(changes.sort()).toEqual(['button', 'fieldset', 'value']);
  });
});

describe('on the server', () => {
  const form = make(ITEMS);

  test('a round trip is not valid, shows no error and loses no answer', async () => {
    const added = await form.parse(post('items[0].name=&items[0].qty=x&_formique=add:items'));
    expect(added).toMatchObject({ valid: false, errors: {} });
    const html = form.toHTML(added);
    const page = parseHtml(html);
    expect([...page.querySelectorAll('[name$=qty]')].map(({ value }) => value)).toEqual(['x', '1']);
    expect(page.querySelector('[autofocus]').name).toBe('items[1].name');
    expect(page.querySelector('.form-notice').textContent).toBe('Item 2 added');
    expect(await htmlProblems(html)).toEqual([]);
    const moved = await form.parse(post('items[0].name=a&items[1].name=b&_formique=up:items[1]'));
    expect(moved.values.items.map(({ name }) => name)).toEqual(['b', 'a']);
  });

  test('a row that posts nothing still counts', async () => {
    const boxes = [['repeater', 'a', 'A', {}, {}, [['checkbox', 'on']]]];
    const values = { a: [{ on: false }, { on: true }, { on: false }] };
    expect((await make(boxes).parse(mount(boxes, { values }).posted())).values).toEqual(values);
  });

  test('bounds are checked', async () => {
    expect((await form.parse({ items: Array(4).fill({ name: 'a' }) })).errors).toEqual({
      items: 'Items must have at most 3 rows',
    });
    expect((await make([['repeater', 'a', 'A', { min: 1 }, {}, [['text', 'x']]]]).parse({})).errors).toEqual({
      a: 'A must have at least 1 row',
    });
  });

  test.each([
    'items[999999999].name=a',
    'items[0].name=a&items[2].name=b',
    '_formique.rows.items=1e9',
    '_formique.rows.items=-1',
    `items[${'9'.repeat(400)}].name=a`,
  ])('a huge or sparse index is refused: %#', async (query) =>
    expect(Object.keys((await form.parse(post(query))).errors)).toEqual(['']),
  );
});

test('blank rows of plain values do not count', async () => {
  expect(
    (await make([['repeater', 'l', 'L', { required: true }, {}, [['url', '']]]]).parse(post('l[0]='))).errors,
  ).toEqual({ l: 'Add at least one row to L' });
});
