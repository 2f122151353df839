// Writes the files that are made from the descriptions of the types, rules and plugins. A test fails while one is stale.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

// The descriptions are TypeScript, which Node 20 cannot import.
const outfile = resolve('build/generated-files.mjs');
await build({
  entryPoints: ['scripts/generated-files.mjs'],
  outfile,
  bundle: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
});
const { generatedFiles } = await import(pathToFileURL(outfile));
for (const [path, text] of Object.entries(await generatedFiles())) {
  writeFileSync(path, text);
  console.log(`Wrote ${path}`);
}
