// How toCSV() grows with ten times the records.
import { short, table, times } from '../figures.js';
import { resultOf } from '../node/spawn.mjs';

const TITLES = { time: 'Time (ms)', cpu: 'CPU time (ms)', peak: 'Peak memory added (MB)', file: 'File (MB)' };

export function csv() {
  const [small, large] = [10_000, 100_000].map((count) => resultOf('csv.mjs', { args: [count] }));
  const rows = Object.entries(TITLES).map(([key, title]) => [
    title,
    short(small[key]),
    short(large[key]),
    times(large[key] / small[key]),
  ]);
  return [table(['`toCSV`, 20 fields', '10,000 records', '100,000 records', 'Ratio'], rows)];
}
