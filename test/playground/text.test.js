import { readdirSync, readFileSync } from 'node:fs';
import { CompletionContext } from '@codemirror/autocomplete';
import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import JSON5 from 'json5';
import { describe, expect, test } from 'vitest';
import { complete } from '../../playground/editor/completion.ts';
import { helpAt } from '../../playground/editor/help.ts';
import { addField, TEMPLATES } from '../../playground/editor/new-field.ts';
import { read } from '../../playground/reading.ts';
import { lineAt, outlineOf, tokensOf } from '../../playground/text/outline.ts';
import { changed } from '../../playground/text/problem.ts';
import { cursorAt } from '../../playground/text/tuples.ts';
import { writeValue } from '../../playground/text/write.ts';
import { TYPES } from '../../playground/words.ts';

const EXAMPLES = readdirSync('playground/examples')
  .filter((name) => name.endsWith('.json5'))
  .map((name) => ({ name, text: readFileSync(`playground/examples/${name}`, 'utf8') }));

const problemsOf = (text) => read({ text, isFromLink: false, isTuples: false }).problems;
const wordOf = (text, { place }) => text.slice(place.from, place.to);

/** `|` stands for the cursor. */
const withCursor = (marked) => ({ text: marked.replace('|', ''), cursor: marked.indexOf('|') });

test.each(EXAMPLES)('$name has no problem', ({ text }) => {
  expect(problemsOf(text)).toEqual([]);
});

describe('a slip in the syntax', () => {
  test('a missing ] is found on its line, and the remedy restores the text', () => {
    const text = "[\n  ['text', 'a', 'A',\n  ['email', 'b', 'B'],\n  ['submit', 'go'],\n]";
    const [problem] = problemsOf(text);
    expect(lineAt(text, problem.place.from)).toBe(2);
    expect(changed(text, problem.fix.change)).toBe(text.replace("'A',", "'A'],"));
  });

  test.each(EXAMPLES)('any bracket that ends a line of $name is missed on that line', ({ text }) => {
    const closers = tokensOf(text).filter(
      (token) => /[\]}]/.test(token.text) && /^[\]} ]*,?\n/.test(text.slice(token.to)),
    );
    expect(closers.length).toBeGreaterThan(1);
    for (const { from, to } of closers) {
      const broken = text.slice(0, from) + text.slice(to);
      const [problem] = problemsOf(broken);
      const line = lineAt(text, from);
      // A bracket that stood alone on its line is missed at the end of the line before.
      expect([line - 1, line], broken).toContain(lineAt(broken, problem.place.from));
      if (problem.fix) expect(JSON5.parse(changed(broken, problem.fix.change)), broken).toEqual(JSON5.parse(text));
    }
  });

  test.each([
    ["[\n['text', 'a']\n['text', 'b']]", 2, /comma is missing/],
    ["[\n['text', 'a' 'A']]", 2, /comma is missing/],
    ["[\n['text', 'a],\n]", 2, /quote is missing/],
    ["[\n['text', 'a', 'Ada's name'],\n]", 2, /apostrophe/],
    ["[\n['text', 'a', 'A', { required: true ],\n]", 2, /A \{ on this line is never closed/],
    ["const schema = [['text', 'a']];", 1, /only the array/],
    ["[\n['text', 'a']],\n['text', 'b'],\n]", 2, /ends the form too soon/],
    ["[\n['text', 'a', 'A', {}, { when: '{{ @b === 'x' }}' }]]", 2, /Use double quotes/],
    ["[\n['text', 'a', 'A', {}, { when: {{ @b }} }]]", 2, /expression between quotes/],
    ["[\n['text', 'a', 'A', { required = true }]]", 2, /Write a colon/],
    ["[\n['text', 'a', 'A', {}, { when: '{{ @a = 1 }}' }]]", 2, /write ===/],
    ["[['text', 'a']", 1, /never closed/],
    ['[\n[‘text’]]', 2, /straight quotes/],
    ["[\n\n['text', alert(1)]]", 3, /not run/],
  ])('%j is marked on line %i', (text, line, message) => {
    const [problem] = problemsOf(text);
    expect(problem).toMatchObject({ severity: 'error', message: expect.stringMatching(message) });
    expect(lineAt(text, problem.place.from)).toBe(line);
  });
});

