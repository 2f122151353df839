import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { ar, de, es, fr, pt, zh } from '../../src/locales/index.js';
import { createPage, make, mount, parseHtml, post } from '../support/forms.js';
import { visit } from '../support/no-scripts.js';
import { files, PLAN, schema, VALUES } from '../support/rich-form.js';
import { schemasOf } from '../support/schemas.js';

const RELEASED = JSON.parse(readFileSync('test/fixtures/states-v1.json', 'utf8'));
const SOME_LOST = 'Some of your saved answers no longer fit this form.';

const stored = (state) => JSON.parse(JSON.stringify(state));
const stateWith = (answers, slots = {}) => ({ version: 1, answers: Object.entries(answers), slots });
const codesOf = (form) => form.warnings.map(({ code }) => code);

function resumed(tuples, state, settings) {
  const page = mount(tuples, settings);
  page.form.setState(state);
  return { ...page, notice: page.$('.form-notice')?.textContent };
}

describe('what the first release stored', () => {
  test.each(Object.keys(RELEASED.states))('a %s state opens whole', async (name) => {
    const form = make(schema, { files });
    form.setState(RELEASED.states[name]);
    expect((await form.validate()).values).toMatchObject(VALUES);
    const page = parseHtml(form.toHTML(await form.prepare({ state: RELEASED.states[name] })));
    expect(page.querySelector('[name="days[0].stops[1].km"]').value).toBe('2');
    expect(page.querySelector('[name="born.year"]').value).toBe('1985');
    expect(form.warnings).toEqual([]);
  });

  test('a draft opens whole, and is written again in the same format', async () => {
    const window = createPage();
    const [draft] = RELEASED.drafts.drafts;
    const entry = { version: 1, drafts: [{ ...draft, saved: Date.now() }] };
    window.sessionStorage.setItem('formique:trip', JSON.stringify(entry));
    const { form, type } = mount(schema, { files, persist: { key: 'trip' } }, { window });
    expect((await form.validate()).values).toMatchObject(VALUES);
    type('name', 'Bo');
    type('name', 'Ada');
    const written = JSON.parse(window.sessionStorage.getItem('formique:trip'));
    expect(written.version).toBe(1);
    expect(Object.keys(written.drafts[0])).toEqual(Object.keys(draft));
  });
});

describe('getState and setState', () => {
  test('the state has a version, is that of a submission, and holds no password or disabled field', async () => {
    const { form } = mount(schema, { files });
    form.setValues({ ...VALUES, pin: 'secret' });
    const { state } = await form.validate();
    expect(form.getState()).toEqual(state);
    expect(state.version).toBe(1);
    expect(JSON.stringify(state)).not.toMatch(/secret|M1/);
    expect(state.slots['_formique.lost']).toEqual(['pin']);
  });

  test('a state replaces the answers, the step and the errors, and leaves the initial values', () => {
    const { form, $, errors } = mount(schema, { files, values: { name: 'First' } });
    form.setValues({ town: 'Accra', days: [{ cost: 1 }] });
    form.setErrors({ name: 'Taken' });
    form.setState(stateWith({ name: ['Ada'], member: ['M2'] }, { step: 'trip' }));
    expect(form.getValues()).toMatchObject({ name: 'Ada', days: [] });
    expect(form.getValues().town).not.toBe('Accra');
    expect($('#member').value).toBe('M1');
    expect($('.form-step:not([hidden])').id).toBe('trip');
    expect(errors()).toEqual([]);
    form.reset();
    expect(form.getValues().name).toBe('First');
  });
});

