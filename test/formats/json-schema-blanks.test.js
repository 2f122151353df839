import Core from 'formique/core';
import { fromJSONSchema } from 'formique/json-schema';
import { describe, expect, test } from 'vitest';
import { make, mount, post } from '../support/forms.js';

const STRING = { type: 'string' };
const ON = { type: 'boolean', default: true };
const object = (properties, required = [], more = {}) => ({ type: 'object', properties, required, ...more });

const parse = (schema, input) => make(fromJSONSchema(schema)).parse(input);
const open = (schema, values) => mount(fromJSONSchema(schema), { values });

/** The page and the server, given what the page posts, come to the same result. */
async function expectOutcome(page, outcome) {
  const { errors, values } = await page.form.validate();
  expect({ errors, values }, 'page').toEqual(outcome);
  const posted = await page.form.parse(page.posted());
  expect({ errors: posted.errors, values: posted.values }, 'post').toEqual(outcome);
}

test('an import without lists or conditions needs no plugin', async () => {
  const schema = object({ name: { ...STRING, minLength: 1 }, note: STRING, app: object({ on: ON }) }, ['name', 'note']);
  const data = { name: 'Ann', note: '', app: { on: false } };
  expect(await new Core({}, fromJSONSchema(schema)).parse(data)).toMatchObject({ valid: true, values: data });
});

describe('a required text', () => {
  const schema = object({ name: STRING }, ['name']);
  const MISSING = { errors: { name: 'Enter name' }, values: {} };

  test('is an error when a person leaves it empty or clears it', async () => {
    const page = open(schema);
    expect(page.control('name').required).toBe(true);
    await expectOutcome(page, MISSING);
    expect((await parse(schema, post('name='))).errors).toEqual(MISSING.errors);
    const edited = open(schema, { name: 'Ann' });
    edited.type('name', '');
    await expectOutcome(edited, MISSING);
  });

  test.each(['', ' ', '\n'])('may stay %j if the data had that', async (name) => {
    expect(await parse(schema, { name })).toMatchObject({ valid: true, values: { name } });
    const page = open(schema, { name });
    expect(page.control('name').required).toBe(false);
    await expectOutcome(page, { errors: {}, values: { name } });
  });

  test('is checked by a browser without scripts', () => {
    expect(make(fromJSONSchema(schema)).toHTML()).not.toMatch(/<form[^>]* novalidate/);
  });

  test('is asked for if the data had an empty one that the schema does not allow', async () => {
    const strict = object({ name: { ...STRING, minLength: 1 } }, ['name']);
    expect((await parse(strict, { name: '' })).errors).toEqual(MISSING.errors);
  });

  test('with line breaks is held to its rules again once it is changed', async () => {
    const page = open(object({ name: { ...STRING, minLength: 3 } }, ['name']), { name: 'a\nb' });
    page.type('name', 'x');
    await expectOutcome(page, { errors: { name: 'Name must be at least 3 characters' }, values: { name: 'x' } });
    page.type('name', '');
    await expectOutcome(page, MISSING);
  });
});

describe('a list of texts', () => {
  const schema = object({ args: { type: 'array', items: STRING } });

  test('keeps its empty texts and line breaks when another row is changed', async () => {
    const page = open(schema, { args: ['--x', '', 'a\nb'] });
    expect(page.control('args[1]').value).toBe('""');
    page.type('args[0]', '--y');
    await expectOutcome(page, { errors: {}, values: { args: ['--y', '', 'a\nb'] } });
  });

  test('keeps the quotes that a person types around a word', async () => {
    expect((await parse(schema, post({ 'args[0]': '"a"' }))).values).toEqual({ args: ['"a"'] });
  });

  test('asks for a row that a person leaves empty', async () => {
    const page = open(schema, { args: [''] });
    page.press('Add to Args');
    await expectOutcome(page, { errors: { 'args[1]': 'Enter args' }, values: { args: [''] } });
  });
});

describe('a box', () => {
  const schema = object({ on: ON, off: { ...ON, default: false }, rbac: object({ create: ON, name: STRING }) });

  test('with a default stays out of JSON that leaves it out, also through the page that is sent back', async () => {
    const data = { rbac: { name: 'a' } };
    const form = make(fromJSONSchema(schema));
    const submission = await form.parse(data);
    expect(submission.values).toEqual(data);
    const page = mount(fromJSONSchema(schema), {}, { html: form.toHTML(submission) });
    expect(page.control('on').checked).toBe(true);
    await expectOutcome(page, { errors: {}, values: data });
    page.control('on').click();
    await expectOutcome(page, { errors: {}, values: { ...data, on: false } });
  });

  test('with a default stays out of a short list', async () => {
    const pair = object({ x: { type: 'array', prefixItems: [STRING, ON] } });
    expect((await parse(pair, { x: ['a'] })).values).toEqual({ x: ['a'] });
  });

  test('with default true starts ticked on an edit screen, and goes off only when a person unticks it', async () => {
    const page = open(schema, { rbac: { name: 'a' } });
    await expectOutcome(page, { errors: {}, values: { on: true, off: false, rbac: { create: true, name: 'a' } } });
    page.control('on').click();
    page.form.setValues({ rbac: { name: 'b' } });
    await expectOutcome(page, { errors: {}, values: { on: false, off: false, rbac: { create: true, name: 'b' } } });
    expect((await page.form.parse(Object.fromEntries(page.posted()))).values.on).toBe(false);
  });

  test('with default true can be turned off in an optional object that has no other answer', async () => {
    const nested = object({ app: object({ rbac: object({ create: ON }) }) });
    const page = open(nested);
    await expectOutcome(page, { errors: {}, values: {} });
    page.control('app.rbac.create').click();
    await expectOutcome(page, { errors: {}, values: { app: { rbac: { create: false } } } });
    page.control('app.rbac.create').click();
    await expectOutcome(page, { errors: {}, values: {} });
    for (const data of [{}, { app: {} }, { app: { rbac: {} } }]) {
      expect((await parse(nested, data)).values).toEqual(data);
    }
  });

  test('that is required is false when unticked, and an error when JSON leaves it out', async () => {
    const required = object({ news: { type: 'boolean' } }, ['news']);
    await expectOutcome(open(required), { errors: {}, values: { news: false } });
    expect(Object.keys((await parse(required, {})).errors)).toEqual(['news']);
  });
});
