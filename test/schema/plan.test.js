import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { builtInPlugins, generatedFiles, vocabularyWith } from '../../scripts/generated-files.mjs';
import { Blueprint } from '../../src/model/blueprint.ts';
import { Controller } from '../../src/runtime/controller.ts';
import { readSchema } from '../../src/schema/read-schema.ts';
import { createPage, make } from '../support/forms.js';

const warn = (code, path, message) => expect.fail(message);
const planOf = (schema, settings = {}) =>
  readSchema({ params: {}, schema, settings }, vocabularyWith(builtInPlugins()), warn);
const namesOf = (parts) => parts.map(({ name }) => name);

const CONTACT = [
  ['text', 'name', 'Name', { required: true }],
  ['email', 'email', 'Email', { maxlength: 80 }],
  ['submit', 'go', 'Send'],
];

test('a plan has only the types, rules, plugins and phrases that its form uses', () => {
  const { types, rules, plugins, phrases } = planOf(CONTACT);
  expect([...types.keys()]).toEqual(['text', 'email', 'submit']);
  expect(namesOf(rules.get('text'))).toEqual(['required']);
  expect(namesOf(rules.get('email'))).toEqual(['maxlength']);
  expect(plugins).toEqual([]);
  expect(Object.keys(phrases).sort()).toEqual([
    'formatEmail',
    'maxlength',
    'required',
    'requiredResult',
    'requiredSentence',
  ]);
});

test('a rule that is computed, or holds without being set, is in the plan', () => {
  const { rules, plugins } = planOf([['range', 'a', 'A', { required: '{{ true }}' }, { value: 5 }]]);
  expect(namesOf(rules.get('range'))).toEqual(['min', 'max', 'step', 'required']);
  expect(namesOf(plugins)).toEqual(['reactive']);
});

test('a validate function can word the phrase of a type that the form does not have', async () => {
  const validate = (value, values, { say }) => say('maxRows', { label: 'Stops', count: 2 });
  const { errors } = await make([['text', 'a', 'A', { validate }]]).parse({ a: 'x' });
  expect(errors.a).toBe('Stops must have at most 2 rows');
});

test('a plan is all that mounting needs', async () => {
  const controller = new Controller(new Blueprint(planOf(CONTACT), { values: { email: 'ada' } }, warn));
  const element = controller.mount(createPage().document.querySelector('#formique'));
  await controller.validate();
  const summary = [...element.querySelectorAll('.form-error-summary a')].map((link) => link.textContent);
  expect(summary).toEqual(['Enter name', 'Email must be an email address, like name@example.com']);
});

test('the code that mounts a plan brings no schema reader, server, emitter, plugin or list of types', async () => {
  const { metafile } = await build({
    entryPoints: ['src/runtime/controller.ts', 'src/model/blueprint.ts'],
    bundle: true,
    write: false,
    metafile: true,
    outdir: 'build',
  });
  const inputs = Object.keys(metafile.inputs);
  expect(inputs).toContain('src/runtime/painter.ts');
  expect(inputs.filter((path) => /^src\/(schema|server|emit|plugins|expressions)\/|built-in/.test(path))).toEqual([]);
});

test('the generated files are those that `npm run generate` writes', async () => {
  for (const [path, text] of Object.entries(await generatedFiles()))
    expect(readFileSync(path, 'utf8'), path).toBe(text);
});
