// The playground as static files. `npm run build:playground` puts them in site/.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { build } from 'esbuild';

export async function bundlePlayground() {
  const { outputFiles } = await build({
    entryPoints: ['playground/main.js'],
    outdir: 'site',
    write: false,
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: true,
    target: 'es2022',
    logLevel: 'warning',
  });
  return {
    ...Object.fromEntries(outputFiles.map(({ path, contents }) => [relative('site', path), contents])),
    'index.html': readFileSync('playground/index.html'),
  };
}
