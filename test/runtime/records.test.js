import fc from 'fast-check';
import { jsonType } from 'formique';
import { describe, expect, test, vi } from 'vitest';
import { createPage, make, mount, tick } from '../support/forms.js';

const SCHEMA = [
  ['text', 'name', 'Name', { required: true }],
  ['number', 'age', 'Age'],
  ['checkbox', 'vip', 'VIP'],
  ['text', 'perk', 'Perk', {}, { when: '{{ @vip }}' }],
  [
    'group',
    'address',
    'Address',
    {},
    {},
    [
      ['text', 'city', 'City'],
      ['text', 'zip', 'Postcode'],
    ],
  ],
  ['repeater', 'lines', 'Lines', {}, {}, [['text', 'item', 'Item']]],
  ['submit', 'save', 'Save'],
];
const ADA = {
  id: 1,
  name: 'Ada',
  age: 36,
  vip: true,
  perk: 'Tea',
  address: { city: 'London', zip: 'N1' },
  lines: [{ item: 'a' }, { item: 'b' }],
};
const BO = { id: 2, name: 'Bo' };

function editing(record, settings, options) {
  const page = mount(SCHEMA, settings, options);
  page.form.load(record);
  return page;
}

function slowSave() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { onSubmit: () => promise, reply: (result) => (resolve(result), tick()) };
}

describe('load', () => {
  test('leaves nothing of the last record, not even hidden answers, rows or errors', () => {
    const { form, control, errors, type } = editing(ADA, { values: { age: 5 } });
    type('address.city', 'Paris');
    form.setErrors({ name: 'Taken' });
    form.load(BO);
    expect(form.getValues()).toEqual({ name: 'Bo', vip: false, address: {}, lines: [] });
    expect(errors()).toEqual([]);
    control('vip').click();
    expect(control('perk').value).toBe('');
  });

  test('replaces what reset goes back to, also in adopted markup', () => {
    const { form, type } = editing(BO, {}, { html: make(SCHEMA).toHTML({ values: ADA }) });
    type('name', 'Bob');
    form.reset();
    expect(form.getValues()).toEqual({ name: 'Bo', vip: false, address: {}, lines: [] });
    expect(form.isDirty).toBe(false);
  });

  test('wins over the markup when it comes before the mount', () => {
    const form = make(SCHEMA);
    const container = createPage(form.toHTML()).document.querySelector('#formique');
    form.load(BO);
    form.mount(container);
    expect(container.querySelector('[name=name]').value).toBe('Bo');
    expect(form.isDirty).toBe(false);
  });

  test('goes to the first step, and takes focus along', () => {
    const { form, press, control, window } = mount([
      ['step', 'one', 'One', {}, {}, [['text', 'a', 'A']]],
      ['step', 'two', 'Two', {}, {}, [['text', 'b', 'B']]],
    ]);
    press('Continue');
    control('b').focus();
    form.load({ a: 'x' });
    expect(window.document.activeElement).toBe(control('a'));
  });

  test('refuses a promise or a response, which would pass for a blank record', () => {
    const { form } = editing(ADA);
    expect(() => form.load(Promise.resolve(BO))).toThrow(/await/);
    expect(() => form.load(Response.json(BO))).toThrow(/await/);
    expect(form.getValues().name).toBe('Ada');
  });

  test('drops a verdict that was still due on the last record', async () => {
    const { form, submit, errors } = mount([['text', 'name', 'Name', { required: true, validate: () => tick(5) }]], {
      values: BO,
    });
    submit();
    form.load({});
    await tick(20);
    expect(errors()).toEqual([]);
  });
});

