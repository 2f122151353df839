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

async function apply(page, model, [kind, first, second]) {
  const { items } = model;
  const button = (value) => page.$$('button').find((candidate) => candidate.value === value);
  if (kind === 'type') page.type(first, (model[first] = second));
  else if (kind === 'more') (page.control('more').click(), (model.more = !model.more));
  else if (kind === 'next') page.submit();
  else if (kind === 'back') button('back:')?.click();
  else if (kind === 'add' && items.length < 4) (button('add:items').click(), items.push({}));
  else if (kind === 'reload' || kind === 'serve') {
    page.form.destroy();
    if (kind === 'serve') page.window.document.querySelector('#formique').innerHTML = make(SCHEMA).toHTML();
    return mount(SCHEMA, SETTINGS, { window: page.window });
  } else if (items[first]) {
    const to = first + (kind === 'up' ? -1 : 1);
    if (kind === 'qty') page.type(`items[${first}].qty`, (items[first].qty = second));
    else if (kind === 'size') page.$(`[name="items[${first}].size"][value=${(items[first].size = second)}]`).click();
    else if (kind === 'remove') (button(`remove:items[${first}]`).click(), items.splice(first, 1));
    else if (items[to])
      (button(`${kind}:items[${first}]`).click(), ([items[first], items[to]] = [items[to], items[first]]));
  }
  return page;
}

test('the DOM, getValues() and parse() of the post agree after any journey, and every state passes axe', async () => {
  const window = createPage();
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
        expect([page.form.getValues(), page.$('#total').textContent]).toEqual([expected, String(total)]);
        expect(await axeViolations(window)).toEqual([]);
      }
      page.form.destroy();
    }),
    { numRuns: Number(process.env.RUNS ?? 12) },
  );
}, 300_000);
