import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { questions, tuples } from './workload.js';

export const HERE = fileURLToPath(new URL('.', import.meta.url));

/** A production build of a script, as a map from `/NAME.js`, `/NAME.css` and their source maps to their text. */
export async function bundle(name, contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: HERE },
    bundle: true,
    minify: true,
    sourcemap: 'external',
    write: false,
    outdir: name,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    ...options,
  });
  return new Map(outputFiles.map(({ path, text }) => [`/${name}${/\.\w+(\.map)?$/.exec(path)[0]}`, text]));
}

/** What `formique build --to module` writes for the form with this many questions. */
export function builtModule(count) {
  const folder = mkdtempSync(join(tmpdir(), 'formique-bench-'));
  const source = join(folder, 'form.mjs');
  const out = join(folder, 'built.js');
  try {
    writeFileSync(source, `export const schema = ${JSON.stringify(tuples(questions(count)))};`);
    execFileSync(process.execPath, [`${HERE}../dist/esm/cli.js`, 'build', source, '--to', 'module', '--out', out]);
    return readFileSync(out, 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