describe('changes', () => {
  test('are a merge patch, with null for what was cleared or hidden, and lists whole', () => {
    const { form, type, control, $$ } = editing(ADA);
    expect(form.isDirty).toBe(false);
    expect(form.getChanges()).toEqual({});
    type('age', '');
    type('address.zip', '');
    control('vip').click();
    $$('button')
      .find((button) => button.textContent.startsWith('Remove'))
      .click();
    expect(form.getChanges()).toEqual({
      age: null,
      vip: false,
      perk: null,
      address: { zip: null },
      lines: [{ item: 'b' }],
    });
    expect(form.isDirty).toBe(true);
  });

  test('are gone when the answer means what it did', () => {
    const { form, type } = editing(ADA);
    type('age', '37');
    type('age', '36.0');
    expect(form.isDirty).toBe(false);
  });

  test('leave out an answer that cannot be read, which still makes the form dirty', () => {
    const { form, type } = mount([['money', 'price', 'Price', { currency: 'EUR' }]], { values: { price: 5 } });
    type('price', '5 and a bit');
    expect(form.getChanges()).toEqual({});
    expect(form.isDirty).toBe(true);
  });

  test('do not come from options that arrive late', async () => {
    const options = async () => (await tick(), [{ value: 3, label: 'Three' }]);
    const { form, type } = mount([
      ['singleSelect', 'n', 'N', {}, {}, options],
      ['text', 'note', 'Note'],
    ]);
    form.load({ n: 3 });
    type('note', 'early');
    expect(form.getChanges()).toEqual({ note: 'early' });
    await tick(10);
    type('note', 'x');
    form.update({});
    expect(form.getChanges()).toEqual({ note: 'x' });
    await tick(10);
    expect(form.getChanges()).toEqual({ note: 'x' });
  });

  test('count from adopted markup, but not from a page that came back with errors', async () => {
    expect(mount(SCHEMA, {}, { html: make(SCHEMA).toHTML({ values: ADA }) }).form.isDirty).toBe(false);
    const html = make(SCHEMA).toHTML(await make(SCHEMA).parse({ age: 3 }));
    expect(mount(SCHEMA, {}, { html }).form.getChanges()).toEqual({ age: 3 });
  });

  test('count from what was accepted, and not from what was refused or typed meanwhile', async () => {
    let save = slowSave();
    const { form, type, submit } = editing(ADA, { onSubmit: () => save.onSubmit() });
    type('name', 'Ada L');
    submit();
    await save.reply({ errors: { name: 'Taken' } });
    expect(form.getChanges()).toEqual({ name: 'Ada L' });
    save = slowSave();
    submit();
    type('age', '37');
    await save.reply();
    expect(form.getChanges()).toEqual({ age: 37 });
  });

  test('are gone when a form without a record is reset after its send', async () => {
    const { form, type, submit } = mount(SCHEMA, { onSubmit() {} });
    type('name', 'Ada');
    submit();
    await tick();
    form.reset();
    expect(form.isDirty).toBe(false);
  });

  test('are told once each time that they come or go', async () => {
    const { form, type, submit } = editing(ADA, { onSubmit() {} });
    const heard = [];
    form.on('dirty', (isDirty) => heard.push(isDirty));
    type('name', 'A');
    type('name', 'B');
    submit();
    await tick();
    type('name', 'C');
    form.load(BO);
    expect(heard).toEqual([true, false, true, false]);
  });

  test('turn any loaded values into the present ones', () => {
    const text = fc.option(fc.constantFrom('a', 'b'), { nil: undefined });
    const record = fc.record({
      name: text,
      age: fc.option(fc.nat(2)),
      vip: fc.boolean(),
      perk: text,
      address: fc.record({ city: text, zip: text }),
      lines: fc.array(fc.record({ item: text }), { maxLength: 2 }),
    });
    const isObject = (value) => value?.constructor === Object;
    const apply = (target, patch) => {
      if (!isObject(patch)) return patch;
      const members = Object.entries({ ...target, ...patch }).filter(([, value]) => value !== null);
      return Object.fromEntries(
        members.map(([key, value]) => [key, key in patch ? apply(target?.[key], value) : value]),
      );
    };
    fc.assert(
      fc.property(record, record, (first, second) => {
        const form = make(SCHEMA);
        form.load(first);
        const loaded = form.getValues();
        form.setValues(second);
        expect(apply(loaded, form.getChanges())).toEqual(form.getValues());
        expect(form.isDirty).toBe(JSON.stringify(loaded) !== JSON.stringify(form.getValues()));
      }),
    );
  });
});

