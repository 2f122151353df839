import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { fromJSONSchema } from 'formique/json-schema';
import { expect, test } from 'vitest';
import { make } from '../support/forms.js';
import { generators, lastBranchData, longChoice, manyConditions } from '../support/json-schemas.js';

const ajv = addFormats(new Ajv2020({ strict: false, logger: false, validateSchema: false, code: { optimize: false } }));

function casesOf({ data, object }) {
  return Array.from({ length: 20 }, () => {
    const schema = object();
    const warnings = [];
    const form = make(fromJSONSchema(schema, {}, { onWarning: (warning) => warnings.push(warning) }));
    const generate = (_, index) => data(schema, schema, index % 2 ? 0.05 : 0);
    const samples = Array.from({ length: 12 }, generate).filter((sample) => sample?.constructor === Object);
    return { schema, form, warnings, accepts: ajv.compile(schema), samples };
  });
}

const WITHOUT_DEFAULTS = casesOf(generators());
const CASES = [...WITHOUT_DEFAULTS, ...casesOf(generators(undefined, { hasDefaults: true }))];

/** The values at the ends of some data, without those that stand for a blank control. */
function answersIn(value) {
  if (value === null || value === false) return [];
  return typeof value === 'object' ? Object.values(value).flatMap(answersIn) : [value];
}

test('data that a generated schema allows comes back unchanged', async () => {
  let allowed = 0;
  for (const { schema, form, warnings, accepts, samples } of CASES) {
    expect(warnings).toEqual([]);
    for (const sample of samples.filter((candidate) => accepts(candidate))) {
      allowed++;
      const { valid, errors, values } = await form.parse(sample);
      const about = JSON.stringify({ schema, sample, errors });
      expect(valid, about).toBe(true);
      expect(values, about).toEqual(sample);
    }
  }
  expect(allowed).toBeGreaterThan(40);
});

test('valid values never break a generated schema', async () => {
  for (const { schema, form, accepts, samples } of CASES) {
    for (const sample of samples) {
      const { valid, values } = await form.parse(sample);
      expect(valid && !accepts(values), JSON.stringify({ schema, sample, values })).toBe(false);
    }
  }
});

test('an untouched form of a generated schema has no answer, and no option is chosen', () => {
  for (const { schema, form } of WITHOUT_DEFAULTS) {
    expect(answersIn(form.getValues()), JSON.stringify(schema)).toEqual([]);
    expect(form.toHTML(), JSON.stringify(schema)).not.toMatch(/<option value="[^"]+"[^>]* selected/);
  }
});

test.each([longChoice, manyConditions])('the last of 300 branches has its fields', async (generate) => {
  const { errors, values } = await make(fromJSONSchema(generate(300))).parse(lastBranchData(300));
  expect(errors).toEqual({});
  expect(values).toEqual(lastBranchData(300));
});
