// What a built form and each entry point add to a page, minified and gzipped, and where the core's bytes are.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { table } from '../bench/figures.js';
import { builtModule } from './built-module.mjs';

const gzipped = (bytes) => gzipSync(bytes, { level: 9 }).length;
const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
const sizeOf = (contents) => gzipped(bundle(contents).outputFiles[0].contents);
const WHOLE = "export { default } from 'formique';";
const CORE = "export { default } from 'formique/core';";

export function sizes() {
  const core = sizeOf(CORE);
  const plugins = ['reactive', 'repeater', 'steps', 'drafts', 'searchable', 'counter', 'files', 'semantq'];
  return {
    formique: sizeOf(WHOLE),
    'formique/core': core,
    ...Object.fromEntries(
      plugins.map((name) => [`+ ${name}()`, sizeOf(`${CORE} export { ${name} } from 'formique/plugins';`) - core]),
    ),
    '+ toCSV': sizeOf(`${CORE} export { toCSV } from 'formique/csv';`) - core,
    fromPerforms: sizeOf("export { fromPerforms } from 'formique/performs';"),
    'formique.umd.js': gzipped(readFileSync('dist/formique.umd.js')),
    'formique.min.css': gzipped(readFileSync('dist/formique.min.css')),
  };
}

/** Each of these modules has its form inside. */
export function builtSizes() {
  const sizeOfForm = (name) => gzipped(builtModule(readFileSync(`examples/forms/${name}.js`)));
  return Object.fromEntries(['contact', 'quote', 'expense-claim'].map((name) => [name, sizeOfForm(name)]));
}

function partOf(path) {
  if (path.includes('node_modules/')) return 'Bundled libraries';
  const folder = /^src\/(\w+\/)/.exec(path)?.[1];
  return folder ? `\`${folder}\`` : 'The class';
}

/** The core's gzipped size, shared out among its folders by their minified bytes. */
function profile() {
  const { metafile, outputFiles } = bundle("export { default } from './src/core.ts';");
  const [{ inputs, bytes }] = Object.values(metafile.outputs);
  const shares = {};
  for (const [path, { bytesInOutput }] of Object.entries(inputs)) {
    const part = partOf(path);
    shares[part] = Math.round((shares[part] ?? 0) + (bytesInOutput / bytes) * gzipped(outputFiles[0].contents));
  }
  return Object.fromEntries(Object.entries(shares).sort(([, a], [, b]) => b - a));
}

function print(heading, bytesByName, titleOf) {
  const rows = Object.entries(bytesByName).map(([name, bytes]) => [titleOf(name), (bytes / 1000).toFixed(1)]);
  console.log(`${table([heading, 'kB'], rows)}\n`);
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  print('Built module', builtSizes(), (name) => `\`examples/forms/${name}.js\``);
  print('Entry point or file', sizes(), (name) => name.replace(/[^+ ]+/, '`$&`'));
  print('Part of the core', profile(), (name) => name);
}
