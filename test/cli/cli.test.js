import { spawnSync } from 'node:child_process';
import { lstatSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import Ajv from 'ajv';
import JSON5 from 'json5';
import { afterAll, describe, expect, test } from 'vitest';
import { detectFormat } from '../../src/formats/detect.ts';
import { BLOCKS } from '../support/docs.js';
import { make, parseHtml, post } from '../support/forms.js';

const folder = mkdtempSync(join(tmpdir(), 'formique-'));
afterAll(() => rmSync(folder, { recursive: true }));

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const V1 = readFileSync('test/fixtures/form-v1.json', 'utf8');

function run(args, input = '') {
  const options = { cwd: folder, input, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(process.execPath, [resolve('dist/esm/cli.js'), ...args], options);
  return { status, stdout, stderr };
}

function save(name, content) {
  writeFileSync(join(folder, name), content);
  return name;
}

const FORMS = {
  formique: [['number', 'shoeSize', 'Shoe size', { max: 50 }]],
  performs: { schema: 'performs-0.5', content: [{ id: 'shoeSize', type: 'int', label: 'Shoe size', max: 50 }] },
  outperform: [['shoeSize', 'number', 'Shoe size', { max: 50 }]],
  'json-form': { shoeSize: { $type: 'integer', $max: 50 } },
  'json-schema': { type: 'object', properties: { shoeSize: { type: 'integer', title: 'Shoe size', maximum: 50 } } },
};

describe('build', () => {
  test.each(Object.keys(FORMS))('detects %s and writes each target', async (format) => {
    const file = save(`${format}.json`, JSON.stringify(FORMS[format]));
    function build(target) {
      const { status, stdout } = run(['build', file, '--to', target]);
      expect(status).toBe(0);
      return stdout;
    }
    expect(parseHtml(build('html')).querySelector('[name=shoeSize]').max).toBe('50');
    expect(build('semantq')).toMatch(/name="shoeSize"/);
    expect(JSON.parse(build('json-schema')).properties.shoeSize.maximum).toBe(50);
    const tuples = JSON.parse(build('tuples'));
    expect(Object.keys((await make(tuples).parse(post('shoeSize=51'))).errors)).toEqual(['shoeSize']);
    expect(problemsOf(tuples)).toBeNull();
  });

  test.each([
    [[['color', 'select', 'Colour', { list: ['Red'] }]], 'outperform'],
    [[['email', 'email', 'Email', { required: true }]], 'formique'],
    [[['emial', 'email', 'Email']], 'formique'],
    [[['pasword', 'password']], 'formique'],
    [[['mail', 'email', 'Email']], 'outperform'],
    [[['data', 'date']], 'outperform'],
    [{ type: 'string', content: [{ id: 'string' }] }, 'json-form'],
    [{ properties: { anything: true } }, 'json-schema'],
    [{ schema: { type: 'object' }, uiSchema: {} }, 'json-schema'],
  ])('tells that %j is %s', (given, format) => expect(detectFormat(given)).toBe(format));

  test('reads standard input, and obeys --from', () => {
    const { stdout } = run(['build', '--from', 'outperform'], '[["email", "text", "Email"]]');
    expect(parseHtml(stdout).querySelector('[name=email]').type).toBe('text');
  });

  test.each([
    ['default.mjs', "export default [['text', 'pet']];"],
    ['named.mjs', "export const params = { id: 'x' }, schema = [['text', 'pet']];"],
    ['other.mjs', "\uFEFFexport const schema = { pet: 'string' };\r\n"],
    ['common.cjs', "module.exports = [['pet', 'text', 'Pet']];"],
  ])('runs %s', (name, source) => {
    expect(run(['build', save(name, source)])).toMatchObject({
      stdout: expect.stringContaining('name="pet"'),
      stderr: '',
    });
  });

  test('says which functions JSON cannot hold', () => {
    const file = save('rule.mjs', "export default [['text', 'pet', 'Pet', { pattern: /a+/i, validate: () => 'No' }]];");
    const { stdout, stderr } = run(['build', file, '--to', 'tuples']);
    expect(JSON.parse(stdout)).toEqual([['text', 'pet', 'Pet', { pattern: '/a+/i' }]]);
    expect(stderr).toContain('"pet" has a function in "validate"');
  });

  test('replaces the output only after a success, and through a link', () => {
    const out = join(folder, save('out.html', 'old'));
    symlinkSync(out, join(folder, 'link.html'));
    expect(run(['build', '-o', 'link.html'], '[["text", "a", "{{ @nobody }}"]]').status).toBe(1);
    expect(readFileSync(out, 'utf8')).toBe('old');
    expect(run(['build', '-o', 'link.html'], V1)).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(readFileSync(out, 'utf8')).toContain('<form');
    expect(lstatSync(join(folder, 'link.html')).isSymbolicLink()).toBe(true);
    expect(readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });
});

describe('files as people save them', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const clean = run(['build'], V1);

  test.each([
    ['a byte-order mark and CRLF', `\uFEFF${V1.replaceAll('\n', '\r\n')}`],
    ['UTF-16', utf16(`\uFEFF${V1}`)],
    ['big-endian UTF-16', utf16(`\uFEFF${V1}`).swap16()],
    ['quotes around the version', V1.replace('"version": 1', '"version": "1"')],
    ['UTF-16 without a mark', utf16(V1)],
    ['big-endian UTF-16 without a mark', utf16(V1).swap16()],
    ['comments and trailing commas', `// Hire\n${V1.replace('"Hire"]', '"Hire", /* last */ ],')}`],
  ])('%s give the clean result', (_, content) => {
    expect(run(['build', save('saved.json', content)])).toEqual({ ...clean, status: 0 });
  });

  test.each(['saved.json', 'saved.jsonc', 'saved.json5', '-'])('JSON5 in %s gives the clean result', (name) => {
    const text = JSON5.stringify(JSON.parse(V1), null, 2);
    expect(run(['build', name === '-' ? name : save(name, text)], text)).toEqual({ ...clean, status: 0 });
  });

  test.each(['utf8', 'utf16le'])('a replacement character that a file in %s really holds is kept', (encoding) => {
    const file = save('odd.json', Buffer.from('[["text", "a", "Caf\uFFFD"]]', encoding));
    expect(run(['build', file]).stdout).toContain('Caf\uFFFD');
  });

  test.each([
    ['comma.json', '[\r\n  ["text" "a"]\r\n]', 'line 2, column 11: comma expected'],
    ['quotes.json', '[\n[“text”]]', 'line 2, column 2: invalid symbol. JSON needs straight quotes'],
    ['latin.json', Buffer.from('[\n["text", "é"]]', 'latin1'), 'line 2, column 11: this is neither UTF-8'],
    ['empty.json', '', 'line 1, column 1: value expected. The text is empty'],
    ['fence.json', '```json\n[]\n```', 'line 1, column 1: invalid symbol. Remove the Markdown fence'],
    ['word.json', '[NaN]', 'line 1, column 2: invalid symbol. JSON has no bare word NaN'],
    ['twice.json', '{\n"a": "string",\n"a": "number" }', 'line 3, column 1: the key "a"'],
    ['comma.mjs', "export default [\n  ['text' 'a'],\n];", 'line 2, column 11: Unexpected string'],
    ['comma.cjs', "module.exports = [\n  ['text' 'a'],\n];", 'line 2, column 11: Unexpected string'],
    ['long.mjs', `export default [${' '.repeat(2000)}['text' 'a']];`, 'line 1, column 2025: Unexpected string'],
    ['thrown.mjs', "throw new SyntaxError('Not today');", 'Not today'],
    ['wide.mjs', utf16('\uFEFFexport default [];'), 'line 1, column 1: Node cannot run UTF-16'],
    ['bare.mjs', 'export const form = [];', 'The module exports no form'],
  ])('%s gives an error that says where', (name, content, message) => {
    expect(run(['build', save(name, content)])).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(`${name}: error: ${message}`),
    });
  });
});