describe('a state that is damaged', () => {
  const tuples = [
    ['text', 'a', 'A'],
    ['text', 'b', 'B', {}, { value: 'default' }],
    [
      'repeater',
      'rows',
      'Rows',
      [
        ['text', 'c', 'C'],
        ['repeater', 'inner', 'Inner', [['text', 'd', 'D']]],
      ],
    ],
  ];

  test.each([[7], ['{"answers":[]}'], [[]], [{}], [{ answers: 1, slots: 1 }]])(
    '%j opens a blank form',
    async (state) => {
      const { form, notice } = resumed(tuples, state);
      expect(notice).toContain(SOME_LOST);
      expect(codesOf(form)).toEqual(['bad-state']);
      expect(form.toHTML(await form.prepare({ state }))).toContain(SOME_LOST);
    },
  );

  test('the good entries stay, and a field whose entry is bad is asked for again without its default', () => {
    const { form, notice } = resumed(tuples, { answers: [null, ['a', ['x']], ['b', [{}]], [1, []]] });
    expect(form.getValues()).toEqual({ a: 'x', rows: [] });
    expect(notice).toContain('Give them again: B');
    expect(codesOf(form)).toContain('bad-state');
  });

  test.each(['1000000000', '-1', 'many', '0'])('a row count of %s gives way to the rows that have answers', (count) => {
    const { form } = resumed(tuples, stateWith({ 'rows[0].c': ['x'], '_formique.rows.rows': [count] }));
    expect(form.getValues().rows).toEqual([{ c: 'x', inner: [] }]);
    expect(codesOf(form)).toEqual(['restore-failed']);
  });

  test('counts alone make no more rows in all than one list may have', () => {
    const counts = Array.from({ length: 20 }, (_, index) => [`_formique.rows.rows[${index}].inner`, ['20']]);
    const form = make(tuples, { limits: { rows: 20 } });
    form.setState(stateWith({ '_formique.rows.rows': ['20'], ...Object.fromEntries(counts) }));
    expect(form.getValues().rows.flatMap(({ inner }) => inner)).toHaveLength(20);
  });

  test('__proto__ is a name like any other', () => {
    const text =
      '{"answers":[["__proto__",["x"]],["a",["y"]]],"slots":{"__proto__":{"notice":"z"}},"__proto__":{"version":9}}';
    const { form } = resumed(tuples, JSON.parse(text));
    expect(form.getValues().a).toBe('y');
    expect(codesOf(form)).toEqual(['restore-failed']);
    expect({}.notice).toBeUndefined();
  });

  test('a newer version keeps what can be read', () => {
    const { form } = resumed(tuples, { ...stateWith({ a: ['x'] }, { future: 1 }), version: 2 });
    expect(form.getValues().a).toBe('x');
    expect(codesOf(form)).toEqual(['newer-state']);
  });

  test('a column that is null holds no state', () => {
    const form = make(tuples);
    expect(form.toHTML({ state: null })).toBe(form.toHTML());
    expect(form.warnings).toEqual([]);
    expect(resumed(tuples, null).notice).toBeUndefined();
  });
});

