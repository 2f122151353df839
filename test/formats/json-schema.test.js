import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { fromJSONSchema, toJSONSchema } from 'formique/json-schema';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { axeViolations, make, mount, post } from '../support/forms.js';

const STRING = { type: 'string' };
const INTEGER = { type: 'integer' };
const BOOLEAN = { type: 'boolean' };
const object = (properties, required = [], more = {}) => ({ type: 'object', properties, required, ...more });
const list = (items, more = {}) => ({ type: 'array', items, ...more });

const convert = (schema, ui) => fromJSONSchema(schema, ui, { onWarning() {} });
const open = (schema, values, ui) => mount(convert(schema, ui), { values });
const parse = (schema, input) => make(convert(schema)).parse(input);
const errorsOf = async (page) => (await page.form.validate()).errors;

function warningsOf(schema, ui) {
  const warnings = [];
  fromJSONSchema(schema, ui, { onWarning: ({ message }) => warnings.push(message) });
  return warnings;
}

function choose(page, name, label) {
  const select = page.$$('select').find((control) => control.name === name && !control.closest('[hidden]'));
  select.value = [...select.options].find(({ text }) => text === label).value;
  page.fire(select, 'input');
  page.fire(select, 'change');
}

const shown = (page) =>
  page
    .$$('input:not([type=hidden]), select, textarea')
    .filter((control) => !control.closest('[hidden]'))
    .map(({ name }) => name);

/** Valid data comes back as it was: from `parse`, from the page, and from what the page posts. */
async function expectRoundTrip(schema, data) {
  const outcome = { errors: {}, values: data };
  const essence = ({ errors, values }) => ({ errors, values });
  expect(essence(await parse(schema, data)), 'parse').toEqual(outcome);
  const page = open(schema, data);
  expect(essence(await page.form.validate()), 'page').toEqual(outcome);
  expect(essence(await parse(schema, page.posted())), 'post').toEqual(outcome);
}

afterEach(() => vi.unstubAllGlobals());

