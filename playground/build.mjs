// The playground as static files. `npm run build:playground` puts them in site/.
import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { build } from 'esbuild';
import { licenceNotices } from '../scripts/licences.mjs';

export async function bundlePlayground() {
  const { outputFiles, metafile } = await build({
    entryPoints: ['playground/main.js'],
    outdir: 'site',
    write: false,
    metafile: true,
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
    'THIRD-PARTY-LICENSES.txt': licenceNotices([
      { moduleIds: Object.keys(metafile.inputs).map((file) => resolve(file)) },
    ]),
  };
}
