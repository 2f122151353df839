import { readFileSync } from 'node:fs';
import { h } from 'formique';
import { expect, test, vi } from 'vitest';
import { make, mount, parseHtml } from '../support/forms.js';

test('a state that an earlier release saved opens with its answers, rows, step, options and notice', () => {
  const state = JSON.parse(readFileSync('test/fixtures/state-v1.json', 'utf8'));
  const towns = vi.fn(async () => []);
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
    [
      'step',
      'trip',
      'Trip',
      [
        ['singleSelect', 'town', 'Town', {}, {}, towns],
        ['repeater', 'stops', 'Stops', [['number', 'km']]],
      ],
    ],
  ];
  const page = parseHtml(make(schema).toHTML({ state }));
  expect(page.querySelector('#name').value).toBe('Ada');
  expect(page.querySelector('[name="_formique.suggested"]').value).toBe('["slug","Ada!"]');
  expect(page.querySelector('#town [selected]').textContent).toBe('Accra');
  expect(towns).not.toHaveBeenCalled();
  expect([...page.querySelectorAll('.form-row input')].map(({ value }) => value)).toEqual(['twelve', '']);
  expect(page.querySelector('[autofocus]').name).toBe('stops[1].km');
  expect(page.querySelector('.form-step:not([hidden])').id).toBe('trip');
  expect(page.querySelector('.form-notice').textContent).toBe('Stops 2 added');
});

test('a slot is given only its own part of a state, and a transient one stays out of drafts', async () => {
  const restored = vi.fn();
  const state = () => ({
    lasting: { save: () => 1, restore: restored },
    passing: { save: () => 2, restore: restored, isTransient: true },
  });
  const settings = { plugins: [{ name: 'keeper', state }], persist: { key: 'k' } };
  const { form, type, window } = mount([['text', 'a']], settings);
  type('a', 'x');
  expect((await form.validate()).state.slots).toMatchObject({ lasting: 1, passing: 2 });
  expect(JSON.parse(window.sessionStorage.getItem('formique:k')).drafts[0].slots).toEqual({ lasting: 1 });
  mount([['text', 'a']], settings, { window });
  expect(restored.mock.calls).toEqual([[1]]);
});

test("a host's own password type is as secret as the built-in one", async () => {
  const password = { render: ({ attributes }) => h('input', { ...attributes, type: 'password' }) };
  const { values, state } = await make([['password', 'pin']], { types: { password } }).parse({ pin: '1234' });
  expect(values).toEqual({ pin: '1234' });
  expect(state.answers).toEqual([]);
});