describe('check', () => {
  test('shows a near miss at its field, param or setting', () => {
    const text = [
      '{ "params": { "mehtod": "post" },',
      '  "settings": { "persist": {',
      '    "stroage": "local" } },',
      '  "schema": [',
      '    ["text", "a", "A", {}, { "hnit": "x" }]] }',
    ].join('\n');
    const { status, stdout } = run(['check', save('slips.json', text)]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^slips.json:1:15: warning: .*"method"/m);
    expect(stdout).toMatch(/^slips.json:3:5: warning: .*"storage"/m);
    expect(stdout).toMatch(/^slips.json:5:5: warning: .*"hint"/m);
  });

  test('gives the place of a warning in JSON5', () => {
    const { stdout } = run(['check'], "{ params: { mehtod: 'post' }, // How\n  schema: [['emial', 'a'],] }");
    expect(stdout).toMatch(/^standard input:1:13: warning: .*"method"/m);
    expect(stdout).toMatch(/^standard input:2:12: warning: .*"emial"/m);
  });

  test('is silent about a good form', () => {
    expect(run(['check', '-'], V1)).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('prints each warning with its place, and goes on after an error', () => {
    const { status, stdout, stderr } = run([
      'check',
      'absent.json',
      save('own.json', '[\n ["text", "a"],\n ["emial", "b"]\n]'),
      save('out.json', '[\n ["a", "text", "A", { "labelsel": "b" }],\n 7\n]'),
      save('editors.json', '{ "trip": {\n  "map": "globe" } }'),
    ]);
    expect(stdout.trim().split('\n')).toEqual([
      expect.stringMatching(/^own.json:3:2: warning: .*"emial"/),
      expect.stringMatching(/^out.json:2:2: warning: .*"labelsel"/),
      expect.stringMatching(/^out.json:3:2: warning: "fields\[1]"/),
      expect.stringMatching(/^editors.json:2:3: warning: "trip.map"/),
    ]);
    expect(status).toBe(1);
    expect(stderr).toEqual(expect.stringMatching(/^absent.json: error/));
    expect(run(['check', 'own.json']).status).toBe(1);
  });
});

test('--help prints the usage, and --version the version', () => {
  expect(run(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('formique preview FILE') });
  expect(run(['--version']).stdout).toBe(`${readJson('package.json').version}\n`);
});

test.each(['bake', 'build a --to pdf', 'build --loud', 'build a b', 'build a -o ./a', 'preview', 'preview a --port x'])(
  '"%s" is wrong usage',
  (line) => expect(run(line.split(' '))).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining('--help') }),
);

