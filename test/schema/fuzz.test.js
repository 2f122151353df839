// Whatever comes in, what comes out is a result, a warning or a FormiqueError.
import fc from 'fast-check';
import Formique, { FormiqueError } from 'formique';
import { fromJsonForm } from 'formique/json-form';
import { fromJSONSchema, toJSONSchema } from 'formique/json-schema';
import { fromNostrForm } from 'formique/nostr';
import { fromOutperform } from 'formique/outperform';
import { fromPerforms } from 'formique/performs';
import { expect, test } from 'vitest';
import { schema as allFields } from '../../examples/forms/all-fields.js';
import { schema as claim, settings as claimSettings } from '../../examples/forms/expense-claim.js';
import { createPage, mount } from '../support/forms.js';

const numRuns = Number(process.env.RUNS ?? 1000);
const quiet = { onWarning() {} };
const words = (text) => fc.constantFrom(...text.split(' '));
const name = fc.constantFrom('a', 'b', '', 'a.b', 'a[0]', '__proto__', 'constructor', 'toString');
const type = words(
  'text number date range file radio checkbox singleSelect multipleSelect output hidden group repeater step html submit select dynamicSingleSelect string object array integer boolean float image',
);
const scalar = fc.oneof(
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
const junk = (keys) =>
  fc.letrec((tie) => ({
    any: fc.oneof({ maxDepth: 4 }, scalar, fc.array(tie('any'), { maxLength: 3 }), {
      weight: 2,
      arbitrary: fc
        .array(fc.tuple(fc.oneof({ weight: 4, arbitrary: words(keys) }, name), tie('any')), { maxLength: 4 })
        .map(Object.fromEntries),
    }),
  })).any;

const slot = junk(
  'required min max step pattern minlength maxlength accept maxsize validate messages convert optional readonly disabled value when hint id columns searchable label options dependsOn condition rowLabel addButtonText review placeholder onclick',
);
const { tuples } = fc.letrec((tie) => ({
  tuples: fc.array(
    fc.oneof(
      { maxDepth: 3 },
      slot,
      { weight: 3, arbitrary: fc.tuple(type, name, scalar, slot, slot, slot) },
      fc.tuple(words('group repeater step'), name, scalar, slot, slot, tie('tuples')),
    ),
    { maxLength: 4 },
  ),
}));
const json = (value) => value.map((item) => JSON.stringify(item));

const READERS = {
  tuples: [tuples, (schema) => schema],
  Performs: [
    fc.record({
      content: fc.array(
        fc
          .tuple(name, type, junk('value label enabled editable output required min url type'))
          .map(([id, type, rest]) => ({ id, type, ...rest })),
      ),
      include: slot,
      constants: junk('id value label'),
    }),
    fromPerforms,
  ],
  Outperform: [
    fc.array(
      fc.oneof(
        slot,
        fc.tuple(name, type, scalar, junk('list value required multiple template persist checked name type')),
      ),
    ),
    fromOutperform,
  ],
  'json-form': [junk('$type $label $choices $hidden $computedProps $defaultValue'), fromJsonForm],
  'JSON Schema': [
    junk(
      'type properties items prefixItems required enum const default $ref oneOf anyOf allOf if then else dependencies pattern format minimum multipleOf minItems uniqueItems title additionalProperties',
    ).map((inner) => ({ properties: { a: inner }, ...inner })),
    (schema) => fromJSONSchema(schema, {}, quiet),
  ],
  Nostr: [
    fc.array(
      fc.oneof(
        slot,
        fc.tuple(
          words('field settings'),
          name,
          words('text option grid rating number file label'),
          scalar,
          json(junk('rows columns')),
          json(
            junk('renderElement required validationRules range min max regex pattern match answer maxStars signature'),
          ),
        ),
      ),
    ),
    fromNostrForm,
  ],
};

test.each(Object.keys(READERS))('the reader of %s', async (format) => {
  const [definitions, read] = READERS[format];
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
});

test('fields that follow one another come to rest, on the server and under typing', async () => {
  const names = ['a', 'b', 'c', 'd'];
  const answer = fc.constantFrom('', '1', '2', 'x');
  const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  // Each field reads only the one before it, so that none of these is a cycle.
  const fieldAfter = (before, own) => {
    const result = words(`{{@${before}}} {{!@${before}}} {{"x"}} {{[1,2]}} {{[@${before}||1,2]}}`);
    const options = fc.oneof(
      result,
      fc.constantFrom(
        ['1', '2'],
        () => [{ value: 1, selected: true }],
        async (values) => [`${values[before]}`],
      ),
    );
    return fc.tuple(
      words('text number output radio checkbox singleSelect multipleSelect'),
      fc.constant(own),
      fc.constant('Label'),
      fc.record({ readonly: sometimes(result), required: sometimes(result) }),
      fc.record({ value: sometimes(result), when: sometimes(result), searchable: sometimes(fc.constant(true)) }),
      options,
    );
  };
  const schemas = fc.tuple(fc.constant(['text', 'a']), ...names.slice(1).map((own, at) => fieldAfter(names[at], own)));
  const edits = fc.array(fc.tuple(fc.constantFrom(...names), answer), { maxLength: 4 });
  const window = createPage();
  const property = fc.asyncProperty(schemas, edits, async (schema, entries) => {
    const { form, type, control } = mount(schema, {}, { window });
    for (const [name, text] of entries) {
      if (/radio|checkbox/.test(control(name)?.type)) control(name).click();
      else if (control(name)) type(name, text);
    }
    const { values } = await form.validate();
    expect(form.getValues()).toEqual(values);
    expect(form.toHTML(await form.parse(new URLSearchParams(entries)))).toContain('</form>');
    form.destroy();
  });
  await fc.assert(property, { numRuns: numRuns / 4 });
});

test('parse() never throws, and what it gives can be shown', async () => {
  const form = new Formique({}, [...allFields, ...claim], { ...claimSettings, ...quiet });
  const keys =
    'name email when when.day when.guests volume photo size extras news team travelled items items[0].qty items[1].what qty price _formique _formique.step _formique.rows.items _formique.unseen';
  const text = fc.oneof(
    fc.string(),
    words('1 on 2020-02-30 add:items remove:items[0] up:items[1] goto:trip back: next: costs vat'),
  );
  const inputs = fc.oneof(
    junk(keys),
    fc.array(fc.tuple(words(keys), text)).map((entries) => new URLSearchParams(entries)),
    fc
      .tuple(
        fc.string(),
        words('application/json multipart/form-data;boundary=a application/x-www-form-urlencoded text/plain'),
      )
      .map(
        ([body, type]) => new Request('http://127.0.0.1/', { method: 'POST', body, headers: { 'content-type': type } }),
      ),
  );
  await fc.assert(
    fc.asyncProperty(inputs, async (input) => void expect(form.toHTML(await form.parse(input))).toContain('</form>')),
    { numRuns },
  );
});