describe('keywords', () => {
  test.each([
    [STRING, 'text'],
    [INTEGER, 'number'],
    [{ type: 'number' }, 'number'],
    [BOOLEAN, 'checkbox'],
    [{ ...STRING, format: 'email' }, 'email'],
    [{ ...STRING, format: 'uri' }, 'url'],
    [{ ...STRING, format: 'date' }, 'date'],
    [{ ...STRING, format: 'time' }, 'time'],
    [{ ...STRING, format: 'date-time' }, 'datetime-local'],
    [{ ...STRING, format: 'data-url' }, 'file'],
    [{ enum: ['a', 'b'] }, 'select-one'],
    [{ type: ['boolean', 'null'] }, 'radio'],
    [list({ enum: ['a', 'b'] }, { uniqueItems: true }), 'checkbox'],
  ])('%j gets a control of type %s', (schema, type) => {
    expect(open(object({ x: schema })).control('x').type).toBe(type);
  });

  test.each([
    [{ ...STRING, minLength: 2, maxLength: 3 }, 'ab', ['a', 'abcd', '😀']],
    [{ ...STRING, pattern: '\\d' }, 'a1b', ['ab']],
    [{ ...STRING, pattern: '^a|b$' }, 'ax', ['xa']],
    [{ ...STRING, format: 'email' }, 'a@example.com', ['a', 'a@b']],
    [{ ...STRING, format: 'uuid' }, '123e4567-e89b-12d3-a456-426614174000', ['123']],
    [{ ...STRING, format: 'date' }, '2030-02-28', ['2030-02-30']],
    [{ ...STRING, format: 'date-time' }, '2030-02-28T10:30:00+02:00', ['noon']],
    [{ ...STRING, not: { const: 'root' } }, 'ann', ['root']],
    [{ ...INTEGER, minimum: 1, maximum: 9, multipleOf: 3 }, 3, [0, 4, 12, 1.5]],
    [{ type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 1 }, 0.5, [0, 1]],
    [{ const: 'a' }, 'a', ['b']],
    [{ enum: [1, '1', { a: 1 }] }, { a: 1 }, [2]],
    [{ enum: ['a', null] }, null, ['b']],
    [{ oneOf: [{ const: 1, title: 'One' }, { const: 2 }] }, 2, [3]],
    [{ allOf: [{ ...INTEGER, minimum: 2 }, { maximum: 4 }] }, 3, [1, 5]],
    [{ type: ['string', 'integer'], minimum: 2 }, 2, [1]],
    [{ anyOf: [{ ...STRING, minLength: 2 }, list(INTEGER)] }, [1], ['a']],
    [list(INTEGER, { minItems: 1, maxItems: 2, uniqueItems: true }), [1, 2], [[], [1, 1], [1, 2, 3]]],
    [list(INTEGER, { contains: { const: 7 } }), [1, 7], [[1]]],
    [list([STRING, INTEGER], { additionalItems: BOOLEAN }), ['a', 1, false, true], [['a', 'b']]],
    [list(INTEGER, { prefixItems: [STRING] }), ['a', 1, 2], [['a', 'b']]],
    [list(list(INTEGER)), [[1], [], [2, 3]], [[['a']]]],
    [list(object({ a: STRING, b: BOOLEAN }, ['a'])), [{ a: 'x' }, { a: 'y', b: false }], [[{}]]],
    [object({ a: STRING, b: STRING }, [], { maxProperties: 1 }), { a: 'x' }, [{ a: 'x', b: 'y' }]],
    [{ type: 'object', propertyNames: { maxLength: 1 } }, { a: [1] }, [{ ab: 1 }]],
    [{ type: 'object', patternProperties: { '^n': INTEGER } }, { n1: 1 }, [{ n1: 'a' }]],
  ])('%j keeps %j and refuses %j', async (member, good, bad) => {
    const schema = object({ x: member }, ['x']);
    await expectRoundTrip(schema, { x: good });
    for (const x of bad) expect((await parse(schema, { x })).valid, JSON.stringify(x)).toBe(false);
  });

  test('defaults fill the form, at any depth', () => {
    const schema = object({
      name: { ...STRING, default: 'Ann' },
      news: { ...BOOLEAN, default: true },
      tags: list(STRING, { default: ['a', 'b'] }),
      size: object({ width: INTEGER }, [], { default: { width: 2 } }),
    });
    expect(open(schema).form.getValues()).toEqual({ name: 'Ann', news: true, tags: ['a', 'b'], size: { width: 2 } });
  });

  test.each([
    ['http://json-schema.org/draft-07/schema#', { definitions: { n: INTEGER } }, { $ref: '#/definitions/n' }],
    ['https://json-schema.org/draft/2019-09/schema', { $defs: { n: { ...INTEGER, $anchor: 'n' } } }, { $ref: '#n' }],
    [
      'https://json-schema.org/draft/2020-12/schema',
      { $defs: { n: { ...INTEGER, $dynamicAnchor: 'n' } } },
      { $dynamicRef: '#n' },
    ],
  ])('a local reference of %s is followed', async ($schema, definitions, x) => {
    const schema = object({ x }, [], { $schema, ...definitions });
    expect(open(schema).control('x').type).toBe('number');
    await expectRoundTrip(schema, { x: 1 });
  });

  test('unevaluatedProperties sees only the members that its own schema has evaluated', async () => {
    const closed = object({ b: STRING }, [], { unevaluatedProperties: false });
    const schema = { $ref: '#/$defs/a', allOf: [closed], $defs: { a: object({ a: STRING }) } };
    await expectRoundTrip(schema, { b: 'x' });
    expect((await parse(schema, { a: 'x' })).valid).toBe(false);
  });

  test('a member may have the name of something that every object inherits', async () => {
    const schema = object({ constructor: STRING, a: STRING }, [], { dependentRequired: { constructor: ['b'] } });
    await expectRoundTrip(schema, { a: 'x' });
    expect((await parse(schema, { constructor: 'x' })).errors).toEqual({ b: 'Enter B' });
  });

  test('a root that is no object stands under "value"', async () => {
    const schema = list(INTEGER, { uniqueItems: true });
    await expectRoundTrip(schema, { value: [1, 2] });
    expect((await parse(schema, { value: [1, 1] })).errors).toEqual({
      value: 'Remove the repeated entries from value',
    });
  });

  test('an uploaded file becomes a data URL', async () => {
    const body = new FormData();
    body.append('x', new File(['hi'], 'a.txt', { type: 'text/plain' }));
    const { values } = await parse(object({ x: { ...STRING, format: 'data-url' } }), body);
    expect(values).toEqual({ x: 'data:text/plain;name=a.txt;base64,aGk=' });
  });

  test('a file with every byte in it becomes a data URL, which comes back as it was', async () => {
    const schema = object({ x: { ...STRING, format: 'data-url' } });
    const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    const body = new FormData();
    body.append('x', new File([bytes], 'a b.bin'));
    const x = `data:application/octet-stream;name=a%20b.bin;base64,${Buffer.from(bytes).toString('base64')}`;
    expect((await parse(schema, body)).values).toEqual({ x });
    expect((await parse(schema, { x })).values).toEqual({ x });
  });

  test('a data URL without a name or padding is kept as it is', async () => {
    const x = 'data:text/plain;base64,aGk';
    expect((await parse(object({ x: { ...STRING, format: 'data-url' } }), { x })).values).toEqual({ x });
  });

  test('errors stand at their field, and a rule of the whole form needs no label', async () => {
    const nested = object({ 'a/b': list(object({ n: { type: 'number', title: 'Size', exclusiveMinimum: 0 } })) });
    expect((await parse(nested, { 'a/b': [{ n: 1 }, { n: 0 }] })).errors).toEqual({
      'a/b[1].n': 'Size must be more than 0',
    });
    expect((await parse(object({ a: STRING }, [], { minProperties: 1 }), {})).errors).toEqual({
      '': 'These answers do not go together. Check for one that is missing or too many',
    });
  });
});

