import Core from 'formique/core';
import { de } from 'formique/locales';
import { describe, expect, test, vi } from 'vitest';
import { htmlProblems, make, mount, parseHtml, post } from '../support/forms.js';

const SIZES = [
  { value: 1, label: 'Small' },
  { value: 2, label: 'Large' },
];
const CITIES = { fr: [{ value: 75, label: 'Paris' }], de: [{ value: 10, label: 'Berlin' }] };
const PLACES = [
  ['select', 'country', 'Country', {}, {}, async () => [{ value: 'fr', label: 'France' }, 'de']],
  ['select', 'city', 'City', {}, {}, async ({ country }) => CITIES[country] ?? []],
];
const PARTY = [
  [
    'step',
    'you',
    'About you',
    {},
    {},
    [
      ['hidden', 'id'],
      ['text', 'name', 'What is your name?', {}, { shortLabel: 'your name' }],
      ['password', 'secret', 'Password'],
      ['checkbox', 'pet', 'Pet:'],
      ['text', 'kind', 'Pet of {{ @name }}', {}, { when: '{{ @pet }}' }],
    ],
  ],
  [
    'step',
    'party',
    'Party',
    {},
    {},
    [
      [
        'repeater',
        'guests',
        'Guests',
        {},
        { rowLabel: 'Guest' },
        [['group', 'home', 'Home', {}, {}, [['textarea', 'street']]]],
      ],
      ['repeater', 'tags', 'Tag', {}, {}, [['text', '']]],
      ['submit', 'go', 'Go'],
    ],
  ],
];
const ADA = {
  id: 7,
  name: 'Ada',
  secret: 'hunter2',
  pet: true,
  guests: [{ home: { street: '<b>1</b>\nYork' } }],
  tags: ['x'],
};

const textsOf = async (form, ...given) =>
  Object.fromEntries((await form.describe(...given)).map(({ path, text }) => [path, text]));
const inPage = (html, selector) => [...parseHtml(html).querySelectorAll(selector)].map((each) => each.textContent);

