import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createPage, make, mount, post } from '../support/forms.js';
import { answer, visit } from '../support/no-scripts.js';

const REQUIRED = { required: true };
const step = (name, fields, attributes = {}) => ['step', name, name, {}, attributes, fields];
const schemaWith = (sizeRules = { max: '{{ @limit }}' }) => [
  step('start', [
    ['text', 'name', 'Name', REQUIRED],
    ['number', 'limit', 'Limit'],
    ['checkbox', 'trip', 'Trip'],
    ['checkbox', 'pet', 'Pet'],
    ['repeater', 'tags', 'Tags', {}, { addButtonText: 'Add' }, [['text', 'tag', 'Tag']]],
  ]),
  step('travel', [['text', 'where', 'Where', REQUIRED]], { when: '{{ @trip }}' }),
  step('extras', [
    ['text', 'note', 'Note'],
    ['text', 'petName', 'Name of pet', {}, { when: '{{ @pet }}' }],
  ]),
  step('sizes', [['number', 'size', 'Size', sizeRules]]),
  step('check', [['submit', 'go', 'Send']], { review: true }),
  ['submit', 'save', 'Save', {}, { formnovalidate: true }],
];
const SCHEMA = schemaWith();
const VALUES = { name: 'Ada', limit: 9, size: 5 };
const stepIn = ({ $ }) => $('.form-step:not([hidden]) h2').textContent.split(' ').at(-1);
const window = createPage();
afterEach(() => window.document.querySelector('#formique').replaceChildren());

/** Each gives the same moves for a form that shows its review. */
const WAYS = {
  async 'with scripts'(schema) {
    const page = mount(schema, { values: VALUES }, { window });
    for (let turns = 0; turns < 3; turns++) {
      const before = stepIn(page);
      page.press('Continue');
      await expect.poll(() => stepIn(page), { interval: 1 }).not.toBe(before);
    }
    return {
      $: page.$,
      fill: (answers) => Object.entries(answers).forEach(([name, given]) => answer([page.control(name)], given)),
      async press(words) {
        page
          .$$('a,button')
          .find((each) => !each.closest('[hidden]') && each.textContent.startsWith(words))
          .click();
        await expect.poll(() => page.$('[data-busy]'), { interval: 1 }).toBeNull();
      },
    };
  },
  async 'without scripts'(schema) {
    const person = await visit(make(schema), { shown: { values: VALUES }, window });
    for (let turns = 0; turns < 3; turns++) await person.press('Continue');
    return person;
  },
};

async function stepsAfter(person, ...presses) {
  const steps = [];
  for (const words of presses) {
    await person.press(words);
    steps.push(stepIn(person));
  }
  return steps;
}

describe.each(Object.entries(WAYS))('Change %s', (_, open) => {
  test('returns to the review after a row button and a failed check, and Back then goes by the order', async () => {
    const person = await open(SCHEMA);
    await person.press('Change Name');
    person.fill({ name: '' });
    expect(await stepsAfter(person, 'Add', 'Continue')).toEqual(['start', 'start']);
    person.fill({ name: 'Bo' });
    expect(await stepsAfter(person, 'Continue', 'Back', 'Back', 'Continue')).toEqual([
      'check',
      'sizes',
      'extras',
      'sizes',
    ]);
  });

  test('stops at a new step, at a new optional question and at an answer that is no longer valid', async () => {
    const person = await open(SCHEMA);
    await person.press('Change Name');
    person.fill({ trip: true, pet: true, limit: 2 });
    expect(await stepsAfter(person, 'Continue')).toEqual(['travel']);
    expect(person.$('.form-error')).toBeNull();
    person.fill({ where: 'Oslo' });
    expect(await stepsAfter(person, 'Continue', 'Continue', 'Continue')).toEqual(['extras', 'sizes', 'sizes']);
    person.fill({ size: 1 });
    expect(await stepsAfter(person, 'Continue')).toEqual(['check']);
  });

  test('waits for an async rule of a later step, and Back retraces the way', async () => {
    const validate = async (size, values) => size <= values.limit || 'Too large';
    const person = await open(schemaWith({ validate }));
    await person.press('Change Limit');
    person.fill({ limit: 2 });
    expect(await stepsAfter(person, 'Continue', 'Back', 'Back')).toEqual(['sizes', 'start', 'check']);
  });

  test('stops at a select whose answer is no longer on offer', async () => {
    const options = async ({ name }) =>
      (name === 'Ada' ? [5, 6] : [7]).map((value) => ({ value, label: `No. ${value}` }));
    const person = await open(SCHEMA.with(3, step('sizes', [['singleSelect', 'size', 'Size', {}, {}, options]])));
    await person.press('Change Name');
    person.fill({ name: 'Bo' });
    expect(await stepsAfter(person, 'Continue')).toEqual(['sizes']);
  });

  test('stops at an earlier step that the change has given a question', async () => {
    const early = ['text', 'why', 'Why', REQUIRED, { when: '{{ @size > 5 }}' }];
    const person = await open(SCHEMA.with(2, step('extras', [['text', 'note', 'Note'], early])));
    await person.press('Change Size');
    person.fill({ size: 6 });
    expect(await stepsAfter(person, 'Continue')).toEqual(['extras']);
    person.fill({ why: 'Room' });
    expect(await stepsAfter(person, 'Continue')).toEqual(['check']);
  });
});

