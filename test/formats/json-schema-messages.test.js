import { format } from '@cfworker/json-schema';
import { fromJSONSchema } from 'formique/json-schema';
import { describe, expect, test } from 'vitest';
import { make } from '../support/forms.js';

const STRING = { type: 'string' };
const NUMBER = { type: 'number' };
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });

async function errorsOf(schema, data, { schemas, messages } = {}) {
  const form = make(fromJSONSchema(schema, {}, { schemas, onWarning() {} }), { messages });
  return (await form.parse(data)).errors;
}

/** The rules under a `then` never reach the control, so only the check against the whole schema can word them. */
const withHiddenRules = (field, rules) => object({ x: field }, { if: true, then: object({ x: rules }) });

describe('limits', () => {
  test.each([
    [{ minimum: -2.5 }, -3, 'X must be -2.5 or more'],
    [{ maximum: -1 }, 0, 'X must be -1 or less'],
    [{ minimum: 0 }, -1, 'X must be 0 or more'],
    [{ exclusiveMinimum: 1e-7 }, 0, 'X must be more than 0.0000001'],
    [{ exclusiveMaximum: -1.5e21 }, 0, 'X must be less than -1,500,000,000,000,000,000,000'],
    [{ multipleOf: 0.25 }, 0.3, 'X must be in steps of 0.25'],
  ])('%j refuses %j with its own number', async (rules, x, message) => {
    expect(await errorsOf(withHiddenRules(NUMBER, rules), { x })).toEqual({ x: message });
  });

  test.each([
    [{ minLength: 3 }, 'X must be at least 3 characters'],
    [{ maxLength: 1 }, 'X must be at most 1 character'],
  ])('%j is worded with the limit, not with the length of the answer', async (rules, message) => {
    expect(await errorsOf(withHiddenRules(STRING, rules), { x: 'ab' })).toEqual({ x: message });
  });

  // A control can only have an inclusive bound, so it lets 5 through to the check against the whole schema.
  const ABOVE_5 = { ...NUMBER, exclusiveMinimum: 5 };
  const ABOVE_1 = { ...NUMBER, exclusiveMinimum: 1 };
  const X_ABOVE_5 = object({ x: ABOVE_5 });

  test.each([
    ['a $ref', object({ x: { $ref: '#/$defs/n', exclusiveMinimum: 1 } }, { $defs: { n: ABOVE_5 } })],
    ['two $refs', object({ x: { $ref: '#/$defs/a' } }, { $defs: { a: { $ref: '#/$defs/b' }, b: ABOVE_5 } })],
    ['a $dynamicRef', object({ x: { $dynamicRef: '#n' } }, { $defs: { n: { ...ABOVE_5, $dynamicAnchor: 'n' } } })],
    ['a $ref to another document', object({ x: { $ref: 'https://example.invalid/n.json' } })],
    ['allOf', object({ x: { allOf: [ABOVE_1, ABOVE_5] } })],
    ['anyOf', object({ x: NUMBER }, { if: true, then: object({ x: { anyOf: [STRING, ABOVE_5] } }) })],
    ['then', object({ x: ABOVE_1 }, { if: true, then: X_ABOVE_5 })],
    ['else', object({ x: ABOVE_1 }, { if: false, then: object({ x: ABOVE_1 }), else: X_ABOVE_5 })],
    ['dependentSchemas', object({ x: ABOVE_1 }, { dependentSchemas: { x: X_ABOVE_5 } })],
    ['dependencies', object({ x: ABOVE_1 }, { dependencies: { x: X_ABOVE_5 } })],
    ['patternProperties', object({ x: ABOVE_1 }, { patternProperties: { '^(x|/#%)$': ABOVE_5 } })],
  ])('a limit is found behind %s', async (_, schema) => {
    const schemas = { 'https://example.invalid/n.json': ABOVE_5 };
    expect(await errorsOf(schema, { x: 5 }, { schemas })).toEqual({ x: 'X must be more than 5' });
  });

  test.each([
    { items: [ABOVE_1, ABOVE_5] },
    { items: [ABOVE_1], additionalItems: ABOVE_5 },
    { prefixItems: [ABOVE_1, ABOVE_5] },
    { prefixItems: [ABOVE_1], items: ABOVE_5 },
  ])('the limit of the second item is found in %j', async (items) => {
    const errors = await errorsOf(object({ x: { type: 'array', ...items } }), { x: [5, 5] });
    expect(Object.values(errors)).toEqual([expect.stringMatching(/must be more than 5$/)]);
  });

  test.each([{ $recursiveAnchor: true }, {}])('a limit is found behind a recursive reference in %j', async (anchor) => {
    const schema = object({ x: ABOVE_5, kids: { type: 'array', items: { $recursiveRef: '#' } } }, anchor);
    expect(await errorsOf(schema, { kids: [{ kids: [{ x: 5 }] }] })).toEqual({
      'kids[0].kids[0].x': 'X must be more than 5',
    });
  });

  test.each(['$ref', 'properties', 'a"b', 'a/b~c', 'a#b', '100%', 'größe'])(
    'a limit is found for a member called %s',
    async (name) => {
      const schema = object({ [name]: { ...ABOVE_5, title: 'Size' } });
      expect(await errorsOf(schema, { [name]: 5 })).toEqual({ [name]: 'Size must be more than 5' });
    },
  );

  test("draft 4's exclusive bounds are worded as exclusive", async () => {
    const x = { ...NUMBER, minimum: 0, exclusiveMinimum: true, maximum: 9, exclusiveMaximum: true };
    const schema = object({ x }, { $schema: 'http://json-schema.org/draft-04/schema#' });
    expect(await errorsOf(schema, { x: 0 })).toEqual({ x: 'X must be more than 0' });
    expect(await errorsOf(schema, { x: 9 })).toEqual({ x: 'X must be less than 9' });
  });

  test('a reworded phrase gets the limit, and one for a keyword without a limit gets none', async () => {
    const messages = { exclusiveMinimum: 'Above {limit}', uniqueItems: 'Repeated[{limit}]' };
    const schema = object({ x: ABOVE_5, y: { type: 'array', items: NUMBER, uniqueItems: true } });
    expect(await errorsOf(schema, { x: 5, y: [1, 1] }, { messages })).toEqual({ x: 'Above 5', y: 'Repeated[]' });
  });
});

