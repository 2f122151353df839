import fc from 'fast-check';

export const VALUES = { n: 7, s: 'Ab c', list: [1, 3] };

const pick = (...values) => fc.constantFrom(...values);
const OPERATORS = '+ - * / % ** < <= > >= == != === !== && || ?? & | ^ << >> >>>'.split(' ');
const METHODS = [
  '.length',
  '?.[0]',
  '.toString()',
  '.toFixed?.(1)',
  '.slice?.(1)',
  '?.includes?.(1)',
  '.trim?.()',
  '.join?.("-")',
];

/** Source text with few parentheses, so that precedence is put to the test. Some of it is not valid JavaScript. */
export const { expression } = fc.letrec((tie) => {
  const inner = tie('expression');
  const format = (parts, write) => fc.tuple(...parts).map((values) => write(...values));
  return {
    expression: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      pick(
        '0',
        '1',
        '2.5',
        '.5',
        '1e2',
        '0x1f',
        "''",
        "'3'",
        '"a\\x41\\u0042"',
        'true',
        'null',
        'undefined',
        '@n',
        '@s',
        '@list',
      ),
      { weight: 4, arbitrary: format([inner, pick(...OPERATORS), inner], (a, operator, b) => `${a} ${operator} ${b}`) },
      format([pick('!', '- ', '+ ', '~', 'typeof '), inner], (operator, a) => operator + a),
      format([inner, inner, inner], (a, b, c) => `${a} ? ${b} : ${c}`),
      format([inner], (a) => `(${a} /* note */)`),
      format([inner, pick(...METHODS)], (a, member) => `(${a})${member}`),
      format([inner, inner], (a, b) => `[${a}, ...[${b}]]`),
      format([inner, inner], (a, b) => `({ a: ${a}, b: ${b} }).b`),
      format([inner], (a) => `\`<\${${a}}>\``),
      format([inner, inner], (a, b) => `Math.max(${a}, ${b})`),
      format([inner], (a) => `/^\\d/.test(${a})`),
      format([inner, inner], (a, b) => `@list.reduce((sum, x) => sum + x * ${a}, ${b})`),
    ),
  };
});
