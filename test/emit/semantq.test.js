import fc from 'fast-check';
import Formique, { literal } from 'formique';
import { JSDOM } from 'jsdom';
import { describe, expect, it } from 'vitest';

const make = (schema, settings, formParams = {}) => new Formique(formParams, schema, { onWarning() {}, ...settings });
const component = (schema, settings, schemaImport) =>
  make(schema, settings).toSemantq({ component: true, schemaImport });
const notation = (schema, formParams) =>
  JSDOM.fragment(make(schema, {}, { ...formParams, semantq: true }).renderFormHTML());
const bound = (name, type = 'text', options) => [type, name, 'Label', {}, {}, 'bind:value', options];
const button = (onclick) => ['button', 'b', 'Press', {}, { onclick }];
const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const bindings = (markup) => captures(markup, / bind:\w+=\{(\w+)\}/g);
const states = (source) => captures(source, /^const (\w+ = \$state.*);$/gm);
const attributesOf = (element) => Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));

const STRING = `(?:'[^']*'|"[^"]*")`;
const BRACES = `\\{${STRING}(?: \\+ ${STRING})*\\}`;

/** Reads the literal forms that the Semantq 1.4.7 compiler keeps exactly. Any other form fails to match. */
function readLiteral(markup, before, plain, after) {
  const lines = markup.split('\n').map((line) => line.trim());
  expect(lines.filter((line) => /^@(script|style|html|end)$/i.test(line))).toEqual([]);
  expect(markup).not.toMatch(/<\/?(script|style|customSyntax|pre|code)|<!--/i);
  const [, braces, bare] = new RegExp(`${before}(?:(${BRACES})|${plain})${after}`).exec(lines.join('\n'));
  return bare ?? braces.match(new RegExp(STRING, 'g')).reduce((text, piece) => text + piece.slice(1, -1), '');
}
const readText = (markup, tag) => readLiteral(markup, `<${tag} id="x">`, '((?!\\s)[^@<{\\n]*(?<!\\s))', `</${tag}>`);
const readValue = (markup, name) => readLiteral(markup, ` ${name}=`, '"([^"{\\\\`$@\\n]*)"', '[ >]');

describe('a form with bindings and handlers', () => {
  const schema = [
    ['text', 'pet', 'Pet', {}, { value: 'Rex', oninput: 'count()' }, '::pet'],
    ['checkbox', 'toys', 'Toys', {}, { onchange: 'submit' }, '::toys', ['ball']],
    ['singleSelect', 'size', 'Size', {}, {}, '::size', [{ value: 'big', selected: true }]],
    ['multipleSelect', 'size', 'Sizes', {}, {}, '::size', ['small']],
  ];

  it('gives the notation of semantq: true', () => {
    expect(
      [...notation(schema).firstChild.querySelectorAll('*')].filter(({ name }) => name).map(attributesOf),
    ).toMatchObject([
      { 'bind:value': 'pet', '@input': '{count}', value: 'Rex' },
      { 'bind:checked': 'toys', '@change': '{submit}' },
      { 'bind:value': 'size', id: 'size' },
      { 'bind:value': 'size', id: 'size-2' },
    ]);
  });

  it('gives a whole component, with a state for each bound field', () => {
    const source = component(schema);
    expect(source).toMatch(/^@script\nimport Formique from 'formique';\n/);
    expect(source.match(/^@\w+$/gm)).toEqual(['@script', '@end', '@html']);
    expect(states(source)).toEqual([
      'fq_pet = $state("Rex")',
      'fq_toys = $state([])',
      'fq_size = $state("big")',
      'fq_size_2 = $state([])',
    ]);
  });
});

