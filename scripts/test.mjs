// `npm test`. ESLint runs beside the rest, and every part runs even if another fails. Arguments go to Vitest.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

const failed = [];

async function run(title, args) {
  console.log(`Started: ${title}`);
  const start = performance.now();
  const [status] = await once(spawn(process.execPath, args, { stdio: 'inherit' }), 'close');
  const seconds = Math.round((performance.now() - start) / 1000);
  console.log(`${status === 0 ? 'Passed' : 'Failed'}: ${title} (${seconds} s)`);
  if (status !== 0) failed.push(title);
}

async function buildAndTest() {
  await run('the build and tsc', ['scripts/build.mjs', '--always', 'code', 'types']);
  const options = ['--project', 'logic', '--project', 'built', ...process.argv.slice(2)];
  await run('the tests', ['node_modules/vitest/vitest.mjs', 'run', ...options]);
}

await Promise.all([run('ESLint', ['node_modules/eslint/bin/eslint.js', '.']), buildAndTest()]);
if (failed.length) {
  console.error(`\nWhat failed: ${failed.join(', ')}.`);
  process.exitCode = 1;
}