describe('a state from another schema', () => {
  test('the person hears of an answer whose field is gone, until the form is sent', async () => {
    const form = make([
      ['text', 'new', 'New', { required: true }],
      ['submit', 'go', 'Go'],
    ]);
    const person = await visit(form, { shown: { state: stateWith({ old: ['x'] }) } });
    expect(person.notice()).toContain(SOME_LOST);
    expect(form.warnings[0].message).toContain('"old"');
    await person.press('Go');
    expect(person.notice()).toContain(SOME_LOST);
    expect(
      mount(
        [
          ['text', 'new', 'New', { required: true }],
          ['submit', 'go', 'Go'],
        ],
        {},
        { html: person.html },
      ).$('.form-notice').textContent,
    ).toContain(SOME_LOST);
  });

  test('a field that is gone and was blank is no loss', () => {
    expect(resumed([['text', 'new']], stateWith({ old: [] })).notice).toBeUndefined();
  });

  test.each([
    ['a box', ['checkbox', 'a', 'A'], ['perhaps']],
    ['one choice', ['radio', 'a', 'A', {}, { value: 'y' }, ['x', 'y']], ['x', 'y']],
    ['a whole date', ['date', 'a', 'A'], ['1', '2', '2020']],
    ['a date in parts', ['date', 'a', 'A', {}, { parts: true }], ['soon']],
    ['a password', ['password', 'a', 'A'], ['x']],
    ['a file', ['file', 'a', 'A'], ['x']],
    ['a shorter slider', ['range', 'a', 'A', { max: 10 }], ['50']],
  ])('an answer that does not fit %s is asked for again', (_, tuple, texts) => {
    const { form, notice } = resumed([tuple], stateWith({ a: texts }), { files });
    expect(notice).toContain('Give them again: A');
    expect(codesOf(form)).toEqual(['restore-failed']);
  });

  test.each([
    ['fixed', ['x']],
    ['computed', () => ['x']],
    ['async', async () => ['x']],
  ])('an answer that %s options have lost stays on show, and is refused', async (_, options) => {
    const tuples = [
      ['singleSelect', 'a', 'A', {}, {}, options],
      ['submit', 'go', 'Go'],
    ];
    const state = stateWith(
      { a: ['gone'] },
      { options: [['a', [{ value: 'gone', text: 'gone', label: 'Gone' }], false]] },
    );
    const { form } = resumed(tuples, state);
    expect((await form.validate()).errors).toHaveProperty('a');
    expect(codesOf(form)).toEqual(['unlisted-value']);
    const person = await visit(make(tuples), { shown: { state } });
    expect([...person.$('select').options].map(({ value }) => value)).toEqual(['', 'x', 'gone']);
    expect((await person.press('Go')).errors).toHaveProperty('a');
  });

  test('a step that is gone opens the first', () => {
    const { form, $ } = resumed(schema, stateWith({}, { step: 'gone' }), { files });
    expect($('.form-step:not([hidden])').id).toBe('you');
    expect(form.warnings[0].message).toContain('the step "gone"');
  });

  const threeRows = stateWith({ 'r[0].c': ['x'], 'r[1].c': ['y'], 'r[2].c': ['z'], '_formique.rows.r': ['3'] });

  test('rows beyond a lower max stay, for the person to choose among', async () => {
    const { form } = resumed([['repeater', 'r', 'R', { max: 1 }, [['text', 'c']]]], threeRows);
    expect(form.getValues().r).toHaveLength(3);
    expect((await form.validate()).errors).toEqual({ r: 'R must have at most 1 row' });
  });

  test.each([{ rows: 2 }, { fields: 7 }])('rows beyond the limits %j go, and the person is told', (limits) => {
    const { form, notice } = resumed([['repeater', 'r', 'R', [['text', 'c']]]], threeRows, { limits });
    expect(form.getValues().r).toEqual([{ c: 'x' }, { c: 'y' }]);
    expect(notice).toContain(SOME_LOST);
  });
});

describe('a state from another language', () => {
  const tuples = [
    ['date', 'day', 'Day', {}, { parts: true }],
    ['money', 'cost', 'Cost', { currency: 'EUR' }],
  ];

  test.each([
    [
      'en',
      fr,
      { day: ['27', 'March', ''], cost: ['1,250.50'] },
      { day: ['27', 'mars', ''], cost: [expect.stringMatching(/^1\s?250,50$/)] },
    ],
    [fr, 'en', { day: ['31', 'févr.', '20'], cost: ['12,5 €'] }, { day: ['31', 'Feb', '20'], cost: ['12.50'] }],
    [de, 'en', { day: ['1', 'Mxx', '2020'], cost: ['12,,'] }, { day: ['1', 'Mxx', '2020'], cost: ['12,,'] }],
  ])('amounts and months keep their meaning, and wrong ones their text (%#)', (from, to, typed, shown) => {
    const [first, second] = [from, to].map((locale) => make(tuples, { locale }));
    first.setState(stateWith(typed));
    second.setState(stored(first.getState()));
    expect(Object.fromEntries(second.getState().answers)).toEqual(shown);
  });

  test.each([ar, de, es, fr, pt, zh])('each month comes back from $locale', (locale) => {
    const [english, other] = [make(tuples), make(tuples, { locale })];
    'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ').forEach((month, index) => {
      english.setState(stateWith({ day: ['1', month, '2020'], cost: ['1,250.50'] }));
      const values = { day: `2020-${String(index + 1).padStart(2, '0')}-01`, cost: 1250.5 };
      other.setState(english.getState());
      expect(other.getValues()).toEqual(values);
      english.setState(other.getState());
      expect(english.getValues()).toEqual(values);
    });
  });

  test('its notice is left behind', async () => {
    const list = [['repeater', 'r', 'R', [['text', 'c']]]];
    const { state } = await make(list).parse(post('_formique=add:r'));
    expect(make(list).toHTML({ state })).toContain('R 1 added');
    expect(make(list, { locale: fr }).toHTML({ state })).not.toContain('added');
  });
});

