// @vitest-environment jsdom
import fc from 'fast-check';
import Formique from 'formique';
import { BuiltForm, FormiqueForm } from 'formique/react';
import * as React from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { make } from '../support/forms.js';
import { mountFromSource } from '../support/mount-from-source.js';
import { usePage } from '../support/react.js';
import { journeys, makeMove, schemasOf } from '../support/schemas.js';

const { createElement: h, Suspense } = React;
const page = usePage();

const SCHEMA = [
  ['text', 'name', 'Name', { required: true }],
  ['submit', 'go', 'Go'],
];
const mount = mountFromSource(SCHEMA);
const served = new Formique({}, SCHEMA);

test('it draws the form once in Strict Mode, and calls the handlers of the latest render', async () => {
  const [stale, onSubmit, onChange, onReady] = [vi.fn(), vi.fn(), vi.fn(), vi.fn()];
  await page.draw(h(BuiltForm, { mount, onSubmit: stale, onChange: stale, onReady }));
  await page.draw(h(BuiltForm, { mount, onSubmit, onChange, onReady }));
  await page.type('#name', 'Ada');
  await page.submit();
  expect(page.$$('form')).toHaveLength(1);
  expect(stale).not.toHaveBeenCalled();
  expect(onChange).toHaveBeenCalledOnce();
  expect(onSubmit).toHaveBeenCalledExactlyOnceWith({ name: 'Ada' }, expect.anything());
  expect(onReady).toHaveBeenCalledOnce();
  expect(onReady.mock.calls[0][0].getValues()).toEqual({ name: 'Ada' });
});

test('hydration adopts the markup that it is given, with what was typed meanwhile', async () => {
  const onReady = vi.fn();
  const element = h(BuiltForm, { mount, html: served.toHTML(), onReady });
  page.serve(element);
  const input = page.$('#name');
  input.value = 'Ada';
  await page.hydrate(element);
  expect(page.$('#name')).toBe(input);
  expect(onReady.mock.calls[0][0].getValues()).toEqual({ name: 'Ada' });
});

test('without markup the server renders an empty place, which the browser fills', async () => {
  expect(page.serve(h(BuiltForm, { mount }))).toBe('<div></div>');
  await page.hydrate(h(BuiltForm, { mount }));
  expect(page.$$('#name')).toHaveLength(1);
});

test("changed settings keep the answers, and the file's setting comes back when the props drop theirs", async () => {
  const marked = mountFromSource([['text', 'note', 'Note']], { marker: 'optional' });
  const label = () => page.$('label').textContent;
  await page.draw(h(BuiltForm, { mount: marked, settings: { marker: undefined } }));
  await page.type('#note', 'kept');
  expect(label()).toContain('optional');
  await page.draw(h(BuiltForm, { mount: marked, settings: { marker: 'required' } }));
  expect(label()).not.toContain('optional');
  await page.draw(h(BuiltForm, { mount: marked }));
  expect(label()).toContain('optional');
  expect(page.$('#note').value).toBe('kept');
});

test("the file's values, onSubmit and functions stay through a change of the props", async () => {
  const onSubmit = vi.fn();
  const schema = [SCHEMA[0], ['output', 'loud', 'Loud', {}, { value: '{{ shout(@name) }}' }]];
  const functions = { shout: (text) => `${text}!` };
  const filled = mountFromSource(schema, { values: { name: 'Ada' }, onSubmit, functions });
  await page.draw(h(BuiltForm, { mount: filled }));
  await page.draw(h(BuiltForm, { mount: filled, settings: { functions: { other: () => 1 } } }));
  await page.submit();
  expect(onSubmit).toHaveBeenCalledExactlyOnceWith({ name: 'Ada', loud: 'Ada!' }, expect.anything());
});

test('new values are loaded as another record, and equal ones change nothing', async () => {
  const draw = (name) => page.draw(h(BuiltForm, { mount, settings: { values: { name } } }));
  await draw('Ada');
  await page.type('#name', 'Ada L');
  await draw('Ada');
  expect(page.$('#name').value).toBe('Ada L');
  await draw('Grace');
  expect(page.$('#name').value).toBe('Grace');
});

