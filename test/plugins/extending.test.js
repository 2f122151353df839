// The three modules of docs/architecture.md, as they are written there. Nothing in src knows of them.
import { toJSONSchema } from 'formique/json-schema';
import { describe, expect, test } from 'vitest';
import { editorSchema } from '../../scripts/editor-schema.mjs';
import { vocabularyWith } from '../../scripts/generated-files.mjs';
import { writeModules } from '../support/docs.js';
import { axeViolations, htmlProblems, make, mount, parseHtml, post, tick } from '../support/forms.js';
import { runComponent } from '../support/semantq.js';

const pathOf = writeModules('extending-core');
const { duration } = await import(pathOf('duration.js'));
const { maxwords } = await import(pathOf('maxwords.js'));
const { flags } = await import(pathOf('flags.js'));

const plugins = [{ name: 'talks', types: [duration], rules: [maxwords] }, flags];
const LENGTH = ['duration', 'length', 'Length', { required: true }, { hint: 'Like 1:30' }, '::length'];
const ABSTRACT = ['textarea', 'abstract', 'Abstract', { maxwords: 3 }, { flaggable: true }];
const SCHEMA = [LENGTH, ABSTRACT, ['submit', 'go', 'Propose']];
const form = make(SCHEMA, { plugins });
const isFlagged = (root) => root.querySelector('[data-key=flag]').getAttribute('aria-pressed') === 'true';

test('they are in the HTML, with a label, a hint and no trace of the attribute', async () => {
  const html = form.toHTML({ values: { length: 90 } });
  const page = parseHtml(html);
  expect(form.warnings).toEqual([]);
  expect(page.querySelector('#length').value).toBe('1:30');
  expect(page.querySelector('#length').getAttribute('aria-describedby')).toBe('length-hint');
  expect(page.querySelector('#abstract').dataset.maxwords).toBe('3');
  expect(page.querySelector('[data-key=flag]').textContent).toBe('Flag Abstract for later');
  expect(html).not.toContain('flaggable');
  expect(await htmlProblems(html)).toEqual([]);
});

describe('in parse()', () => {
  test('the type decodes, and both give their messages', async () => {
    expect((await form.parse(post({ length: '1:30', abstract: 'a b c' }))).values).toEqual({
      length: 90,
      abstract: 'a b c',
    });
    expect((await form.parse({})).errors).toEqual({ length: 'Enter length' });
    expect((await form.parse(post({ length: '1:75', abstract: 'a b c d' }))).errors).toEqual({
      length: 'Length must be hours and minutes, like 1:30',
      abstract: 'Abstract must be 3 words or fewer',
    });
  });

  test("the plugin's button is a round trip, and its state lasts through the next one", async () => {
    const flagged = await form.parse(post({ length: 'soon', _formique: 'flag:abstract' }));
    expect(flagged).toMatchObject({ valid: false, errors: {}, state: { slots: { flags: ['abstract'] } } });
    const page = parseHtml(form.toHTML(JSON.parse(JSON.stringify(flagged))));
    expect(isFlagged(page)).toBe(true);
    expect(page.querySelector('[type=submit]').value).toBe('Propose');
    const refused = await form.parse(post({ length: 'soon', '_formique.flags': 'abstract' }));
    expect(isFlagged(parseHtml(form.toHTML(refused)))).toBe(true);
  });

  test('they work in rows, with an expression for the setting and a message of the field', async () => {
    const rules = { maxwords: '{{ @length / 30 }}', messages: { maxwords: 'Only {count}' } };
    const rows = make([['repeater', 'talks', 'Talks', [LENGTH, ABSTRACT.with(3, rules)]]], { plugins });
    const talks = [30, 60].map((length) => ({ length, abstract: 'a b' }));
    expect((await rows.parse({ talks })).errors).toEqual({ 'talks[0].abstract': 'Only 1' });
  });

  test('a rule that throws refuses the answer, and warns the developer', async () => {
    const broken = { ...maxwords, check: () => [].first.word };
    const strict = make([ABSTRACT.slice(0, 4)], { plugins: [{ name: 'broken', rules: [broken] }] });
    expect((await strict.parse({ abstract: 'a' })).errors.abstract).toContain('could not be checked');
    expect(strict.warnings).toMatchObject([{ code: 'validate-failed', path: 'abstract' }]);
  });

  test.each([
    ['false', () => false, 'must return { phrase }'],
    ['a message', () => 'No', 'must return { phrase }'],
    ['a promise that fails', () => Promise.reject(new Error('Down')), 'use judge'],
    ['a phrase without words', () => ({ phrase: 'absent' }), 'Add it to phrases'],
  ])('a check that returns %s refuses the answer, and tells the developer the remedy', async (_, check, remedy) => {
    const wrong = make([ABSTRACT.slice(0, 4)], { plugins: [{ name: 'wrong', rules: [{ ...maxwords, check }] }] });
    expect((await wrong.parse({ abstract: 'a' })).valid).toBe(false);
    expect(wrong.warnings).toMatchObject([{ message: expect.stringContaining(remedy) }]);
  });

  test('NaN from decode is no value', async () => {
    const lax = make([LENGTH], { plugins: [{ name: 'lax', types: [{ ...duration, decode: Number }] }] });
    expect((await lax.parse(post({ length: 'x' }))).errors.length).toContain('must be hours and minutes');
  });

  test('validate still runs after an async rule has passed', async () => {
    const slow = { ...maxwords, check: undefined, judge: async () => undefined };
    const rules = { maxwords: 3, validate: () => 'No' };
    const both = make([['textarea', 'a', 'A', rules]], { plugins: [{ name: 'slow', rules: [slow] }] });
    expect((await both.parse({ a: 'x' })).errors).toEqual({ a: 'No' });
  });
});

