import { fromJSONSchema } from 'formique/json-schema';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { readDefinition } from '../../src/formats/detect.ts';
import { toJsonFile } from '../../src/formats/json-file.ts';
import { make, mount, post } from '../support/forms.js';

const STRING = { type: 'string' };
const INTEGER = { type: 'integer' };
const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';
const object = (properties, required = [], more = {}) => ({ type: 'object', properties, required, ...more });
const list = (items, more = {}) => ({ type: 'array', items, ...more });

const convert = (schema) => fromJSONSchema(schema, {}, { onWarning() {} });
const parse = (schema, input) => make(convert(schema)).parse(input);

function warningsOf(schema) {
  const warnings = [];
  fromJSONSchema(schema, {}, { onWarning: ({ message }) => warnings.push(message) });
  return warnings;
}

describe('data that the schema allows', () => {
  const IF_US = { if: object({ country: { const: 'US' } }, ['country']), then: object({ zip: STRING }) };
  const branch = (kind, key) => object({ kind: { const: kind }, [key]: STRING }, [key]);

  test.each([
    ['items after the listed ones', { type: 'array', prefixItems: [INTEGER] }, [1, 'foo', false]],
    ['a short tuple', { type: 'array', prefixItems: [INTEGER, { type: 'boolean' }] }, [1]],
    ['a tuple of blanks', { type: 'array', prefixItems: [{ type: 'boolean' }, STRING] }, [false, '']],
    ['a list of anything', { type: 'array' }, [1, null, 2, '']],
    ['the first rows of a list', list({ type: 'boolean' }, { minItems: 1 }), [false]],
    ['zones in a list', list({ ...STRING, format: 'time' }), ['10:30:00+02:00']],
    ['empty text beside null', list({ type: ['string', 'null'] }), ['', null]],
    ['the order of ticked boxes', list({ enum: ['a', 'b'] }, { uniqueItems: true }), ['b', 'a']],
    ['two emoji as two characters', { ...STRING, maxLength: 2 }, '😀😀'],
    ['empty text of several types', { type: ['integer', 'string'] }, ''],
    ['members without a name', object({ a: STRING }), { a: 'x', other: [1] }],
    ['a member of a branch that does not hold', object({ country: STRING }, [], IF_US), { country: 'UK', zip: 1 }],
    [
      'lines in the second field of a member',
      { type: 'object', ...IF_US, then: object({ zip: INTEGER }), else: object({ zip: STRING }) },
      { zip: 'a\nb' },
    ],
    ['blank texts in a list', list(STRING), ['--x', '', ' ']],
    ['quotes in a list', list(STRING), ['""', '"\\"\\""', '"a"']],
    ['lines in a list with a pattern', list({ ...STRING, pattern: '^a\\sb$' }), ['a\nb']],
    ['lines that count towards a length', { ...STRING, minLength: 3 }, 'a\nb'],
    ['lines that a pattern demands', { ...STRING, pattern: '\\r\\n', 'ui:widget': 'textarea' }, 'a\r\nb'],
    ['spaces alone in an optional object', object({ a: STRING }), { a: ' ' }],
    ['an empty text that is required', object({ a: STRING }, ['a']), { a: '' }],
    ['an empty text that a branch requires', object({ a: STRING }, [], { anyOf: [{ required: ['a'] }] }), { a: '' }],
    ['an empty text at a required position', { type: 'array', prefixItems: [STRING], minItems: 1 }, ['']],
    [
      'an empty text of several types that is required',
      object({ a: { type: ['integer', 'string'] } }, ['a']),
      { a: '' },
    ],
    ['the first rows of a list of lists', list(list({ type: 'boolean' }, { minItems: 1 }), { minItems: 1 }), [[false]]],
    [
      'null among unique options',
      list({ oneOf: [{ const: 1 }, { const: 2 }, { type: 'null' }] }, { uniqueItems: true }),
      [null, 1],
    ],
    ['a leap second', list({ ...STRING, format: 'date-time' }), ['2016-12-31T23:59:60Z']],
    ['the year 0', object({ a: { ...STRING, format: 'date' } }, ['a']), { a: '0000-01-01' }],
    ['an address that a browser cannot read', { ...STRING, format: 'uri' }, 'http://example.com:99999'],
    ['a bound of 16 digits', { ...INTEGER, maximum: Number.MAX_SAFE_INTEGER }, Number.MAX_SAFE_INTEGER],
    ['a branch without its kind', { type: 'object', oneOf: [branch('a', 'p'), branch('b', 'q')] }, { q: 'x' }],
  ])('comes back unchanged with %s', async (_, member, x) => {
    const schema = object({ x: member });
    const page = mount(convert(schema), { values: { x } });
    for (const input of [{ x }, page.posted()]) {
      const { errors, values } = await page.form.parse(input);
      expect(errors).toEqual({});
      expect(values).toEqual({ x });
    }
  });

  test.each([
    [{ dependentRequired: { bar: ['foo'] } }, { foo: 1, bar: 2 }],
    [object({ a: STRING }), { a: 'x', platform: 'Lamp' }],
    [object({ x: {} }, ['x']), { x: null }],
    [object({ x: { enum: ['', 'a'] } }, ['x']), { x: '' }],
    [object({ x: { ...STRING, default: '' } }, ['x']), { x: '' }],
    [object({ x: { type: 'number', minimum: 0, exclusiveMinimum: true } }), { x: 0.5 }],
  ])('%j keeps %j', async (schema, data) => {
    const { errors, values } = await parse(schema, data);
    expect(errors).toEqual({});
    expect(values).toEqual(data);
  });

  test('an import neither carries nor gives the keys of the fields beside it', async () => {
    const beside = [
      ['password', 'secret'],
      ['number', 'discount', 'Discount', {}, { when: '{{ false }}' }],
    ];
    const page = mount([...beside, ...convert(object({ a: STRING }))], { values: { secret: 'hush', other: 1 } });
    const rest = page.$('[name^="$rest"]');
    expect(rest.value).toBe('{"other":1}');
    const forged = post({ secret: 'typed', [rest.name]: '{"secret":"forged","discount":100}' });
    expect((await page.form.parse(forged)).values).toEqual({ secret: 'typed' });
    expect((await page.form.parse({ discount: 100 })).values).toEqual({});
  });

  test('the other names of a native post, such as a token, stay out of the values', async () => {
    expect((await parse(object({ a: STRING }), post('a=x&token=t'))).values).toEqual({ a: 'x' });
  });

  test('a member without a control is dropped where it alone is wrong', async () => {
    const schema = object({ x: object({ a: STRING }, [], { not: { required: ['b'] } }) });
    const { valid, values } = await parse(schema, { x: { a: 'a', b: 1 } });
    expect(valid).toBe(true);
    expect(values).toEqual({ x: { a: 'a' } });
  });

  test('a text that is too long is refused, and a JSON file keeps the limit but no hidden carriers', async () => {
    const schema = object({ x: { ...STRING, maxLength: 2 } });
    expect((await parse(schema, { x: 'abc' })).errors).toEqual({ x: 'X must be at most 2 characters' });
    const file = toJsonFile(readDefinition(schema), () => {});
    expect(file).toContain('"maxlength": 2');
    expect(file).not.toContain('hidden');
  });
});

