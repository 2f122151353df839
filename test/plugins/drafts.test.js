import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createPage, make, mount, post, tick } from '../support/forms.js';

const SCHEMA = [
  ['text', 'name'],
  ['text', 'city', 'City', { minlength: 2 }],
  ['submit', 'go'],
];

function memory(entries = {}) {
  const items = new Map(Object.entries(entries));
  return {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  };
}

const visit = (storage, settings, schema = SCHEMA, html) =>
  mount(schema, { persist: { key: 'k', storage }, ...settings }, { html });

afterEach(() => vi.useRealTimers());

test('session storage is the default, under the id of the form, and without a key nothing is stored', () => {
  const { type, window } = mount(SCHEMA, { persist: true }, { params: { id: 'f' } });
  type('name', 'Ada');
  expect(Object.keys(window.sessionStorage)).toEqual(['formique:f']);
  expect(window.localStorage).toHaveLength(0);
  const keyless = mount(SCHEMA, { persist: true });
  keyless.type('name', 'Ada');
  expect(keyless.window.sessionStorage).toHaveLength(0);
  expect(keyless.form.warnings[0].code).toBe('no-draft-key');
});

test('a restored draft says so, and "Start again" discards it', () => {
  const storage = memory();
  visit(storage).type('name', 'Ada');
  const { form, press, $ } = visit(storage);
  expect(form.getValues()).toEqual({ name: 'Ada' });
  expect($('.form-notice').textContent).toContain('restored');
  press('Start again');
  expect(form.getValues()).toEqual({});
  expect($('.form-notice')).toBeNull();
  expect(storage.items.size).toBe(0);
});

test('files, passwords, card numbers, tokens and persist: false stay out', () => {
  const storage = memory();
  const schema = [
    ['file', 'f'],
    ['password', 'p'],
    ['hidden', 'h'],
    ['text', 'c', 'C', {}, { autocomplete: 'cc-csc' }],
    ['text', 'cardNumber'],
    ['text', 'note'],
    ['group', 'g', 'G', {}, { persist: false }, [['text', 'x']]],
    ['text', 'kept'],
  ];
  visit(storage, {}, schema).form.setValues({
    f: new File([''], 'a'),
    p: 'a',
    h: 'a',
    c: '1',
    cardNumber: '4',
    note: 'Use 4242 4242 4242 4242',
    g: { x: 'a' },
    kept: 'a',
  });
  expect(JSON.parse(storage.getItem('formique:k')).drafts[0].answers).toEqual([
    ['note', ['Use […]']],
    ['kept', ['a']],
  ]);
});

test('success clears the draft for good, and failure keeps it', async () => {
  const storage = memory();
  const long = [...SCHEMA, ...Array.from({ length: 250 }, (_, n) => ['text', `t${n}`])];
  const { form, type, submit, window } = visit(
    storage,
    { onSubmit: vi.fn().mockResolvedValueOnce({ errors: { '': 'Down' } }) },
    long,
  );
  const leave = () => window.dispatchEvent(new window.Event('pagehide'));
  type('name', 'Ada');
  submit();
  await tick();
  leave();
  expect(storage.items.size).toBe(1);
  type('name', 'Ada L');
  submit();
  await tick();
  leave();
  form.destroy();
  expect(storage.items.size).toBe(0);
});

test('two records keep their own drafts, whatever their tokens', () => {
  const storage = memory();
  const schema = [...SCHEMA, ['hidden', 'csrf']];
  const record = (id) => visit(storage, { values: { id, csrf: String(Math.random()) } }, schema);
  record(1).type('name', 'One');
  expect(record(2).control('name').value).toBe('');
  record(2).type('name', 'Two');
  expect([1, 2].map((id) => record(id).control('name').value)).toEqual(['One', 'Two']);
});

test('so do records that the server rendered, and what was typed before the script came wins', () => {
  const storage = memory();
  const page = (name) => make(SCHEMA).toHTML({ values: { name } });
  visit(storage, {}, SCHEMA, page('Ada')).type('city', 'Turin');
  expect(['Ada', 'Bo'].map((name) => visit(storage, {}, SCHEMA, page(name)).control('city').value)).toEqual([
    'Turin',
    '',
  ]);
});

test('a form that the server sent back is not overwritten, and goes on with the same draft', async () => {
  const storage = memory();
  visit(storage).type('city', 'T');
  const server = make(SCHEMA);
  const returned = (query) =>
    server.parse(post(query)).then((submission) => visit(storage, {}, SCHEMA, server.toHTML(submission)));
  expect((await returned('city=X')).control('city').value).toBe('X');
  (await returned('city=T')).type('city', 'Turin');
  expect(visit(storage).control('city').value).toBe('Turin');
});

test('a changed schema keeps what still fits', () => {
  const storage = memory();
  const before = [
    ['text', 'name'],
    ['text', 'gone'],
    ['text', 'pin'],
    ['checkbox', 'tags', 'Tags', {}, {}, ['a', 'b']],
  ];
  visit(storage, {}, before).form.setValues({ name: 'Ada', gone: 'x', pin: '1', tags: ['a', 'b'] });
  const after = [
    ['text', 'added', 'Added', {}, { value: 'new' }],
    ['text', 'name'],
    ['password', 'pin'],
    ['checkbox', 'tags', 'Tags', {}, {}, ['b']],
  ];
  expect(visit(storage, {}, after).form.getValues()).toEqual({ added: 'new', name: 'Ada', tags: ['b'] });
});

test('a draft expires, and is then removed', () => {
  const storage = memory();
  visit(storage).type('name', 'Ada');
  vi.setSystemTime(Date.now() + 1001);
  expect(visit(storage, { persist: { key: 'k', storage, expires: 1000 } }).control('name').value).toBe('');
  expect(storage.items.size).toBe(0);
});

