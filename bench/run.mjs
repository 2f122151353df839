// npm run bench [-- PART… --only formique,rjsf --rounds 3]. docs/performance.md has the method and the figures.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { HERE } from './bundle.mjs';
import { chromium, closeChromium } from './chromium.mjs';
import { adoption } from './parts/adoption.mjs';
import { csv } from './parts/csv.mjs';
import { load } from './parts/load.mjs';
import { mount } from './parts/mount.mjs';
import { server } from './parts/server.mjs';
import { shapes } from './parts/shapes.mjs';

const PARTS = { load, mount, adoption, server, shapes, csv };

const { values: args, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, rounds: { type: 'string', default: '7' } },
});
const parts = positionals.length > 0 ? positionals : Object.keys(PARTS);
const unknown = parts.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part "${unknown}". Choose from ${Object.keys(PARTS).join(', ')}.`);

const { devDependencies } = JSON.parse(readFileSync(`${HERE}package.json`));
const isInstalled = Object.keys(devDependencies).every((name) => existsSync(`${HERE}node_modules/${name}`));
// Only the tables go to the standard output.
if (!isInstalled) execSync('npm ci --ignore-scripts', { cwd: HERE, stdio: ['ignore', process.stderr, 'inherit'] });

const only = args.only?.split(',');
const options = {
  rounds: Number(args.rounds),
  chosen: (names) => names.filter((name) => name === 'formique' || !only || only.includes(name)),
};

console.log(
  `Chromium ${(await chromium()).version()}, Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`,
);
for (const name of parts) {
  const began = performance.now();
  for (const table of await PARTS[name](options)) console.log(`\n${table}`);
  console.error(`\nThe part "${name}" took ${Math.round((performance.now() - began) / 1000)} s.`);
}
await closeChromium();
