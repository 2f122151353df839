import fc from 'fast-check';
import Formique from 'formique';
import Core from 'formique/core';
import * as plugins from 'formique/plugins';
import { expect, test } from 'vitest';
import { createPage, post } from '../support/forms.js';
import { FEATURES, journeys, makeMove, schemasOf } from '../support/schemas.js';

const window = createPage();
const container = window.document.querySelector('#formique');

const formOf = (Class, schema, names, persist) =>
  new Class({ id: 'form' }, schema, { plugins: names.map((name) => plugins[name]()), persist, onSubmit() {} });

/** Every page and every verdict of a journey with scripts off. */
async function withoutScripts(form, journey) {
  const seen = [];
  let submission;
  for (const move of journey) {
    container.innerHTML = form.toHTML(submission);
    const element = container.firstChild;
    const button = makeMove(element, move);
    submission = await form.parse(new URLSearchParams([...new window.FormData(element, button)]));
    seen.push({ page: container.innerHTML, submission });
  }
  return seen;
}

/** The page, the values and the draft after each move with scripts on. */
async function withScripts(form, journey) {
  window.sessionStorage.clear();
  container.innerHTML = form.toHTML();
  const element = form.mount(container);
  const seen = [];
  for (const move of journey) {
    makeMove(element, move)?.click();
    await Promise.resolve();
    const draft = JSON.parse(window.sessionStorage.getItem('formique:form'))?.drafts[0];
    seen.push({ page: container.innerHTML, values: form.getValues(), draft: { ...draft, saved: 0 } });
  }
  form.destroy();
  return seen;
}

const outcomeOf = async (form, journey) => ({
  scriptsOff: await withoutScripts(form, journey),
  scriptsOn: await withScripts(form, journey),
});

test('the plugins give the same pages, verdicts and drafts in any order', async () => {
  const orders = fc.shuffledSubarray(FEATURES, { minLength: FEATURES.length });
  const property = fc.asyncProperty(schemasOf(), orders, journeys, async (schema, order, journey) => {
    const expected = await outcomeOf(formOf(Formique, schema, [], true), journey);
    expect(await outcomeOf(formOf(Core, schema, order, true), journey)).toEqual(expected);
  });
  await fc.assert(property, { numRuns: 20 });
});

test.each(FEATURES)('%s works alone on the core as it does among all the others', async (name) => {
  const persist = name === 'drafts';
  const property = fc.asyncProperty(schemasOf([name]), journeys, async (schema, journey) => {
    const expected = await outcomeOf(formOf(Formique, schema, [], persist), journey);
    expect(await outcomeOf(formOf(Core, schema, [name], persist), journey)).toEqual(expected);
  });
  await fc.assert(property, { numRuns: 5 });
});

const REVEALING = [
  [
    'step',
    'one',
    'One',
    [
      ['checkbox', 'pet', 'I have a pet'],
      ['text', 'kind', 'Kind', {}, { when: '{{ @pet }}' }],
    ],
  ],
  ['step', 'two', 'Two', [['text', 'town']]],
];

// The new name puts steps before reactive, so this holds by the stages of a post and not by the alphabet.
test.each(['steps', 'a-steps'])(
  'with scripts off, Continue shows a revealed question, with steps called %s',
  async (name) => {
    const form = new Core({}, REVEALING, { plugins: [{ ...plugins.steps(), name }, plugins.reactive()] });
    const { state } = await form.parse(post('pet=on&_formique=next:&_formique.step=one&_formique.unseen=kind'));
    expect(state.slots).toMatchObject({ step: 'one', notice: expect.stringContaining('added a question') });
  },
);

test('`after` puts a plugin behind another, whatever their names', () => {
  const appending = (name, after) => ({
    name,
    after,
    markup: () => ({ decorate: (element, field) => field.parent || element.children.push(`[${name}]`) }),
  });
  const htmlWith = (...list) => new Core({}, [], { plugins: list }).toHTML();
  expect(htmlWith(appending('b'), appending('a'))).toContain('[a][b]');
  expect(htmlWith(appending('a', ['b', 'absent']), appending('b'))).toContain('[b][a]');
  expect(() => htmlWith(appending('a', ['b']), appending('b', ['a']))).toThrow('a → b → a');
});
