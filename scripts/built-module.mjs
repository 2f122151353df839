import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = join(dirname(fileURLToPath(import.meta.url)), '..');
const CLI = join(ROOT, 'dist/esm/cli.js');
/** A form that is written here can import the package by its name. */
const BUILD_FOLDER = join(ROOT, 'build');

/** What `formique build --to module` writes for the form that this JavaScript exports. */
export function builtModule(code) {
  mkdirSync(BUILD_FOLDER, { recursive: true });
  const folder = mkdtempSync(join(BUILD_FOLDER, 'form-'));
  const source = join(folder, 'form.mjs');
  const out = join(folder, 'built.js');
  try {
    writeFileSync(source, code);
    execFileSync(process.execPath, [CLI, 'build', source, '--to', 'module', '--out', out]);
    return readFileSync(out, 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
