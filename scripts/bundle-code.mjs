// Everything in dist/ but the declarations. Rolldown strips the types without checking them.
import { readFileSync } from 'node:fs';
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
    onLog(level, log, print) {
      // The parts of Sucrase's parser call each other by design.
      if (log.code !== 'CIRCULAR_DEPENDENCY' || !log.message.includes('node_modules/sucrase/')) print(level, log);
    },
    experimental: { attachDebugInfo: 'none' },
    write: false,
    ...options,
    output: { dir: 'dist', sourcemap: true, generatedCode: { symbols: false }, ...output },
  });
  return result.output;
}

/** The builder's libraries are in one file of their own, which is made for Node. */
const TOOLS_FILE = 'esm/build-tools.js';
const PARSER_FILE = 'bindings_wasm_bg.wasm';

/** These exist only as ES modules, also for the CommonJS entry points. */
const FILES_APART = { './tools.js': 'build-tools.js', './load-form.js': 'vite-loader.js' };

const filesApart = {
  name: 'files-apart',
  resolveId: (id) => (Object.hasOwn(FILES_APART, id) ? { id: `apart:${FILES_APART[id]}`, external: true } : undefined),
  renderChunk(code, { fileName }) {
    const up = '../'.repeat(fileName.split('/').length - 1);
    return code.includes('apart:') ? { code: code.replaceAll('"apart:', `"${up}esm/`), map: null } : undefined;
  },
};

const tools = () =>
  bundle({
    input: pathOf('builder/tools'),
    platform: 'node',
    resolve: {},
    checks: {},
    // Only Rollup's watcher, which the builder does not use, asks for this.
    external: ['fsevents'],
    // Rollup reads its parser from beside its own file.
    transform: { target: 'es2022', define: { __dirname: 'toolsFolder' } },
    output: {
      format: 'esm',
      entryFileNames: TOOLS_FILE,
      codeSplitting: false,
      sourcemap: false,
      minify: true,
      postBanner: librariesComment,
      intro:
        "import { fileURLToPath as pathOfTools } from 'node:url'; const toolsFolder = pathOfTools(new URL('.', import.meta.url));",
    },
  });

/** What the builder cuts a form's engine from. It has a file for each module, so that an unused one costs nothing. */
const engine = () =>
  bundle({
    input: ['built/parts', 'formats/detect'].map(pathOf),
    preserveEntrySignatures: 'strict',
    output: {
      format: 'esm',
      preserveModules: true,
      preserveModulesRoot: 'src',
      // npm packs no folder of this name.
      entryFileNames: ({ name }) => `engine/${name.replaceAll('node_modules', 'libraries')}.js`,
      comments: { legal: true, annotation: true, jsdoc: false },
      sourcemap: false,
    },
  });

/** With this, a React server component can render `FormiqueForm`. */
const directiveOf = ({ isEntry, name }) => (isEntry && name === 'react' ? "'use client';\n" : '');

/** Entry points that share chunks, for Node and for other bundlers. */
const modules = (format, ending, entries, output) =>
  bundle({
    input: Object.fromEntries(Object.entries(entries).map(([name, source]) => [name, pathOf(source)])),
    external: isExternal,
    plugins: [inlineStylesheet(), filesApart],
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
    tools(),
    engine(),
  ]);
  const files = bundles.flat();
  // The shared chunks come first, so that a new entry point never imports one that is yet to be written.
  files.sort((a, b) => Number(Boolean(a.isEntry)) - Number(Boolean(b.isEntry)));
  return {
    ...Object.fromEntries(files.map(({ fileName, code, source }) => [fileName, code ?? source])),
    [`esm/${PARSER_FILE}`]: readFileSync(`node_modules/@rollup/wasm-node/dist/wasm-node/${PARSER_FILE}`),
    'formique.min.css': minifiedCss(),
    'formique-themes.min.css': minifiedCss('formique-themes.css'),
    'THIRD-PARTY-LICENSES.txt': licenceNotices(files),
  };
}
