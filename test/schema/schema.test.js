import Formique, { FormiqueError, literal } from 'formique';
import Core from 'formique/core';
import { describe, expect, test, vi } from 'vitest';
import { make, parseHtml } from '../support/forms.js';

const html = (schema, settings, params) => make(schema, settings, params).toHTML();
const warningsOf = (schema, settings) => make(schema, settings).warnings.map(({ message }) => message);

function deepFreeze(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

describe('schemas as people type them', () => {
  const clean = html([['text', 'a', 'A', { minlength: 2, required: true }, {}, '']]);

  test.each([
    ['no binding', ['text', 'a', 'A', { minlength: 2, required: true }]],
    ['null slots', ['text', 'a', 'A', { minlength: 2, required: true }, null, null, null]],
    ['minLength', ['text', 'a', 'A', { minLength: 2, required: true }]],
    ['MinLength', ['text', 'a', 'A', { MinLength: 2, Required: true }]],
    ['numbers as strings', ['text', 'a', 'A', { minlength: '2', required: 'true' }]],
    ['a type in capitals', ['Text', 'a', 'A', { minlength: 2, required: true }]],
    ['rules among the attributes', ['text', 'a', 'A', {}, { minlength: 2, required: true }]],
  ])('a tuple with %s is read as the clean one is', (_, tuple) => {
    expect(html([tuple])).toBe(clean);
    expect(warningsOf([tuple])).toEqual([]);
  });

  test('"select", string options, and options in an earlier slot are understood', () => {
    const expected = html([['singleSelect', 'a', 'A', {}, {}, '', [{ value: 'x', label: 'x' }]]]);
    expect(html([['select', 'a', 'A', null, null, ['x']]])).toBe(expected);
    expect(html([['select', 'a', 'A', ['x']]])).toBe(expected);
  });

  test('a missing label comes from the name, and a falsy item is skipped', () => {
    expect(parseHtml(html([false, ['text', 'firstName']])).querySelector('label').textContent).toBe('First name');
  });

  test('required: false is not required', () => {
    for (const type of ['textarea', 'singleSelect', 'multipleSelect']) {
      expect(html([[type, 'a', 'A', { required: false }, {}, ['x']]])).not.toContain('required');
    }
  });

  test('the schema may come first, and is never modified', () => {
    const schema = deepFreeze([
      ['group', 'g', 'G', {}, {}, [['radio', 'a', 'A', { required: true }, { id: 'b' }, [{ value: 1 }]]]],
    ]);
    expect(new Formique(schema, { id: 'f' }).toHTML()).toBe(new Formique({ id: 'f' }, schema).toHTML());
  });

  test('the tree is read-only, and the form still works', () => {
    const form = make([['text', 'a', 'A', { required: true }]]);
    expect(() => (form.tree.children[0].rules.required = false)).toThrow(TypeError);
    expect(form.toHTML({ values: { a: 'x' } })).toContain('value="x"');
  });
});

describe('warnings', () => {
  test('a rule that does not suit the type is dropped, and named on the console with its field and type', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const form = new Formique({}, [['text', 'age', 'Age', { min: 1 }]]);
    expect(warn.mock.calls).toEqual([
      ['Formique: Field "age" (text) cannot have the rule "min". Did you mean "minlength"?'],
    ]);
    expect(form.warnings).toMatchObject([{ code: 'unsupported-rule', path: 'age' }]);
    expect(form.toHTML()).not.toContain('min=');
    warn.mockRestore();
  });

  test.each([
    [['text', 'a', 'A', { requierd: true }], 'Did you mean "required"?'],
    [['number', 'a', 'A', { mxa: 1 }], 'Did you mean "max"?'],
    [['text', 'a', 'A', {}, { when: 'other' }], 'always holds'],
    [['text', 'a', 'A', { required: '{ @other }' }], 'always holds'],
    [['emial', 'a', 'A'], 'Did you mean "email"?'],
    [['text', 'a', 'A', { placeholder: 'x' }], 'move it to the fifth slot'],
    [['text', 'a', 'A', { minlength: 'two' }], 'a whole number'],
    [['date', 'a', 'A', { min: '1/2/2030' }], "the field's own format"],
    [['text', 'a', 'A', { pattern: '(' }], 'a valid regular expression'],
    [['text', 'a', 'A', {}, {}, '::b'], 'Write "::a"'],
    [['text', 'a', 'A', {}, { 'x" onfocus="y': 1 }], 'malformed attribute name'],
    [['text', 'a', { required: true }], 'needs text for its label'],
    [['text', 'a', 'A', 'required'], 'needs an object for its rules'],
    [['radio', 'a', 'A'], 'has no options'],
    [['radio', 'a', 'A', {}, {}, [1, '1']], 'twice'],
    [['text', '', 'A'], 'has no name'],
    [['text', '_formique', 'A'], 'reserved'],
    [{ type: 'text' }, 'Item 1 of the schema is not a tuple'],
  ])('%j says %s, and the rest works', (tuple, remedy) => {
    const schema = [tuple, ['text', 'other', 'Other']];
    expect(warningsOf(schema)).toEqual([expect.stringContaining(remedy)]);
    expect(html(schema)).toContain('name="other"');
    expect(html(schema)).not.toContain('onfocus');
  });

  test('fields that share a name both render, with their own ids', () => {
    const schema = [
      ['text', 'a', 'One'],
      ['text', 'a', 'Two'],
    ];
    expect([...parseHtml(html(schema)).querySelectorAll('[name=a]')].map(({ id }) => id)).toEqual(['a', 'a-2']);
    expect(make(schema).warnings).toMatchObject([{ code: 'duplicate-name' }]);
  });
});

