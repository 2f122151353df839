// Forms in TypeScript, in a folder where the package is not installed.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, test } from 'vitest';
import { importCode } from '../support/built-module.js';
import { mountBuilt } from '../support/built-module-project.js';
import { playgroundForm } from '../support/playground-form.js';

const folder = mkdtempSync(join(tmpdir(), 'formique-'));
afterAll(() => rmSync(folder, { recursive: true }));

function run(...args) {
  const options = { cwd: folder, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(process.execPath, [resolve('dist/esm/cli.js'), ...args], options);
  return { status, stdout, stderr };
}

function save(name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
  return name;
}

const tuplesWith = (rules = '') => `[
  ['text', 'name', 'Name', { required: true, ${rules} }],
  ['email', 'email', 'Email'],
  ['textarea', 'message', 'Message'],
  ['submit', 'send', 'Send'],
]`;

test.each(['html', 'semantq', 'tuples', 'json-schema'])("the playground's module builds --to %s", (target) => {
  const plain = run('build', save('plain.json5', tuplesWith()), '--to', target);
  expect(run('build', save('form.ts', playgroundForm()), '--to', target)).toEqual({ ...plain, status: 0, stderr: '' });
});

test.each(['form.ts', 'form.mts'])('check is silent about a good %s, with a byte-order mark too', (name) => {
  expect(run('check', save(name, `\uFEFF${playgroundForm()}`))).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('check prints each warning once, although the file makes an instance of its own', () => {
  const { status, stdout, stderr } = run('check', save('slip.ts', playgroundForm('minlenght: 2')));
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  expect(stdout).toMatch(/^slip\.ts: warning: .*minlenght.*\n$/);
});

test.each(['./words/label.ts', './words/label.js', './words/label', './words'])('%s leads to a .ts file', (path) => {
  save('words/label.ts', "export enum Label { Pet = 'Your pet' } export interface Pet { name: string }");
  save('words/index.ts', "export * from './label';");
  const file = save('pet.ts', `import { Label, Pet } from '${path}'; export default [['text', 'pet', Label.Pet]];`);
  expect(run('build', file)).toEqual({ status: 0, stdout: expect.stringContaining('Your pet'), stderr: '' });
});

test('a package that is installed beside the form comes before the running one', () => {
  save('own/node_modules/formique/package.json', '{ "type": "module", "exports": "./index.js" }');
  save('own/node_modules/formique/index.js', "export const label = 'Installed';");
  const file = save('own/form.ts', "import { label } from 'formique'; export default [['text', 'a', label]];");
  expect(run('build', file).stdout).toContain('Installed');
});

test.each([
  ['comma.ts', "const n: number = 1;\nexport default [['text' 'a']];", 'line 2, column 25: Unexpected token'],
  ['twice.ts', 'export default [];\nconst a: number = 1, a: number = 2;', "line 2, column 22: Identifier 'a'"],
  ['outer.ts', "import './inner';", 'inner.ts, line 2, column 14: Unexpected token'],
  ['wide.ts', Buffer.from('\uFEFFexport default [];', 'utf16le'), 'line 1, column 1: Node cannot run UTF-16'],
  ['lost.ts', "import './nowhere';", 'Cannot find module'],
])('%s gives an error that says where', (name, content, message) => {
  save('inner.ts', '\nlet a: 1 = 1 2;');
  const stderr = expect.stringContaining(`${name}: error: ${message}`);
  expect(run('build', save(name, content))).toEqual({ status: 1, stdout: '', stderr });
});

describe('--to module', { timeout: 120_000 }, () => {
  function built(name, text) {
    const { status, stdout, stderr } = run('build', save(name, text), '--to', 'module');
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    return stdout;
  }

  test("makes the same of the playground's module as of plain tuples", () => {
    expect(built('form.ts', playgroundForm())).toBe(built('plain.json5', tuplesWith()));
  });

  test('bundles the TypeScript that a function imports, and leaves out the class', async () => {
    save('rules/taken.ts', "import { NAMES } from './names.js'; export const isTaken = (n: string) => NAMES.has(n);");
    save('rules/names.ts', "export const NAMES = new Set<string>(['Ada']);");
    const rule = "validate: (name: string) => (isTaken(name) ? 'Taken.' : undefined)";
    const code = built('rule.ts', `import { isTaken } from './rules/taken';${playgroundForm(rule)}`);
    const { errorsOf } = mountBuilt((await importCode(code)).default);
    expect(await errorsOf({ name: 'Ada' })).toEqual({ name: 'Taken.' });
    expect(await errorsOf({ name: 'Grace' })).toEqual({});

    const plain = built('rule.mjs', `export default ${tuplesWith("validate: (name) => name === 'Ada' && 'Taken.'")};`);
    expect(gzipSync(code).length).toBeLessThan(gzipSync(plain).length + 300);
  });
});