test('another module takes the place of the first, which is destroyed', async () => {
  const forms = [];
  const onReady = (form) => forms.push(form);
  await page.draw(h(BuiltForm, { mount, onReady }));
  const destroy = vi.spyOn(forms[0], 'destroy');
  await page.draw(h(BuiltForm, { mount: mountFromSource([['email', 'email']]), onReady }));
  expect(page.$$('input:not([type=hidden])').map(({ name }) => name)).toEqual(['email']);
  expect(destroy).toHaveBeenCalled();
});

test('it keeps its answers and errors while Suspense hides it', async () => {
  const never = new Promise(() => {});
  function Wait({ isWaiting }) {
    if (isWaiting) throw never;
  }
  const draw = (isWaiting) => page.draw(h(Suspense, null, h(BuiltForm, { mount }), h(Wait, { isWaiting })));
  await draw(false);
  await page.submit();
  await draw(true);
  await draw(false);
  expect(page.$$('.form-error')).toHaveLength(1);
  await page.type('#name', 'Ada');
  expect(page.$$('.form-error')).toHaveLength(0);
});

test('it ends any journey with the values and the words that FormiqueForm does', async () => {
  let key = 0;
  async function outcomeOf(component, props, journey) {
    let form;
    const onReady = (ready) => (form = ready);
    await page.draw(h(component, { ...props, key: ++key, settings: { onWarning() {} }, onSubmit() {}, onReady }));
    for (const move of journey) await page.do(() => makeMove(page.$('form'), move)?.click());
    return { values: form.getValues(), words: page.$$('label,legend,.form-error').map((node) => node.textContent) };
  }
  const property = fc.asyncProperty(schemasOf(), journeys, async (schema, journey) => {
    const html = make(schema).toHTML();
    const built = await outcomeOf(BuiltForm, { mount: mountFromSource(schema), html }, journey);
    expect(built).toEqual(await outcomeOf(FormiqueForm, { schema }, journey));
  });
  await fc.assert(property, { numRuns: 4 });
});

describe.each([
  ['with markup', served.toHTML()],
  ['without markup', undefined],
])('an action, %s', (_, html) => {
  test('gets the post, and its errors and success show', async () => {
    const action = async (formData) => (formData.get('name') === 'Ada' ? { errors: { name: 'Taken' } } : {});
    const element = h(BuiltForm, { mount, html, action, settings: { successMessage: 'Welcome' } });
    page.serve(element);
    await page.hydrate(element);
    await page.type('#name', 'Ada');
    await page.submit();
    expect(page.$('.form-error').textContent).toContain('Taken');
    expect(page.$('#name').value).toBe('Ada');
    await page.type('#name', 'Grace');
    await page.submit();
    expect(page.container.textContent).toContain('Welcome');
  });

  test('shows the answers and errors of a post that came before the scripts', async () => {
    const { state } = await served.parse(new URLSearchParams({ name: 'Ada' }));
    const reply = { valid: false, state, errors: { name: 'Taken' } };
    const element = h(BuiltForm, { mount, html, action() {}, state: reply });
    page.serve(element);
    await page.hydrate(element);
    expect(page.$('#name').value).toBe('Ada');
    expect(page.$('.form-error').textContent).toContain('Taken');
  });
});

test.each([
  ['components', { mount, components: {} }, /components\. Use FormiqueForm/],
  ['a schema', { mount, schema: SCHEMA }, /schema\. Put it in the form's file/],
  ['params', { mount, params: {} }, /params\. Put it in the form's file/],
  ['a schema as mount', { mount: SCHEMA }, /not a built module.*--to module/],
  ['state without an action', { mount, state: {} }, /toHTML\(state\) as html/],
  ['an action with onSubmit', { mount, action() {}, onSubmit() {} }, /Remove one of them/],
  ['a setting whose part was left out', { mount, settings: { persist: true } }, /--with persist/],
])('it refuses %s, and gives the remedy', (_, props, remedy) => {
  expect(() => renderToString(h(BuiltForm, props))).toThrow(remedy);
});
