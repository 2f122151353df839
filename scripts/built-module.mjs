import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../dist/esm/cli.js', import.meta.url));

/** What `formique build --to module` writes for the form that this JavaScript exports. */
export function builtModule(code) {
  const folder = mkdtempSync(join(tmpdir(), 'formique-'));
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
