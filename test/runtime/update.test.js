import fc from 'fast-check';
import { de } from 'formique/locales';
import { describe, expect, test, vi } from 'vitest';
import { createPage, make, mount, tick } from '../support/forms.js';
import { journeys, makeMove, schemasOf } from '../support/schemas.js';

const questions = (t = (english) => english) => [
  [
    'step',
    'you',
    t('You', 'Sie'),
    {},
    {},
    [
      ['password', 'secret', t('Password', 'Passwort')],
      ['checkbox', 'more', t('More', 'Mehr')],
      ['text', 'extra', 'Extra', {}, { when: '{{ @more }}' }],
    ],
  ],
  [
    'step',
    'order',
    t('Order', 'Bestellung'),
    {},
    {},
    [
      ['text', 'note', t('Note', 'Notiz'), { required: true }],
      ['text', 'code', 'Code'],
      ['money', 'price', t('Price', 'Preis'), { currency: 'EUR' }],
      [
        'repeater',
        'lines',
        'Lines',
        {},
        {},
        [
          ['text', 'item', 'Item'],
          ['number', 'cost', 'Cost', { disabled: true }],
        ],
      ],
      ['submit', 'go', t('Send', 'Senden')],
    ],
  ],
];
const GERMAN = { schema: questions((english, german) => german), settings: { locale: de } };
const RECORD = {
  lines: [
    { item: 'a', cost: 1 },
    { item: 'b', cost: 2 },
  ],
};

function halfway(settings) {
  const page = mount(questions(), settings, { params: { id: 'order' } });
  page.form.load(RECORD);
  page.type('secret', 'hush');
  page.control('more').click();
  page.type('extra', 'kept');
  page.control('more').click();
  page.press('Continue');
  page.type('price', '1,250.50');
  page
    .$$('button')
    .find((button) => button.textContent.startsWith('Remove'))
    .click();
  return page;
}

describe('a change of language', () => {
  test('keeps the answers, the hidden ones, the rows, the step and the changes', () => {
    const { form, $, control } = halfway();
    const values = form.getValues();
    const changes = form.getChanges();
    form.update(GERMAN);
    expect(form.getValues()).toEqual(values);
    expect(form.getChanges()).toEqual(changes);
    expect($('.form-step:not([hidden]) h2').textContent).toBe('Schritt 2 von 2 Bestellung');
    expect(control('price').value).toMatch(/^1\.?250,50?$/);
    expect(control('extra').value).toBe('kept');
    expect(control('lines[0].cost').value).toBe('2');
    form.reset();
    expect(form.getValues().lines).toEqual([{ item: 'a' }, { item: 'b' }]);
  });

  test('keeps the nodes, focus and caret, and fires no event', () => {
    const { form, element, control, type, window, $ } = halfway();
    const note = control('note');
    type('note', 'hello');
    note.focus();
    note.setSelectionRange(1, 3);
    const heard = vi.fn();
    for (const name of ['change', 'step', 'dirty']) form.on(name, heard);
    form.update(GERMAN);
    expect($('form')).toBe(element);
    expect(window.document.activeElement).toBe(note);
    expect(note.selectionEnd).toBe(3);
    expect(heard).not.toHaveBeenCalled();
    type('note', 'hallo');
    expect(heard).toHaveBeenCalledOnce();
  });

  test('words our own errors again, and keeps those of a server until their field is edited', async () => {
    const { form, errors, type } = halfway();
    await form.validate();
    form.update(GERMAN);
    expect(errors()).toEqual([expect.stringMatching(/Notiz/)]);
    form.setErrors({ code: 'Expired' });
    form.update({ schema: questions(), settings: { locale: undefined } });
    type('note', 'x');
    expect(errors()).toEqual(['Expired']);
    type('code', 'new');
    expect(errors()).toEqual([]);
  });

  test('words the answer of a searchable select again', () => {
    const schema = (label) => [['singleSelect', 'land', 'Land', {}, { searchable: true }, [{ value: 1, label }]]];
    const { form, $ } = mount(schema('Germany'), { values: { land: 1 } });
    form.update({ schema: schema('Deutschland') });
    expect($('[role=combobox]').value).toBe('Deutschland');
  });

  test('is told to a server that has another', async () => {
    const schema = [
      ['money', 'sum', 'Sum', { currency: 'KWD' }],
      ['date', 'day', 'Day', {}, { parts: true }],
    ];
    const { form, type, posted } = mount(schema);
    form.update({ settings: { locale: de } });
    for (const [name, text] of Object.entries({ sum: '1,250', 'day.day': '1', 'day.month': 'Mai', 'day.year': '2027' }))
      type(name, text);
    expect(await make(schema).parse(posted())).toMatchObject({ valid: true, values: { sum: 1.25, day: '2027-05-01' } });
  });

  test('goes on with the same draft, which a send deletes', async () => {
    const { form, type, submit, window, $ } = halfway({ persist: true, onSubmit() {} });
    form.update(GERMAN);
    expect($('[data-key=draft]')).toBeNull();
    type('note', 'x');
    expect(JSON.parse(window.sessionStorage.getItem('formique:order')).drafts).toHaveLength(1);
    submit();
    await tick();
    expect(window.sessionStorage.getItem('formique:order')).toBeNull();
  });
});