describe('missing, empty and null', () => {
  test('a required boolean may be false, and only one that must be true demands a tick', async () => {
    const schema = object({ news: BOOLEAN, terms: { ...BOOLEAN, const: true } }, ['news', 'terms']);
    expect(await parse(schema, post('terms=on'))).toMatchObject({ valid: true, values: { news: false, terms: true } });
    expect((await parse(schema, post(''))).errors).toEqual({ terms: 'Tick the box that says “Terms”' });
  });

  const ADDRESS = object({ address: object({ street: STRING, postcode: STRING, main: BOOLEAN }, ['postcode']) });

  test('an optional object is left out while blank or erased, and checked once a part is filled', async () => {
    const page = open(ADDRESS);
    expect(await page.form.validate()).toMatchObject({ valid: true });
    page.type('address.street', 'High Street');
    expect(await errorsOf(page)).toEqual({ 'address.postcode': 'Enter postcode' });
    page.type('address.street', '');
    expect(await errorsOf(page)).toEqual({});
    expect(page.form.getValues()).toEqual({});
  });

  test('an optional object that came with the data can be erased', async () => {
    const page = open(ADDRESS, { address: { postcode: 'N1', main: true } });
    page.type('address.postcode', '');
    page.control('address.main').click();
    expect(await errorsOf(page)).toEqual({});
    expect((await parse(ADDRESS, page.posted())).values).toEqual({});
  });

  const OPTIONAL = object({
    box: BOOLEAN,
    text: STRING,
    rows: list(STRING),
    some: list({ enum: ['a'] }, { uniqueItems: true }),
    group: object({ country: { ...STRING, default: 'UK' } }),
    maybe: { type: ['integer', 'null'] },
  });

  test('an optional object, array or boolean left untouched is left out', async () => {
    const page = open({ ...OPTIONAL, properties: { ...OPTIONAL.properties, least: list(STRING, { minItems: 1 }) } });
    expect(page.form.getValues()).toEqual({});
    const { valid, values } = await page.form.parse(page.posted());
    expect(valid).toBe(true);
    expect(values).toEqual({});
  });

  test('what the data had stays, even where it looks untouched', () =>
    expectRoundTrip(OPTIONAL, { box: false, text: '', rows: [], some: [], group: { country: 'UK' }, maybe: null }));

  test('line breaks survive a control of one line', () => expectRoundTrip(OPTIONAL, { text: 'a\nb' }));

  test('unticking a box that the data had ticked gives false', () => {
    const page = open(OPTIONAL, { box: true });
    page.control('box').click();
    expect(page.form.getValues()).toEqual({ box: false });
  });

  test.each([{ type: ['integer', 'null'] }, { anyOf: [INTEGER, { type: 'null' }] }, { ...INTEGER, nullable: true }])(
    '%j is null when it is required and blank, also in a list',
    async (x) => {
      expect(await parse(object({ x }, ['x']), post('x='))).toMatchObject({ valid: true, values: { x: null } });
      await expectRoundTrip(object({ x: list(x) }), { x: [1, null, 2] });
    },
  );

  test.each([true, INTEGER])('data under additionalProperties: %j is kept', async (additionalProperties) => {
    const schema = object({ name: STRING }, [], { additionalProperties });
    await expectRoundTrip(schema, { name: 'Ann', age: 3, 'name.length': 4 });
    const { form } = open(schema, { name: 'Ann', age: 3 });
    form.setValues({ name: 'Bo' });
    expect(form.getValues()).toEqual({ name: 'Bo', age: 3 });
  });

  test('further members that are wrong can be mended', async () => {
    const page = open(object({ name: STRING }, [], { additionalProperties: INTEGER }), { age: 'old' });
    expect(Object.keys(await errorsOf(page))).toEqual(['age']);
    page.type('$rest', '{');
    expect(Object.keys(await errorsOf(page))).toEqual(['$rest']);
    page.type('$rest', '{"age": 3}');
    expect(await page.form.validate()).toMatchObject({ valid: true, values: { age: 3 } });
  });

  test('a post cannot bring in members that the schema does not allow for', async () => {
    const forged = JSON.stringify({ admin: true, name: 'Eve' });
    expect((await parse(object({ name: STRING }), post({ $kept: forged, $rest: forged }))).values).toEqual({});
  });
});

