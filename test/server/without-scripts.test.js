// Scripts off is a way to finish: the same answers end in the same values as in a mounted form.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPage, make, mount, tick } from '../support/forms.js';
import { answer, controlsInView, visit } from '../support/no-scripts.js';

const numRuns = Number(process.env.RUNS ?? 12);
const pick = (...values) => fc.constantFrom(...values);

/** Each question reads only `more`, `qty` and `size`, which come first. One without `answers` is left as it is. */
const QUESTIONS = [
  { type: 'text', answers: ['a', 'b'], rules: { required: true } },
  { type: 'text', answers: ['', 'b'], attributes: { value: 'x' } },
  { type: 'password', answers: ['hush'], rules: { required: true } },
  { type: 'checkbox', answers: [true, false] },
  { type: 'radio', answers: [1, 2], options: [1, 2] },
  { type: 'singleSelect', answers: ['s', 't'], options: '{{ @more ? ["s", "t"] : [] }}' },
  { type: 'singleSelect', answers: [5], options: async ({ size }) => (size === 2 ? [4, 5] : []) },
  { type: 'number', attributes: { value: '{{ @qty * 3 }}' } },
  { type: 'number', answers: [77], attributes: { value: '{{ @qty * 3 }}' } },
  { type: 'text', rules: { readonly: true }, attributes: { value: '€{{ @qty * 5 }}.' } },
  { type: 'output', attributes: { value: '€{{ @qty * (@more ? 11 : 13) }}.' } },
];

const questions = fc.record({
  kind: pick(...QUESTIONS),
  choice: fc.nat(1),
  when: pick(undefined, undefined, '{{ @more }}', '{{ !@more }}', '{{ @qty > 2 }}'),
});
const lists = fc.record({
  inside: fc.array(questions, { minLength: 1, maxLength: 2 }),
  min: fc.nat(1),
  rows: pick(1, 2),
  when: pick(undefined, '{{ @more }}'),
});
const pages = fc.array(fc.oneof({ weight: 3, arbitrary: questions }, lists), { minLength: 1, maxLength: 3 });
const cases = fc.record({
  pages: fc.array(pages, { minLength: 1, maxLength: 3 }),
  review: fc.boolean(),
  first: fc.record({ more: fc.boolean(), qty: pick(1, 2, 3), size: pick(1, 2) }),
});

/** Gives the schema, and what the person wants: an answer by the last part of each name, and the rows of each list. */
function build({ pages, review, first }) {
  const wishes = { answers: { ...first }, rows: {} };
  let count = 0;
  function tupleOf({ kind, choice, when, inside, min, rows }) {
    const name = `f${count++}`;
    if (inside) {
      wishes.rows[name] = rows;
      return ['repeater', name, name, { min }, { when }, inside.map(tupleOf)];
    }
    if (kind.answers) wishes.answers[name] = kind.answers[choice % kind.answers.length];
    return [kind.type, name, name, kind.rules ?? {}, { when, ...kind.attributes }, '', kind.options];
  }
  const [opening, ...later] = pages.map((page) => page.map(tupleOf));
  opening.unshift(
    ['checkbox', 'more'],
    ['number', 'qty', 'Quantity', {}, { value: 1 }],
    ['radio', 'size', 'Size', {}, {}, async () => [1, 2]],
  );
  const steps = [opening, ...later].map((contents, index) => ['step', `s${index}`, 'Step', {}, {}, contents]);
  if (review) steps.push(['step', 'review', 'Review', {}, { review }, []]);
  return { schema: [...(steps.length > 1 ? steps : opening), ['submit', 'go', 'Go']], wishes };
}

function answerAll(element, { answers }) {
  for (const control of controlsInView(element)) {
    const given = answers[control.name.split('.').at(-1)];
    if (given !== undefined) answer([control], given);
  }
}

/** The Add button of a list in view that has fewer rows than the person wants. */
function buttonToAdd(element, { rows }) {
  return [...element.querySelectorAll('[data-key=add]')].find((button) => {
    const list = button.closest('.form-repeater');
    return !button.closest('[hidden]') && list.querySelectorAll('.form-row').length < rows[list.dataset.field];
  });
}

async function finishMounted(schema, wishes, window) {
  let sent;
  const { form, element, submit } = mount(schema, { onSubmit: (values) => void (sent = values) }, { window });
  for (let turn = 0; turn < 40 && !sent; turn++) {
    // An answer may bring a list of options, whose answer may bring another.
    for (let pass = 0; pass < 3; pass++) {
      await tick();
      answerAll(element, wishes);
    }
    const add = buttonToAdd(element, wishes);
    if (add) add.click();
    else submit();
    await tick();
  }
  form.destroy();
  return sent;
}

const totalsIn = (values) => JSON.stringify(values).match(/€\d+\./g) ?? [];

test('the same answers end in the same values, in few posts, at totals that the last page showed', async () => {
  const window = createPage();
  const holds = async (generated) => {
    const { schema, wishes } = build(generated);
    const expected = await finishMounted(schema, wishes, window);
    const person = await visit(make(schema), { window });
    // Each row takes a post. Each page takes one, two for the questions that it reveals, and the last one for a look.
    const rows = Object.values(wishes.rows).reduce((sum, count) => sum + count, 0);
    const mostPosts = rows + 3 * generated.pages.length + 2;
    while (!person.submission?.valid && person.posts < mostPosts) {
      answerAll(person.$('form'), wishes);
      const add = buttonToAdd(person.$('form'), wishes);
      await (add ? person.press(add) : person.enter());
    }
    expect(person.submission.valid).toBe(true);
    expect(person.submission.values).toEqual(expected);
    const inBoxes = [...person.$('form').querySelectorAll('[readonly]')].filter((box) => !box.closest('[hidden]'));
    const seen = person.text() + inBoxes.map((box) => box.value).join();
    for (const total of totalsIn(expected)) expect(seen).toContain(total);
  };
  await fc.assert(fc.asyncProperty(cases, holds), { numRuns, endOnFailure: true });
});
