import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { CONTROL_ATTRIBUTES } from '../../src/schema/hints/html-attributes.ts';
import { BLOCKS } from '../support/docs.js';
import { typeService } from '../support/typescript.js';

const IMPORT = "import Formique, { defineSchema, type InferValues } from 'formique';\n";

test('defineSchema returns its argument, from every entry', async () => {
  const schema = [['text', 'name']];
  const require = createRequire(import.meta.url);
  expect((await import('formique')).defineSchema(schema)).toBe(schema);
  expect((await import('formique/core')).defineSchema(schema)).toBe(schema);
  expect(require('formique').defineSchema(schema)).toBe(schema);
  expect(require('formique/core').defineSchema(schema)).toBe(schema);
});

test('every form of tuple compiles, with typed functions, exact values and custom types', () => {
  expect(typeService(['defined.mts']).problems()).toEqual([]);
});

describe('a mistake is underlined at its word', () => {
  const MISTAKES = [
    {
      tuple: "['emial', 'a', 'A', { validate: (value) => value }]",
      word: "'emial'",
      says: 'Did you mean \'"email"\'?',
    },
    { tuple: "['text', 'a', 'A', { requried: true }]", word: 'requried', says: "Did you mean to write 'required'?" },
    { tuple: "['text', 'a', 'A', { min: 1, validate: (value) => value }]", word: 'min', says: 'TextRules' },
    { tuple: "['file', 'a', 'A', {}, { readonly: true }]", word: 'readonly', says: 'FileAttributes' },
    { tuple: "['number', 'a', 'A', { min: 'ten' }]", word: 'min', says: 'number' },
    { tuple: "['text', 'a', 'A', { required: 'yes' }]", word: 'required', says: 'boolean' },
    { tuple: "['text', 'a', 'A', { clean: 'uper' }]", word: 'clean', says: 'Did you mean \'"upper"\'?' },
    { tuple: "['text', 'a', 'A', {}, { hnit: 'x' }]", word: 'hnit', says: 'does not exist' },
    { tuple: "['text', 'a', 'A', {}, { wehn: '{{ @b }}' }]", word: 'wehn', says: 'does not exist' },
    { tuple: "['radio', 'a', 'A', [{ value: 1, lable: 'x' }]]", word: 'lable', says: "Did you mean to write 'label'?" },
    { tuple: "['number', 'a', 'A', { validate: (value) => value.trim() }]", word: 'trim', says: "type 'number'" },
    {
      tuple: "['group', 'g', 'G', { validate: (all) => all.a }, [['text', 'a', 'A', { max: 1, validate: (a) => a }]]]",
      word: 'max',
      says: 'TextRules',
    },
    { tuple: "['text', 'a', 'A', {}, {}, '::b']", word: "'::b'", says: 'Binding<"a">' },
  ];
  const PLACES = {
    'at the top': (tuple) => `['text', 'z'], ${tuple}`,
    'in a step, a group and a repeater': (tuple) =>
      `['step', 's', 'S', [['group', 'g', 'G', {}, {}, [['repeater', 'r', 'R', {}, {}, '', [${tuple}]]]]]]`,
    'under an option of a group of options': (tuple) =>
      `['singleSelect', 's', 'S', [{ label: 'G', options: ['x', { value: 'y', reveal: [${tuple}] }] }]]`,
  };

  test.each(Object.keys(PLACES))('%s', (place) => {
    const source = IMPORT + MISTAKES.map(({ tuple }) => `defineSchema([${PLACES[place](tuple)}]);`).join('\n');
    expect(typeService([], { 'wrong.mts': source }).errorsIn('wrong.mts')).toEqual(
      MISTAKES.map(({ word, says }) => ({ word, message: expect.stringContaining(says) })),
    );
  });

  test('in a variable, and among the rules of a custom type', () => {
    const source = `${IMPORT}const rules = { required: true, minlenght: 2 };
      defineSchema([['text', 'a', 'A', rules]]);
      defineSchema([['rating', 'a', 'A', { strs: 2 }]], { rating: { render: () => '', rules: { stars() {} } } });`;
    expect(typeService([], { 'wrong.mts': source }).errorsIn('wrong.mts')).toEqual([
      { word: 'rules', message: expect.stringContaining('UnknownKey<"minlenght">') },
      { word: 'strs', message: expect.stringContaining("Did you mean to write 'stars'?") },
    ]);
  });
});

