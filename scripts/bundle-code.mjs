// Everything in dist/ but the declarations. Rolldown strips the types without checking them.
import { build } from 'rolldown';
import { ENTRIES, KEPT_APART, PROGRAMS, SCRIPTS } from './entries.mjs';
import { librariesComment, licenceNotices } from './licences.mjs';
import { isExternal, manifest } from './manifest.mjs';
import { inlineStylesheet, minifiedCss } from './stylesheet.mjs';

const pathOf = (source) => `src/${source}.ts`;

async function bundle({ output, ...options }) {
  const result = await build({
    platform: 'neutral',
    resolve: { mainFields: ['browser', 'module', 'main'], conditionNames: ['browser', 'import', 'default'] },
    tsconfig: 'tsconfig.json',
    transform: { target: 'es2022' },
    plugins: [inlineStylesheet()],
    // A constant that is copied out of another chunk leaves a bare import of that chunk, of which esbuild warns.
    optimization: { inlineConst: false },
    // @noble/ciphers calls this as it loads, which would keep a cipher that Nostr never uses.
    treeshake: { manualPureFunctions: ['_poly1305_aead'] },
    checks: { circularDependency: true },
    experimental: { attachDebugInfo: 'none' },
    write: false,
    ...options,
    output: { dir: 'dist', sourcemap: true, generatedCode: { symbols: false }, ...output },
  });
  return result.output;
}

/** With this, a React server component can render `FormiqueForm`. */
const directiveOf = ({ isEntry, name }) => (isEntry && name === 'react' ? "'use client';\n" : '');

/** Entry points that share chunks, for Node and for other bundlers. */
const modules = (format, ending, entries, output) =>
  bundle({
    input: Object.fromEntries(Object.entries(entries).map(([name, source]) => [name, pathOf(source)])),
    external: isExternal,
    preserveEntrySignatures: 'strict',
    output: {
      format,
      entryFileNames: `${format}/[name]${ending}`,
      chunkFileNames: `${format}/shared/[name]${ending}`,
      banner: (chunk) => directiveOf(chunk) + librariesComment(chunk),
      ...output,
    },
  });

const COMMON_JS = {
  strict: true,
  exports: 'named',
  // `require('formique')` is the class itself.
  outro: ({ isEntry, name }) => (isEntry && name === 'formique' ? 'module.exports = exports.default;' : ''),
};

/** One minified file that imports nothing. */
const singleFile = (source, file, output) =>
  bundle({
    input: pathOf(source),
    output: {
      entryFileNames: file,
      minify: true,
      comments: { legal: true, annotation: false, jsdoc: false },
      postBanner: (chunk) => `/*! Formique ${manifest.version} | MIT */\n${librariesComment(chunk)}`.trim(),
      ...output,
    },
  });

/** The directive is inside the wrapper, so that it does not reach scripts that are joined to this one. */
const script = ({ source, file, global }) =>
  singleFile(source, file, { format: 'umd', name: global, strict: false, intro: "'use strict';" });

export async function bundleCode() {
  const bundles = await Promise.all([
    modules('esm', '.js', { ...ENTRIES, ...PROGRAMS, ...KEPT_APART }),
    modules('cjs', '.cjs', { ...ENTRIES, formique: 'global' }, COMMON_JS),
    singleFile(ENTRIES.index, 'formique.esm.js', { format: 'esm' }),
    ...SCRIPTS.map(script),
  ]);
  const files = bundles.flat();
  // The shared chunks come first, so that a new entry point never imports one that is yet to be written.
  files.sort((a, b) => Number(Boolean(a.isEntry)) - Number(Boolean(b.isEntry)));
  return {
    ...Object.fromEntries(files.map(({ fileName, code, source }) => [fileName, code ?? source])),
    'formique.min.css': minifiedCss(),
    'formique-themes.min.css': minifiedCss('formique-themes.css'),
    'THIRD-PARTY-LICENSES.txt': licenceNotices(files),
  };
}
