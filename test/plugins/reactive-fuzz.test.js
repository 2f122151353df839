import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPage, mount } from '../support/forms.js';
import { numRuns, words } from '../support/fuzzing.js';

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