test('answers that were sent do not become a draft again in another language', async () => {
  const { form, type, submit, window } = halfway({ persist: true, onSubmit() {}, successMessage: 'Thanks' });
  type('note', 'x');
  submit();
  await tick();
  form.update(GERMAN);
  window.dispatchEvent(new window.Event('pagehide'));
  expect(JSON.stringify({ ...window.sessionStorage })).not.toMatch(/answers/);
});

test('a form that is locked while it is sent still drops its draft, and one that is unlocked finds its own', async () => {
  const schema = [['text', 'name', 'Name']];
  const lock = (form, readonly) => form.update({ params: { readonly } });
  const sent = mount(schema, { persist: { key: 'one' }, onSubmit: () => lock(sent.form, true) });
  sent.type('name', 'Ada');
  sent.submit();
  await tick();
  expect(sent.window.sessionStorage).toHaveLength(0);

  const { form, type, window } = mount(schema, { persist: { key: 'two' } });
  type('name', 'Bo');
  form.destroy();
  const viewed = mount(schema, { persist: { key: 'two' } }, { window, params: { readonly: true } }).form;
  expect(viewed.getValues()).toEqual({});
  lock(viewed, false);
  expect(viewed.getValues()).toEqual({ name: 'Bo' });
});

describe('a change of schema', () => {
  const name = ['text', 'name', 'Name'];

  test('draws what a new form would, whatever the last one had', () => {
    const before = [
      ['text', 'name', 'Name', { required: true }, { hint: 'Yours', 'data-old': 1, class: 'old' }],
      ['radio', 'pick', 'Pick', {}, {}, ['a', 'b']],
      ['text', 'gone', 'Gone'],
    ];
    const after = [['radio', 'pick', 'Choose', {}, {}, ['c', 'a', 'd']], ['email', 'mail', 'Mail'], name];
    const { form, element } = mount(before, {}, { params: { action: '/old' } });
    form.update({ schema: after, params: { action: undefined } });
    const fresh = mount(after).element;
    for (const each of [element, fresh])
      for (const control of each.querySelectorAll('[value]:not([type=radio])')) control.removeAttribute('value');
    expect(element.isEqualNode(fresh), element.outerHTML).toBe(true);
  });

  test('moves focus and the caret to a control that takes the place of another', () => {
    const { form, control, type, window } = mount([name]);
    type('name', 'Ada');
    control('name').focus();
    control('name').setSelectionRange(1, 1);
    form.update({ schema: [['textarea', 'name', 'Name']] });
    expect(window.document.activeElement).toMatchObject({ localName: 'textarea', value: 'Ada', selectionStart: 1 });
  });

  test('gives new fields their defaults and initial values, and does not call a dropped field cleared', () => {
    const { form, type } = mount([name, ['text', 'city', 'City']], { values: { city: 'Rome', age: 3 } });
    type('name', 'Ada');
    form.update({ schema: [name, ['number', 'age', 'Age'], ['text', 'plan', 'Plan', {}, { value: 'free' }]] });
    expect(form.getValues()).toEqual({ name: 'Ada', age: 3, plan: 'free' });
    expect(form.getChanges()).not.toHaveProperty('city');
  });

  test('asks again for an answer that the new type cannot hold', () => {
    const { form, type, $ } = mount([name]);
    type('name', 'Ada');
    form.update({ schema: [['range', 'name', 'Name']] });
    expect($('.form-notice').textContent).toMatch(/Name/i);
  });

  test('keeps the keys of rows that have moved', () => {
    const rows = (label) => [['repeater', 'lines', label, { key: 'id' }, {}, [['text', 'item', 'Item']]]];
    const { form, $$ } = mount(rows('Lines'));
    form.load({
      lines: [
        { id: 7, item: 'a' },
        { id: 8, item: 'b' },
      ],
    });
    $$('button')
      .find((button) => button.textContent.startsWith('Move down'))
      .click();
    form.update({ schema: rows('Zeilen') });
    expect(form.getChanges()).toEqual({
      lines: [
        { id: 8, item: 'b' },
        { id: 7, item: 'a' },
      ],
    });
  });

  test('withdraws the error of a rule that is gone', async () => {
    const { form, errors } = mount([['text', 'name', 'Name', { required: true }]]);
    await form.validate();
    form.update({ schema: [name] });
    expect(errors()).toEqual([]);
  });

  test('binds each handler once', () => {
    const oninput = vi.fn();
    const { form, type } = mount([['text', 'name', 'Name', {}, { oninput }]]);
    form.update({});
    type('name', 'A');
    expect(oninput).toHaveBeenCalledOnce();
  });

  test('holds for the server methods too, and before a mount', async () => {
    const form = make([name]);
    form.setValues({ name: 'Ada' });
    form.update({ schema: [name, ['text', 'city', 'City', { required: true }]] });
    expect(form.getValues()).toEqual({ name: 'Ada' });
    expect(Object.keys((await form.parse({})).errors)).toEqual(['city']);
  });

  test('that is refused leaves the form as it was', () => {
    const { form, type } = mount([name]);
    expect(() => form.update({ schema: 'name' })).toThrow(/array of tuples/);
    expect(() => form.update({ locale: de })).toThrow(/settings: \{ locale \}/);
    type('name', 'Ada');
    expect(form.getValues()).toEqual({ name: 'Ada' });
  });
});

