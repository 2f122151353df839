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