describe('another record that is loaded while a save is under way', () => {
  async function movedOn(settings) {
    const saves = [slowSave(), slowSave()];
    const onSubmit = vi.fn(() => saves[onSubmit.mock.calls.length - 1].onSubmit());
    const page = editing(ADA, { onSubmit, ...settings });
    page.type('name', 'Ada L');
    page.submit();
    page.form.load(BO);
    await tick();
    return { ...page, saves, onSubmit };
  }

  test('can be saved too, and is not called sent when the first is', async () => {
    const { form, type, submit, status, saves, onSubmit } = await movedOn();
    type('age', '9');
    submit();
    expect(onSubmit).toHaveBeenCalledTimes(2);
    await saves[0].reply();
    expect(status()).toMatch('Sending');
    expect(form.getChanges()).toEqual({ age: 9 });
    await saves[1].reply();
    expect(status()).toBe('Sent');
  });

  test('gets none of the errors of the first, but says that it was not saved, and its draft stays', async () => {
    const { form, type, errors, $, saves } = await movedOn({ persist: { key: 'people' } });
    await saves[0].reply({ errors: { name: 'Taken' } });
    type('age', '9');
    expect(errors()).toEqual([]);
    expect($('.form-error-summary').textContent).toMatch('open before could not be saved');
    form.load(ADA);
    expect(form.getChanges()).toEqual({ name: 'Ada L' });
  });

  test('leaves what was typed during the save to the saved record', async () => {
    const save = slowSave();
    const { form, type, submit } = editing(ADA, { onSubmit: save.onSubmit, persist: { key: 'people' } });
    type('name', 'Ada L');
    submit();
    type('age', '37');
    form.load(BO);
    await save.reply();
    form.load({ ...ADA, name: 'Ada L', updatedAt: 5 });
    expect(form.getChanges()).toEqual({ age: 37 });
  });

  test('is called sent when onSubmit loads it', async () => {
    const { form, submit, status } = editing(ADA, { onSubmit: async () => (await tick(), form.load({})) });
    submit();
    await vi.waitFor(() => expect(status()).toBe('Sent'));
  });
});

describe('the saved record', () => {
  const ORDER = [
    ['text', 'title', 'Title'],
    ['text', 'note', 'Note'],
    ['text', 'phone', 'Phone'],
    ['repeater', 'lines', 'Lines', { key: 'id' }, {}, [['text', 'item', 'Item']]],
  ];

  function saving(record, saved, before) {
    const save = slowSave();
    const page = mount(ORDER, { onSubmit: async () => (await save.onSubmit(), page.form.load(saved)) });
    page.form.load(record);
    before(page);
    page.submit();
    return { ...page, reply: save.reply };
  }

  test("gets the edits that were made meanwhile, and keeps the server's keys, rows and changes", async () => {
    const saved = {
      id: 1,
      phone: '999',
      lines: [
        { id: 7, item: 'a' },
        { id: 8, item: 'b' },
        { id: 9, item: 'c' },
        { id: 10, item: 'fee' },
      ],
    };
    const record = { id: 1, phone: '123', lines: saved.lines.slice(0, 2) };
    const { form, type, press, reply, status } = saving(record, saved, (page) => {
      page.press('Add to Lines');
      page.type('lines[2].item', 'c');
    });
    type('lines[2].item', 'cc');
    press('Remove Lines 1');
    press('Add to Lines');
    type('lines[2].item', 'd');
    await reply();
    expect(form.getValues().phone).toBe('999');
    expect(form.getChanges()).toEqual({
      lines: [{ id: 8, item: 'b' }, { id: 9, item: 'cc' }, { item: 'd' }, { id: 10, item: 'fee' }],
    });
    expect(status()).toMatch('not your latest changes');
    form.reset();
    expect(form.getValues()).toEqual({ phone: '999', lines: saved.lines });
    expect(form.isDirty).toBe(false);
  });

  test('gets them too when it is new, and an unrelated record does not', async () => {
    for (const [title, changes] of [
      ['First', { note: 'typed' }],
      ['Another', {}],
    ]) {
      const { form, type, reply } = saving({}, { id: 50, title }, (page) => page.type('title', 'First'));
      type('note', 'typed');
      await reply();
      expect(form.getChanges()).toEqual(changes);
    }
  });

  test('leaves focus in the row where Enter was pressed', async () => {
    const record = {
      id: 1,
      lines: [
        { id: 7, item: 'a' },
        { id: 8, item: 'b' },
      ],
    };
    const { reply, window } = saving(record, record, (page) => page.control('lines[1].item').focus());
    await reply();
    expect(window.document.activeElement.name).toBe('lines[1].item');
  });
});

