// The playground and the manual as static files. `npm run build:playground` puts them in site/.
import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { build } from 'esbuild';
import { licenceNotices } from '../scripts/licences.mjs';
import { minifiedCss } from '../scripts/stylesheet.mjs';
import { manualFiles } from './manual.mjs';

const COMMON = { write: false, metafile: true, bundle: true, minify: true, target: 'es2022', logLevel: 'warning' };

const noticesOf = ({ metafile }) =>
  licenceNotices([{ moduleIds: Object.keys(metafile.inputs).map((file) => resolve(file)) }]);

/** The script and the styles that a downloaded page has inside it. */
async function pageParts() {
  const result = await build({
    ...COMMON,
    entryPoints: ['playground/outputs/page-script.ts'],
    format: 'iife',
    globalName: 'FormiquePage',
  });
  const notices = `/*! Formique | MIT. It bundles these libraries:\n\n${noticesOf(result).replaceAll('*/', '* /')}*/`;
  return { styles: minifiedCss(), script: `${notices}\n${result.outputFiles[0].text}` };
}

const providing = (name, data) => ({
  name,
  setup(bundler) {
    bundler.onResolve({ filter: new RegExp(`^${name}$`) }, ({ path }) => ({ path, namespace: name }));
    bundler.onLoad({ filter: /./, namespace: name }, () => ({ contents: `export default ${JSON.stringify(data)};` }));
  },
});

export async function bundlePlayground() {
  const result = await build({
    ...COMMON,
    entryPoints: { main: 'playground/main.ts', manual: 'playground/styles/manual.css' },
    outdir: 'site',
    splitting: true,
    format: 'esm',
    loader: { '.json5': 'text' },
    plugins: [providing('page-parts', await pageParts())],
  });
  return {
    ...Object.fromEntries(result.outputFiles.map(({ path, contents }) => [relative('site', path), contents])),
    ...manualFiles(),
    'index.html': readFileSync('playground/index.html'),
    'THIRD-PARTY-LICENSES.txt': noticesOf(result),
  };
}
