// `npm test`. Every part runs even if another fails. Arguments go to Vitest.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ESLint } from 'eslint';
import { bundleTypes } from './bundle-types.mjs';
import { readProgram } from './program.mjs';
import { code, types } from './targets.mjs';
import { update } from './update.mjs';

/** Says when a part starts and how it ends. A part fails by throwing. */
async function run(title, part) {
  console.log(`Started: ${title}`);
  const start = performance.now();
  const seconds = () => Math.round((performance.now() - start) / 1000);
  try {
    await part();
    console.log(`Passed: ${title} (${seconds()} s)`);
    return { title, passed: true };
  } catch (error) {
    console.error(`${error.message}\nFailed: ${title} (${seconds()} s)`);
    return { title, passed: false };
  }
}

async function runVitest() {
  const args = ['run', '--project', 'logic', '--project', 'built', ...process.argv.slice(2)];
  const vitest = spawn(process.execPath, ['node_modules/vitest/vitest.mjs', ...args], { stdio: 'inherit' });
  const [status] = await once(vitest, 'close');
  if (status !== 0) throw new Error(`Vitest ended with status ${status}.`);
}

/** Does what `eslint .` does, with the types that the compiler has already worked out. */
async function lint(program) {
  const parserOptions = { projectService: false, programs: [program] };
  const eslint = new ESLint({
    overrideConfig: { files: ['{src,playground}/**/*.ts'], languageOptions: { parserOptions } },
  });
  const results = await eslint.lintFiles('.');
  const report = await (await eslint.loadFormatter()).format(results);
  if (results.some(({ errorCount }) => errorCount > 0)) throw new Error(report);
  if (report) console.log(report);
}

const program = readProgram();
const outcomes = [
  await run('the build', () => update(code)),
  await run('the type check', () => update({ ...types, make: () => bundleTypes(program) }, { always: true })),
  ...(await Promise.all([run('the tests', runVitest), run('ESLint', () => lint(program))])),
];

const failures = outcomes.filter(({ passed }) => !passed).map(({ title }) => title);
console.log(failures.length ? `\nWhat failed: ${failures.join(', ')}.` : '\nEverything passed.');
if (failures.length) process.exitCode = 1;