describe('branches', () => {
  const when = (properties, then, otherwise) => ({
    if: { properties, required: Object.keys(properties) },
    then,
    else: otherwise,
  });

  test('if, then and else show the fields of the branch that holds', async () => {
    const branches = when({ country: { const: 'US' } }, object({ zip: STRING }, ['zip']), object({ postcode: STRING }));
    const schema = object({ country: { enum: ['US', 'UK'] } }, ['country'], branches);
    const page = open(schema);
    choose(page, 'country', 'US');
    expect(shown(page)).toEqual(['country', 'zip']);
    expect(await errorsOf(page)).toEqual({ zip: 'Enter zip' });
    page.type('zip', '12345');
    choose(page, 'country', 'UK');
    expect(shown(page)).toEqual(['country', 'postcode']);
    expect(page.form.getValues()).toEqual({ country: 'UK' });
    await expectRoundTrip(schema, { country: 'US', zip: '12345' });
  });

  test.each(['oneOf', 'anyOf'])('%s asks which branch is meant, and finds that of the data', async (keyword) => {
    const branch = (title, key) => object({ [key]: STRING }, [key], { title });
    const schema = { [keyword]: [branch('Card', 'number'), branch('Bank', 'iban')] };
    const page = open(schema);
    const question = page.$('select').name;
    expect(shown(page)).toEqual([question]);
    expect((await errorsOf(page))[question]).toBe('Choose an option for kind');
    choose(page, question, 'Bank');
    expect(shown(page)).toEqual([question, 'iban']);
    page.type('iban', 'DE1');
    expect(await page.form.validate()).toMatchObject({ valid: true });
    expect(page.form.getValues()).toEqual({ iban: 'DE1' });
    expect(await axeViolations(page.window)).toEqual([]);
    await expectRoundTrip(schema, { iban: 'DE1' });
  });

  test('a member that tells branches apart is the question, and errors stand in its branch', async () => {
    const branch = (kind, size) => object({ kind: { const: kind }, size }, ['kind', 'size']);
    const schema = { oneOf: [branch('a', STRING), branch('b', { type: 'number', exclusiveMinimum: 0 })] };
    expect(shown(open(schema))).toEqual(['kind']);
    await expectRoundTrip(schema, { kind: 'a', size: '1' });
    await expectRoundTrip(schema, { kind: 'b', size: 1 });
    expect((await parse(schema, { kind: 'b', size: 0 })).errors).toEqual({ size: 'Size must be more than 0' });
  });

  test.each([
    { dependencies: { type: ['more'] } },
    { dependencies: { type: { $ref: '#/$defs/more' } } },
    { dependentRequired: { type: ['more'] } },
    { dependentSchemas: { type: { $ref: '#/$defs/more' } } },
  ])('%j applies once its member is there', async (dependency) => {
    const page = open(
      object({ type: STRING }, [], { ...dependency, $defs: { more: object({ more: STRING }, ['more']) } }),
    );
    expect(shown(page)).toEqual(['type']);
    page.type('type', 'a');
    expect(await errorsOf(page)).toEqual({ more: 'Enter more' });
    page.type('more', 'b');
    expect(await page.form.validate()).toMatchObject({ valid: true, values: { type: 'a', more: 'b' } });
  });

  test('a branch narrows the options of a list', () => {
    const narrow = when({ a: { const: 1 } }, object({ b: { enum: ['x'] } }));
    const page = open(object({ a: INTEGER, b: { enum: ['x', '{{ y }}'] } }, [], narrow));
    const options = () => [...page.control('b').options].slice(1).map(({ text }) => text);
    expect(options()).toEqual(['x', '{{ y }}']);
    page.type('a', '1');
    expect(options()).toEqual(['x']);
  });

  const NEEDS_B = object({ b: STRING }, ['b']);
  test.each([
    [
      'declared only in the other branch',
      { a: INTEGER },
      when({ a: { const: 1 } }, object({ b: STRING }), { required: ['b'] }),
      { a: 2 },
      'b',
    ],
    [
      'required always, but declared in one branch',
      { a: INTEGER },
      { required: ['b'], ...when({ a: { const: 1 } }, object({ b: { enum: ['y'] } })) },
      { a: 2 },
      'b',
    ],
    [
      'inside an object that is always there',
      { a: INTEGER, o: object({ c: STRING }) },
      when({ a: { const: 1 } }, object({ o: NEEDS_B })),
      { a: 1, o: { c: 'c' } },
      'o.b',
    ],
    [
      'inside the rows of a list',
      { a: INTEGER, l: list(object({ c: STRING })) },
      when({ a: { const: 1 } }, object({ l: list(NEEDS_B) })),
      { a: 1, l: [{ c: 'c' }] },
      'l[0].b',
    ],
    [
      'decided by an option that is an object',
      { a: { enum: [{ n: 1 }, { n: 2 }] } },
      when({ a: { const: { n: 1 } } }, NEEDS_B),
      { a: { n: 1 } },
      'b',
    ],
    [
      'decided by an empty list',
      { a: list(STRING) },
      { required: ['a'], ...when({ a: { maxItems: 0 } }, NEEDS_B) },
      { a: [] },
      'b',
    ],
    [
      'decided inside an object',
      { a: object({ on: BOOLEAN }) },
      when({ a: object({ on: { const: true } }, ['on']) }, NEEDS_B),
      { a: { on: true } },
      'b',
    ],
    ['decided by itself', {}, { if: { required: ['b'] }, else: NEEDS_B }, {}, 'b'],
  ])('a member has a field when it is %s', async (_, properties, more, values, path) => {
    const page = open(object(properties, [], more), values);
    expect(Object.keys(await errorsOf(page))).toEqual([path]);
    const control = page.$$('input').find((input) => input.name === path && !input.closest('[hidden]'));
    control.value = 'x';
    page.fire(control, 'input');
    expect(await errorsOf(page)).toEqual({});
  });

  test('a boolean that a branch requires is false only while that branch holds', () => {
    const page = open(object({ a: STRING, b: BOOLEAN }, [], { dependentRequired: { a: ['b'] } }));
    expect(page.form.getValues()).toEqual({});
    page.type('a', 'x');
    expect(page.form.getValues()).toEqual({ a: 'x', b: false });
  });
});