describe('the way back to the review', () => {
  test('starts with the focus on the question, and goes on in a page that a script adopts', async () => {
    const person = await WAYS['without scripts'](SCHEMA);
    await person.press('Change Limit');
    expect([...window.document.querySelectorAll('[autofocus]')].map(({ name }) => name)).toEqual(['limit']);
    const page = mount(SCHEMA, {}, { window });
    page.press('Continue');
    expect(stepIn(page)).toBe('check');
  });

  test('outlives a reload with a draft, and a save', async () => {
    const settings = { values: VALUES, persist: { key: 'change' } };
    const first = mount(SCHEMA, settings);
    for (let turns = 0; turns < 3; turns++) first.press('Continue');
    first.$('.form-review a').click();
    const saved = await make(SCHEMA).parse(first.posted(first.control('save')));
    first.form.destroy();
    const second = mount(SCHEMA, settings, { window: first.window });
    expect(stepIn(second)).toBe('start');
    second.press('Continue');
    expect(stepIn(second)).toBe('check');
    const person = await visit(make(SCHEMA), { shown: saved, window });
    expect(await stepsAfter(person, 'Continue')).toEqual(['check']);
  });

  test('outlives update', () => {
    const page = mount(SCHEMA, { values: VALUES }, { window });
    page.form.goTo('check');
    page.$('.form-review a').click();
    page.form.update({ params: { title: 'Form' } });
    page.press('Continue');
    expect(stepIn(page)).toBe('check');
  });

  test('ends with a reset', () => {
    const page = mount(SCHEMA, { values: VALUES }, { window });
    for (let turns = 0; turns < 3; turns++) page.press('Continue');
    page.$('.form-review a').click();
    page.form.reset();
    page.press('Continue');
    expect(stepIn(page)).toBe('extras');
  });

  test('whatever a post claims of it, no check is skipped', async () => {
    const form = make(SCHEMA);
    const names = ['step', 'showing', 'change.review', 'change.visited', 'change.passed'].map(
      (name) => `_formique.${name}`,
    );
    const claim = fc.tuple(fc.constantFrom(...names), fc.constantFrom('start', 'travel', 'check', 'where', '#9', ''));
    const intent = fc.constantFrom('', 'next:', 'back:', 'goto:check', 'goto:@where', 'goto:@');
    await fc.assert(
      fc.asyncProperty(fc.array(claim), intent, async (claims, pressed) => {
        const submission = await form.parse(post([['name', 'Ada'], ['trip', 'on'], ['_formique', pressed], ...claims]));
        expect(submission.valid).toBe(false);
        expect(form.toHTML(submission)).toContain('<form');
      }),
      { numRuns: 40 },
    );
  });
});

describe('goTo', () => {
  test('opens a step with the focus on its heading, and the last submit still checks everything', () => {
    const page = mount(SCHEMA, {}, { window });
    const onStep = vi.fn();
    page.form.on('step', onStep);
    page.form.goTo('check');
    expect(window.document.activeElement.textContent).toBe('Step 4 of 4 check');
    expect(onStep.mock.calls).toEqual([[{ name: 'check', index: 3, count: 4 }]]);
    page.press('Send');
    expect(page.errors()).toEqual(['Enter name']);
    expect(stepIn(page)).toBe('start');
  });

  test('works before the form is mounted', () => {
    const form = make(SCHEMA);
    form.goTo('sizes');
    const element = form.mount(window.document.querySelector('#formique'));
    expect(element.querySelector('.form-step:not([hidden])').id).toBe('sizes');
  });

  test('tells the developer of a name that is no step, a hidden step and a form without steps', () => {
    const page = mount(SCHEMA, {}, { window });
    expect(() => page.form.goTo('size')).toThrow('Use one of: start, travel, extras, sizes, check.');
    expect(() => make([['text', 'a']]).goTo('a')).toThrow('has no steps');
    page.form.goTo('travel');
    expect(page.form.warnings.map(({ code }) => code)).toEqual(['hidden-step']);
    expect(stepIn(page)).toBe('start');
  });
});
