// What an action costs in Node at two sizes: its time, or under --expose-gc what it allocates.
import { median } from '../figures.js';

async function allocationOf(action) {
  globalThis.gc({ type: 'minor' });
  const before = process.memoryUsage().heapUsed;
  await action();
  return (process.memoryUsage().heapUsed - before) / 1e6;
}

/** The mean of several calls, so that a small form is charged for its share of the collections too. */
async function timeOf(action, calls) {
  const began = performance.now();
  for (let call = 0; call < calls; call++) await action();
  return (performance.now() - began) / calls;
}

export async function costsAt(sizes, actionAt, rounds) {
  const costOf = globalThis.gc ? allocationOf : timeOf;
  const runs = sizes.map((size) => ({ action: actionAt(size), calls: (2 * sizes.at(-1)) / size, samples: [] }));
  // The sizes take turns, and get the same amount of work each turn, so that a busy moment hits both alike.
  for (let round = 0; round < rounds; round++) {
    for (const { action, calls, samples } of runs) samples.push(await costOf(action, calls));
  }
  return runs.map(({ samples }) => median(samples));
}
