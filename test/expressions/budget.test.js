import { describe, expect, test, vi } from 'vitest';
import { Evaluation } from '../../src/expressions/evaluate.ts';
import { OverBudget } from '../../src/expressions/meter.ts';
import { parseProgram } from '../../src/expressions/parser.ts';
import { createGlobals } from '../../src/expressions/sandbox.ts';
import { DEFAULT_LIMITS } from '../../src/tree/limits.ts';

function evaluate(source, { values = {}, functions = {}, budget = DEFAULT_LIMITS.expressionSteps } = {}) {
  const [expression] = parseProgram(`{{ ${source} }}`, DEFAULT_LIMITS.expressionLength).parts;
  return new Evaluation(createGlobals(functions), (name) => values[name], budget).run(expression);
}

describe('the budget stops', () => {
  const big = 'x'.repeat(4000);
  const values = { big, digits: '1'.repeat(4000), row: { note: big }, json: JSON.stringify({ a: { b: [big] } }) };
  const many = (item) => `Array.from({ length: 100 }, (_, i) => ${item})`;
  const often = (work) => `${many(`!(${work})`)}.length`;

  test.each([
    `(o => ${many('o')}.map(JSON.stringify))({ ['x'.repeat(400)]: 1 })`,
    `(o => ${many('o')})({ [@big]: 1 })`,
    `(o => ${many('o')})(Object.fromEntries([[@big, 1]]))`,
    `(o => ${many('o')})([[[@big, 1]]].map(Object.fromEntries))`,
    `(o => ${many('o')})(JSON.parse(@json).a)`,
    `(o => ${many('o')})(Object.entries(@row))`,
    `(o => ${many('o')})(new RegExp(@big))`,
    `JSON.stringify(${many('@row')})`,
    `[${many('@row')}].map(JSON.stringify)`,
    `Array.from(${many('@row')}, JSON.stringify)`,
    `${many('@row')}.flatMap(Object.values)`,
    `${many('({ length: 5000 })')}.flatMap((o) => [o, void 0].reduce(Array.from))`,
    `[...@big].map(Math.max)`,
    often('[@big].map(encodeURIComponent)'),
    often('[@digits, @digits].sort(parseFloat)'),
    often("'x'.repeat(4000)"),
    often('(@big + i)[0]'),
    often('(([first]) => first)(@big + i)'),
    often('@big + i < @big'),
    often('@big + i === @big + i'),
    often('+@digits'),
    often('@digits == 1'),
    often('@row[@big]'),
    often('Intl.DateTimeFormat()'),
    `(list => ${often('`${list}`')})([@big])`,
    `(list => ${often("list + ''")})([@big])`,
    `(list => ${often('list.join()')})([@big])`,
    'Object.entries(@big).length',
    '({ ...@big })',
    `@big.split(new RegExp('()'.repeat(100)))`,
    `@big.replace(new RegExp('()'.repeat(100), 'g'), () => '')`,
    `@big.matchAll(/(?=(.*))/g)`,
  ])('%s', (source) => {
    expect(() => evaluate(source, { values, budget: 10_000 })).toThrow(OverBudget);
  });

  test('a replacement that would copy what a lookahead captures, before it is made', () => {
    const replace = vi.spyOn(String.prototype, 'replaceAll');
    try {
      expect(() => evaluate("@big.replaceAll(/(?=(.*))/g, '$1')", { values, budget: 10_000 })).toThrow(OverBudget);
      expect(replace.mock.contexts).not.toContain(big);
    } finally {
      replace.mockRestore();
    }
  });

  test('printing a row that occurs many times, as soon as the text is too long', () => {
    const read = vi.fn(() => big);
    const row = Object.defineProperty({}, 'note', { enumerable: true, get: read });
    expect(() => evaluate(`JSON.stringify(${many('@row')})`, { values: { row }, budget: 10_000 })).toThrow(
      'it took more than 10000 steps, which is limits.expressionSteps',
    );
    expect(read).toHaveBeenCalledTimes(3);
  });
});

describe('the default budget has room for', () => {
  const items = Array.from({ length: 1000 }, (_, index) => ({ qty: 2, name: `${index}`.padEnd(100, '.') }));
  const text = 'word '.repeat(20_000);

  test.each([
    ['@items.reduce((sum, row) => sum + row.qty, 0)', 2000],
    ["@items.reduce((all, row) => all + row.name, '').length", 100_000],
    ['@items.reduce((all, row) => [...all, row.qty], []).length', 1000],
    ['@items.map((row) => ({ ...row })).filter(Boolean).map(JSON.stringify).length', 1000],
    ['@items.map((row) => row.name).filter((name, index, names) => names.indexOf(name) === index).length', 1000],
    ["@items.filter((row) => row.name !== @text && @text != '' && @text != null).length", 1000],
    ["@items.map((row) => new Intl.NumberFormat('en').format(row.qty)).length", 1000],
    ['JSON.parse(JSON.stringify(@items)).length', 1000],
    ['@text.trim().split(/\\s+/).filter(Boolean).length', 20_000],
    ["[...@text].reduce((all, _, index) => @text[index] + all, '').length", 100_000],
    ["@text.replace(/(\\w)(?= )/g, '$1,').length", 120_000],
    ['@text.matchAll(/\\w+/g).length', 20_000],
  ])('%s', (source, expected) => expect(evaluate(source, { values: { items, text } })).toBe(expected));
});

test('the meter reads no member of a row that the expression does not read', () => {
  const touched = [];
  const note = (_, key) => void touched.push(key);
  const row = new Proxy({}, { get: note, ownKeys: () => touched.push('its keys') && [] });
  const source = 'Object.values({ rows: [...@items].map((row) => [row]).flat().filter(Boolean) })[0].length';
  expect(evaluate(source, { values: { items: [row] } })).toBe(1);
  expect(touched).toEqual([]);
});

describe('an expression cannot look into', () => {
  class Account {
    token = 'secret';
  }
  const functions = { account: () => new Account(), check: (text) => text === 'secret' };

  test.each([
    'Object.values(RegExp)',
    'Object.keys(RegExp)',
    '[RegExp].map(Object.entries)',
    '({ ...RegExp })',
    "'lastMatch' in RegExp",
    '(({ input }) => input)(RegExp)',
    'Object.values(Math)',
    'Object.values(account())',
    '({ ...account() })',
    "'token' in account()",
    'JSON.stringify([account()])',
    '[account()].map(JSON.stringify)',
  ])('%s', (source) => expect(() => evaluate(source, { functions })).toThrow('is not allowed'));

  test("the source of the host's functions", () => {
    expect(evaluate('`${check}` + [check]', { functions })).not.toContain('secret');
  });

  test('what a script has put on a file', () => {
    const file = Object.assign(new File([], 'a.txt'), { path: '/home/a.txt' });
    expect(evaluate('JSON.stringify([@file, Object.keys(@file)])', { values: { file } })).toBe('[{},[]]');
  });
});

test.each(['({ toString: () => 1 })', "Object.fromEntries([['valueOf', () => 1]])", '({ toJSON: Date })'])(
  'an object cannot convert itself: %s',
  (source) => expect(() => evaluate(source)).toThrow('is not allowed'),
);
