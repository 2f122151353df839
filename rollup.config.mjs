// TypeScript compiles once, into `build`. Every bundle and declaration file is then made from there.
import { readFileSync, rmSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import resolve from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';
import { ENTRIES, PROGRAMS, SCRIPTS } from './scripts/entries.mjs';
import {
  commonJsTypes,
  inlineStylesheet,
  licenceNotices,
  stylesheet,
  withSourceMaps,
} from './scripts/rollup-plugins.mjs';

const { version, peerDependencies = {} } = JSON.parse(readFileSync('package.json', 'utf8'));
const banner = `/*! Formique ${version} | MIT */`;

const inputs = (entries, ending) =>
  Object.fromEntries(Object.entries(entries).map(([name, path]) => [name, `build/${path}${ending}`]));
const isPeer = (id) => id.startsWith('node:') || Object.keys(peerDependencies).includes(id.split('/')[0]);
const bundling = () => [withSourceMaps(), inlineStylesheet(), resolve({ browser: true }), commonjs(), licenceNotices()];
const minify = () => terser({ ecma: 2022, compress: { passes: 2 } });
const chunked = (format, ending) => ({
  format,
  dir: `dist/${format}`,
  hoistTransitiveImports: false,
  entryFileNames: `[name]${ending}`,
  chunkFileNames: `shared/[name]${ending}`,
});

for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true });

export default [
  {
    input: [...Object.values({ ...ENTRIES, ...PROGRAMS }), ...SCRIPTS.map(({ source }) => source)].map(
      (path) => `src/${path}.ts`,
    ),
    external: (id) => /^[@a-z]/.test(id) && !id.startsWith('src/'),
    treeshake: false,
    plugins: [
      typescript({ noEmit: false, noEmitOnError: true, declaration: true, outDir: 'build', inlineSources: true }),
    ],
    output: { dir: 'build', preserveModules: true, preserveModulesRoot: 'src', sourcemap: true },
  },
  {
    input: inputs({ ...ENTRIES, ...PROGRAMS }, '.js'),
    external: isPeer,
    plugins: [...bundling(), stylesheet()],
    output: { ...chunked('esm', '.js'), sourcemap: true },
  },
  {
    input: inputs({ ...ENTRIES, formique: 'global' }, '.js'),
    external: isPeer,
    plugins: [...bundling(), commonJsTypes()],
    output: { ...chunked('cjs', '.cjs'), sourcemap: true },
    onwarn: (warning, warn) => warning.code === 'MIXED_EXPORTS' || warn(warning),
  },
  {
    input: 'build/index.js',
    plugins: [...bundling(), minify()],
    output: { file: 'dist/formique.esm.js', banner, sourcemap: true },
  },
  ...SCRIPTS.map(({ source, file, global: name }) => ({
    input: `build/${source}.js`,
    plugins: [...bundling(), minify()],
    output: { file: `dist/${file}`, format: 'umd', name, banner, sourcemap: true },
  })),
  {
    input: inputs(ENTRIES, '.d.ts'),
    external: isPeer,
    plugins: [dts()],
    output: [chunked('esm', '.d.ts'), chunked('cjs', '.d.cts')].map((output) => ({
      ...output,
      format: 'esm',
      chunkFileNames: ({ name }) => `shared/${name.replace(/\.d$/, '')}${output.entryFileNames.slice('[name]'.length)}`,
    })),
  },
];