describe('an edit screen on a server', () => {
  const tuples = [
    ['text', 'ref', 'Ref', { disabled: true }],
    ['text', 'name', 'Name', { required: true }],
    ['file', 'plan', 'Plan'],
    [
      'repeater',
      'lines',
      'Lines',
      [
        ['text', 'sku', 'SKU', { disabled: true }],
        ['number', 'qty', 'Qty'],
      ],
    ],
    ['submit', 'go', 'Go'],
  ];
  const record = {
    ref: 'R7',
    name: 'Ada',
    plan: PLAN,
    lines: [
      { sku: 'A', qty: 1 },
      { sku: 'B', qty: 2 },
    ],
  };
  const skusIn = (page) => [...page.querySelectorAll('[name$=sku]')].map(({ value }) => value);

  test("one instance shows a record's disabled fields, files and rows again after each post", async () => {
    const form = make(tuples, { files: { store: files.store } });
    const server = {
      prepare: (shown) => form.prepare(shown),
      toHTML: (shown) => form.toHTML(stored(shown)),
      parse: (input) => form.parse(input, { values: record }),
    };
    const person = await visit(server, { shown: { values: record } });
    person.fill({ name: '' });
    await person.press('Remove Lines 1');
    await person.press('Add');
    expect(Object.keys((await person.press('Go')).errors)).toEqual(['name']);
    expect(person.$('#ref').value).toBe('R7');
    expect(person.$('.form-files').textContent).toContain('plan.pdf');
    expect(skusIn(person.$('form'))).toEqual(['B', '']);
    expect(form.warnings).toEqual([]);
    expect(form.toHTML()).not.toContain('R7');
  });

  test('a state from a browser is shown over its record', () => {
    const { form, press } = mount(tuples, { files, values: record });
    press('Remove Lines 1');
    const page = parseHtml(make(tuples, { files }).toHTML({ values: record, state: stored(form.getState()) }));
    expect(page.querySelector('#ref').value).toBe('R7');
    expect(skusIn(page)).toEqual(['B']);
  });

  test('rows keep their keys through a save, a resume and another post', async () => {
    const keyed = [
      ['repeater', 'lines', 'Lines', { key: 'id' }, [['number', 'qty', 'Qty']]],
      ['submit', 'go', 'Go'],
    ];
    const values = {
      lines: [
        { id: 7, qty: 1 },
        { id: 8, qty: 2 },
      ],
    };
    const form = make(keyed);
    const server = {
      prepare: (shown) => form.prepare(shown),
      toHTML: (shown) => form.toHTML(stored(shown)),
      parse: (input) => form.parse(input, { values }),
    };
    const first = await visit(server, { shown: { values } });
    const { state } = await first.press('Remove Lines 1');
    const expected = { lines: [{ id: 8, qty: 2 }] };
    expect((await first.press('Go')).values).toEqual(expected);
    const later = await visit(server, { shown: { state } });
    expect((await later.press('Go')).values).toEqual(expected);
    expect(resumed(keyed, state, { values }).form.getValues()).toEqual(expected);
    expect(form.warnings).toEqual([]);
  });

  test('toHTML and prepare hand their context to the model', async () => {
    const seen = vi.fn();
    const form = make([['text', 'a']], {
      plugins: [{ name: 'spy', setup: () => (model) => seen(model.occasion.context) }],
    });
    form.toHTML(await form.prepare({ context: 'ada' }));
    expect(seen.mock.calls).toEqual([['ada'], ['ada']]);
  });
});