describe('in the browser', () => {
  test('an adopted form has the flag from the server, checks, and clears each error as it is mended', async () => {
    const html = form.toHTML(
      await form.parse(post({ length: 'soon', abstract: 'a b c d', '_formique.flags': 'abstract' })),
    );
    const page = mount(SCHEMA, { plugins }, { html });
    expect(isFlagged(page.element)).toBe(true);
    expect(await axeViolations(page.window)).toEqual([]);
    page.submit();
    expect(page.errors()).toHaveLength(2);
    page.type('length', '0:45');
    page.type('abstract', 'a b');
    expect(page.errors()).toEqual([]);
    expect(page.form.getValues()).toEqual({ length: 45, abstract: 'a b' });
    page.form.setValues({ length: 125 });
    expect(page.control('length').value).toBe('2:05');
  });

  test("a draft keeps the type's text and the plugin's state, and a reset drops both", async () => {
    const settings = { plugins, persist: { key: 'talk' } };
    const before = mount(SCHEMA, settings);
    before.type('length', '1:3');
    before.press('Flag Abstract for later');
    await tick();
    before.form.destroy();
    const after = mount(SCHEMA, settings, { window: before.window });
    expect(after.control('length').value).toBe('1:3');
    expect(isFlagged(after.element)).toBe(true);
    after.form.reset();
    expect(isFlagged(after.element)).toBe(false);
    expect(after.window.sessionStorage).toHaveLength(0);
  });

  test("the review step uses the type's words", () => {
    const steps = [
      ['step', 'talk', 'Talk', [LENGTH]],
      ['step', 'check', 'Check', {}, { review: true }, []],
    ];
    const page = mount(steps, { plugins, values: { length: 90 } });
    page.submit();
    expect(page.$('.form-review dd').textContent).toBe('90 minutes');
  });
});

describe('in Semantq', () => {
  test('they are in the markup', () => {
    const markup = form.toSemantq();
    expect(markup).toMatch(/<input type="text" name="length"[^>]* \/>/);
    expect(markup).toContain('data-maxwords="3"');
    expect(markup).toContain('Flag Abstract for later');
  });

  test('a component is never written without them', () => {
    expect(() => form.toSemantq({ component: true })).toThrow('name that in schemaImport');
  });

  test("a component ties a state to the type's value, and runs the rule and the plugin", async () => {
    const source = form.toSemantq({ component: true, schemaImport: '/talk.js' });
    const { states, type, $, instance } = runComponent(source, { schema: SCHEMA, settings: { plugins } });
    type('#length', '1:30');
    expect(states.fq_length.value).toBe(90);
    states.fq_length.value = 61;
    expect($('#length').value).toBe('1:01');
    type('#abstract', 'a b c d');
    $('[data-key=flag]').click();
    const { errors, state } = await instance.validate();
    expect(errors).toEqual({ abstract: 'Abstract must be 3 words or fewer' });
    expect(state.slots.flags).toEqual(['abstract']);
  });
});

describe('their descriptions', () => {
  const warningFor = (tuple) => make([tuple], { plugins }).warnings[0].message;

  test('give the warnings their suggestions and remedies', () => {
    expect(warningFor(['durration', 'a'])).toContain('Did you mean "duration"?');
    expect(warningFor(['textarea', 'a', 'A', { maxword: 3 }])).toContain('Did you mean "maxwords"?');
    expect(warningFor(['textarea', 'a', 'A', { maxwords: 'few' }])).toContain('Give it a whole number.');
    expect(warningFor(['number', 'a', 'A', { maxwords: 3 }])).toContain('cannot have the rule "maxwords". Remove it.');
  });

  test('reach toJSONSchema', () => {
    const described = { ...maxwords, jsonSchema: (count) => ({ 'x-maxWords': count }) };
    const talks = { name: 'talks', types: [duration], rules: [described] };
    const { properties, required } = toJSONSchema(make(SCHEMA, { plugins: [talks, flags] }));
    expect(properties.length).toMatchObject({ type: 'integer', minimum: 0 });
    expect(properties.abstract).toMatchObject({ type: 'string', 'x-maxWords': 3 });
    expect(required).toEqual(['length']);
  });

  test("reach the editors' schema", () => {
    const { definitions } = editorSchema(vocabularyWith(plugins));
    expect(definitions.tuple.items[0].anyOf).toContainEqual({ const: 'duration', description: duration.summary });
    expect(definitions.rules.properties.maxwords.description).toBe(maxwords.summary);
    expect(definitions.attributes.properties.flaggable).toMatchObject({ type: 'boolean' });
  });
});
