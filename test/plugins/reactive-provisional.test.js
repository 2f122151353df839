// While a list loads, its answer is only text. Nothing that depends on that answer may be settled by it.
import { describe, expect, test } from 'vitest';
import { createPage, make, mount, post, tick } from '../support/forms.js';

const VALUES = { make: 1, model: 11, trim: 111 };

/** Three lists in a chain, each of which knows only the typed answer of the one before. `delays` are in milliseconds. */
function chain(delays, { fails = () => false, throughHidden = false } = {}) {
  const reply = (name, options) => (name in delays ? tick(delays[name]).then(() => options) : options);
  const makes = () => tick(delays.make).then(() => (fails() ? Promise.reject(new Error('down')) : [1, 2]));
  const models = (values) => reply('model', (throughHidden ? values.isFirst : values.make === 1) ? [11, 12] : [21]);
  return [
    ['singleSelect', 'make', 'Make', {}, {}, makes],
    ...(throughHidden ? [['hidden', 'isFirst', '', {}, { value: '{{ @make === 1 }}' }]] : []),
    ['singleSelect', 'model', 'Model', {}, {}, models],
    ['singleSelect', 'trim', 'Trim', {}, {}, (values) => reply('trim', values.model === 11 ? [111] : [])],
  ];
}

const WAYS_IN = {
  'initial values': (schema) => mount(schema, { values: VALUES }).form,
  setValues(schema) {
    const { form } = mount(schema);
    form.setValues(VALUES);
    return form;
  },
  async 'adopted markup'(schema) {
    const server = make(schema);
    return mount(schema, {}, { html: server.toHTML(await server.prepare({ values: VALUES })) }).form;
  },
  async 'a draft'(schema) {
    const window = createPage();
    const settings = { persist: { key: 'car', storage: window.sessionStorage } };
    const first = mount(schema, settings, { window });
    for (const [name, value] of Object.entries(VALUES)) {
      await first.form.validate();
      first.type(name, String(value));
    }
    window.dispatchEvent(new window.Event('pagehide'));
    first.form.destroy();
    return mount(schema, settings, { window }).form;
  },
};

describe.each([
  ['only the first is slow', chain({ make: 3 })],
  ['the replies come last to first', chain({ make: 6, model: 3, trim: 0 })],
  ['the replies come first to last', chain({ make: 0, model: 3, trim: 6 })],
  ['a computed field stands between two', chain({ make: 3, model: 0 }, { throughHidden: true })],
])('when %s', (_, schema) => {
  test.each(Object.keys(WAYS_IN))('every answer from %s is kept', async (way) => {
    const form = await WAYS_IN[way](schema);
    expect(await form.validate()).toMatchObject({ valid: true, values: VALUES });
    expect(form.warnings).toEqual([]);
  });

  test('every answer of a post is kept', async () => {
    expect(await make(schema).parse(post(VALUES))).toMatchObject({ valid: true, values: VALUES });
  });
});

test('a list that fails keeps the answers that depend on it for the next try', async () => {
  let isDown = true;
  const schema = chain({ make: 0 }, { fails: () => isDown });
  const server = make(schema);
  expect(server.toHTML(await server.parse(post(VALUES)))).toMatch(/value="111"[^>]* selected/);
  const { form, $ } = mount(schema, { values: VALUES });
  expect((await form.validate()).valid).toBe(false);
  isDown = false;
  $('[data-retry]').click();
  expect(await form.validate()).toMatchObject({ valid: true, values: VALUES });
});

test("a person's answer outlasts the reloading of the list that it depends on, but not another choice there", async () => {
  const [, ...dependent] = chain({});
  const makes = ({ year }) => tick().then(() => (year === 'never' ? [] : [1, 2]));
  const { form, type } = mount([['text', 'year'], ['singleSelect', 'make', 'Make', {}, {}, makes], ...dependent]);
  await form.validate();
  for (const [name, value] of Object.entries(VALUES)) type(name, String(value));
  form.setValues({ year: '2020', make: 2 });
  expect((await form.validate()).values).toEqual({ year: '2020', make: 2 });
  for (const [name, value] of Object.entries(VALUES)) type(name, String(value));
  type('year', '2021');
  expect((await form.validate()).values).toEqual({ year: '2021', ...VALUES });
});

test('a loaded answer is not taken for a suggestion that it equals only while a list loads', async () => {
  const [makes] = chain({ make: 0 });
  const price = ['number', 'price', 'Price', {}, { value: '{{ @make === 1 ? 900 : 500 }}' }];
  const { form } = mount([makes, price], { values: { make: 1, price: 500 } });
  expect((await form.validate()).values).toEqual({ make: 1, price: 500 });
});
