// Generated order forms whose expressions and functions misbehave on some answers, with posts for them.
// Each formula comes with the plain JavaScript that says the same, so that a test can judge a verdict by itself.
import fc from 'fast-check';

const pick = (...values) => fc.constantFrom(...values);
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

/** Small, so that a short answer can exhaust it. */
export const BUDGET = 2000;

function withinBudget(code) {
  if (code.length > BUDGET) throw new RangeError('over budget');
  return code;
}

const digitsIn = (code) => Number(code.match(/\d+/)[0]);
const fails = () => Promise.reject(new Error('down'));

/** Each gives a number for some codes. For others it throws, runs out of budget or gives no number. */
const FORMULAS = [
  { source: '{{ Number(@code.match(/\\d+/)[0]) }}', plain: (code) => digitsIn(withinBudget(code)) },
  { source: '{{ parseInt(@code) }}', plain: (code) => parseInt(withinBudget(code)) },
  { source: '{{ @code.length % 7 }}', plain: (code) => withinBudget(code).length % 7 },
  { source: ({ code }) => digitsIn(code), plain: digitsIn },
  { source: ({ code }) => (code === '3' ? 3 : fails()), plain: (code) => digitsIn(code === '3' ? code : '') },
];

/** The same number by way of a computed field. */
const BY_WAY_OF_LIMIT = '{{ @limit }}';

const formula = pick(...FORMULAS);
const ruleFormula = sometimes(fc.oneof(formula, fc.constant(BY_WAY_OF_LIMIT)));

export const orders = fc.record({
  limit: formula,
  rules: fc.record({ min: ruleFormula, max: ruleFormula, required: ruleFormula }),
  total: fc.record({ formula, type: pick('output', 'number'), rule: pick('none', 'required', 'validate') }),
  maxRows: fc.integer({ min: 1, max: 4 }),
  fewestParts: fc.nat(2),
  isInSteps: fc.boolean(),
});

export const formulaOf = (order, given) => (given === BY_WAY_OF_LIMIT ? order.limit : given);

/** `host` has the spies `options` and `validate`, which stand in every row. */
export function schemaOf({ limit, rules, total, maxRows, fewestParts, isInSteps }, host) {
  const sources = Object.fromEntries(Object.entries(rules).map(([name, given]) => [name, given?.source ?? given]));
  const totalRules = { none: {}, required: { required: true }, validate: { validate: (value) => value <= 5 } };
  const locked = total.type === 'number' ? { readonly: true } : {};
  const row = [
    ['number', 'qty', 'Quantity', sources],
    ['singleSelect', 'colour', 'Colour', { validate: host.validate }, {}, '', host.options],
    ['repeater', 'parts', 'Parts', { min: fewestParts, max: 2 }, {}, '', [['text', 'part', 'Part']]],
  ];
  const fields = [
    ['text', 'code', 'Code'],
    ['hidden', 'limit', '', {}, { value: limit.source }],
    ['number', 'qty', 'Quantity', sources],
    ['repeater', 'items', 'Items', { max: maxRows }, {}, '', row],
    [total.type, 'total', 'Total', { ...locked, ...totalRules[total.rule] }, { value: total.formula.source }],
  ];
  return isInSteps ? [['step', 'only', 'Only', {}, {}, '', fields]] : fields;
}

const code = fc.oneof(
  { weight: 2, arbitrary: fc.constant('3') },
  { weight: 3, arbitrary: pick('', 'abc', '9', 'x4', '4'.padEnd(BUDGET + 1, 'x')) },
);
const quantity = pick('', '0', '3', '3', '999');

/** What a person could send from the page. */
export const honestPosts = fc
  .record({ code, qty: quantity, rows: fc.array(quantity, { maxLength: 1 }) })
  .map(({ rows, ...answers }) => [
    ...Object.entries(answers),
    ...rows.flatMap((qty, index) => [
      [`items[${index}].qty`, qty],
      [`items[${index}].colour`, 'red'],
      [`_formique.rows.items[${index}].parts`, '2'],
    ]),
  ]);

const index = pick(0, 1, 2, 5, 999, 1e9);
const forged = fc.oneof(
  fc.tuple(fc.constant('_formique.rows.items'), pick('1', '4', '1000', '1e9', '-1', 'x')),
  fc.tuple(
    index.map((row) => `_formique.rows.items[${row}].parts`),
    pick('1000', '3', '0'),
  ),
  fc.tuple(
    index.map((row) => `items[${row}].colour`),
    pick('red', 'none'),
  ),
  fc.tuple(
    index.map((row) => `items[0].parts[${row}].part`),
    pick('<"&>', ''),
  ),
  fc.tuple(
    pick('_formique', '_formique.unseen', '_formique.from.items'),
    pick('add:items', 'add:items[0].parts', 'remove:items[0]', 'next:', 'items', '0,0'),
  ),
  fc.tuple(pick('total', 'limit', '7[1][1][1]'), pick('1', '')),
);

/** The same, with names and counts that no page would send. */
export const forgedPosts = fc
  .tuple(fc.array(forged, { minLength: 1, maxLength: 4 }), honestPosts)
  .map((lists) => lists.flat());
