import { readdirSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { fromJSONSchema } from 'formique/json-schema';
import { expect, test } from 'vitest';
import { axeViolations, createPage, make, mount } from '../support/forms.js';
import { generators } from '../support/json-schemas.js';
import { readShared, sharedPath } from '../support/shared.js';

const FILES = readdirSync(sharedPath('data/json-schemas'))
  .filter((name) => name.endsWith('.json'))
  .map((name) => ({ name, ...JSON.parse(readShared(`data/json-schemas/${name}`)) }));

const convert = (schema, uiSchema) => fromJSONSchema(schema, uiSchema, { onWarning() {} });
const ajvFor = (schema, Draft = Ajv) =>
  addFormats(new Draft({ strict: false, logger: false, ownProperties: true })).compile(schema);

/** A field's path, written as the import writes a place. */
const placeOfPath = (path) => `#/${path.replace(/\[\d+\]/g, '.items').replaceAll('.', '/')}`;

function changedPlaces(before, after, place = '#') {
  if (isDeepStrictEqual(before, after)) return [];
  const isList = Array.isArray(before) && Array.isArray(after) && before.length === after.length;
  if (!isList && (before?.constructor !== Object || after?.constructor !== Object)) return [place];
  const keys = Object.keys({ ...before, ...after });
  return keys.flatMap((key) => changedPlaces(before[key], after[key], `${place}/${isList ? 'items' : key}`));
}

/** Hands each sample to `parse`, and counts how its verdict and its values stand to Ajv's verdict. */
async function compare(title, cases) {
  const counts = { samples: 0, bothValid: 0, unchanged: 0, bothInvalid: 0, onlyAjvValid: 0, mended: 0 };
  const unsound = [];
  const silent = [];
  const warnings = [];
  for (const { schema, uiSchema, samples, Draft } of cases) {
    const accepts = ajvFor(schema, Draft);
    const warned = [];
    const fields = fromJSONSchema(schema, uiSchema, { onWarning: ({ path }) => warned.push(path) });
    const form = make(fields, { onWarning: ({ message }) => warnings.push(message) });
    const isWarnedOf = (place) => warned.some((path) => `${place}/`.startsWith(`${path}/`));
    for (const sample of samples) {
      const { valid, values, errors } = await form.parse(sample);
      counts.samples++;
      if (valid && !accepts(values)) unsound.push({ schema, sample, values });
      if (accepts(sample)) counts[valid ? 'bothValid' : 'onlyAjvValid']++;
      else counts[valid ? 'mended' : 'bothInvalid']++;
      if (valid && accepts(sample) && isDeepStrictEqual(values, sample)) counts.unchanged++;
      if (!accepts(sample)) continue;
      const places = valid ? changedPlaces(sample, values) : Object.keys(errors).map(placeOfPath);
      silent.push(...places.filter((place) => !isWarnedOf(place)).map((place) => ({ place, sample, values, errors })));
    }
  }
  console.log(title, JSON.stringify({ ...counts, validButAjvRejectsOurValues: unsound.length }));
  expect(unsound).toEqual([]);
  expect(silent).toEqual([]);
  expect(warnings).toEqual([]);
  return counts;
}

const objectsOnly = (samples) => samples.filter((sample) => sample?.constructor === Object);

/** The fields whose published data is outside their options on purpose. */
const UNLISTED = { 'jsonforms-enum.json': ['enumWithError', 'oneOfEnumWithError'] };

test.each(FILES)('$name renders and passes axe', async ({ name, schema, uiSchema, formData }) => {
  const warnings = [];
  const page = mount([...convert(schema, uiSchema), ['submit', 'save', 'Save']], {
    values: formData,
    onWarning: ({ code, path }) => warnings.push({ code, path }),
  });
  expect(
    page.$$('input:not([type=hidden], [type=submit]), select, textarea, button:not([name=save])').length,
  ).toBeGreaterThan(0);
  expect(await axeViolations(page.window)).toEqual([]);
  expect(warnings).toEqual((UNLISTED[name] ?? []).map((path) => ({ code: 'unlisted-value', path })));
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

test('generated and mutated data for the published schemas is never wrongly valid, nor changed without a warning at that place', async () => {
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
  expect(counts.bothValid).toBeGreaterThan(300);
  expect(counts.bothInvalid).toBeGreaterThan(50);
});

test('data for generated schemas is never wrongly valid, and is unchanged if it is allowed', async () => {
  const { data, object } = generators(undefined, { hasDefaults: true });
  const cases = Array.from({ length: 100 }, () => object()).map((schema) => ({
    schema,
    Draft: Ajv2020,
    samples: objectsOnly(Array.from({ length: 30 }, (_, index) => data(schema, schema, index % 2 ? 0.1 : 0))),
  }));
  const counts = await compare('Schemas, generated', cases);
  expect(counts.bothValid).toBeGreaterThan(300);
  expect(counts.onlyAjvValid).toBe(0);
  expect(counts.unchanged).toBe(counts.bothValid);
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
    if (ajvFor(schema, Ajv2020)(values)) {
      expect.soft(inPage.errors, about).toEqual({});
      expect.soft(inPage.values, about).toEqual(values);
    }
    const names = page.$$('[name]').flatMap((control) => (control.closest('[hidden]') ? [] : control.name));
    const lacking = Object.entries(inPage.errors).filter(
      ([path, message]) => /^(Enter|Choose)/.test(message) && !names.some((name) => name.startsWith(path)),
    );
    expect.soft(lacking, about).toEqual([]);
    page.form.destroy();
  }
});
