// `formique build --to module` on each kind of file. These are among the slow tests because each needs a build.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { de } from 'formique/locales';
import { afterEach, expect, test, vi } from 'vitest';
import { BUILT_IN_TYPES } from '../../dist/engine/fields/built-in.js';
import { buildText } from '../support/built-module.js';
import { KINDS, sourceOf } from '../support/built-module-forms.js';
import { mountBuilt, useProject } from '../support/built-module-project.js';
import { axeViolations } from '../support/browser.js';
import { make } from '../support/forms.js';
import { focused, useSite } from '../support/site.js';

const { root, save, build, built } = useProject();
const site = useSite();
afterEach(() => vi.useRealTimers());

test('every built-in type and rule is built with its plan read ahead', async () => {
  const rulesOf = (traits) => Object.assign({}, ...traits.map(({ rules }) => rules));
  const fields = KINDS.map(({ type, base, traits }, index) => {
    return [type, `f${index}`, 'Field', rulesOf([base, ...traits]), base.attributes ?? {}, '', base.contents];
  });
  const rows = ['repeater', 'rows', 'Rows', { key: 'id', min: 1, max: 2 }, {}, '', [['text', 'a', 'A']]];
  const schema = [['step', 'one', 'One', {}, {}, '', [['checkbox', 'more', 'More'], ...fields, rows]]];
  const written = new Set(fields.flatMap(([, , , rules]) => Object.keys(rules)));
  const known = BUILT_IN_TYPES.flatMap(({ rules = [] }) => rules.map(({ name }) => name));
  expect(
    known.filter((name) => !written.has(name)),
    'Add these rules to built-module-forms.js',
  ).toEqual([]);

  const { code, mount } = await buildText(`export const schema = ${sourceOf(schema)};`);
  expect(code.split('\n')[0], 'Export the new type or rule from src/built/parts.ts').toBe('/*! Formique | MIT */');
  expect(mountBuilt(mount, { onWarning() {} }).form.getValues()).toEqual(make(schema).getValues());
});

test('an ES module may import a package, a file of its own and a language', async () => {
  save('parts/taken.js', `export const isTaken = (name) => name === 'ada';`);
  const file = save(
    'join.js',
    `import { z } from 'zod';
    import { de } from 'formique/locales';
    import { isTaken } from './parts/taken.js';
    export const schema = [
      ['text', 'name', 'Name', { required: true, validate: (name) => (isTaken(name) ? 'Vergeben.' : undefined) }],
      ['text', 'code', 'Code', { validate: z.string().length(3, 'Drei Zeichen.') }],
    ];
    export const settings = { locale: de };`,
  );
  const { code, mount, stderr } = await built([file]);
  expect(stderr).toBe('');
  expect(code).not.toContain(root);
  const { errorsOf } = mountBuilt(mount);
  expect(await errorsOf({ code: 'abc' })).toEqual({ name: de.required.replace('{label}', 'Name') });
  expect(await errorsOf({ name: 'ada', code: 'a' })).toEqual({ name: 'Vergeben.', code: 'Drei Zeichen.' });
});

test.each([
  { way: 'as the whole export', text: 'module.exports = SCHEMA;' },
  { way: 'by name', text: 'exports.schema = SCHEMA;' },
])('a CommonJS file keeps its functions, with its form $way', async ({ way, text }) => {
  save('odd.cjs', 'exports.isOdd = (number) => number % 2 === 1;');
  const schema = `[['number', 'n', 'N', { validate: (n) => (require('./odd.cjs').isOdd(n) ? 'Odd.' : undefined) }]]`;
  const { mount } = await built([save(`${way}.cjs`, text.replace('SCHEMA', schema))]);
  const { errorsOf } = mountBuilt(mount);
  expect(await errorsOf({ n: 3 })).toEqual({ n: 'Odd.' });
  expect(await errorsOf({ n: 4 })).toEqual({});
});

test.each([
  { format: 'JSON Schema', form: { type: 'object', properties: { size: { type: 'integer', maximum: 50 } } } },
  {
    format: 'Performs',
    form: { schema: 'performs-0.5', content: [{ id: 'size', type: 'int', label: 'Size', max: 50 }] },
  },
])('a form in $format is built from standard input', async ({ form }) => {
  const { errorsOf } = mountBuilt((await built(['-'], JSON.stringify(form))).mount);
  expect(await errorsOf({ size: 51 })).toEqual({ size: expect.stringContaining('50') });
  expect(await errorsOf({ size: 50 })).toEqual({});
});

test('a form that imports a module of Node is refused, with the file and the remedy', async () => {
  const file = save(
    'server.js',
    `import { existsSync } from 'node:fs';
    export default [['text', 'path', 'Path', { validate: (path) => existsSync(path) }]];`,
  );
  const { status, stdout, stderr } = await build([file]);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(/server\.js imports "node:fs", which a browser does not have\. Keep /);
});