describe('a schema that cannot work', () => {
  const codeOf = (create) => {
    try {
      return create() && 'no error';
    } catch (error) {
      expect(error).toBeInstanceOf(FormiqueError);
      return error.code;
    }
  };

  test('is not an array', () => {
    for (const schema of [undefined, {}, 'text']) expect(codeOf(() => new Formique({}, schema))).toBe('bad-schema');
  });

  test('contains itself', () => {
    const inner = [];
    const outer = [['group', 'b', 'B', {}, {}, inner]];
    inner.push(['group', 'a', 'A', {}, {}, outer]);
    expect(() => make([['group', 'a', 'A', {}, {}, outer]])).toThrow('a → b → a');
  });

  test('passes a limit', () => {
    const nest = (depth) => (depth ? [['group', 'g', 'G', {}, {}, nest(depth - 1)]] : [['text', 'a']]);
    expect(codeOf(() => make(nest(32)))).toBe('no error');
    expect(codeOf(() => make(nest(33)))).toBe('limit');
    expect(
      codeOf(() =>
        make(
          [
            ['text', 'a'],
            ['text', 'b'],
          ],
          { limits: { fields: 1 } },
        ),
      ),
    ).toBe('limit');
  });
});

describe('a schema from a stranger', () => {
  test('literal() keeps braces as text', () => {
    for (const text of ['{{ @a }}', '{{{ x }}}', '\\{{ x }}', '{{{{']) {
      const schema = [
        ['paragraph', '', literal(text)],
        ['radio', 'r', 'R', {}, {}, [literal(text)]],
      ];
      const page = parseHtml(new Core({}, schema).toHTML());
      expect(page.querySelector('p').textContent).toBe(text);
      expect(page.querySelector('input').value).toBe(text);
    }
  });

  test('each field that shares a faulty list of options gets its warning', () => {
    const options = ['x', {}];
    const { warnings } = make(['a', 'b'].map((name) => ['radio', name, name, options]));
    expect(warnings.map(({ code, path }) => `${code} ${path}`)).toEqual(['bad-option a', 'bad-option b']);
  });

  test('allow turns off expressions, handlers, script URLs and markup', () => {
    const schema = [
      ['text', 'a', '{{ 1 + 1 }}', {}, { onInput: 'steal()' }],
      ['html', '', '<img src=x>'],
      ['submit', 's', 'Go', {}, { formaction: ' java\tscript:steal()' }],
    ];
    const allow = { expressions: false, handlers: false, html: false };
    const markup = html(schema, { allow }, { action: 'JavaScript:steal()', onsubmit: 'steal()' });
    expect(markup).not.toMatch(/steal|<img/);
    expect(markup).toContain('{{ 1 + 1 }}');
  });
});