describe('values that break the schema', () => {
  test('a root that may be null is still checked', async () => {
    const schema = object({ a: STRING }, ['a'], { type: ['object', 'null'] });
    expect((await parse(schema, post(''))).errors).toEqual({ a: 'Enter A' });
  });

  const besideId = {
    $id: 'https://example.invalid/base/',
    properties: { x: { $id: 'https://example.invalid/', $ref: 'foo.json' } },
    definitions: {
      outer: { $id: 'https://example.invalid/foo.json', ...STRING },
      inner: { $id: 'foo.json', ...INTEGER },
    },
  };

  test('an $id beside a $ref does not move its base in draft 7', async () => {
    expect((await parse({ ...besideId, $schema: DRAFT_7 }, { x: 'a' })).valid).toBe(false);
    expect((await parse({ ...besideId, $schema: DRAFT_7 }, { x: 1 })).values).toEqual({ x: 1 });
  });

  const $defs = {
    outer: { $dynamicAnchor: 'item', ...STRING },
    list: { $id: 'list', ...list({ $dynamicRef: '#item' }), $defs: { item: { $dynamicAnchor: 'item' } } },
  };

  test.each([
    ['has an $id beside its $ref', besideId],
    ['has a dynamic reference', object({ x: { $ref: 'list' } }, [], { $id: 'https://example.invalid/root', $defs })],
    [
      'has "minimum" beside its $ref',
      object({ x: { $ref: '#/definitions/n', minimum: 1 } }, [], { $schema: DRAFT_7, definitions: { n: INTEGER } }),
    ],
    ['states no type', object({ x: { minLength: 2 } })],
    ['has the unknown type "int"', object({ x: { type: 'int' } })],
    ['has "divisibleBy"', object({ x: { ...INTEGER, divisibleBy: 2 } })],
    ['has a "condition"', object({ x: { ...STRING, condition: { functionBody: 'return true' } } })],
    ['refers to "#/none"', object({ x: { type: 'object', additionalProperties: { $ref: '#/none' } } })],
  ])('the import warns of a place that %s', (problem, schema) => {
    expect(warningsOf(schema)).toEqual([expect.stringContaining(`"#/x" ${problem}`)]);
  });
});

