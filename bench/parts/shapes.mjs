// How the shapes of form that could cost more than their size grow.
import { medianOf, short, table, times } from '../figures.js';
import { timeAndAllocationOf } from '../node/spawn.mjs';
import { servePages } from '../pages.mjs';
import { KEYSTROKES } from '../stopwatch.js';

const SIZES_WITH_ERRORS = [300, 3000];
const MOST_ROUNDS = 3;

const bytesUnder = ({ selfSize, children }) => children.reduce((sum, child) => sum + bytesUnder(child), selfSize);
const growth = ([small, large]) => `${short(small)} to ${short(large)} (${times(large / small)})`;

/** The time and the allocation of a keystroke after a failed submit. */
async function sampleWithErrors(pages, count) {
  const { page, devtools, run } = await pages.open('with-errors', count);
  await run('mount');
  await run('failedSubmit');
  const time = await run('keystroke');
  const withGarbage = { includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true };
  await devtools.send('HeapProfiler.startSampling', { samplingInterval: 4096, ...withGarbage });
  await run('keystroke');
  const { profile } = await devtools.send('HeapProfiler.stopSampling');
  await page.close();
  return { time, allocation: bytesUnder(profile.head) / KEYSTROKES / 1e6 };
}

async function rowWithErrors(rounds) {
  const pages = await servePages(['with-errors']);
  const runs = SIZES_WITH_ERRORS.map((count) => ({ count, samples: [] }));
  for (let round = 0; round < rounds; round++) {
    for (const { count, samples } of runs) samples.push(await sampleWithErrors(pages, count));
  }
  pages.close();
  const costs = ['time', 'allocation'].map((key) => growth(runs.map(({ samples }) => medianOf(samples, key))));
  return ['Fields, for a keystroke after a failed submit', SIZES_WITH_ERRORS.join(' to '), ...costs];
}

export async function shapes({ rounds }) {
  const { time, allocation } = timeAndAllocationOf('shapes.mjs');
  const rows = time.map(({ title, sizes, costs }, index) => [
    title,
    sizes.join(' to '),
    growth(costs),
    growth(allocation[index].costs),
  ]);
  return [
    table(
      ['Shape', 'Size', 'Time (ms)', 'Allocated (MB)'],
      [...rows, await rowWithErrors(Math.min(rounds, MOST_ROUNDS))],
    ),
  ];
}