describe('references', () => {
  const NOWHERE = { $ref: '#/nowhere' };

  test('an object inside itself becomes a box for JSON, with a warning that names the place', async () => {
    const schema = object({ name: STRING, next: { $ref: '#' } }, ['name']);
    expect(warningsOf(schema)).toEqual(['"#/next" refers to itself, so from here on it is one box for JSON.']);
    expect(shown(open(schema))).toEqual(['name', 'next']);
    await expectRoundTrip(schema, { name: 'a', next: { name: 'b', next: { name: 'c' } } });
    expect(Object.keys((await parse(schema, { name: 'a', next: { next: {} } })).errors)).toEqual(['next']);
  });

  test.each([{ $ref: '#' }, { $recursiveRef: '#' }])(
    'a list of %j has fields on three levels, and keeps deeper data',
    async (self) => {
      const schema = object({ name: STRING, kids: list(self) }, [], { $recursiveAnchor: true });
      const tree = (levels) => ({ name: 'n', ...(levels && { kids: [tree(levels - 1)] }) });
      expect(shown(open(schema, tree(5)))).toEqual([
        'name',
        'kids[0].name',
        'kids[0].kids[0].name',
        'kids[0].kids[0].kids[0]',
      ]);
      await expectRoundTrip(schema, tree(5));
    },
  );

  test('references that lead only to each other are named, and no answer passes', async () => {
    const schema = object({ x: { $ref: '#/$defs/a' } }, [], {
      $defs: { a: { $ref: '#/$defs/b' }, b: { $ref: '#/$defs/a' } },
    });
    expect(warningsOf(schema)).toEqual([expect.stringMatching(/^"#\/x" has a \$ref that leads only back/)]);
    expect((await parse(schema, { x: 1 })).valid).toBe(false);
    expect((await parse(schema, {})).valid).toBe(true);
  });

  test('a schema that is used twice, or built on, is not recursion', () => {
    const base = { $ref: '#/$defs/base' };
    const schema = { allOf: [base, object({ home: base, work: base })], $defs: { base: object({ id: STRING }) } };
    expect(warningsOf(schema)).toEqual([]);
    expect(shown(open(schema))).toEqual(['id', 'home.id', 'work.id']);
  });

  test.each([
    ['a member', object({ x: NOWHERE }), '#/x'],
    ['the items of a list', object({ x: list(NOWHERE) }), '#/x'],
    ['a member of a row', object({ x: list(object({ y: NOWHERE })) }), '#/x/items/y'],
    ['a branch', object({ x: { anyOf: [STRING, NOWHERE] } }), '#/x'],
    ['a condition', object({ x: STRING }, [], { if: object({ x: NOWHERE }), then: { required: ['x'] } }), '#/x'],
  ])('a reference to nothing in %s is reported once, with its place', (_, schema, place) => {
    expect(warningsOf(schema)).toEqual([expect.stringContaining(`"${place}" refers to "#/nowhere"`)]);
  });

  test('a reference to nothing in a definition is reported at each place that uses it', () => {
    const uses = { $ref: '#/$defs/a' };
    expect(warningsOf(object({ x: uses, y: uses }, [], { $defs: { a: object({ z: NOWHERE }) } }))).toEqual([
      expect.stringContaining('"#/x/z" refers to "#/nowhere"'),
      expect.stringContaining('"#/y" uses the same schema as "#/x"'),
    ]);
  });

  test('a reference to nothing in an unused definition is not reported', () => {
    expect(warningsOf(object({ x: STRING }, [], { $defs: { unused: NOWHERE } }))).toEqual([]);
  });

  test('a remote reference is never fetched, and can be supplied', async () => {
    const fetch = vi.fn();
    vi.stubGlobal('fetch', fetch);
    const address = 'https://example.invalid/n.json';
    const schema = object({ x: { $ref: address } });
    expect(warningsOf(schema)).toEqual([expect.stringContaining(`"#/x" refers to "${address}"`)]);
    expect((await parse(schema, { x: 1 })).valid).toBe(false);
    const supplied = make(fromJSONSchema(schema, {}, { schemas: { [address]: INTEGER } }));
    expect(await supplied.parse(post('x=1'))).toMatchObject({ valid: true, values: { x: 1 } });
    expect(fetch).not.toHaveBeenCalled();
  });
});