describe('describe', () => {
  test('lists what a person sees, with its name and its section', async () => {
    expect(await make(PARTY).describe(ADA)).toEqual([
      { path: 'name', label: 'Your name', text: 'Ada', section: 'About you' },
      { path: 'pet', label: 'Pet', text: 'Yes', section: 'About you' },
      { path: 'kind', label: 'Pet of Ada', text: '', section: 'About you' },
      { path: 'guests[0].home.street', label: 'Street', text: '<b>1</b>\nYork', section: 'Party, Guest 1, Home' },
      { path: 'tags[0]', label: 'Tag 1', text: 'x', section: 'Party' },
    ]);
  });

  test('leaves out a question that a condition hides', async () => {
    expect(await textsOf(make(PARTY), { kind: 'Cat' })).toEqual({ name: '', pet: 'No' });
  });

  test('reads the present answers, and a record leaves them alone', async () => {
    const page = mount([['text', 'name']]);
    page.type('name', 'Typed');
    expect(await textsOf(page.form, { name: 'Stored' })).toEqual({ name: 'Stored' });
    expect(await textsOf(page.form)).toEqual({ name: 'Typed' });
  });

  test('takes nothing from the initial values or the defaults', async () => {
    const schema = [
      ['text', 'a', 'A', {}, { value: 'default' }],
      ['text', 'b'],
      ['text', 'c', 'C', {}, { value: '{{ "suggested" }}' }],
      ['range', 'd'],
      ['select', 'e', 'E', {}, {}, async () => [{ value: 'x', selected: true }]],
      ['repeater', 'rows', 'Row', { min: 2 }, {}, [['text', 'f', 'F', {}, { value: 'default' }]]],
    ];
    const texts = await textsOf(make(schema, { values: { b: 'initial' } }), { rows: [{}] });
    expect(texts).toEqual({ a: '', b: '', c: '', d: '', e: '', 'rows[0].f': '' });
  });

  test("speaks the form's language, without plugins", async () => {
    const form = new Core(
      {},
      [
        ['date', 'day'],
        ['checkbox', 'ok'],
        ['money', 'sum', 'Sum', { currency: 'EUR' }],
      ],
      { locale: de },
    );
    expect(await textsOf(form, { day: '2027-01-31', ok: 1, sum: '1.250' })).toEqual({
      day: '31. Januar 2027',
      ok: 'Ja',
      sum: '1,25\u00a0€',
    });
  });

  test.each([
    ['a Date', ['date', 'x'], new Date('2027-01-31'), 'January 31, 2027'],
    ['a Date in parts', ['date', 'x', 'X', {}, { parts: true }], new Date('2027-01-31'), 'January 31, 2027'],
    ['a Date that is none', ['date', 'x'], new Date(NaN), 'Invalid Date'],
    ['null', ['number', 'x'], null, ''],
    ['zero', ['number', 'x'], 0, '0'],
    ['a bigint', ['number', 'x'], 12n, '12'],
    ['a decimal object', ['money', 'x', 'X', { currency: 'USD' }], { toJSON: () => '12.5' }, '$12.50'],
    ['an id as text', ['radio', 'x', 'X', {}, {}, SIZES], '2', 'Large'],
    ['an option that is gone', ['checkbox', 'x', 'X', {}, {}, SIZES], [1, 9], 'Small, 9'],
    ['an option that an async list lacks', ['select', 'x', 'X', {}, {}, async () => SIZES], 9, '9'],
    ['a joined row', ['select', 'x', 'X', {}, {}, SIZES], { id: 2, name: 'Big' }, 'Big'],
    ['a list for one answer', ['text', 'x'], ['a', 'b'], 'a, b'],
    ['an object for text', ['text', 'x'], { a: 1 }, '{"a":1}'],
    ['two lines for one', ['text', 'x'], 'a\r\nb', 'a b'],
    ['neither yes nor no', ['checkbox', 'x'], 'maybe', 'maybe'],
    ['a file', ['file', 'x'], { id: 'f1', name: 'cv.pdf' }, 'cv.pdf'],
    ['the address of a file', ['file', 'x'], '/files/cv.pdf', '/files/cv.pdf'],
    ['the answer of a disabled field', ['text', 'x', 'X', { disabled: true }], 'kept', 'kept'],
    ['a total that has changed since', ['output', 'x', 'X', {}, { value: '{{ 2 }}' }], '12.50', '12.5'],
    ['a computed answer', ['text', 'x', 'X', { readonly: true }, { value: () => 'new' }], 'old', 'old'],
  ])('has words for %s', async (_, tuple, x, text) => {
    expect(await textsOf(make([tuple]), { x, extra: 1 })).toEqual({ x: text });
  });

  test('reads the getters of an instance, and nothing that every object has', async () => {
    class Person {
      get name() {
        return 'Ada';
      }
    }
    const form = make([
      ['text', 'name'],
      ['text', 'valueOf'],
    ]);
    expect((await form.describe(new Person())).map(({ text }) => text)).toEqual(['Ada', '']);
  });

  test('has the names and sizes of stored files', async () => {
    const form = make([['file', 'x', 'X', { multiple: true }]], { files: { store: vi.fn() } });
    const x = [
      { id: 1, name: 'a.pdf', size: 2000 },
      { id: 2, name: 'b.pdf' },
    ];
    expect(await textsOf(form, { x })).toEqual({ x: 'a.pdf (2 kB) and b.pdf' });
  });

  test('waits for dependent lists, and asks a search for its answer', async () => {
    const search = async (_, { value }) => SIZES.filter((size) => String(size.value) === value);
    const form = make([...PLACES, ['select', 'size', 'Size', {}, { searchable: true }, search]]);
    expect(await textsOf(form, { country: 'fr', city: '75', size: 2 })).toEqual({
      country: 'France',
      city: 'Paris',
      size: 'Large',
    });
    expect(form.warnings).toEqual([]);
  });

  test('hands its context to the sources of options', async () => {
    const form = make([['select', 'x', 'X', {}, {}, async (_, { context }) => context.sizes]]);
    const context = { sizes: SIZES };
    expect(await textsOf(form, { x: 1 }, { context })).toEqual({ x: 'Small' });
    expect(inPage(form.toHTML(await form.prepare({ values: { x: 2 }, review: true, context })), 'dd')).toEqual([
      'Large',
    ]);
  });

  test('rejects when the options of an answer cannot be loaded', async () => {
    const form = make([['select', 'x', 'X', {}, {}, () => Promise.reject(new Error('down'))]]);
    await expect(form.describe({ x: 1 })).rejects.toMatchObject({ code: 'options-failed' });
    await expect(form.prepare({ values: { x: 1 }, review: true })).rejects.toMatchObject({ code: 'options-failed' });
    expect(form.warnings[0].message).toContain('down');
  });

  test('warns of rows that are still JSON text', async () => {
    const form = make(PARTY);
    await form.describe({ guests: '[{}]' });
    expect(form.warnings).toMatchObject([{ code: 'bad-record', path: 'guests' }]);
  });

  test.each([null, 'text', [[]], Promise.resolve({}), new FormData()])('refuses %o for a record', async (record) => {
    await expect(make(PARTY).describe(record)).rejects.toMatchObject({ code: 'bad-record' });
  });
});

