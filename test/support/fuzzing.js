import fc from 'fast-check';
import Formique, { FormiqueError } from 'formique';
import { toJSONSchema } from 'formique/json-schema';
import { expect } from 'vitest';

export const numRuns = Number(process.env.RUNS ?? 1000);
export const quiet = { onWarning() {} };
export const words = (text) => fc.constantFrom(...text.split(' '));
export const name = fc.constantFrom('a', 'b', '', 'a.b', 'a[0]', '__proto__', 'constructor', 'toString');
export const type = words(
  'text number date range file radio checkbox singleSelect multipleSelect output hidden group repeater step html submit select dynamicSingleSelect string object array integer boolean float image',
);
export const scalar = fc.oneof(
  name,
  type,
  fc.constantFrom(
    null,
    true,
    false,
    0,
    1,
    2,
    -1,
    0.5,
    1e21,
    '2',
    '{{ @a }}',
    '{{ @b.length }}',
    '{{ [1] }}',
    '{{ ({}) }}',
    '{{',
    '(',
    '#',
    '#/properties/a',
  ),
);

/** JSON whose keys are mostly those that the reader knows. */
export const junk = (keys) =>
  fc.letrec((tie) => ({
    any: fc.oneof({ maxDepth: 4 }, scalar, fc.array(tie('any'), { maxLength: 3 }), {
      weight: 2,
      arbitrary: fc
        .array(fc.tuple(fc.oneof({ weight: 4, arbitrary: words(keys) }, name), tie('any')), { maxLength: 4 })
        .map(Object.fromEntries),
    }),
  })).any;

export const slot = junk(
  'required min max step pattern minlength maxlength accept maxsize validate messages convert optional readonly disabled value when hint id columns searchable label options dependsOn condition rowLabel addButtonText review placeholder onclick',
);

/** Whatever `read` is given, what comes out is a working form or a FormiqueError. */
export async function expectFormOrError(definitions, read) {
  let forms = 0;
  const property = fc.asyncProperty(definitions, junk('a b'), async (definition, answers) => {
    try {
      const form = new Formique({}, read(definition, quiet), quiet);
      expect(form.toHTML(await form.parse(answers)) + form.toHTML({ values: answers }) + form.toSemantq()).toContain(
        '</form>',
      );
      toJSONSchema(form);
      forms++;
    } catch (error) {
      if (!(error instanceof FormiqueError)) throw error;
    }
  });
  await fc.assert(property, { numRuns });
  expect(forms).toBeGreaterThan(numRuns / 5);
}