describe('drafts', () => {
  const persist = { key: 'people' };

  test('belong to their record, across a switch and a reload', () => {
    const { form, type, window, $ } = editing(ADA, { persist });
    type('name', 'Ada L');
    form.load(BO);
    expect(form.isDirty).toBe(false);
    expect($('[data-key=draft]')).toBeNull();
    type('age', '9');
    form.load(ADA);
    expect(form.getChanges()).toEqual({ name: 'Ada L' });
    expect($('[data-key=draft]').textContent).toMatch(/restored/);
    form.destroy();
    const reloaded = mount(SCHEMA, { persist }, { window }).form;
    expect(reloaded.isDirty).toBe(false);
    reloaded.load(BO);
    expect(reloaded.getChanges()).toEqual({ age: 9 });
  });

  test('tell apart records that differ only by their id, and a blank form from both', () => {
    const { form, type } = editing({ id: 1 }, { persist });
    type('name', 'First');
    for (const record of [{ id: 2 }, {}]) {
      form.load(record);
      expect(form.isDirty).toBe(false);
    }
    form.load({ id: 1 });
    expect(form.getChanges()).toEqual({ name: 'First' });
  });

  test('are given up when the same record is loaded over an edit', () => {
    const { form, type } = editing(ADA, { persist });
    type('name', 'Ada L');
    for (const record of [ADA, BO, ADA]) form.load(record);
    expect(form.isDirty).toBe(false);
  });

  test('keep their sound answers when one is damaged', () => {
    const { form, type, window } = editing(ADA, { persist });
    type('name', 'Ada L');
    form.load(BO);
    const stored = JSON.parse(window.sessionStorage.getItem('formique:people'));
    stored.drafts[0].answers[1] = 7;
    window.sessionStorage.setItem('formique:people', JSON.stringify(stored));
    form.load(ADA);
    expect(form.getChanges()).toEqual({ name: 'Ada L' });
  });

  test('say once that they are out of date, when someone else has changed the record', () => {
    const { form, type, $ } = editing(ADA, { persist });
    type('name', 'Ada L');
    for (const record of [BO, { ...ADA, age: 40 }]) form.load(record);
    expect(form.isDirty).toBe(false);
    expect($('.form-notice').textContent).toMatch('could not be restored');
    for (const record of [BO, { ...ADA, age: 40 }]) form.load(record);
    expect($('.form-notice')).toBeNull();
  });

  test('bring what was typed after a save to the page that begins from that save, and to no later one', async () => {
    const schema = [...SCHEMA, ['submit', 'later', 'Save for later', {}, { formnovalidate: true }]];
    const { form, type, press, status, window } = mount(schema, { persist, onSubmit() {} });
    type('name', 'Saved');
    press('Save for later');
    await tick();
    expect(status()).toBe('Save for later: done');
    const saved = form.getState();
    type('age', '9');
    form.destroy();
    const ageOver = (shown) => {
      window.document.querySelector('#formique').innerHTML = make(schema).toHTML(shown);
      return mount(schema, { persist }, { window }).form.getValues().age;
    };
    expect(ageOver({ values: { name: 'Saved elsewhere' } })).toBeUndefined();
    expect(ageOver({ state: saved })).toBe(9);
  });

  test('keep a JSON value whole, whatever its options and its decimals', () => {
    const schema = [
      ['json', 'tags', 'Tags', {}, {}, ['spa']],
      ['json', 'point', 'Point'],
    ];
    const settings = { persist, types: { json: jsonType() } };
    const values = { tags: ['spa'], point: { lat: 0.4242424242424242 } };
    const { form, window } = mount(schema, settings);
    form.setValues(values);
    form.destroy();
    expect(mount(schema, settings, { window }).form.getValues()).toEqual(values);
  });

  test('outlast a page that loads its record twice', () => {
    const { form, type } = editing(ADA, { persist });
    type('name', 'Ada L');
    for (const record of [BO, ADA, ADA]) form.load(record);
    expect(form.getChanges()).toEqual({ name: 'Ada L' });
  });

  test('are deleted when onSubmit loads what it has saved', async () => {
    const { form, type, submit } = editing({}, { persist, onSubmit: (values) => form.load({ ...values, id: 3 }) });
    type('name', 'Cy');
    submit();
    await tick();
    form.load({});
    expect(form.isDirty).toBe(false);
  });
});

describe('warnOnLeave', () => {
  const isAsked = (window) => !window.dispatchEvent(new window.Event('beforeunload', { cancelable: true }));

  test('asks only while there are changes, and no longer after destroy', () => {
    const { form, type, window } = editing(ADA, { warnOnLeave: true });
    expect(isAsked(window)).toBe(false);
    type('name', 'Ada L');
    expect(isAsked(window)).toBe(true);
    const removals = vi.spyOn(window.EventTarget.prototype, 'removeEventListener');
    form.destroy();
    expect(removals.mock.calls.map(([name]) => name)).toContain('beforeunload');
    expect(isAsked(window)).toBe(false);
  });

  test('does not ask when the form itself is being posted', () => {
    const { type, window, element } = editing(ADA, { warnOnLeave: true });
    type('name', 'Ada L');
    element.dispatchEvent(new window.Event('submit', { cancelable: true }));
    expect(isAsked(window)).toBe(false);
  });
});
