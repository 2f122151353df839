import Core from 'formique/core';
import { semantq } from 'formique/plugins';
import { expect, test } from 'vitest';

test.each([
  ['reactive', [['text', 'a', '{{ 1 }}']]],
  ['repeater', [['repeater', 'a', 'A', {}, {}, []]]],
  ['steps', [['step', 'a', 'A', {}, {}, []]]],
  ['searchable', [['singleSelect', 'a', 'A', {}, { searchable: true }, ['x']]]],
  ['drafts', [], { persist: true }],
])('needs the missing %s plugin', (plugin, schema, settings) => {
  expect(() => new Core({}, schema, settings)).toThrow(`Add ${plugin}()`);
});

test('the bare class gets toSemantq from a plugin', () => {
  expect(() => new Core({}, []).toSemantq()).toThrow('Add semantq()');
  expect(new Core({}, [], { plugins: [semantq()] }).toSemantq()).toContain('<form');
});

test.each([
  ['dynamicSingleSelect', [['dynamicSingleSelect', 'a', 'A-B', {}, {}, []]]],
  ['dependsOn', [['text', 'a', 'A', {}, { dependsOn: 'b' }]]],
])('the spelling %s needs the reactive plugin', (_, schema) => {
  expect(() => new Core({}, schema)).toThrow('Add reactive()');
});

test('an attribute that a field can do without is passed over when its plugin is missing', () => {
  const form = new Core({}, [['text', 'a', 'A', {}, { persist: 'no', rowLabel: 'Row' }]]);
  expect(form.toHTML()).not.toMatch(/persist|rowlabel/i);
});

const render = () => ({ tag: 'p', attributes: {}, children: [] });
const keeping = (name) => ({ name, state: () => ({ same: { save: () => 1, restore() {} } }) });
const paging = (name) => ({ name, model: () => ({ paging: {} }) });

test.each([
  ['is not called', [semantq], 'Call it: semantq()'],
  ['is a bare type', [{ name: 't', summary: 'T', render }], 'Wrap it: { name, types: [t] }'],
  ['has a type with no shape', [{ name: 'a', types: [{ name: 't', render, decode: Number }] }], "Add shape: 'entry'"],
  ['keeps one thing for all models', [{ name: 'a', setup: () => new Map() }], 'Write setup: () => (model) =>'],
  ['has no name', [{}], 'an object with a name'],
  ['has its types by name', [{ name: 'a', types: { t: { render } } }], 'Give an array of objects'],
  ['has a rule that suits nothing', [{ name: 'a', rules: [{ name: 'r', read: Number }] }], 'name, read(), suits()'],
  [
    "has another's type",
    ['a', 'b'].map((name) => ({ name, types: [{ name: 't', render }] })),
    'both have the type "t"',
  ],
  ["has another's state", [keeping('a'), keeping('b')], 'the state "same", which is taken'],
  ['is the second with paging', [paging('a'), paging('b')], 'Two plugins bring paging'],
])('a plugin that %s is refused, with the remedy', async (_, plugins, remedy) => {
  await expect(async () => new Core({}, [], { plugins }).prepare()).rejects.toThrow(remedy);
});

test('a member that no plugin has gives a warning', () => {
  const { warnings } = new Core({}, [], { plugins: [{ name: 'a', markpu() {}, decorate() {} }], onWarning() {} });
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('Did you mean "markup"?'),
    expect.stringContaining('Hooks belong in its model, markup, server or browser part'),
  ]);
});

test('two plugins of one name give a warning', () => {
  const { warnings } = new Core({}, [], { plugins: [{ name: 'a' }, { name: 'a' }], onWarning() {} });
  expect(warnings).toMatchObject([{ message: expect.stringContaining('only the last counts') }]);
});