test('custom types are drawn, read and checked', async () => {
  const file = save(
    'custom.js',
    `import { h } from 'formique';
    const stars = {
      render: ({ attributes, text }) => h('select', attributes, ['', '1', '2'].map((n) => h('option', { selected: n === text }, [n]))),
      decode: Number,
      rules: { least: (value, least) => (value < least ? 'Too few.' : undefined) },
    };
    const pair = {
      parts: ['x', 'y'],
      render: ({ attributes, texts }) => ['x', 'y'].map((part) => h('input', { ...attributes[part], value: texts[part] })),
      decode: ({ x, y }) => x + ':' + y,
      encode: (text) => ({ x: text.split(':')[0], y: text.split(':')[1] }),
    };
    export const schema = [['stars', 'food', 'Food', { least: 2 }], ['pair', 'spot', 'Spot']];
    export const settings = { types: { stars, pair } };`,
  );
  const { form, errorsOf, $ } = mountBuilt((await built([file])).mount);
  expect(await errorsOf({ food: 1, spot: '3:4' })).toEqual({ food: 'Too few.' });
  expect($('select').value).toBe('1');
  expect($('[name="spot.y"]').value).toBe('4');
  expect(form.getValues()).toEqual({ food: 1, spot: '3:4' });
});

test("a plugin of the form's own runs", async () => {
  const file = save(
    'plugin.js',
    `const decorate = (element, field) => void (element.attributes['data-path'] = field.path);
    export const schema = [['text', 'name', 'Name', { required: true }]];
    export const settings = { plugins: [{ name: 'paths', markup: () => ({ decorate }) }] };`,
  );
  const { code, mount } = await built([file]);
  expect(code).toContain('since it has a plugin of its own');
  const { errorsOf, $ } = mountBuilt(mount);
  expect($('[data-path=name]')).not.toBeNull();
  expect(Object.keys(await errorsOf({}))).toEqual(['name']);
});

test.each([
  { where: 'in its file', text: 'const today = () => new Date().toISOString().slice(0, 10);' },
  { where: 'in a file that it imports', text: `import { today } from './today.js';` },
])('a form that reads the clock $where has the day of the visit', async ({ where, text }) => {
  save('today.js', 'export const today = () => new Date().toISOString().slice(0, 10);');
  const file = save(`${where}.js`, `${text}\nexport default [['date', 'day', 'Day', { min: today() }]];`);
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2099-03-04T12:00Z') });
  expect(mountBuilt((await built([file])).mount).$('[name=day]').min).toBe('2099-03-04');
});

test('a module that is built --with files and persist works in a page with a strict content security policy', async () => {
  const schema = [
    ['text', 'name', 'Name', { required: true }],
    ['number', 'seats', 'Seats', { min: 1 }, { value: 1 }],
    ['output', 'price', 'Price', {}, { value: '{{ @seats * 20 }}' }],
    ['file', 'note', 'Note', { accept: 'text/plain' }],
    ['submit', 'go', 'Book'],
  ];
  const file = save('book.json', { params: { id: 'book' }, schema });
  expect(await build([file, '--with', 'files,persist', '--out', 'book.js'])).toMatchObject({ status: 0, stderr: '' });
  const script = (body) => ({ body, headers: { 'content-type': 'text/javascript' } });
  site.route('/book.js', script(readFileSync(join(root, 'book.js'), 'utf8')));
  site.route(
    '/start.js',
    script(`import mount from '/book.js';
    window.violations = [];
    document.addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
    const files = { store: async ({ name }) => ({ id: 'stored', name }) };
    mount('#formique', { files, persist: true, onSubmit: (values) => void (window.sent = values) });`),
  );
  const policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:";
  site.route('/book', {
    headers: { 'content-security-policy': `${policy}; require-trusted-types-for 'script'` },
    body: `<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>Book</title><link rel="icon" href="data:,">
      <link rel="stylesheet" href="/dist/formique.min.css"><main><h1>Book</h1><div id="formique"></div></main>
      <script type="module" src="/start.js"></script></html>`,
  });

  const page = await site.open('/book');
  await page.getByLabel('Seats').fill('3');
  await page.getByRole('button', { name: 'Book' }).click();
  await expect.poll(() => focused(page)).toMatch(/summary/);
  expect(await page.evaluate(() => window.violations)).toEqual([]);
  expect(await axeViolations(page)).toEqual([]);

  await page.reload();
  await page.getByRole('textbox', { name: 'Name' }).fill('Ada');
  await page.locator('[type=file]').setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
  await page.getByRole('button', { name: 'Book' }).click();
  const sent = { name: 'Ada', seats: 3, price: 60, note: { id: 'stored', name: 'a.txt' } };
  await expect.poll(() => page.evaluate(() => window.sent)).toEqual(sent);
  expect(await page.evaluate(() => window.violations)).toEqual([]);
});