describe('toSemantq()', () => {
  it('puts a binding after type and value, and a handler after the binding', () => {
    expect(make([['radio', 'size', 'Size', {}, { onchange: 'resize' }, '::size', ['s']]]).toSemantq()).toMatch(
      /<input (?=[^>]*type="radio")(?=[^>]*value="s")[^>]* bind:value=\{size\} @change=\{resize\} \/>/,
    );
  });

  it('gives each field a name that the compiler can bind', () => {
    const names = ['email', 'first-name', 'deleteRow', 'bind', 'a.b', 'class', '1st', 'appRoot', 'email'];
    expect(bindings(make(names.map((name) => bound(name))).toSemantq()).join(' ')).toBe(
      'email fq_first_name fq_deleteRow fq_bind fq_a_b fq_class fq_1st fq_appRoot email_2',
    );
  });

  it('leaves unbound what the compiler would break', () => {
    const schema = [bound('a', 'checkbox', ['x']), bound('b', 'multipleSelect', ['x']), bound('c', 'file')];
    expect(bindings(make(schema).toSemantq())).toEqual([]);
  });

  it.each([
    ['save()', '@click={save}'],
    ['deleteRow', '@click={fq_deleteRow}'],
    ["note('a b', 1)", "@click={(event) => note('a b', 1)}"],
    ['note(this)', 'onclick="note(this)"'],
    ['f(g(1.5))', 'onclick="f(g(1.5))"'],
  ])('writes the handler %s', (code, written) => {
    expect(make([button(code)]).toSemantq()).toContain(written);
  });

  it('keeps the text of an html field from becoming code', () => {
    expect(make([['html', '', "<b title='`x`'>{x} &amp;</b><br><!-- note -->"]]).toSemantq()).toContain(
      "<b title={'`x`'}>{'{x} &'}</b><br />",
    );
  });
});

describe('toSemantq({ component: true })', () => {
  it('shares no top-level name between forms with different idPrefixes', () => {
    const [login, join] = ['login', 'join'].map((idPrefix) =>
      captures(component([bound('email'), button('save')], { idPrefix }), /^(?:const|function|import) (\w+)/gm),
    );
    expect(login.filter((name) => join.includes(name))).toEqual([]);
  });

  it('carries patterns and dates, which JSON would lose', () => {
    const source = component([
      ['text', 'a', 'A', { pattern: /^\d$/i }],
      ['date', 'b', 'B', { min: new Date(0) }],
    ]);
    expect(source).toContain(String.raw`"/^\\d$/i"`);
    expect(source).toContain('new Date(0)');
  });

  it('needs schemaImport for functions', () => {
    const schema = [['text', 'a', 'A', { validate: () => undefined }]];
    const refusal = expect.objectContaining({ code: 'needs-schema-import' });
    expect(() => component(schema)).toThrow(refusal);
    expect(() => component([bound('a')], { onSubmit() {} })).toThrow(refusal);
    expect(component(schema, {}, '/lib/form.js')).toContain('import * as fqModule from "/lib/form.js";');
    expect(component(schema, { onSubmit() {} }, '/lib/form.js')).toContain('import { settings as ');
  });
});

describe('any text', () => {
  const hazards = ['\\d{3}', 'a@b.c', '`', '"', "'", '${x}', '<script>', '</style>', '@if(', '@end', '{', '}', '&amp;'];
  const piece = fc.oneof(fc.constantFrom(...hazards, ' ', '\n', '😀', '日本語'), fc.string({ unit: 'grapheme' }));
  const texts = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''));
  const forAll = (test) =>
    fc.assert(
      // A backslash before two braces is the schema's own escape.
      fc.property(
        texts.filter((text) => text && !text.includes('\\{{')),
        (text) =>
          test(text, [['paragraph', '', literal(text), {}, { id: 'x' }], bound('a').with(4, { title: literal(text) })]),
      ),
      { seed: 147, numRuns: 200 },
    );

  it('survives the notation', () => {
    forAll((text, schema) => {
      const page = notation(schema);
      expect(page.querySelector('#x').textContent).toBe(text);
      expect(page.querySelector('#a').title).toBe(text);
    });
  });

  it("survives the compiler's markup", () => {
    forAll((text, schema) => {
      const markup = make(schema)
        .toSemantq()
        .replace(/^<!--[^]*?-->\n/, '')
        .replace(/<p class="form-text" id="x" data-field="">/, '<p id="x">');
      expect(readText(markup, 'p')).toBe(text);
      expect(readValue(markup.slice(markup.lastIndexOf('<input ')), 'title')).toBe(text);
    });
  });

  it("stays a string in a component's script", () => {
    forAll((text) => {
      const [script] = component([bound('a', 'textarea')], { values: { a: text } }).split('\n@end\n');
      expect(script).not.toContain('<');
      expect(JSON.parse(/\$state\((.*)\);/.exec(script)[1])).toBe(text.replace(/\r\n?/g, '\n'));
    });
  });
});