describe('missing members', () => {
  /** A read-only field is exempt from its own rules, so only the check against the whole schema can miss it. */
  const locked = (title) => ({ ...STRING, title, readOnly: true });
  const MEMBERS = { a: STRING, b: locked('B'), c: locked('C'), d: locked('D'), e: STRING };

  test.each([
    { required: ['b', 'a', 'c'] },
    { allOf: [{ required: ['b'] }, { required: ['c'] }] },
    { $ref: '#/$defs/both', $defs: { both: { required: ['b', 'c'] } } },
    { if: { required: ['a'] }, then: { required: ['b', 'c'] }, else: { required: ['d'] } },
    { dependentRequired: { e: ['d'], a: ['b', 'c'] } },
    { dependencies: { e: ['d'], a: ['b', 'c'] } },
  ])('%j asks for each member that is missing, and for no other', async (demand) => {
    expect(await errorsOf(object(MEMBERS, demand), { a: 'x' })).toEqual({ b: 'Enter B', c: 'Enter C' });
  });

  test('each row is asked for the members that it lacks', async () => {
    const schema = object({ rows: { type: 'array', items: object(MEMBERS, { required: ['b', 'c'] }) } });
    expect(await errorsOf(schema, { rows: [{ b: 'x' }, { c: 'x' }] })).toEqual({
      'rows[0].c': 'Enter C',
      'rows[1].b': 'Enter B',
    });
  });

  test.each(['say "hi"', 'does not have "x'])(
    'a member called %s is asked for, and can ask for another',
    async (name) => {
      const schema = object({ [name]: locked('Odd'), b: locked('B') }, { dependentRequired: { [name]: ['b'] } });
      expect(await errorsOf({ ...schema, required: [name] }, {})).toEqual({ [name]: 'Enter odd' });
      expect(await errorsOf(schema, { [name]: 'x' })).toEqual({ b: 'Enter B' });
    },
  );
});

describe('email addresses', () => {
  test.each(['ann@example', '"a b"@example.com', 'ann@[127.0.0.1]'])('%s has the wrong format', async (x) => {
    expect(await errorsOf(withHiddenRules(STRING, { format: 'email' }), { x })).toEqual({
      x: 'Check X and enter it again',
    });
  });

  test("an import leaves the validator's own format as it is", () => {
    fromJSONSchema(object({ x: { ...STRING, format: 'email' } }));
    expect(format.email('ann@example')).toBe(true);
  });
});

test('a message names its field while another answer holds the placeholder for a label', async () => {
  const schema = object({ note: STRING, x: { ...NUMBER, exclusiveMinimum: 5 } });
  expect(await errorsOf(schema, { note: '{label}', x: 5 })).toEqual({ x: 'X must be more than 5' });
});