const refuse = () => {
  throw new Error('denied');
};

test.each([
  ['corrupt', memory({ 'formique:k': '{"version":1,"drafts":[{"answers":[[1]]},' })],
  [
    'oddly filled',
    memory({
      'formique:k': '{"version":1,"drafts":[null,{"saved":1e15,"base":[],"slots":{},"answers":[["name",[{}]]]}]}',
    }),
  ],
  ['full', { ...memory(), setItem: refuse }],
  ['blocked', { getItem: refuse, setItem: refuse, removeItem: refuse }],
])('storage that is %s never breaks the form', async (_, storage) => {
  const { form, type } = visit(storage);
  type('city', 'Turin');
  expect(await form.validate()).toMatchObject({ valid: true, values: { city: 'Turin' } });
});

test("a newer release's entry is left alone", () => {
  const storage = memory({ 'formique:k': '{"version":2}' });
  visit(storage).type('name', 'Ada');
  expect(storage.getItem('formique:k')).toBe('{"version":2}');
});

// The fixture is what a release stored. It must never be edited to make this pass.
test('a stored draft of format version 1 opens whole', () => {
  const stored = readFileSync('test/fixtures/draft-v1.json', 'utf8');
  vi.setSystemTime(JSON.parse(stored).drafts[0].saved);
  const schema = [
    [
      'step',
      'you',
      'You',
      [
        ['text', 'name'],
        ['text', 'slug', 'Slug', {}, { value: '{{ @name }}!' }],
      ],
    ],
    ['step', 'costs', 'Costs', [['repeater', 'items', 'Items', [['number', 'qty']]]]],
  ];
  const { form, $ } = visit(memory({ 'formique:k': stored }), {}, schema);
  expect(form.getValues()).toEqual({ name: 'Ada', slug: 'Ada!', items: [{ qty: 2 }] });
  expect($('.form-step:not([hidden])').id).toBe('costs');
  form.setValues({ name: 'Bo' });
  expect(form.getValues().slug).toBe('Bo!');
});

describe('tabs that share local storage', () => {
  function browser() {
    const local = memory();
    return function openTab() {
      const window = createPage();
      Object.defineProperty(window, 'localStorage', { value: local });
      const tab = {
        reload() {
          Object.assign(tab, mount(SCHEMA, { persist: { key: 'k', storage: 'local' }, onSubmit() {} }, { window }));
          return tab.form.getValues();
        },
      };
      tab.reload();
      return tab;
    };
  }

  test('each keeps its own draft, and a new tab gets the newest', () => {
    const openTab = browser();
    const [a, b] = [openTab(), openTab()];
    b.type('name', 'A long letter');
    a.type('city', 'T');
    expect(b.reload()).toEqual({ name: 'A long letter' });
    expect(a.reload()).toEqual({ city: 'T' });
    expect(openTab().form.getValues()).toEqual({ city: 'T' });
  });

  test.each([
    ['a send', (tab) => tab.submit()],
    ['clearDraft() after a native post', (tab) => tab.form.clearDraft()],
    ['a reset', (tab) => tab.form.reset()],
  ])("%s in one leaves the other's draft", async (_, finish) => {
    const openTab = browser();
    const [a, b] = [openTab(), openTab()];
    b.type('name', 'Bo');
    a.type('name', 'Ada');
    finish(a);
    await tick();
    expect(b.reload()).toEqual({ name: 'Bo' });
    expect(openTab().form.getValues()).toEqual({ name: 'Bo' });
  });

  test('a draft that went from tab to tab and was sent is offered to none, until an edit starts another', async () => {
    const openTab = browser();
    const first = openTab();
    first.type('name', 'Ada');
    openTab().type('city', 'Turin');
    const last = openTab();
    last.submit();
    await tick();
    expect(first.reload()).toEqual({});
    expect(openTab().form.getValues()).toEqual({});
    last.type('city', 'Oslo');
    expect(last.reload()).toEqual({ name: 'Ada', city: 'Oslo' });
  });

  test('starting again in a new tab leaves the draft to the tab that wrote it', () => {
    const openTab = browser();
    const first = openTab();
    first.type('name', 'Ada');
    const second = openTab();
    second.press('Start again');
    expect(second.reload()).toEqual({});
    expect(first.reload()).toEqual({ name: 'Ada' });
  });
});

test('what was typed before the script came is saved at once', () => {
  const schema = [['text', 'a']];
  const window = createPage(make(schema).toHTML());
  window.document.querySelector('#a').value = 'early';
  mount(schema, { persist: { key: 'k' } }, { window });
  expect(window.sessionStorage.getItem('formique:k')).toContain('early');
});

test.each([
  { from: 'en-GB', to: 'de', typed: '1,250' },
  { from: 'de', to: 'en', typed: '1.250,0' },
])('a number that was typed as $typed in $from is the same in a draft that $to restores', ({ from, to, typed }) => {
  const schema = [
    ['number', 'weight', 'Weight', { step: 'any' }],
    ['money', 'price', 'Price', { currency: 'KWD' }],
  ];
  const first = mount(schema, { persist: { key: 'k' }, locale: from });
  first.control('weight').type = 'text';
  first.type('weight', typed);
  first.type('price', typed.replace(',0', ''));
  expect(first.form.getValues()).toEqual({ weight: 1250, price: 1250 });
  first.form.destroy();
  const { form } = mount(schema, { persist: { key: 'k' }, locale: to }, { window: first.window });
  expect(form.getValues()).toEqual({ weight: 1250, price: 1250 });
});
