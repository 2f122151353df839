import { readdirSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { fromJSONSchema } from 'formique/json-schema';
import { expect, test } from 'vitest';
import { axeViolations, createPage, make, mount } from '../support/forms.js';
import { readShared, sharedPath } from '../support/shared.js';

const FILES = readdirSync(sharedPath('data/json-schemas'))
  .filter((name) => name.endsWith('.json'))
  .map((name) => ({ name, ...JSON.parse(readShared(`data/json-schemas/${name}`)) }));

const convert = (schema, uiSchema) => fromJSONSchema(schema, uiSchema, { onWarning() {} });
const ajvFor = (schema, Draft = Ajv) =>
  addFormats(new Draft({ strict: false, logger: false, ownProperties: true })).compile(schema);

/** Generators of schemas and of data, which give the same for the same seed. */
function generators(seed = Number(process.env.SEED ?? 20261225)) {
  let state = seed;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const some = (list, share = 0.5) => list.filter(() => random() < share);
  const TEXTS = {
    email: ['ann@example.com', 'ann@example'],
    date: ['2030-02-28', '2030-02-30'],
    time: ['10:30:00Z', '10:30:00+02:00', '10:30'],
    'date-time': ['2030-02-28T10:30:00Z', '2030-02-28T10:30:00.5+02:00', '2030-02-28T10:30'],
    uri: ['https://example.com/a', 'https://example.com/a b'],
    'data-url': ['data:text/plain;name=a.txt;base64,aGk='],
    color: ['#336699'],
  };
  const ODD = [null, '', 'abc', 0, -1, 2.5, 1000, true, false, [], {}, ['a'], { other: 1 }, 'two\nlines', '{{ 1 }}'];

  /** Data that mostly fits. One part in `1 / noise` is anything at all. */
  function data(schema, root, noise, depth = 0) {
    if (typeof schema !== 'object' || depth > 6 || random() < noise) return pick(ODD);
    const inner = (part) => data(part, root, noise, depth + 1);
    const target = schema.$ref
      ?.split('/')
      .slice(1)
      .reduce((part, key) => part?.[key], root);
    const parts = [
      target,
      ...(schema.allOf ?? []),
      pick(schema.oneOf ?? schema.anyOf ?? []),
      pick([schema.then, schema.else]),
    ]
      .concat(some(Object.values(schema.dependencies ?? {}).filter((part) => !Array.isArray(part))))
      .filter(Boolean);
    if ('const' in schema) return schema.const;
    if (schema.enum) return pick(schema.enum);
    const type = pick([schema.type ?? (schema.properties && 'object')].flat());
    if (type === 'object') {
      const entries = Object.entries(schema.properties ?? {})
        .filter(([key]) => schema.required?.includes(key) || random() < 0.7 / (1 + depth / 2))
        .map(([key, part]) => [key, inner(part)]);
      if (schema.additionalProperties && random() < 0.5) entries.push(['extra', inner(schema.additionalProperties)]);
      const more = parts.map(inner).filter((part) => part?.constructor === Object);
      return Object.assign(Object.fromEntries(entries), ...more);
    }
    if (type === 'array') {
      const prefix = schema.prefixItems ?? schema.items;
      return Array.isArray(prefix)
        ? prefix.map(inner)
        : Array.from({ length: pick([0, 1, 2, 3]) }, () => inner(prefix));
    }
    if (type === 'string')
      return pick(TEXTS[schema.format] ?? ['a', 'abc', 'Ab 12', '12345', 'longer than ten', '{{ 1 }}']);
    if (type === 'number' || type === 'integer') return pick([0, 1, 2, 3, 4, 10, 50, type === 'number' ? 2.5 : -1]);
    if (type === 'boolean') return random() < 0.5;
    if (type === 'null') return null;
    return parts.length ? inner(parts[0]) : pick(ODD);
  }

  const leaf = () =>
    pick([
      { type: 'string' },
      { type: 'string', minLength: 2, maxLength: 5 },
      { type: 'string', pattern: '\\d' },
      { type: 'string', format: pick(['email', 'date', 'time', 'date-time', 'uri']) },
      { type: 'string', not: { const: 'abc' } },
      { type: ['string', 'null'] },
      { type: 'integer', minimum: 1, multipleOf: 2 },
      { type: 'number', exclusiveMinimum: 0, maximum: 10 },
      { type: 'boolean' },
      { type: ['number', 'string'] },
      { enum: ['a', 'b', 3, null] },
      { anyOf: [{ type: 'integer' }, { type: 'null' }] },
      { type: 'array', uniqueItems: true, items: { enum: ['a', 'b', 'c'] } },
    ]);
  const member = (depth) =>
    depth > 1
      ? leaf()
      : pick([
          leaf,
          leaf,
          leaf,
          () => object(depth + 1),
          () => ({ type: 'array', items: member(depth + 1), ...pick([{}, { minItems: 1 }, { uniqueItems: true }]) }),
          () => ({ type: 'array', prefixItems: [leaf(), leaf()], minItems: 2 }),
        ])();
  function object(depth = 0) {
    const branch = (key, more) => ({
      properties: { ...more, [key]: leaf() },
      required: some([key, ...Object.keys(more ?? {})], 0.8),
    });
    const logic = pick([
      {},
      { additionalProperties: pick([true, false, { type: 'integer' }]) },
      { if: { properties: { a: leaf() }, required: some(['a']) }, then: branch('x'), else: branch(pick(['x', 'y'])) },
      { oneOf: [branch('x', { kind: { const: 'p' } }), branch('y', { kind: { const: 'q' } })] },
      { [pick(['oneOf', 'anyOf'])]: [branch('x'), branch('y')] },
      { dependencies: { a: pick([['b'], branch('x')]) } },
      { allOf: [branch('x')], unevaluatedProperties: false },
      { minProperties: 2, not: { required: ['b', 'c'] } },
    ]);
    const properties = Object.fromEntries(['a', 'b', 'c'].map((key) => [key, member(depth)]));
    return { type: 'object', properties, required: some(['a', 'b'], 0.4), ...logic };
  }
  return { data, object };
}

/** Hands each sample to `parse`, and counts how its verdict and its values stand to Ajv's verdict. */
async function compare(title, cases) {
  const counts = { samples: 0, bothValid: 0, unchanged: 0, bothInvalid: 0, onlyAjvValid: 0, mended: 0 };
  const unsound = [];
  const warnings = [];
  for (const { schema, uiSchema, samples, Draft } of cases) {
    const accepts = ajvFor(schema, Draft);
    const form = make(convert(schema, uiSchema), { onWarning: ({ message }) => warnings.push(message) });
    for (const sample of samples) {
      const { valid, values } = await form.parse(sample);
      counts.samples++;
      if (valid && !accepts(values)) unsound.push({ schema, sample, values });
      if (accepts(sample)) counts[valid ? 'bothValid' : 'onlyAjvValid']++;
      else counts[valid ? 'mended' : 'bothInvalid']++;
      if (valid && accepts(sample) && isDeepStrictEqual(values, sample)) counts.unchanged++;
    }
  }
  console.log(title, JSON.stringify({ ...counts, validButAjvRejectsOurValues: unsound.length }));
  expect(unsound).toEqual([]);
  expect(warnings).toEqual([]);
  return counts;
}

const objectsOnly = (samples) => samples.filter((sample) => sample?.constructor === Object);

test.each(FILES)('$name renders and passes axe', async ({ schema, uiSchema, formData }) => {
  const warnings = [];
  const page = mount([...convert(schema, uiSchema), ['submit', 'save', 'Save']], {
    values: formData,
    onWarning: ({ message }) => warnings.push(message),
  });
  expect(
    page.$$('input:not([type=hidden], [type=submit]), select, textarea, button:not([name=save])').length,
  ).toBeGreaterThan(0);
  expect(await axeViolations(page.window)).toEqual([]);
  expect(warnings).toEqual([]);
  // What the browser posts means to the server what it meant in the page.
  expect((await page.form.parse(page.posted())).values).toEqual(page.form.getValues());
  page.window.close();
});

test('the published data gets the verdicts of Ajv', async () => {
  const cases = FILES.map((file) => ({ ...file, samples: [file.formData ?? {}] }));
  const counts = await compare('Published data', cases);
  expect(counts.samples).toBeGreaterThan(20);
  expect(counts.onlyAjvValid).toBe(0);
});

test('generated and mutated data for the published schemas is never wrongly valid', async () => {
  const { data } = generators();
  const cases = FILES.map((file) => {
    const generate = (index) => {
      const fresh = data(file.schema, file.schema, index % 2 ? 0.1 : 0);
      // Every third is the published data with one member replaced.
      return index % 3 ? fresh : { ...file.formData, ...Object.fromEntries(Object.entries(fresh ?? {}).slice(-1)) };
    };
    return { ...file, samples: objectsOnly(Array.from({ length: 40 }, (_, index) => generate(index))) };
  });
  const counts = await compare('Generated data', cases);
  expect(counts.bothValid).toBeGreaterThan(10 * counts.onlyAjvValid);
  expect(counts.bothInvalid).toBeGreaterThan(50);
});

test('data for generated schemas is never wrongly valid', async () => {
  const { data, object } = generators();
  const cases = Array.from({ length: 100 }, () => object()).map((schema) => ({
    schema,
    Draft: Ajv2020,
    samples: objectsOnly(Array.from({ length: 30 }, (_, index) => data(schema, schema, index % 2 ? 0.1 : 0))),
  }));
  const counts = await compare('Schemas, generated', cases);
  expect(counts.bothValid).toBeGreaterThan(10 * counts.onlyAjvValid);
  expect(counts.unchanged).toBeGreaterThan(0.85 * counts.bothValid);
  expect(counts.bothInvalid).toBeGreaterThan(50);
});

test('a page of a generated schema posts what it holds, and asks for nothing that it hides', async () => {
  const { data, object } = generators();
  const window = createPage();
  for (let index = 0; index < 150; index++) {
    const schema = object();
    const values = data(schema, schema, 0);
    const page = mount(convert(schema), { values }, { window });
    const inPage = await page.form.validate();
    const posted = await page.form.parse(page.posted());
    const about = JSON.stringify({ schema, values });
    expect.soft(posted.values, about).toEqual(inPage.values);
    expect.soft(posted.errors, about).toEqual(inPage.errors);
    const names = page.$$('[name]').flatMap((control) => (control.closest('[hidden]') ? [] : control.name));
    const lacking = Object.entries(inPage.errors).filter(
      ([path, message]) => /^(Enter|Choose)/.test(message) && !names.some((name) => name.startsWith(path)),
    );
    expect.soft(lacking, about).toEqual([]);
    page.form.destroy();
  }
});
