import { expect, test, vi } from 'vitest';
import { make } from '../support/forms.js';
import { mountFromSource } from '../support/mount-from-source.js';
import { insideIf, runComponent } from '../support/semantq.js';

const OPTIONS = { component: true, moduleImport: '/lib/join.js?form' };
const SCHEMA = [
  ['text', 'name', 'Name', { required: true, validate: (name) => (name === 'x' ? 'Too short' : true) }, {}, '::name'],
  ['checkbox', 'topics', 'Topics', {}, { onchange: 'topicsChanged' }, '::topics', ['news', 'offers']],
  ['repeater', 'guests', 'Guests', {}, {}, '::guests', [['text', 'guest', 'Guest', {}, { oninput: 'guestTyped' }]]],
];
const source = make(SCHEMA).toSemantq(OPTIONS);

test('the script imports the module, and has neither the class nor the schema', () => {
  const script = source.slice(0, source.indexOf('@html'));
  expect(script.match(/^import .*/gm)).toEqual([
    "import * as fqRuntime from 'formique/semantq-runtime';",
    'import fqMount from "/lib/join.js?form";',
    "import 'formique/formique.css';",
  ]);
  expect(script).not.toContain('Topics');
});

test('the markup is that of a component with the class', () => {
  const markupOf = (file) => file.slice(file.indexOf('@html'));
  expect(markupOf(source)).toBe(markupOf(make(SCHEMA).toSemantq({ component: true, schemaImport: '/lib/join.js' })));
});

test("states and fields follow each other, and the module's rules apply", async () => {
  const { states, $, type, instance } = runComponent(source, mountFromSource(SCHEMA), { topicsChanged() {} });
  type('#name', 'x');
  $('#topics-news').click();
  states.fq_guests.value = [{ guest: 'Ada' }];
  expect(states.fq_name.value).toBe('x');
  expect(states.fq_topics.value).toEqual(['news']);
  expect($('[name="guests[0].guest"]').value).toBe('Ada');
  expect((await instance.validate()).errors).toEqual({ name: 'Too short' });
});

test("a handler is looked for in the module's settings and then in the script, also in a row that comes later", () => {
  const [fromFile, shadowed, guestTyped] = [vi.fn(), vi.fn(), vi.fn()];
  const settings = { handlers: { topicsChanged: fromFile } };
  const schema = [SCHEMA[1], SCHEMA[2].with(3, { min: 1 })];
  const file = make(schema, settings).toSemantq(OPTIONS);
  const globals = { topicsChanged: shadowed, guestTyped };
  const { states, $, type } = runComponent(file, mountFromSource(schema, settings), globals);
  $('#topics-news').click();
  states.fq_guests.value = [{}, {}];
  type('[name="guests[1].guest"]', 'A');
  expect(fromFile).toHaveBeenCalledOnce();
  expect(shadowed).not.toHaveBeenCalled();
  expect(guestTyped).toHaveBeenCalledOnce();
});

test('inside an @if, the form can be used before it shows', async () => {
  const { instance, states, $, show } = runComponent(insideIf(source, false), mountFromSource(SCHEMA));
  instance.load({ name: 'Ada' });
  await show(true);
  expect($('#name').value).toBe('Ada');
  expect(states.fq_name.value).toBe('Ada');
});

test('a module that lacks a setting of the component is refused', () => {
  const file = make(SCHEMA, { onSubmit() {} }).toSemantq(OPTIONS);
  expect(() => runComponent(file, mountFromSource(SCHEMA))).toThrow(/settings\.onSubmit.*Put it in the form's file/);
});

test("an import of the form's own file is refused", () => {
  expect(() => runComponent(source, SCHEMA)).toThrow(/not a built module.*\?form/);
});

test('moduleImport with schemaImport is refused', () => {
  expect(() => make(SCHEMA).toSemantq({ ...OPTIONS, schemaImport: '/join.js' })).toThrow(/remove schemaImport/);
});
