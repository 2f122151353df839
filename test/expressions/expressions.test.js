import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import { FormiqueError } from 'formique';
import { describe, expect, test } from 'vitest';
import { expression, VALUES } from '../support/expressions.js';
import { make } from '../support/forms.js';

const FIELDS = [
  ['number', 'n'],
  ['text', 's'],
  ['checkbox', 'list', 'List', {}, {}, [1, 2, 3]],
];

/** The result as the evaluator gave it, before a field tidies it. */
function run(source, settings) {
  let outcome = { threw: true };
  const functions = { keep: (value) => void (outcome = { value }), ...settings?.functions };
  const form = make([...FIELDS, ['output', 'out', 'Out', {}, { value: `{{ keep(${source}) }}` }]], {
    values: VALUES,
    ...settings,
    functions,
  });
  form.getValues();
  return { ...outcome, warning: form.warnings[0]?.message };
}

function runAsJavaScript(source) {
  const define = runInThisContext(`(n, s, list) => (${source.replace(/@(n|s|list)\b/g, '$1')})`);
  try {
    return { value: define(VALUES.n, VALUES.s, [...VALUES.list]) };
  } catch {
    return { threw: true };
  }
}

describe('the language', () => {
  test.each([
    String.raw`'a b'.replace(/\s/, '') /* a comment **/`,
    String.raw`'\u0041\x42\u{1F600}\n\''`,
    "new Intl.NumberFormat('de').format(1234.5)",
    'new Date(2020, 0, 31).getDate() + new Date(0).toISOString()',
    '@n?.5:1',
    '`a${`b${@n}`}\\u0041`',
    '@list.map((x, i) => ({ x, i })).reduce((sum, { x, i }) => sum + x * i, 0)',
    '[...@list].sort((a, b) => b - a)',
    '(() => 1 ? 2 : 3)()',
    '2 ** 3 ** 2 + 0x1f + 1_000 + .5e1 + 1..toFixed(1)',
    'null?.a.b.c() ?? typeof void 0',
    "new Set([...'aab']).size",
    "Object.entries({ a: 1, ['b' + 1]: 2, ...{ c: '}}' } })",
    'Math.max(...@list.map(Number)) // to the end of the line\n',
    '/[/]{2}/.test("//") ? 6 / 3 / 2 : 0',
  ])('%s', (source) => expect(run(source)).toEqual(runAsJavaScript(source)));

  test.each([
    'f(a b)',
    '1 2',
    '1 ?? 2 || 3',
    '1 && 2 ?? 3',
    '-2 ** 2',
    '@n = 1',
    '@n++',
    '(1 +) ',
    "'open",
    '/(/',
    'x => { return x }',
    '010',
    String.raw`'\xZ'`,
  ])('%s is refused, with its position', (source) =>
    expect(() => run(source)).toThrow(/"out" cannot be read: .* at character \d+/),
  );

  test('generated expressions give what JavaScript gives, or are refused as it refuses them', () => {
    let compared = 0;
    fc.assert(
      fc.property(expression, (source) => {
        let expected;
        try {
          expected = runAsJavaScript(source);
        } catch {
          return void expect(() => run(source)).toThrow(FormiqueError);
        }
        const { value, threw } = run(source);
        expect({ value, threw }).toEqual(expected);
        compared++;
      }),
      { numRuns: 3000 },
    );
    expect(compared).toBeGreaterThan(2000);
  });

  test('arbitrary text gives a result or a positioned error', () => {
    const pieces = fc.constantFrom(
      ...'( ) [ ] { } }} {{ ` ${ \' " / /* */ // \\ @ @n @{ . ?. ... => , : ? new 1 e x ** - !'.split(' '),
      ' ',
      '\n',
    );
    fc.assert(
      fc.property(
        fc.array(fc.oneof(pieces, fc.string({ unit: 'binary', maxLength: 2 })), { maxLength: 12 }),
        (parts) => {
          try {
            make([...FIELDS, ['paragraph', '', `{{ ${parts.join('')} }}`]]).toHTML();
          } catch (error) {
            expect(error).toBeInstanceOf(FormiqueError);
            expect(error.message).toMatch(/at character \d+|not known|no field/);
          }
        },
      ),
      { numRuns: 3000 },
    );
  });

  test('depth and length have limits, and a long flat expression works', () => {
    expect(() => run(`${'('.repeat(4000)}1${')'.repeat(4000)}`)).toThrow('nested too deeply');
    expect(() => run('1+'.repeat(5000) + 1)).toThrow('limits.expressionLength');
    expect(run('1+'.repeat(4900) + 1).value).toBe(4901);
  });
});

describe('the guard', () => {
  test.each(['globalThis', 'window', 'this', 'Function', 'eval("1")', 'process', 'import("x")', 'Reflect'])(
    '%s is not known',
    (source) => {
      expect(() => run(source)).toThrow('which is not known');
    },
  );

  test.each([
    "''.constructor",
    "@list['__pro' + 'to__']",
    '@list[["constructor"]]',
    '(x => x).call(1)',
    'Math.max.apply(1, [])',
    'Date.prototype',
    'keep.constructor',
    '@list.push(1)',
    'new Date().setFullYear(1)',
    "[9].map(''.repeat, 'x')",
    '(({ constructor }) => constructor)("")',
  ])('%s is not allowed', (source) =>
    expect(run(source)).toEqual({ threw: true, warning: expect.stringContaining('is not allowed') }),
  );

  test('a plain object shows only its own members', () => {
    for (const source of [
      '({}).constructor',
      '({}).__proto__',
      '({ __proto__: { a: 1 } }).a',
      'Object.getPrototypeOf',
    ]) {
      expect(run(`[${source}]`).value, source).toEqual([undefined]);
    }
  });

  test.each([
    '(f => f(f))(f => f(f))',
    "'x'.repeat(1e9)",
    "''.padEnd(1e9)",
    'Array.from({ length: 1e9 })',
    "[...'x'.repeat(99)].reduce((text) => text + text, 'x')",
    "String([...'x'.repeat(99)].reduce((list) => [list, list], []))",
    "JSON.stringify([...'x'.repeat(99)].reduce((o) => Object.fromEntries([['a', o], ['b', o]]), {}))",
    "(list => list.map(() => list.map(() => list.map(() => 1).length).length))([...'x'.repeat(999)])",
    "(text => text.replaceAll('x', text))('x'.repeat(9e5))",
    "(text => text.replace(/x/g, () => text))('x'.repeat(9e5))",
  ])('%s is stopped', (source) =>
    expect(run(source)).toEqual({ threw: true, warning: expect.stringMatching(/steps|too (deeply|long)/) }),
  );

  test('the host can register functions', () => {
    expect(run('double(@n)', { functions: { double: (n) => n * 2 } }).value).toBe(14);
  });
});