function problemsOf(form) {
  const ajv = new Ajv({ strictTuples: false, allowUnionTypes: true });
  ajv.validate(readJson('formique.schema.json'), form);
  return ajv.errors;
}

describe('the JSON file form', () => {
  test('of version 1 still opens', () => {
    const form = parseHtml(run(['build'], V1).stdout).querySelector('form');
    expect(form.getAttribute('action')).toBe('/hire');
    expect(form.querySelector(':checked').value).toBe('e');
    expect(form.querySelector('output').textContent).toBe('8');
    expect(JSON.parse(run(['build', '--to', 'tuples'], V1).stdout)).toEqual({ ...JSON.parse(V1), $schema: undefined });
  });

  test('of a later version is refused', () => {
    expect(run(['build'], '{ "version": 2, "schema": [] }').stderr).toContain('reads version 1');
  });

  test('is described by formique.schema.json', async () => {
    const documented = BLOCKS.filter(({ page, language }) => page === 'docs/command-line.md' && language === 'json');
    expect(documented).not.toEqual([]);
    for (const text of [V1, ...documented.map(({ code }) => code)]) {
      expect(problemsOf(JSON.parse(text))).toBeNull();
      expect(run(['check'], text).status).toBe(0);
    }
    for (const name of readdirSync('examples/forms').filter((name) => name.endsWith('.js') && name !== 'index.js')) {
      const { stdout } = run(['build', resolve('examples/forms', name), '--to', 'tuples']);
      expect(problemsOf(JSON.parse(stdout)), name).toBeNull();
    }
    for (const wrong of [[['emial', 'a']], [['text', 'a', 'A', { minlength: true }]], { shema: [] }])
      expect(problemsOf(wrong)).not.toBeNull();
  });
});