test('other initial values are loaded as a record, and equal ones change nothing', () => {
  const { form, type } = mount([['text', 'name', 'Name']], { values: { name: 'Ada' } });
  type('name', 'Ada L');
  form.update({ settings: { values: { name: 'Ada' } } });
  expect(form.getValues()).toEqual({ name: 'Ada L' });
  form.update({ settings: { values: { name: 'Bo' } } });
  expect(form.getValues()).toEqual({ name: 'Bo' });
  expect(form.isDirty).toBe(false);
});

test('an answer whose options are loaded again is kept', async () => {
  const options = async () => (await tick(), [{ value: 3, label: 'Three' }]);
  const { form, type, control } = mount([['singleSelect', 'n', 'N', {}, {}, options]]);
  await tick(10);
  type('n', '3');
  form.update({ settings: { locale: de } });
  await tick(10);
  expect(form.getValues()).toEqual({ n: 3 });
  expect(control('n').value).toBe('3');
});

describe('a submission that is under way', () => {
  function sending() {
    let resolve;
    const promise = new Promise((settle) => (resolve = settle));
    const onSubmit = vi.fn(() => (page.form.update(GERMAN), promise));
    const page = halfway({ onSubmit });
    page.type('note', 'x');
    page.submit();
    return {
      ...page,
      onSubmit,
      signal: onSubmit.mock.calls[0][1].signal,
      reply: (result) => (resolve(result), tick()),
    };
  }

  test('goes on, is not sent twice, and ends in the new language', async () => {
    const { form, submit, onSubmit, signal, reply, status } = sending();
    submit();
    await reply();
    expect(onSubmit).toHaveBeenCalledOnce();
    expect(signal.aborted).toBe(false);
    expect(status()).toBe(de.sent);
    expect(form.isDirty).toBe(false);
  });

  test('puts its errors on their fields', async () => {
    const { reply, $ } = sending();
    await reply({ errors: { 'lines[0].item': 'Sold out' } });
    expect($('[data-field="lines[0].item"] .form-error').textContent).toMatch('Sold out');
  });

  test('is aborted by destroy', () => {
    const { form, signal } = sending();
    form.destroy();
    expect(signal.aborted).toBe(true);
  });

  test('is checked again if its verdict had not come', async () => {
    const onSubmit = vi.fn();
    const schema = [
      ['text', 'name', 'Name', { validate: () => tick(5) }],
      ['submit', 'go', 'Go'],
    ];
    const { form, submit } = mount(schema, { onSubmit, values: { name: 'Ada' } });
    submit();
    form.update({});
    await vi.waitFor(() => expect(onSubmit).toHaveBeenCalled());
    await tick(10);
    expect(onSubmit).toHaveBeenCalledOnce();
  });
});

describe('on generated forms, after any journey', () => {
  const RUNS = 20;
  const window = createPage();
  const container = window.document.querySelector('#formique');
  const shown = () => [...new window.FormData(container.firstChild)];
  function textInView() {
    const copy = container.cloneNode(true);
    for (const element of copy.querySelectorAll('[hidden],.form-status')) element.remove();
    return copy.textContent;
  }
  const afterJourney = (check) =>
    fc.asyncProperty(schemasOf(), journeys, async (schema, journey) => {
      const form = make(schema, { persist: false, onSubmit() {} });
      const element = form.mount(container);
      const fresh = { values: form.getValues(), posted: shown() };
      for (const move of journey) makeMove(element, move)?.click();
      await tick();
      check(form, fresh);
      form.destroy();
    });

  test('an update that changes nothing leaves all as it was', () => {
    const now = (form) => ({
      values: form.getValues(),
      changes: form.getChanges(),
      posted: shown(),
      text: textInView(),
    });
    const property = afterJourney((form) => {
      const before = now(form);
      form.update({});
      expect(now(form)).toEqual(before);
    });
    return fc.assert(property, { numRuns: RUNS });
  });

  test('a blank record gives a new form', () => {
    const property = afterJourney((form, fresh) => {
      form.load({});
      expect({ values: form.getValues(), posted: shown() }).toEqual(fresh);
      expect(form.isDirty).toBe(false);
    });
    return fc.assert(property, { numRuns: RUNS });
  });
});
