// After a change to the builder, run more of this:
//   MODULE_RUNS=100 SEED=1 npx vitest run --project built module-property    (more generated forms)
//   MODULE_FEATURES=. npx vitest run --project built module-property         (each feature alone whose file matches)
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkSmallForms, expectSameAsClass, pairsOfVisits } from '../support/built-module.js';
import { formsOfOneFeature, KINDS } from '../support/built-module-forms.js';
import { BUILT_IN_TYPES } from '../../dist/engine/fields/built-in.js';

const { MODULE_FEATURES } = process.env;
const NO_TIME_LIMIT = { timeout: 0 };

test('a built module and the class give the same markup, errors and values', NO_TIME_LIMIT, async () => {
  await checkSmallForms({ runs: 1, seed: 20261225 });
});

const alone = MODULE_FEATURES ? formsOfOneFeature().filter(({ text }) => text.match(MODULE_FEATURES)) : [];

test.for(alone.map((form, index) => ({ form, index })))(
  'so does form $index, with one feature',
  async ({ form, index }) => {
    const [pair] = fc.sample(pairsOfVisits, { numRuns: 1, seed: index, unbiased: true });
    await expectSameAsClass(form, pair).catch((error) => {
      error.message += `\n${form.text}`;
      throw error;
    });
  },
);

test('the generated forms have every built-in type', () => {
  const generated = new Set(['group', ...KINDS.map(({ type }) => type)]);
  expect(BUILT_IN_TYPES.map(({ name }) => name).filter((name) => !generated.has(name))).toEqual([]);
});