describe('presentation', () => {
  test("RJSF's ui: keys choose controls, words and order", () => {
    const schema = object({
      a: STRING,
      b: { enum: [1, 2] },
      c: STRING,
      d: { ...INTEGER, minimum: 1, maximum: 5, default: 3 },
      e: { ...STRING, default: 'e' },
    });
    const ui = {
      'ui:order': ['c', '*'],
      a: { 'ui:widget': 'textarea', 'ui:options': { rows: 7 }, 'ui:title': 'Story', 'ui:help': 'Be brief.' },
      b: { 'ui:widget': 'radio', 'ui:enumNames': ['One', 'Two'], 'ui:enumDisabled': [2] },
      c: { 'ui:widget': 'password', 'ui:placeholder': 'Secret', 'ui:autofocus': true },
      d: { 'ui:widget': 'range' },
      e: { 'ui:disabled': true },
    };
    const page = open(schema, undefined, ui);
    expect(warningsOf(schema, ui)).toEqual([]);
    expect(shown(page)).toEqual(['c', 'a', 'b', 'b', 'd', 'e']);
    expect(page.$('textarea[rows="7"]').labels[0].textContent).toContain('Story');
    expect(page.$('.form-hint').textContent).toBe('Be brief.');
    expect(page.$('[type=radio]:disabled').labels[0].textContent).toBe('Two');
    expect(page.$('[type=password][autofocus]').placeholder).toBe('Secret');
    expect(page.control('d').type).toBe('range');
    expect(page.control('e').readOnly).toBe(true);
    expect(page.form.getValues().e).toBe('e');
  });

  test('what cannot be carried over gives a warning that names its place', () => {
    const schema = object({ a: STRING, b: { ...STRING, format: 'iban' } });
    expect(warningsOf(schema, { a: { 'ui:widget': 'stars', 'ui:field': 'x' } })).toEqual([
      expect.stringMatching(/^"#\/a" has the widget "stars"/),
      expect.stringMatching(/^"#\/a" has "ui:field"/),
      expect.stringMatching(/^"#\/b" has the unknown format "iban"/),
    ]);
  });

  test.each([
    ['has the widget "email", which refuses', { ...STRING, 'ui:widget': 'email' }, {}],
    ['has a default that it does not allow', { ...INTEGER, multipleOf: 5, default: 3 }, {}],
    ['is a file control', { ...STRING, format: 'data-url' }, {}],
    ['has its type only under a condition', {}, { if: { required: ['a'] }, then: object({ x: INTEGER }) }],
  ])('a field that takes less than its schema is named: it %s', (problem, x, more) => {
    expect(warningsOf(object({ x }, [], more))).toEqual([expect.stringContaining(`"#/x" ${problem}`)]);
  });

  test.each(['{{ 1 + 1 }}', '\\{{ @a }}', '<b>{{</b>'])('%s stays text', async (text) => {
    const words = { title: text, description: text };
    const schema = object({
      a: { ...STRING, ...words, default: text },
      b: { enum: [text, 'other'], default: text },
      c: list(STRING, { ...words, default: [text] }),
      d: object({ [text]: STRING }, [], { default: { [text]: text } }),
      e: { default: text },
      f: list({ enum: [text] }, { uniqueItems: true, default: [text] }),
    });
    const page = open(schema);
    const data = { a: text, b: text, c: [text], d: { [text]: text }, e: text, f: [text] };
    expect(page.form.getValues()).toEqual(data);
    expect(page.control('a').labels[0].textContent).toContain(text);
    expect(page.$('.form-hint').textContent).toBe(text);
    expect(page.control('b').selectedOptions[0].text).toBe(text);
    await expectRoundTrip(schema, data);
  });

  test('frozen input is read, and anything but an object is refused', async () => {
    const freeze = (value) => JSON.parse(JSON.stringify(value), (_, part) => Object.freeze(part));
    const schema = freeze(object({ x: { $ref: '#/$defs/n' } }, [], { $defs: { n: { ...INTEGER, nullable: true } } }));
    const form = make(convert(schema, freeze({ x: { 'ui:title': 'N' } })));
    expect((await form.parse(freeze({ x: 1 }))).values).toEqual({ x: 1 });
    expect(() => fromJSONSchema('{}')).toThrow(expect.objectContaining({ code: 'bad-schema' }));
  });
});