test('completion offers what suits the type, with its documentation', () => {
  const tuples = [
    "['number', 'a', 'A', {  }]",
    "['group', 'g', 'G', [['textarea', 'b', 'B', {}, {  }], ['']]]",
    "['radio', 'c', 'C', [{  }]]",
    "['text', 'd', 'D', { clean: '' }]",
  ];
  const service = typeService([], {
    'edit.mts': IMPORT + tuples.map((tuple) => `defineSchema([${tuple}]);`).join('\n'),
  });
  const after = (text) => service.completionsAfter('edit.mts', text).sort();
  expect(after("'A', { ")).toEqual('convert disabled max messages min readonly required step validate'.split(' '));
  expect(after("'B', {}, { ")).toEqual(expect.arrayContaining(['hint', 'when', 'rows', 'placeholder', 'maxlength']));
  expect(after("'B', {}, { ")).not.toContain('rowLabel');
  expect(after("}], ['")).toEqual(expect.arrayContaining(['email', 'repeater']));
  expect(after("'C', [{ ")).toEqual(expect.arrayContaining(['value', 'label', 'reveal']));
  expect(after("'C', [{ ")).not.toContain('charAt');
  expect(after("clean: '")).toEqual(['compact', 'lower', 'trim', 'upper']);
  expect(service.documentationAfter('edit.mts', "'A', { ", 'required')).toBe('The field must be answered.');
  expect(service.documentationAfter('edit.mts', "'C', [{ ", 'hint')).toBe('A line under it.');
});

test('every HTML attribute that the warnings know is offered on some type', () => {
  const types = ['textarea', 'number', 'file', 'checkbox', 'image'];
  const source = IMPORT + types.map((type) => `defineSchema([['${type}', 'a', '${type}', {}, {  }]]);`).join('\n');
  const service = typeService([], { 'edit.mts': source });
  const offered = types.flatMap((type) => service.completionsAfter('edit.mts', `'${type}', {}, { `));
  expect(CONTROL_ATTRIBUTES.filter((name) => !offered.includes(name))).toEqual([]);
});

test('hovers show the values and no alias', () => {
  const source = `${IMPORT}const schema = defineSchema([
    ['radio', 'one', 'One', { required: true, validate: (answer) => answer }, ['x', 'y']],
    ['repeater', 'rows', 'Rows', { key: 'id' }, [['group', 'g', 'G', [['checkbox', 'many', 'Many', ['x', 'y']]]]]],
  ]);
  type Values = InferValues<typeof schema>;`;
  const service = typeService([], { 'hover.mts': source });
  expect(service.hoverOn('hover.mts', '(answer')).toBe('(parameter) answer: "x" | "y"');
  expect(service.hoverOn('hover.mts', 'type Values').replace(/\s+/g, ' ')).toBe(
    'type Values = { one: "x" | "y"; rows: { g: { many: ("x" | "y")[]; }; id?: string | number | undefined; }[]; }',
  );
});

test('300 fields take a bounded amount of work', () => {
  const kinds = [
    (name) => `['text', '${name}', 'T', { required: true, validate: (value) => value.trim() }, { hint: '${name}' }]`,
    (name) => `['number', '${name}', 'N', { required: true, min: 1 }, { when: (all) => all.f0 }]`,
    (name) => `['radio', '${name}', 'R', { required: true }, {}, ['a', { value: '${name}', label: 'B' }]]`,
  ];
  const fields = Array.from({ length: 300 }, (_, index) => kinds[index % 3](`f${index}`));
  const source = `${IMPORT}const schema = defineSchema([${fields}]);
    new Formique({}, schema, { onSubmit: (values) => values.f297.trim() + values.f299.length });`;
  const service = typeService([], { 'long.mts': source });
  expect(service.problems()).toEqual([]);
  expect(service.instantiations()).toBeLessThan(1_000_000);
});

/** The outermost lists of tuples in a piece of JavaScript. */
function schemasIn(code, typeNames) {
  const isTuple = (node) => ts.isArrayLiteralExpression(node) && typeNames.includes(node.elements[0]?.text);
  const found = [];
  function visit(node) {
    if (ts.isArrayLiteralExpression(node) && node.elements.some(isTuple)) found.push(node.getText());
    else ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile('code.tsx', code, ts.ScriptTarget.Latest, true));
  return found;
}

test('the schemas of the docs and the examples compile', () => {
  const typeNames = JSON.parse(readFileSync('formique.schema.json', 'utf8')).definitions.tuple.items[0].enum;
  const examples = readdirSync('examples', { recursive: true }).filter((name) => /\.m?js$/.test(name));
  const codes = [
    // The plugins on that page bring rules and attributes of their own.
    ...BLOCKS.filter(({ page }) => page !== 'docs/architecture.md').map(({ code }) => code),
    ...examples.map((name) => readFileSync(`examples/${name}`, 'utf8')),
  ];
  const schemas = codes.flatMap((code) => schemasIn(code, typeNames));
  const types = 'declare const types: { duration: object; tags: object };\n';
  const source = IMPORT + types + schemas.map((schema) => `defineSchema(${schema}, types);`).join('\n');
  const errors = typeService([], { 'docs.mts': source }).errorsIn('docs.mts');
  expect(schemas.length).toBeGreaterThan(20);
  // The schemas are cut out of their modules, so the names that they use are missing.
  expect(errors.filter(({ message }) => !message.startsWith('Cannot find name'))).toEqual([]);
});