describe('the page of answers', () => {
  test('has headings and answers, and nothing to press or to run', async () => {
    const html = make(PARTY).toHTML({ values: ADA, review: true });
    expect(inPage(html, 'h2')).toEqual(['About you', 'Party']);
    expect(inPage(html, 'h3, h4')).toEqual(['Guest 1', 'Home']);
    expect(inPage(html, 'dd')).toEqual(['Ada', 'Yes', 'Not answered', '<b>1</b>\nYork', 'x']);
    expect(html).not.toMatch(/<(form|input|button|a|b)\b|hunter2|Password/);
    expect(await htmlProblems(html)).toEqual([]);
  });

  test("keeps the form's class, direction and theme, without plugins", () => {
    const form = new Core({ class: 'mine', dir: 'rtl', action: '/x' }, [['text', 'a']], { theme: 'dark' });
    const html = form.toHTML({ values: {}, review: true });
    expect(html).toMatch(/^<div class="mine" dir="rtl" data-formique data-theme="dark">/);
    expect(inPage(html, 'dd')).toEqual(['Not answered']);
  });

  test('shows a submission as it was typed, with the names of its files', async () => {
    const form = make([
      ['number', 'age'],
      ['file', 'cv'],
      ['password', 'secret'],
    ]);
    const body = new FormData();
    body.set('age', 'ten');
    body.set('cv', new File(['abc'], 'cv.txt'));
    const submission = await form.parse(body);
    expect(inPage(form.toHTML({ ...submission, review: true }), 'dd')).toEqual(['ten', 'cv.txt (3 bytes)']);
  });

  test('shows a state, with the options that it brings', async () => {
    const form = make(PLACES);
    const { state } = await form.parse(post('country=fr&city=75'));
    expect(inPage(form.toHTML({ state, review: true }), 'dd')).toEqual(['France', 'Paris']);
    expect(inPage(form.toHTML({ ...state, review: true }), 'dd')).toEqual(['France', 'Paris']);
  });

  test("keeps a stored state's answer that is no longer on offer", async () => {
    const state = {
      answers: [
        ['country', ['fr']],
        ['city', ['99']],
      ],
      slots: {},
    };
    const form = make(PLACES);
    expect(inPage(form.toHTML(await form.prepare({ state, review: true })), 'dd')).toEqual(['France', '99']);
  });

  test('gets async options from prepare, and says so when they are missing', async () => {
    const form = make([...PLACES, ['checkbox', 'ok']]);
    const shown = { values: { country: 'fr', city: 99, ok: 'maybe' }, review: true };
    expect(inPage(form.toHTML(await form.prepare(shown)), 'dd')).toEqual(['France', '99', 'maybe']);
    expect(form.warnings).toEqual([]);
    form.toHTML(shown);
    expect(form.warnings[0]).toMatchObject({ code: 'not-prepared', path: 'country' });
  });
});
