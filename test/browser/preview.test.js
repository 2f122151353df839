import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { axeViolations, screenshot } from '../support/browser.js';
import { playgroundForm } from '../support/playground-form.js';
import { useSite } from '../support/site.js';

const site = useSite();

/** Previews the first of the files, in a folder where the package is not installed. */
async function preview(files, options) {
  const folder = mkdtempSync(join(tmpdir(), 'formique-'));
  function save(name, content) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
  /** Saves as many editors do. */
  function replace(name, content) {
    save(`${name}.new`, content);
    renameSync(join(folder, `${name}.new`), join(folder, name));
  }
  for (const [name, content] of Object.entries(files)) save(name, content);
  const args = [resolve('dist/esm/cli.js'), 'preview', Object.keys(files)[0]];
  const server = spawn(process.execPath, args, { cwd: folder });
  onTestFinished(() => {
    server.kill();
    rmSync(folder, { recursive: true });
  });
  const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, 'data'));
  const page = await site.open('/blank', options);
  await page.goto(address);
  return {
    page,
    address,
    save,
    replace,
    /** The field in the live form, and not in the server's markup. */
    field: (label) => page.locator('form[novalidate]').getByLabel(label),
    submit: () => page.locator('form[novalidate] [type=submit]').click(),
    values: () => page.textContent('main > section > #values'),
    problem: (hasText) => page.locator('#problems', { hasText }).waitFor(),
    served: async (path = '') => (await fetch(address + path)).text(),
  };
}

test.each([
  ['form.json', ''],
  ['form.json5', '// A form\n'],
  ['form.mjs', "import 'formique'; export default "],
  ['form.ts', 'type Unused = 1; export default '],
  ['form.cjs', 'module.exports = '],
])('%s is served, and reloads on save with its answers, also after an error', async (name, start) => {
  const { page, replace, field, submit, values, problem } = await preview({
    [name]: `${start}[['number', 'age', 'Age']]`,
  });
  await field('Age').fill('30');
  await submit();
  await expect.poll(values).toContain('"age": 30');
  replace(name, `${start}[\n["text" "pet"]]`);
  await problem(/line \d, column 9/);
  replace(name, `${start}[['number', 'age', 'Age'], ['text', 'pet', 'Pet']]`);
  await field('Pet').waitFor();
  expect(await field('Age').inputValue()).toBe('30');
  expect(await page.textContent('#problems')).toBe('');
});

test("the playground's TypeScript runs with its functions", async () => {
  const rule = "validate: (name: string) => (name === 'Ada' ? 'Taken.' : undefined)";
  const { page, field, submit } = await preview({ 'form.ts': playgroundForm(rule) });
  await field('Name').fill('Ada');
  await submit();
  await expect.poll(() => page.textContent('form')).toContain('Taken.');
});

test('a file shows as its name', async () => {
  const schema = [
    ['file', 'one', 'One'],
    ['file', 'many', 'Many', { multiple: true }],
  ];
  const { field, submit, values } = await preview({ 'form.json': schema });
  const fileNamed = (name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from('a') });
  await field('One').setInputFiles(fileNamed('a.txt'));
  await field('Many').setInputFiles([fileNamed('b.txt'), fileNamed('c.txt')]);
  await submit();
  await expect.poll(values).not.toBe('');
  expect(JSON.parse(await values())).toEqual({ one: 'a.txt', many: ['b.txt', 'c.txt'] });
});

test('the values go after a refused submit, an edit, a new row and a reset', async () => {
  const { page, field, submit, values } = await preview({
    'form.mjs': `export default [
      ['text', 'name', 'Name', { validate: () => globalThis.refusal }],
      ['repeater', 'pets', 'Pets', {}, {}, '', [['text', 'kind', 'Kind']]],
      ['reset', 'clear', 'Clear'],
    ];`,
  });
  const endings = [
    () => field('Name').fill('Grace'),
    () => page.getByRole('button', { name: /^Add/ }).click(),
    () => page.getByRole('button', { name: 'Clear' }).click(),
    () => page.evaluate(() => (globalThis.refusal = 'No.')).then(submit),
  ];
  for (const end of endings) {
    await field('Name').fill('Ada');
    await page.getByRole('button', { name: 'Submit' }).click();
    await expect.poll(values).toContain('Ada');
    await end();
    await expect.poll(values).toBe('');
  }
});

test('the page sends nothing, and does not say that it has', async () => {
  const settings = { submitOnPage: true, successMessage: 'Sent, thank you', redirectURL: '/thanks', locale: 'en' };
  const { page, address, field, values } = await preview({
    'form.json': { params: { action: '/join' }, schema: [['text', 'name', 'Name']], settings },
  });
  await field('Name').fill('Ada');
  const requests = [];
  page.on('request', (request) => request.url().endsWith('/changes') || requests.push(request.url()));
  await field('Name').press('Enter');
  await page.getByText('A preview sends nothing').first().waitFor();
  expect(await values()).toContain('Ada');
  expect(await page.innerText('body')).not.toMatch(/\bsent\b/i);
  expect({ url: page.url(), requests }).toEqual({ url: address, requests: [] });
});

test("only a save of one of the form's own files reloads", async () => {
  const { page, save, field } = await preview({
    'form.mjs': "import { label } from './label.mjs'; export default [['text', 'name', label]];",
    'label.mjs': "export const label = 'Name';",
    'other.js': '',
  });
  await field('Name').waitFor();
  let loads = 0;
  page.on('request', (request) => request.isNavigationRequest() && loads++);
  for (const name of ['other.js', 'new.json', 'label.ts', 'deep/label.mjs']) save(name, '1');
  // Only time can show that nothing happens. A slow machine cannot make this fail.
  await page.waitForTimeout(600);
  expect(loads).toBe(0);
  save('label.mjs', "export const label = 'Title';");
  await field('Title').waitFor();
});

