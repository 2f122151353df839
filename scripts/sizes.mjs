// What each entry point adds to a user's bundle, minified and gzipped, and where the bytes of the core are.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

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

/** The core's gzipped size, shared out among its folders by their minified bytes. */
function profile() {
  const { metafile, outputFiles } = bundle("export { default } from './src/core.ts';");
  const [{ inputs, bytes }] = Object.values(metafile.outputs);
  const shares = {};
  for (const [path, { bytesInOutput }] of Object.entries(inputs)) {
    const folder = /^src\/(\w+)\//.exec(path)?.[1] ?? 'the class';
    shares[folder] = Math.round((shares[folder] ?? 0) + (bytesInOutput / bytes) * gzipped(outputFiles[0].contents));
  }
  return shares;
}

if (import.meta.url === pathToFileURL(process.argv[1]).href)
  for (const table of [sizes(), profile()]) console.table(table);
