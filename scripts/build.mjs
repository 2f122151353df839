// node scripts/build.mjs [--always] code types site
import { parseArgs } from 'node:util';
import { TARGETS } from './targets.mjs';
import { update } from './update.mjs';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { always: { type: 'boolean' } } });

const targets = positionals.map((name) => {
  const target = TARGETS.find((candidate) => candidate.name === name);
  if (!target) throw new Error(`"${name}" is not one of ${TARGETS.map((known) => known.name).join(', ')}.`);
  return target;
});

for (const result of await Promise.allSettled(targets.map((target) => update(target, values)))) {
  if (result.status === 'fulfilled') continue;
  console.error(result.reason.message);
  process.exitCode = 1;
}
