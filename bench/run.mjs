// npm run bench [-- --only formique,rjsf --rounds 5]. docs/performance.md has the method and the figures.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { HERE, servePages } from './pages.mjs';
import { KEYSTROKES, median } from './stopwatch.js';

const OURS = ['floor', 'formique'];
const WITH_ERRORS = 'with-errors';
const SIZES_WITH_ERRORS = [300, 3000];
const { values: args } = parseArgs({
  options: {
    only: { type: 'string', default: 'formique,nodes,rjsf,json-editor,surveyjs' },
    rounds: { type: 'string', default: '5' },
  },
});
const names = [...new Set([...OURS, ...args.only.split(',')])];
if (names.length > OURS.length && !existsSync(`${HERE}node_modules`))
  execSync('npm ci --ignore-scripts', { cwd: HERE, stdio: 'inherit' });

const pages = await servePages([...names, WITH_ERRORS]);

async function sample(name, count) {
  const { page, devtools } = await pages.open(name, count);
  const heap = () => devtools.send('HeapProfiler.collectGarbage').then(() => devtools.send('Runtime.getHeapUsage'));
  const before = await heap();
  const result = await page.evaluate(() => window.bench.mount());
  const growth = async () => ((await heap()).usedSize - before.usedSize) / 1e6;
  result.heap = await growth();
  for (const step of ['keystroke', 'failedSubmit'])
    result[step] = await page.evaluate((step) => window.bench[step](), step);
  result.failedHeap = await growth();
  await page.close();
  return result;
}

/** The time and the allocation of a keystroke after a failed submit. */
async function sampleWithErrors(count) {
  const { page, devtools } = await pages.open(WITH_ERRORS, count);
  const run = (step) => page.evaluate((name) => window.bench[name](), step);
  await run('mount');
  await run('failedSubmit');
  const time = await run('keystroke');
  const withGarbage = { includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true };
  await devtools.send('HeapProfiler.startSampling', { samplingInterval: 4096, ...withGarbage });
  await run('keystroke');
  const { profile } = await devtools.send('HeapProfiler.stopSampling');
  await page.close();
  const bytesUnder = ({ selfSize, children }) => children.reduce((sum, child) => sum + bytesUnder(child), selfSize);
  return { time, allocation: bytesUnder(profile.head) / KEYSTROKES / 1e6 };
}

// The peers take minutes at 10,000 fields.
const runs = [
  ...names.map((name) => ({ name, count: 1000, samples: [] })),
  ...OURS.map((name) => ({ name, count: 10_000, samples: [] })),
];
const runsWithErrors = SIZES_WITH_ERRORS.map((count) => ({ count, samples: [] }));
for (let round = 1; round <= Number(args.rounds); round++) {
  console.error(`Round ${round}`);
  for (const run of runs) run.samples.push(await sample(run.name, run.count));
  for (const run of runsWithErrors) run.samples.push(await sampleWithErrors(run.count));
}
console.log(
  `Chromium ${pages.version}, Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}, medians of ${args.rounds} rounds\n`,
);
await pages.close();

const short = (number) => Number(number.toPrecision(3));
const figure = (name, count, key) =>
  median(runs.find((run) => run.name === name && run.count === count).samples.map((result) => result[key]));
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

printRow('', 'Fields', 'Mount, script (ms)', 'Mount with layout (ms)', 'Keystroke (ms)', 'Heap (MB)');
printRow(...Array(6).fill('---'));
for (const { name, count } of runs) {
  const times = ['script', 'withLayout', 'keystroke'].map((key) => {
    const time = figure(name, count, key);
    return time ? `${short(time)} (${short(time / figure('floor', count, key))}×)` : '';
  });
  printRow(name, count, ...times, short(figure(name, count, 'heap')));
}

// A young generation that no call fills lets the heap's growth stand for what the call allocated.
const ALLOCATION_FLAGS = ['--expose-gc', '--min-semi-space-size=128', '--max-semi-space-size=128'];
const inNode = (file) =>
  [[], ALLOCATION_FLAGS].map((flags) => JSON.parse(execFileSync(process.execPath, [...flags, HERE + file])));
const inBrowser = (key) => [1000, 10_000].map((count) => figure('formique', count, key));
const [time, allocation] = inNode('server-side.mjs');
const scaling = {
  'Mount with layout (ms)': inBrowser('withLayout'),
  'Mount, heap (MB)': inBrowser('heap'),
  'Failed submit with layout (ms)': inBrowser('failedSubmit'),
  'Failed submit, heap (MB)': inBrowser('failedHeap'),
  '`toHTML` (ms)': time.toHTML,
  '`toHTML`, allocated (MB)': allocation.toHTML,
  '`parse` (ms)': time.parse,
  '`parse`, allocated (MB)': allocation.parse,
};
console.log();
printRow('Formique', '1,000 fields', '10,000 fields', 'Ratio');
printRow(...Array(4).fill('---'));
for (const [title, [small, large]] of Object.entries(scaling))
  printRow(title, short(small), short(large), `${short(large / small)}×`);

const growth = ([small, large]) => `${short(small)} to ${short(large)} (${short(large / small)}×)`;
const [shapeTimes, shapeAllocations] = inNode('shapes.mjs');
const withErrors = (key) => runsWithErrors.map(({ samples }) => median(samples.map((result) => result[key])));
console.log();
printRow('Shape', 'Size', 'Time (ms)', 'Allocated (MB)');
printRow(...Array(4).fill('---'));
shapeTimes.forEach(({ title, sizes, costs }, index) =>
  printRow(title, sizes.join(' to '), growth(costs), growth(shapeAllocations[index].costs)),
);
const keystrokeCosts = ['time', 'allocation'].map((key) => growth(withErrors(key)));
printRow('Fields, for a keystroke after a failed submit', SIZES_WITH_ERRORS.join(' to '), ...keystrokeCosts);

console.log();
execFileSync(process.execPath, [`${HERE}csv.mjs`], { stdio: 'inherit' });
