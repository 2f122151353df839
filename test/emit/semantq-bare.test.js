import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import Formique, { literal } from 'formique';
import { describe, expect, test } from 'vitest';

const make = (schema, settings, params = {}) => new Formique(params, schema, { onWarning() {}, ...settings });
const field = (type, rules = {}, attributes = {}, ...rest) => [type, 'a', 'A', rules, attributes, ...rest];
const text = ['text', 'b', 'B'];

function warningsOf(write, schema, settings) {
  const form = make(schema, settings, { semantq: true });
  write(form);
  return form.warnings.filter(({ code }) => code === 'bare-markup');
}
const bare = (form) => form.toSemantq();
const notation = (form) => form.renderFormHTML();
const warningAbout = (words, path) => ({
  code: 'bare-markup',
  path,
  message: expect.stringMatching(new RegExp(`${words}.*toSemantq\\({ component: true }\\)`)),
});

describe.each([
  ['bare markup', bare],
  ['the notation', notation],
])('%s', (_, write) => {
  test.each([
    ['steps', [['step', 'a', 'A', [text]]]],
    ['rows', [['repeater', 'a', 'A', [text]]]],
    ['condition', [text, field('text', {}, { when: '{{ @b }}' })]],
    ['expression', [text, field('output', {}, { value: '{{ @b }}' })]],
    ['reveal', [field('radio', {}, {}, [{ value: 'x', reveal: [text] }])]],
    ['exclusive', [field('checkbox', {}, {}, ['x', { value: 'none', exclusive: true }])]],
    ['options', [field('singleSelect', {}, {}, async () => ['x'])]],
    ['searchable', [field('singleSelect', {}, { searchable: true }, ['x'])]],
    ['custom rule', [field('text', { validate: () => undefined })]],
    ['custom rule', [text, field('text', { validate: '{{ @b === "x" }}' })]],
    ['clean', [field('text', { clean: 'trim' })]],
    ['messages', [field('text', { required: true, messages: { required: 'Say it' } })]],
    ['store files', [field('file')], { files: { store() {} } }],
    ['anonymous', [field('text', {}, { oninput: () => {} })]],
  ])('warns once of: %s', (words, schema, settings) => {
    expect(warningsOf(write, schema, settings)).toEqual([warningAbout(words, 'a')]);
  });

  test.each(
    Object.entries({
      onSubmit() {},
      validate() {},
      submitOnPage: true,
      persist: true,
      history: true,
      warnOnLeave: true,
      successMessage: 'Thanks',
      redirectURL: '/done',
    }),
  )('warns of the setting %s', (name, value) => {
    expect(warningsOf(write, [text], { [name]: value })).toEqual([warningAbout(`settings.${name}`, '')]);
  });

  test('has nothing to say of a plain form', () => {
    const schema = [
      ['html', '', '<h2>Tom &amp; Jerry at <a href="https://example.com/?a=1">home</a></h2>'],
      ['text', 'name', 'Name', { required: true, pattern: '\\w+', maxlength: 9 }, { oninput: 'count' }, '::name'],
      ['textarea', 'about', 'About', { minlength: 2, maxlength: 99 }, { onfocus: 'this.select()' }],
      ['number', 'age', 'Age', { min: 0, max: 120, step: 1 }, { suffix: 'years' }],
      ['color', 'colour', 'Colour', { required: true }],
      ['date', 'born', 'Born', {}, { parts: true }],
      ['money', 'rent', 'Rent', { currency: 'GBP' }],
      ['file', 'photo', 'Photo', { required: true, accept: 'image/*', multiple: true }],
      ['group', 'more', 'More', [['radio', 'size', 'Size', { required: true }, {}, '::size', ['s', 'm']]]],
      ['checkbox', 'terms', ['I accept the ', { text: 'terms', href: '/terms' }], { required: true }],
      ['submit', 'go', 'Go'],
    ];
    expect(warningsOf(write, schema, { persist: false })).toEqual([]);
  });
});

test.each([
  ['bind', field('money', { currency: 'GBP' }, {}, '::a')],
  ['bind', field('date', {}, { parts: true }, '::a')],
  ['bind', field('checkbox', {}, {}, '::a', ['x', 'y'])],
  ['bind', field('file', {}, {}, '::a')],
  ['rule min', field('money', { currency: 'GBP', min: 1 })],
  ['rule maxsize', field('file', { maxsize: '1 MB' })],
  ['rule required', field('checkbox', { required: true }, {}, ['x', 'y'])],
  ['optional group', field('group', { optional: true }, {}, [['text', 'b', 'B', { required: true }]])],
  ['only globals', field('text', {}, { oninput: 'note(this)' })],
  ['attribute', field('text', {}, { 'x-on:input': 'n++' })],
  ['raw HTML', ['html', 'a', '<style>b {}</style>']],
  ['raw HTML', ['html', 'a', '&copy;']],
  ['raw HTML', ['html', 'a', '<my-map></my-map>']],
])('bare markup alone warns of: %s', (words, tuple) => {
  expect(warningsOf(bare, [tuple])).toEqual([warningAbout(words, 'a')]);
  expect(warningsOf(notation, [tuple])).toEqual([]);
});

test('a component has no such warning', () => {
  const component = (form) => form.toSemantq({ component: true });
  expect(warningsOf(component, [['step', 'a', 'A', [text]]], { persist: true })).toEqual([]);
});

describe('the comment at the top', () => {
  const declarationsIn = (markup) => /^<!--.*\n([^]*?)\n-->\n<form/.exec(markup)[1];

  test('declares each state with its starting value, and each handler once', () => {
    const schema = [
      ['text', 'first-name', 'Name', {}, { value: 'Ada', oninput: 'deleteRow', onblur: "alert('x')" }, 'bind:value'],
      ['checkbox', 'note', 'Note', {}, { onchange: "note('a')", onblur: 'app.save(1)' }, 'bind:value'],
      ['radio', 'size', 'Size', {}, { onchange: 'deleteRow' }, 'bind:value', ['s', { value: 'm', selected: true }]],
    ];
    const markup = make(schema).toSemantq();
    expect(declarationsIn(markup).split('\n')).toEqual([
      'const fq_first_name = $state("Ada");',
      'const note_2 = $state(false);',
      'const size = $state("m");',
      'function fq_deleteRow(event) {}',
      'function note(...args) {}',
      '// The markup calls app.save.',
    ]);
  });

  test('is left out when there is nothing to declare', () => {
    expect(make([text]).toSemantq()).toMatch(/^<form/);
  });

  test('stays one comment of exact code, whatever the names, labels and answers', () => {
    const hazards = ['-->', '--!>', '---', '<script>', '</style>', '\n@end\n', '@if(', '{', '`', '"', '\\', 'a@b.c'];
    const texts = fc.array(fc.constantFrom(...hazards), { maxLength: 6 }).map((pieces) => pieces.join(''));
    const names = fc.constantFrom('a', 'a--b', 'class', 'typeofIt', '1st', 'größe');
    const property = fc.property(names, texts, (name, answer) => {
      const schema = [['textarea', name, literal(answer || 'A'), {}, {}, 'bind:value']];
      const code = declarationsIn(make(schema, { values: { [name]: answer } }).toSemantq());
      expect(code).not.toMatch(/--|[<>\n]/);
      const states = [];
      runInNewContext(code, { $state: (value) => states.push(value) });
      expect(states).toEqual([answer]);
    });
    fc.assert(property, { seed: 147, numRuns: 60 });
  });
});
