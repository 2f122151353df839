import fc from 'fast-check';
import JSON5 from 'json5';
import { expect, test } from 'vitest';
import { readJson } from '../../src/formats/json-text.ts';

test('whatever is written as JSON or JSON5 is read back', () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), (value) => {
      const expected = JSON.stringify(value);
      for (const text of [expected, JSON5.stringify(value, null, 2)])
        expect(JSON.stringify(readJson(text).value)).toBe(expected);
    }),
    { seed: 1 },
  );
});

test.each([
  String.raw`{ a: 'it\'s', "b": [+1, -0x10, .5, 5., 1e3, -Infinity,], $c_1: null, default: true, é: '\x41\0', }`,
  "// first\r\n['a\\\nb' /* second */] // last",
])('%s means what it does to the playground', (text) => expect(readJson(text).value).toEqual(JSON5.parse(text)));

test('__proto__ is a key like any other', () => {
  expect(Object.entries(readJson('{ __proto__: { a: 1 } }').value)).toEqual([['__proto__', { a: 1 }]]);
});

test.each([
  ["[\n  ['a', 'b']\n  ['c', 'd'],\n]", 'line 3, column 3: comma expected'],
  ["[\n  ['a']\n  ['b']\n  ['c']\n]", 'line 3, column 3: comma expected'],
  ['{ a: 1\n  b: 2 }', 'line 2, column 3: comma expected'],
  ["[\n  ['a],\n  ['b']]", 'line 2, column 4: unterminated string'],
  ["[['a']", 'line 1, column 7: the text ends too soon'],
  ["[['a'}]", 'line 1, column 6: unexpected }'],
  ['[1, /* none */ , 2]', 'line 1, column 16: value expected'],
  ['[,]', 'line 1, column 2: value expected'],
  ["{ a: 1, 'a': 2 }", 'line 1, column 9: the key "a" is given twice'],
  ['{ required }', 'line 1, column 3: a key and a colon expected'],
  ['[text]', 'line 1, column 2: invalid symbol. JSON has no bare word text'],
  ['[undefined]', 'JSON has no bare word undefined'],
  ['export default []', 'line 1, column 1: invalid symbol. JSON has no bare word export'],
  ['[‘a’]', 'line 1, column 2: invalid symbol. JSON needs straight quotes'],
  ['[]\n```', 'line 2, column 1: invalid symbol. Remove the Markdown fence'],
  ['[] {}', 'line 1, column 4: end of file expected'],
  ['[];', 'line 1, column 3: end of file expected'],
  ["['a'], ['b']", 'line 1, column 1: one value expected'],
  ['[010]', 'line 1, column 2: invalid number'],
  ['/* open', 'line 1, column 1: unterminated comment'],
  ['['.repeat(100_000), 'The JSON is nested too deeply'],
])('mistake %# is named', (text, message) => expect(() => readJson(text)).toThrow(message));

test.each(['() => 1', '/a/', '1 + 1', '`a`', '0n', '(1)', 'process.exit()', '...[]', "-'1'", 'new Date'])(
  'the code %s is refused',
  (code) => expect(() => readJson(`[${code}]`)).toThrow('line 1, column 2: JSON has no code'),
);