describe('an untouched form', () => {
  const ADDRESS = object({}, ['country'], {
    oneOf: [
      object({ country: { enum: ['CAN'] }, state: { enum: ['AB', 'BC'] } }),
      object({ country: { enum: ['USA'] }, state: { enum: ['AK', 'AL'] } }),
      object({ country: { not: { ...STRING, enum: ['CAN', 'USA'] } }, province: STRING }),
    ],
  });

  test('asks for the member that decides, also where one branch is for all other values', async () => {
    const page = mount(convert(ADDRESS));
    const shown = () => page.$$('select, input[type=text]').filter((control) => !control.closest('[hidden]'));
    expect(shown().map(({ name }) => name)).toEqual(['country']);
    expect((await page.form.parse(page.posted())).errors).toEqual({ country: 'Enter country' });
    page.type('country', 'USA');
    expect(shown()[1].options[1].text).toBe('AK');
    page.type('country', 'FRA');
    page.type('province', 'Ain');
    expect((await page.form.parse(page.posted())).values).toEqual({ country: 'FRA', province: 'Ain' });
  });

  test.each([
    { type: 'object', oneOf: [object({ a: { const: 1 } }, ['a']), object({ b: { const: 2 } }, ['b'])] },
    { type: ['boolean', 'string'] },
    { ...STRING, format: 'color' },
    { ...INTEGER, minimum: 0, maximum: 10, 'ui:widget': 'range' },
    {},
  ])('has no answer to %j', async (x) => {
    const page = mount(convert(object({ x }, ['x'])));
    const { valid, values } = await page.form.parse(page.posted());
    expect(valid).toBe(false);
    expect(values.x ?? {}).toEqual({});
  });
});

describe('the schemas of other tools', () => {
  test('required: true on a member makes that member required', async () => {
    const login = { type: 'object', required: true, properties: { user: { ...STRING, required: true, default: '' } } };
    const schema = { type: 'object', properties: { login, more: { type: 'object', required: false } } };
    expect((await parse(schema, {})).errors).toEqual({ 'login.user': 'Enter user' });
    expect((await parse(schema, { login: { user: 'ann' }, more: { a: 1 } })).errors).toEqual({});
  });

  test.each([{ 'ui:widget': 'password' }, { 'ui:field': 'Secret' }, { 'x-schema-form': { type: 'password' } }])(
    '%j inside the schema hides what is typed',
    (keys) => {
      const warnings = [];
      const fields = fromJSONSchema(
        object({ x: { ...STRING, ...keys } }),
        {},
        { onWarning: (warning) => warnings.push(warning) },
      );
      expect(make(fields).toHTML()).toContain('type="password"');
      expect(warnings).toEqual([]);
    },
  );

  const MEMBERS = { title: STRING, type: { ...INTEGER, required: true } };

  test.each([MEMBERS, { pluginAlias: 'Lamp', schema: MEMBERS }])('%j is a map of members', async (schema) => {
    expect(warningsOf(schema)).toEqual([]);
    expect((await parse(schema, post('title=a&type=1'))).values).toEqual({ title: 'a', type: 1 });
  });

  test('each page of a template is a step, and their added fields have names of their own', async () => {
    const choice = (a, b) => ({ oneOf: [object({ [a]: STRING }, [a]), object({ [b]: STRING }, [b])] });
    const template = { kind: 'Template', spec: { parameters: [choice('a', 'b'), choice('c', 'd')] } };
    const warnings = [];
    const onWarning = ({ message }) => warnings.push(message);
    const form = make(readDefinition(template, { onWarning }).schema, { onWarning });
    expect((await form.parse({ b: 'x', c: 'y' })).values).toEqual({ b: 'x', c: 'y' });
    expect(warnings).toEqual([]);
  });

  test('a Zod object gives its fields, and its refinements hold', async () => {
    const schema = z.object({ age: z.int().refine((age) => age !== 13, 'Not 13') });
    expect(await parse(schema, post('age=12'))).toMatchObject({ valid: true, values: { age: 12 } });
    expect((await parse(schema, post('age=13'))).errors).toEqual({ age: 'Not 13' });
  });

  test('a Standard Schema that offers no JSON Schema is refused with the remedy', () => {
    expect(() => convert(v.object({}))).toThrow('Convert it with its own library');
  });

  test.each([
    [3, '2030-02-28T10:30:00.000Z'],
    [6, '2030-02-28T10:30:00.000000Z'],
    [0, '2030-02-28T10:30:00Z'],
  ])('a time with the precision %i is written as its pattern demands', async (precision, at) => {
    const schema = z.object({ at: z.iso.datetime({ precision }) });
    expect(await parse(schema, post('at=2030-02-28T10:30'))).toMatchObject({ valid: true, values: { at } });
  });
});

describe('formats', () => {
  const formFor = (format) => make(convert(object({ x: STRING }, [], { if: true, then: object({ x: { format } }) })));

  test.each([
    ['https://user:word@www.example.com:8080/a?b', true],
    ['HTTP://münchen.example/', true],
    ['ftp://93.184.216.34', true],
    ['http://192.168.1.1', false],
    ['http://example', false],
    ['mailto:ann@example.com', false],
  ])('%s is a url: %s', async (x, valid) => {
    expect((await formFor('url').parse({ x })).valid).toBe(valid);
  });

  // A check that is worse than linear would not end in the time that a test has.
  test.each([
    ['url', `http://${'a'.repeat(500_000)}_`],
    ['url', `http://${'a:'.repeat(250_000)} `],
    ['email', '@'.repeat(900_000)],
    ['uri', `http://${'a'.repeat(500_000)} `],
  ])('a long text that is no %s is refused', async (format, x) => {
    expect((await formFor(format).parse({ x })).errors).toEqual({ x: 'Check X and enter it again' });
  });
});
