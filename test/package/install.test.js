import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';

const scratch = mkdtempSync(join(tmpdir(), 'formique-'));
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
let tarball;

beforeAll(() => {
  run('.', 'npm', 'pack', '--pack-destination', scratch);
  tarball = join(scratch, `formique-${manifest.version}.tgz`);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('publint and attw are clean, and there are no dependencies', () => {
  expect(run('.', 'npx', 'publint', 'run', tarball, '--strict')).toContain('All good');
  expect(run('.', 'npx', 'attw', tarball)).toContain('No problems found');
  expect(manifest.dependencies).toBeUndefined();
});

// The git URL installs the last commit, not the working tree.
test.each([
  ['a tarball', () => tarball],
  ['a git URL', () => `git+${pathToFileURL(resolve('.'))}`],
])('installed from %s, it renders a form through import and require', (name, source) => {
  const folder = join(scratch, name.replaceAll(' ', '-'));
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', '--no-audit', source());
  const render = "console.log(new Formique({}, [['text', 'a', 'A']]).toHTML())";
  expect(run(folder, 'node', '--input-type=module', '-e', `import Formique from 'formique'; ${render}`)).toContain(
    '<input type="text" name="a"',
  );
  const later = "const { Formique } = require('formique/semantq'); require.resolve('formique/formique-themes.css');";
  expect(run(folder, 'node', '-e', `${later} console.log(new Formique([['html', 'h3', 'A']]).toHTML())`)).toContain(
    '<h3',
  );
  expect(run(folder, 'node', '-e', `const Formique = require('formique'); ${render}`)).toContain(
    '<input type="text" name="a"',
  );
});