describe('a problem with the form', () => {
  test.each([
    ["[['emial', 'email', 'Email']]", 'emial', 'email'],
    ["[['repeater', 'r', 'R', {}, {}, [['text', 'a'], ['nubmer', 'x']]]]", 'nubmer', 'number'],
    ["[['step', 's', 'S', {}, {}, [['text', 'a', 'requried', { requried: true }]]]]", 'requried', 'required'],
    ["[['text', 'a', 'A', {}, { placholder: 'x' }]]", 'placholder', 'placeholder'],
    ["[['radio', 'a', 'A', [{ value: 1, lable: 'x' }]]]", 'lable', 'label'],
    ["[['radio', 'a', 'A', [{ value: 1, reveal: [['txet', 'b']] }]]]", 'txet', 'text'],
    ["[['text', 'name'], ['text', 'b', 'B', {}, { when: '{{ @nmae }}' }]]", 'nmae', 'name'],
    ["{ schema: [], settings: { thme: 'dark' } }", 'thme', 'theme'],
  ])('%s is marked on %s, and mended with %s', (text, word, meant) => {
    const [problem, ...others] = problemsOf(text);
    expect(others).toEqual([]);
    expect(wordOf(text, problem)).toBe(word);
    expect(problem.fix.label).toBe(`Use ${meant}`);
    expect(problemsOf(changed(text, problem.fix.change))).toEqual([]);
  });

  test.each([
    ["[['text', 'a', 'A', { currency: 'EUR' }]]", 'currency'],
    ["[['number', 'a', 'A', { min: 'x' }]]", 'min'],
    ["[['text', 'a', 'A', { hint: 'x' }]]", 'hint'],
    ["[['text', 'a', 'A', {}, { when: '{{ 1 + }}' }]]", '{{ 1 + }}'],
    ["[['output', 'a', 'A', {}, { value: '{{ 1 + foo }}' }]]", 'foo'],
    ["[['text', 'a', 'A', {}, { when: '@b' }]]", '@b'],
    ["[['radio', 'size']]", "'size'"],
    ["[['text', 'a'], ['email']]", "['email']"],
    ["[['text', 'a'], 'stray']", "'stray'"],
    ["[['text', 'a', 'A', { required: true, required: false }]]", 'required'],
    ["[['text', 'a', 'A', {}, { value: '{{ @a2 }}' }], ['text', 'a2', 'B', {}, { value: '{{ @a }}' }]]", "'a'"],
  ])('%s is marked on %s, with no guess at a remedy', (text, word) => {
    const [problem] = problemsOf(text);
    expect(wordOf(text, problem)).toBe(word);
    expect(problem.fix).toBeUndefined();
  });

  test('a misspelt type comes before the error that it causes elsewhere', () => {
    const text = "[['nubmer', 'n'], ['output', 't', 'T', {}, { value: '{{ @n * 2 }}' }]]";
    expect(problemsOf(text).map(({ fix }) => fix?.label)).toEqual(['Use number', undefined]);
  });

  test('a name that comes twice is marked where it comes again', () => {
    const text = "[\n['text', 'a'],\n['email', 'a'],\n]";
    expect(lineAt(text, problemsOf(text)[0].place.from)).toBe(3);
  });

  test('an include of Performs has a remedy that works here', () => {
    const form = { schema: 'performs-0.5', include: ['address'], content: [{ id: 'name' }] };
    const text = JSON.stringify(form);
    const [problem] = problemsOf(text);
    expect(wordOf(text, problem)).toBe('address');
    expect(problem.message).toContain('Copy its "content" and "constants" into this definition');
    expect(problemsOf(JSON.stringify({ ...form, include: [], content: [...form.content, { id: 'street' }] }))).toEqual(
      [],
    );
  });

  test.each([
    "[['nonesuch', 'a']]",
    "[['output', 'a', 'A', {}, { value: '{{ foo() }}' }]]",
    "{ type: 'object', properties: { a: { $ref: 'https://example.com/a.json' } } }",
  ])('no remedy for %s needs a program', (text) => {
    const messages = problemsOf(text).map(({ message }) => message);
    expect(messages).not.toEqual([]);
    expect(messages.join()).not.toMatch(/(settings|options)\.\w/);
  });

  test("a form with the first release's money() still opens, and is told what to use", () => {
    const text = "[['output', 'a', 'A', {}, { value: '{{ money(2) }}' }]]";
    const { reading, problems } = read({ text, isFromLink: true, isTuples: false });
    expect(reading).toBeDefined();
    expect(problems).toMatchObject([{ severity: 'warning', message: expect.stringContaining('"format"') }]);
  });
});

describe('completion', () => {
  function offered(marked, isExplicit = false) {
    const { text, cursor } = withCursor(marked);
    const result = complete(new CompletionContext(EditorState.create({ doc: text }), cursor, isExplicit));
    return result?.options.map(({ label }) => label) ?? [];
  }

  test.each([
    ["[['|']]", ['text', 'money', 'repeater'], ['required']],
    ["[['group', 'g', 'G', {}, {}, [['e|']]]]", ['email'], []],
    ["[['radio', 'r', 'R', [{ value: 1, reveal: [['|']] }]]]", ['text'], []],
    ["[['text', 'a', 'A', { m| }]]", ['minlength', 'maxlength'], ['min', 'hint', 'convert']],
    ["[['money', 'a', 'A', { min: 1, c| }]]", ['currency', 'max'], ['min', 'pattern']],
    ["[['date', 'a', 'A', {}, { p| }]]", ['parts', 'hint', 'when'], ['required', 'inline', 'rowLabel', 'review']],
    ["[['radio', 'a', 'A', {}, {}, [{ l| }]]]", ['label', 'reveal'], []],
    ["[['text', 'a'], ['text', 'b', 'B', {}, { when: '{{ @| }}' }]]", ['a'], ['text']],
    ['{ schema: [], settings: { m| } }', ['marker'], ['files']],
    ["[\n  ['text', 'a', 'A', { req|\n  ['submit'],\n]", ['required'], []],
  ])('in %s offers %j, and not %j', (marked, wanted, unwanted) => {
    const labels = offered(marked);
    expect(labels).toEqual(expect.arrayContaining(wanted));
    expect(labels.filter((label) => unwanted.includes(label))).toEqual([]);
  });

  test.each(["[['text', 'te|']]", "[['radio', 'a', 'A', ['te|']]]", "[['text', 'a', 'A', { required: t| }]]"])(
    'offers nothing in %s',
    (marked) => expect(offered(marked, true)).toEqual([]),
  );

  test('an empty place offers its words only when asked, so that Enter still starts a line', () => {
    expect(offered("[['text', 'a', 'A', { | }]]")).toEqual([]);
    expect(offered("[['text', 'a', 'A', { | }]]", true)).toContain('required');
  });
});