describe('toJSONSchema', () => {
  const form = make([
    ['text', 'name', 'Name', { required: true, maxlength: 5, pattern: '[a-z]+' }],
    ['email', 'email'],
    ['number', 'age', 'Age', { min: 1, step: 2 }],
    ['date', 'day'],
    ['time', 'at'],
    ['checkbox', 'news'],
    ['radio', 'size', 'Size', {}, {}, [1, 2]],
    ['checkbox', 'tags', 'Tags', { min: 2 }, {}, ['a', 'b']],
    ['text', 'why', 'Why', { required: true }, { when: '{{ @news }}' }],
    ['group', 'address', 'Address', { optional: true }, {}, [['text', 'city', 'City', { required: true }]]],
    ['repeater', 'notes', 'Notes', { max: 2 }, {}, [['text', '', 'Note']]],
    ['submit', 'save', 'Save'],
  ]);
  const accepts = addFormats(new Ajv2020({ strict: true })).compile(toJSONSchema(form));

  test('the values of every valid submission satisfy it', async () => {
    const answers = {
      name: ['ann', 'bo'],
      email: ['', 'a@example.com'],
      age: ['', '1', '3'],
      day: ['', '2030-01-31'],
      at: ['', '10:30'],
      news: ['', 'on'],
      size: ['', '2'],
      tags: [[], ['a', 'b']],
      why: ['because'],
      address: [{}, { city: 'Rome' }],
      notes: [[], ['a', '']],
    };
    const posts = fc.record(
      Object.fromEntries(Object.entries(answers).map(([key, some]) => [key, fc.constantFrom(...some)])),
    );
    await fc.assert(
      fc.asyncProperty(posts, async (input) => {
        const { errors, values } = await form.parse(input);
        expect(errors).toEqual({});
        expect(accepts(values), JSON.stringify(accepts.errors)).toBe(true);
      }),
    );
  });

  test.each([
    { name: undefined },
    { name: 'Ann' },
    { age: 0 },
    { size: '1' },
    { tags: ['a'] },
    { address: {} },
    { save: 1 },
  ])('it refuses %o', (change) => {
    const values = { name: 'ann', news: false, tags: [], notes: [] };
    expect(accepts(values), 'without the change').toBe(true);
    expect(accepts({ ...values, ...change }), 'with the change').toBe(false);
  });

  test('a form from JSON Schema gives its source back', () => {
    const schema = object({ a: STRING }, [], { minProperties: 1 });
    expect(toJSONSchema(make([...convert(schema), ['submit', 'save', 'Save']]))).toEqual(schema);
  });
});
