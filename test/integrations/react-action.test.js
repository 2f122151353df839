// @vitest-environment jsdom
import { FormiqueForm, guardAction } from 'formique/react';
import React, { createElement as h } from 'react';
import { expect, test, vi } from 'vitest';
import { make, post } from '../support/forms.js';
import { usePage } from '../support/react.js';

const page = usePage();
const schema = [
  ['text', 'town', 'Town', { required: true }],
  ['submit', 'go', 'Go'],
  ['submit', 'later', 'Save', {}, { formnovalidate: true }],
];
const server = make(schema);
const status = () => page.$('.form-status').textContent;
const form = (props) => h(FormiqueForm, { schema, params: { id: 'f', class: 'a&b' }, ...props });

async function save(formData) {
  const submission = await server.parse(formData);
  if (submission.values.town === 'Down') throw new Error('down');
  return submission.values.town === 'Oslo' ? { ...submission, valid: false, errors: { town: 'Taken' } } : submission;
}

function WithState({ settings }) {
  const [state, action] = React.useActionState(guardAction((_, formData) => save(formData)));
  return form({ action, state, settings });
}

const WAYS = {
  'an action': (settings) => form({ action: save, settings }),
  ...(React.useActionState && { useActionState: (settings) => h(WithState, { settings }) }),
};

async function send(town) {
  await page.type('[name=town]', town);
  await page.submit();
  await vi.waitFor(() => expect(page.$('[data-busy]')).toBeNull());
}

test.each(Object.keys(WAYS))('with %s, errors come back each time, and success drops the draft', async (way) => {
  await page.draw(WAYS[way]({ persist: true, successMessage: 'Thanks' }));
  const drafts = () => Object.keys({ ...localStorage, ...sessionStorage }).filter((key) => key.includes('formique:f'));
  for (const town of ['Oslo', 'Oslo']) {
    await send(town);
    expect(page.$('.form-error').textContent).toContain('Taken');
    expect(page.$('[name=town]').value).toBe('Oslo');
  }
  expect(drafts()).toHaveLength(1);
  await send('Rome');
  expect(page.$('form').textContent).toBe('Thanks');
  expect(drafts()).toEqual([]);
});

test.each(Object.keys(WAYS))('with %s, a throw keeps the answers, and the form can be sent again', async (way) => {
  await page.draw(WAYS[way]());
  await send('Down');
  expect(page.logged.splice(0)).toEqual([[new Error('down')]]);
  expect(status()).toMatch(/not|n’t/);
  expect(page.$('[name=town]').value).toBe('Down');
  await send('Rome');
  expect(status()).toBe('Sent');
  expect(page.$('[name=town]').value).toBe('Rome');
});

test.each(Object.keys(WAYS))('with %s, a button that checks nothing is done', async (way) => {
  await page.draw(WAYS[way]());
  await page.click('[formnovalidate]');
  await vi.waitFor(() => expect(status()).toMatch(/Save/));
});

test('an action whose result cannot be seen has not sent the form', async () => {
  await page.draw(form({ action() {} }));
  await send('Rome');
  expect(page.logged.splice(0).join()).toContain('Pass the state of useActionState');
  expect(status()).not.toBe('Sent');
});

test('the page after a refused post is adopted with its errors', async () => {
  const element = form({ action: save, state: await save(post('town=Oslo')) });
  page.serve(element);
  const served = page.$('[name=town]');
  expect(page.$$('form').map(({ className }) => className)).toEqual(['a&b']);
  await page.hydrate(element);
  expect(page.$('[name=town]')).toBe(served);
  expect(page.$('.form-error').textContent).toContain('Taken');
});

test('a served state keeps no file, which React could not write into the page', () => {
  const state = { valid: false, errors: {}, values: { scans: [new File(['hi'], 'a.txt', { type: 'text/plain' })] } };
  page.serve(form({ action: save, state }));
  expect(state.values).toEqual({ scans: [{ name: 'a.txt', size: 2, type: 'text/plain' }] });
});

test('the page after an accepted post says so, and a form that is made later starts afresh', async () => {
  const props = { action: save, state: await save(post('town=Rome')), settings: { successMessage: 'Thanks' } };
  page.serve(form(props));
  expect(page.$('form').textContent).toBe('Thanks');
  await page.hydrate(form(props));
  expect(page.$('form').textContent).toBe('Thanks');
  await page.draw(form({ ...props, key: 'again' }));
  expect(page.$('[name=town]').value).toBe('');
});
