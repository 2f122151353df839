// Model-based: random edits, row moves, steps and reloads, against a plain array that says what the form must hold.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { axeViolations, createPage, make, mount } from '../support/forms.js';

const SCHEMA = [
  [
    'step',
    'one',
    'One',
    {},
    {},
    [
      ['text', 'name', 'Name', { required: true }],
      ['checkbox', 'more'],
    ],
  ],
  ['step', 'two', 'Two', {}, { when: '{{ @more }}' }, [['text', 'extra']]],
  [
    'step',
    'three',
    'Three',
    {},
    {},
    [
      [
        'repeater',
        'items',
        'Item',
        { max: 4 },
        {},
        [
          ['number', 'qty', 'Quantity', { min: 1 }],
          ['radio', 'size', 'Size', {}, {}, ['s', 'l']],
        ],
      ],
      ['output', 'total', 'Total', {}, { value: '{{ @items.reduce((sum, row) => sum + row.qty, 0) }}' }],
    ],
  ],
  ['step', 'four', 'Four', {}, { review: true }, []],
];
const SETTINGS = { persist: { key: 'k' }, onSubmit: () => ({ errors: { '': 'Not today' } }) };

const row = fc.nat(3);
const action = fc.oneof(
  fc.tuple(fc.constant('type'), fc.constantFrom('name', 'extra'), fc.constantFrom('', 'a', '<b>')),
  fc.tuple(fc.constant('qty'), row, fc.nat(3)),
  fc.tuple(fc.constant('size'), row, fc.constantFrom('s', 'l')),
  fc.tuple(fc.constantFrom('remove', 'up', 'down'), row),
  { weight: 3, arbitrary: fc.tuple(fc.constantFrom('add', 'add', 'more', 'next', 'next', 'back', 'reload', 'serve')) },
);

function applyToRow(page, items, [kind, index, answer]) {
  const path = `items[${index}]`;
  const to = index + (kind === 'up' ? -1 : 1);
  if (kind === 'qty') {
    page.type(`${path}.qty`, answer);
    items[index].qty = answer;
  } else if (kind === 'size') {
    page.$(`[name="${path}.size"][value=${answer}]`).click();
    items[index].size = answer;
  } else if (kind === 'remove') {
    page.$(`button[value="remove:${path}"]`).click();
    items.splice(index, 1);
  } else if (items[to]) {
    page.$(`button[value="${kind}:${path}"]`).click();
    [items[index], items[to]] = [items[to], items[index]];
  }
}

/** Does an action to both the page and the model, and gives the page that is open afterwards. */
function apply(page, model, [kind, first, second]) {
  const { items } = model;
  if (kind === 'reload' || kind === 'serve') {
    page.form.destroy();
    if (kind === 'serve') page.window.document.querySelector('#formique').innerHTML = make(SCHEMA).toHTML();
    return mount(SCHEMA, SETTINGS, { window: page.window });
  }
  if (kind === 'type') {
    page.type(first, second);
    model[first] = second;
  } else if (kind === 'more') {
    page.control('more').click();
    model.more = !model.more;
  } else if (kind === 'next') {
    page.submit();
  } else if (kind === 'back') {
    page.$('button[value="back:"]')?.click();
  } else if (kind === 'add' && items.length < 4) {
    page.$('button[value="add:items"]').click();
    items.push({});
  } else if (items[first]) {
    applyToRow(page, items, [kind, first, second]);
  }
  return page;
}

/** All that axe can see of a page: its markup, what its controls hold, and where the focus is. */
const stateOf = ({ window: { document }, $$ }) =>
  JSON.stringify({
    markup: document.documentElement.outerHTML,
    controls: $$('input').map(({ value, checked }) => ({ value, checked })),
    focus: $$('*').indexOf(document.activeElement),
  });

test('the DOM, getValues() and parse() of the post agree after any journey, and every state passes axe', async () => {
  const window = createPage();
  // Journeys pass through the same states again and again, and axe is slow.
  const checkedStates = new Set();
  await fc.assert(
    fc.asyncProperty(fc.array(action, { minLength: 8, maxLength: 16 }), async (actions) => {
      let page = mount(SCHEMA, SETTINGS, { window });
      const model = { name: 'a', extra: '', more: false, items: [] };
      page.form.reset();
      page.type('name', 'a');
      for (const next of actions) {
        page = await apply(page, model, next);
        const { name, extra, more, items } = model;
        const total = items.reduce((sum, { qty = 0 }) => sum + qty, 0);
        const expected = { name: name || undefined, more, extra: (more && extra) || undefined, items, total };
        expect((await page.form.parse(page.posted())).values).toEqual(expected);
        expect(page.form.getValues()).toEqual(expected);
        expect(page.$('#total').textContent).toBe(String(total));
        const state = stateOf(page);
        if (!checkedStates.has(state)) expect(await axeViolations(window)).toEqual([]);
        checkedStates.add(state);
      }
      page.form.destroy();
    }),
    { numRuns: Number(process.env.RUNS ?? 12) },
  );
}, 300_000);