test('a module at any depth reloads, in the markup from the server too', async () => {
  const { save, replace, field, served } = await preview({
    'form.ts': "import { fields } from './parts'; export default fields;",
    'parts/index.ts': "import { label } from './words/label.js'; export const fields = [['text', 'name', label]];",
    'parts/words/label.ts': "export const label: string = 'First';",
  });
  await field('First').waitFor();
  for (const [write, label] of [
    [save, 'Second'],
    [replace, 'Third'],
    [replace, 'Fourth'],
  ]) {
    write('parts/words/label.ts', `export const label: string = '${label}';`);
    await field(label).waitFor();
    expect(await served()).toContain(`>${label}<`);
  }
});

test('an import that is added is followed, from before its file and folder exist', async () => {
  const { save, field, problem } = await preview({ 'form.mjs': "export default [['text', 'name', 'Name']];" });
  await field('Name').waitFor();
  save('form.mjs', "import label from './new/label.mjs'; export default [['text', 'name', label]];");
  await problem('label.mjs');
  save('new/label.mjs', "export default 'First';");
  await field('First').waitFor();
  save('new/label.mjs', "export default 'Second';");
  await field('Second').waitFor();
});

test('a file that a CommonJS form requires is followed, from before it exists', async () => {
  const { save, field, problem } = await preview({
    'form.cjs': "module.exports = [['text', 'name', require('./parts/label.cjs')]];",
  });
  await problem('label.cjs');
  save('parts/label.cjs', "module.exports = 'First';");
  await field('First').waitFor();
  save('parts/label.cjs', "module.exports = 'Second';");
  await field('Second').waitFor();
});

test('an include of Performs is followed, from before it exists', async () => {
  const partWith = (label) => ({ schema: 'performs-0.5', content: [{ id: 'town', type: 'string', label }] });
  const { replace, field, problem } = await preview({
    'form.json': { schema: 'performs-0.5', include: ['address'], content: [{ id: 'name', type: 'string' }] },
  });
  await problem('address');
  for (const label of ['Town', 'City']) {
    replace('address.json', partWith(label));
    await field(label).waitFor();
  }
});

test('a reload keeps rows, drops the answers of fields that are gone, and shows a new default', async () => {
  const pets = ['repeater', 'pets', 'Pets', {}, {}, '', [['text', 'kind', 'Kind']]];
  const town = (value) => ['text', 'town', 'Town', {}, { value }];
  const { page, save, field } = await preview({
    'form.json': { schema: [['text', 'name', 'Name'], town('Bath'), pets], settings: { warnOnLeave: true } },
  });
  await field('Name').fill('Ada');
  await page.getByRole('button', { name: /^Add/ }).click();
  await field('Kind').last().fill('Cat');
  save('form.json', [town('York'), pets, ['text', 'note', 'Note']]);
  await field('Note').waitFor();
  expect(await field('Kind').last().inputValue()).toBe('Cat');
  expect(await field('Town').inputValue()).toBe('York');
  expect(await page.innerText('main')).not.toMatch(/problem|check your|again/i);
});

test('a form may import JSON and the entry points of the package', async () => {
  const { page, field } = await preview({
    'form.mjs': `import 'formique/csv'; import 'formique/semantq';
      import words from './words.json' with { type: 'json' };
      export default [['text', 'name', words.name]];`,
    'words.json': { name: 'Name' },
  });
  await field('Name').waitFor();
  const { imports } = JSON.parse(await page.textContent('[type=importmap]'));
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const names = Object.keys(exports).filter((name) => exports[name].import);
  expect(Object.keys(imports)).toEqual(names.map((name) => name.replace('.', 'formique')));
});

test('an import from outside the folder is explained, and leaves no form that would post', async () => {
  const { page, problem } = await preview({
    'forms/form.mjs': "import label from '../label.mjs'; export default [['text', 'name', label]];",
    'label.mjs': "export default 'Name';",
  });
  await problem('in and below its own folder');
  expect(await page.locator('form').count()).toBe(0);
});

test('it serves no other host, no hidden file, no other data and nothing above the folder', async () => {
  const secrets = { 'forms/.hidden.js': '', 'forms/keys.json': '{}', 'forms/notes.txt': '', 'forms.js': '' };
  const { address } = await preview({ 'forms/form.json': [], 'forms/open.js': '', ...secrets });
  async function statusOf(path, headers) {
    const [response] = await once(get(address, { path, headers }), 'response');
    return response.resume().statusCode;
  }
  expect(await statusOf('/form/open.js')).toBe(200);
  expect(await statusOf('/', { host: 'other.test:80' })).toBe(403);
  for (const path of ['/.hidden.js', '/keys.json', '/notes.txt', '/../forms.js', '/..%2Fforms.js', '/', ''])
    expect(await statusOf(`/form${path}`), path).toBe(404);
});

test.each([
  ['light', 760],
  ['dark', 760],
  ['light', 375],
  ['dark', 375],
])('the page passes axe in the %s at %i px, with a warning and values', async (colorScheme, width) => {
  const schema = [
    ['text', 'name', 'Name', { requird: true }],
    ['textarea', 'values', 'Message </script>'],
  ];
  const options = { colorScheme, viewport: { width, height: 700 } };
  const { page, field, submit, values } = await preview({ 'contact.json': schema }, options);
  await field('Name').fill('Ada');
  await field('Message').fill('long'.repeat(30));
  await submit();
  await expect.poll(values).toContain('Ada');
  await screenshot(page, `preview-${colorScheme}-${width}`);
  expect(await axeViolations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
});
