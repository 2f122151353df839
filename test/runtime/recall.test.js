import Core from 'formique/core';
import { expect, test } from 'vitest';
import { createPage, make, mount, tick } from '../support/forms.js';

const SCHEMA = [
  ['text', 'name', 'Name'],
  ['text', 'code', 'Code', {}, { autocomplete: 'off' }],
  ['text', 'diary', 'Diary', {}, { persist: false }],
];

const storedIn = (window) => JSON.stringify({ ...window.sessionStorage });
const leave = (window) => window.dispatchEvent(new window.Event('pagehide'));

/** A new document in the same tab, as after Back without the browser's cache. */
function back(window, html) {
  leave(window);
  const next = createPage(html);
  for (const [key, text] of Object.entries(window.sessionStorage)) next.sessionStorage.setItem(key, text);
  next.performance.getEntriesByType = () => [{ type: 'back_forward' }];
  Object.defineProperty(next.performance, 'timeOrigin', { value: window.performance.timeOrigin + 1 });
  return next;
}

test('nothing is written while a person types, nor for a form that they left untouched', () => {
  const { window, type } = mount(SCHEMA);
  leave(window);
  type('name', 'Ada');
  expect(window.sessionStorage).toHaveLength(0);
});

test('the bare class remembers too, and names what it may not store', () => {
  const start = (window) => {
    const form = new Core({}, SCHEMA, { onWarning() {} });
    form.mount(window.document.querySelector('#formique'));
    return form;
  };
  const first = createPage();
  start(first).setValues({ name: 'Ada', code: 'one-off', diary: 'dear' });
  const window = back(first);
  expect(storedIn(window)).not.toMatch(/one-off|dear/);
  expect(start(window).getValues()).toEqual({ name: 'Ada' });
  expect(window.document.querySelector('.form-notice').textContent).toMatch(/Code, Diary$/);
});

test.each([
  ['persist: false', { persist: false }, {}],
  ['autocomplete="off"', {}, { autocomplete: 'off' }],
])('a form with %s stores no answer', (_, settings, params) => {
  const { window, type } = mount(SCHEMA, settings, { params });
  type('name', 'Ada');
  leave(window);
  expect(storedIn(window)).not.toContain('Ada');
});

test('two forms that are alike keep their own answers, and another record gets none', () => {
  function mountTwo(window, values) {
    return [1, 2].map(() => {
      const form = make(SCHEMA, { values });
      form.mount(window.document.body.appendChild(window.document.createElement('div')));
      return form;
    });
  }
  const window = createPage();
  mountTwo(window, { id: 1 }).forEach((form, index) => form.setValues({ name: `Form ${index}` }));
  expect(mountTwo(back(window), { id: 1 }).map((form) => form.getValues().name)).toEqual(['Form 0', 'Form 1']);
  expect(mountTwo(back(window), { id: 2 }).map((form) => form.getValues())).toEqual([{}, {}]);
});

test('what is typed before a late script stays, and a reset does not come back', () => {
  const html = make(SCHEMA).toHTML();
  const first = mount(SCHEMA, {}, { html });
  first.type('name', 'Ada');
  const window = back(first.window, html);
  window.document.querySelector('#name').value = 'Ada L';
  const { form } = mount(SCHEMA, {}, { window });
  expect(form.getValues()).toEqual({ name: 'Ada L' });
  form.reset();
  expect(mount(SCHEMA, {}, { window: back(window, html) }).form.getValues()).toEqual({});
});

test('blocked storage is harmless', () => {
  const window = createPage();
  Object.defineProperty(window, 'sessionStorage', {
    get() {
      throw new Error('denied');
    },
  });
  const { form, type } = mount(SCHEMA, {}, { window });
  type('name', 'Ada');
  leave(window);
  form.clearDraft();
  expect(form.getValues()).toEqual({ name: 'Ada' });
});

test("without the Navigation API, a router's Back restores the form and its link does not", async () => {
  const window = createPage();
  function fillAndLeave() {
    const { form, type } = mount(SCHEMA, {}, { window });
    type('name', 'Ada');
    window.history.pushState(null, '', '/away');
    form.destroy();
  }
  fillAndLeave();
  window.history.pushState(null, '', '/');
  expect(mount(SCHEMA, {}, { window }).form.getValues()).toEqual({});
  fillAndLeave();
  window.history.back();
  await new Promise((resolve) => window.addEventListener('popstate', resolve));
  expect(mount(SCHEMA, {}, { window }).form.getValues()).toEqual({ name: 'Ada' });
});

test('a form that is taken out of the page frees the title, and works again when it is put back', async () => {
  const { window, form, control, type } = mount([['step', 'one', 'One', SCHEMA]]);
  const { document } = window;
  const main = document.querySelector('main');
  main.remove();
  await tick();
  expect(document.title).toBe('Page');
  document.body.append(main);
  control('name').focus();
  type('name', 'Ada');
  expect(document.title).toBe('Step 1 of 1: One – Page');
  expect(form.getValues()).toEqual({ name: 'Ada' });
});

test('rows come back with their keys', () => {
  const schema = [['repeater', 'lines', 'Lines', { key: 'id' }, {}, [['number', 'qty']]]];
  const values = { lines: [{ id: 7 }, { id: 8 }] };
  const { window, press, type } = mount(schema, { values });
  press('Remove Lines 1');
  press('Add to Lines');
  type('lines[1].qty', '3');
  const { form } = mount(schema, { values }, { window: back(window) });
  expect(form.getValues()).toStrictEqual({ lines: [{ id: 8 }, { qty: 3 }] });
});

test('what was typed into a loaded record comes back when that record is loaded, and only then', () => {
  const first = mount(SCHEMA);
  first.form.load({ id: 1, name: 'Ada' });
  first.type('name', 'Ada L');
  const { form } = mount(SCHEMA, {}, { window: back(first.window) });
  form.load({ id: 2, name: 'Ada' });
  expect(form.isDirty).toBe(false);
  form.load({ id: 1, name: 'Ada' });
  expect(form.getChanges()).toEqual({ name: 'Ada L' });
});

test('answers that were saved, resumed and sent do not come back to a blank form', async () => {
  const first = mount(SCHEMA);
  first.type('name', 'Ada');
  const resumed = mount(SCHEMA, { values: { name: 'Ada' }, onSubmit() {} }, { window: back(first.window) });
  resumed.submit();
  await tick();
  expect(mount(SCHEMA, {}, { window: back(resumed.window) }).form.getValues()).toEqual({});
});

test('a step that has only a password is still the one that is saved when the form is destroyed', () => {
  const schema = [
    ['step', 'one', 'One', [['password', 'secret', 'Password']]],
    ['step', 'two', 'Two', [['text', 'name', 'Name']]],
  ];
  const { form, window } = mount(schema, { persist: { key: 'join' } });
  form.setValues({ name: 'Ada' });
  form.destroy();
  expect(mount(schema, { persist: { key: 'join' } }, { window }).form.getState().slots.step).toBe('one');
});