test.each([
  ["[['mon|ey']]", 'An amount of money'],
  ["[['text', 'a|']]", 'key of the answer'],
  ["[['text', 'a', '|']]", 'what a person reads'],
  ["[['email', 'a', 'A', { | }]]", 'Rules: required'],
  ["[['text', 'a', 'A', {}, { wh|en: true }]]", 'only while this'],
  ["[['radio', 'a', 'A', ['|']]]", 'The options'],
  ["[['group', 'a', 'A', {}, {}, [['text', 'b', '|']]]]", 'what a person reads'],
  ["[['text', 'a'], |]", 'Each field is a list'],
])('the help in %s says "%s"', (marked, words) => {
  const { text, cursor } = withCursor(marked);
  expect(helpAt(cursorAt(outlineOf(text), cursor))).toContain(words);
});

describe('adding a field', () => {
  const templates = Object.values(TEMPLATES).flat();
  const add = (marked, template = templates[0]) => {
    const { text, cursor } = withCursor(marked);
    return changed(text, addField(text, Math.max(0, cursor), template).change);
  };

  test('nothing is added to a text whose brackets cannot be told', () => {
    expect(addField("[['text', 'a', 'Guests' names']]", 5, templates[0])).toBeUndefined();
  });

  test('the menu has every type but the special buttons and raw markup', () => {
    const missing = TYPES.map(({ name }) => name).filter((name) => !templates.some(({ type }) => type === name));
    expect(missing).toEqual(['image', 'button', 'reset', 'html']);
  });

  test.each(templates)('$title can be added twice without a problem', (template) => {
    expect(problemsOf(add(add('', template), template))).toEqual([]);
  });

  test.each([
    [
      "|[\n  ['text', 'answer'],\n  ['submit'],\n]",
      "[\n  ['text', 'answer'],\n  ['text', 'answer2', 'Short text'],\n  ['submit'],\n]",
    ],
    [
      "[\n  ['url', 'a|'], // Note\n  ['url', 'b']\n]",
      "[\n  ['url', 'a'], // Note\n  ['text', 'answer', 'Short text'],\n  ['url', 'b']\n]",
    ],
    ["[\n  ['url', 'b']\n]|", "[\n  ['url', 'b'],\n  ['text', 'answer', 'Short text']\n]"],
    ['[|]', "[\n  ['text', 'answer', 'Short text'],\n]"],
  ])('%j becomes %j', (marked, expected) => expect(add(marked)).toBe(expected));

  test.each(EXAMPLES)('wherever the cursor is in $name, the form gains one field and no problem', ({ text }) => {
    const count = (source) => source.split("['").length;
    const step = templates.find(({ type }) => type === 'step');
    for (let cursor = 0; cursor <= text.length; cursor += 23) {
      const added = changed(text, addField(text, cursor, templates[0]).change);
      expect(count(added)).toBe(count(text) + 1);
      expect(problemsOf(added), added).toEqual([]);
      expect(problemsOf(changed(text, addField(text, cursor, step).change))).toEqual([]);
    }
  });
});

test('whatever is cut out of a text or typed into it, every place lies inside it and nothing throws', () => {
  const edit = fc.record({
    example: fc.constantFrom(...EXAMPLES),
    at: fc.nat(700),
    length: fc.nat(12),
    insert: fc.string({ unit: fc.constantFrom(...'[]{},:\'"/*\\\n @a1'), maxLength: 3 }),
  });
  fc.assert(
    fc.property(edit, ({ example, at, length, insert }) => {
      const text = changed(example.text, { from: at, to: at + length, insert });
      const cursor = Math.min(at, text.length);
      for (const { place } of problemsOf(text)) if (place) expect(place.to).toBeLessThanOrEqual(text.length);
      expect(helpAt(cursorAt(outlineOf(text), cursor))).not.toBe('');
      complete(new CompletionContext(EditorState.create({ doc: text }), cursor, true));
    }),
    { numRuns: 300 },
  );
});

test('what is written reads back as the same data', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (given) => {
      const json = JSON.stringify(given);
      expect(JSON.stringify(JSON5.parse(writeValue(JSON.parse(json), 'editor')))).toBe(json);
      expect(JSON.stringify(JSON.parse(writeValue(JSON.parse(json), 'json')))).toBe(json);
    }),
  );
});
