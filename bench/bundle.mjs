import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { generatedFor } from './generated.mjs';

export const HERE = fileURLToPath(new URL('.', import.meta.url));

const PRODUCTION = {
  'process.env.NODE_ENV': '"production"',
  __VUE_OPTIONS_API__: 'false',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
};

/**
 * A production build of a script for a form of `count` questions, as a map from `/NAME.js`, `/NAME.css` and their
 * source maps to their text.
 */
export async function bundle(name, contents, count) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: HERE },
    bundle: true,
    minify: true,
    sourcemap: 'external',
    write: false,
    outdir: name,
    logLevel: 'error',
    define: PRODUCTION,
    // Bootstrap's icon font, which these forms never show.
    external: ['../fonts/*'],
    plugins: [generatedFor(count)],
  });
  return new Map(outputFiles.map(({ path, text }) => [`/${name}${/\.\w+(\.map)?$/.exec(path)[0]}`, text]));
}

export function contentType(url) {
  const types = { css: 'text/css', js: 'text/javascript' };
  return `${types[url.split('.').at(-1)] ?? 'text/html'}; charset=utf-8`;
}