describe('a doctored state gains nothing from parse', () => {
  async function send(answers) {
    const state = stateWith(
      { name: ['Ada'], ...answers },
      { step: 'end', options: [['office', [{ value: 'West', text: 'West', label: 'West' }], false]] },
    );
    const form = make(schema, { files });
    const person = await visit({
      prepare: () => ({ state }),
      toHTML: (shown) => form.toHTML(shown),
      parse: (input) => form.parse(input),
    });
    return person.press('Go');
  }

  test.each([
    ['plan', [JSON.stringify({ ...PLAN, id: 'theirs' })]],
    ['town', ['Oslo']],
    ['office', ['West']],
    ['name', []],
  ])('%s is refused', async (path, texts) => {
    const { valid, errors } = await send({ [path]: texts });
    expect(valid).toBe(false);
    expect(Object.keys(errors)).toEqual([path]);
  });

  test('disabled and computed fields keep their own values', async () => {
    const { valid, values } = await send({ member: ['M2'], fee: ['-5'] });
    expect(valid).toBe(true);
    expect(values.fee).toBe(0);
    expect(values).not.toHaveProperty('member');
  });
});

describe('any state', () => {
  test('survives JSON, and opens with the same values', () => {
    const texts = fc.infiniteStream(fc.constantFrom('', '1', '2', 'x', 'on', '1,5', 'May'));
    const property = fc.property(schemasOf(), texts, (tuples, typed) => {
      const [first, second] = [make(tuples), make(tuples)];
      const counts = first.getState().answers.filter(([path]) => path.startsWith('_formique'));
      first.setState({ answers: counts.map(([path]) => [path, ['2']]), slots: {} });
      const { answers, slots } = first.getState();
      const retyped = answers.map(([path, old]) => [path, path.startsWith('_formique') ? old : [typed.next().value]]);
      first.setState({ answers: retyped, slots });
      second.setState(stored(first.getState()));
      expect(second.getValues()).toEqual(first.getValues());
      expect(second.getState().answers).toEqual(first.getState().answers);
      expect(codesOf(second)).not.toContain('restore-failed');
    });
    fc.assert(property, { numRuns: 60 });
  });

  /** Each container in a value, with each of its keys. */
  const placesIn = (value) =>
    Object.entries(value && typeof value === 'object' ? value : {}).flatMap(([key, inner]) => [
      { value, key },
      ...placesIn(inner),
    ]);

  test('opens without a throw however it is mangled', async () => {
    const junk = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom('1e9', '999', '__proto__', 'days[7].cost', 'x-!', { toString: 1 }, undefined),
    );
    const cuts = fc.array(fc.record({ place: fc.nat(), junk }), { minLength: 1, maxLength: 8 });
    const form = make(schema, { files });
    const body = post('born.month=May&pin=1&days[0].cost=1.5&_formique=goto:@name');
    const { state: present } = await make(schema, { files, locale: de }).parse(body, { values: VALUES });
    const property = fc.asyncProperty(
      fc.constantFrom(present, ...Object.values(RELEASED.states)),
      cuts,
      async (sound, changes) => {
        const state = stored({ ...sound, answers: [...sound.answers, ['plan', [JSON.stringify(PLAN)]]] });
        const places = placesIn(state);
        for (const change of changes) {
          const { value, key } = places[change.place % places.length];
          value[key] = change.junk;
        }
        form.setState(state);
        expect(form.getState().version).toBe(1);
        expect(form.toHTML({ state })).toContain('</form>');
        expect(form.toHTML({ state, review: true })).toContain('Name');
        expect(form.toHTML(await form.prepare({ state }))).toContain('</form>');
      },
    );
    await fc.assert(property, { numRuns: 60 });
  });
});
