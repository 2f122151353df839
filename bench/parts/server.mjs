// How toHTML() and parse() grow with ten times the fields.
import { short, table, times } from '../figures.js';
import { timeAndAllocationOf } from '../node/spawn.mjs';

export function server() {
  const { time, allocation } = timeAndAllocationOf('server-side.mjs');
  const row = (title, [small, large]) => [title, short(small), short(large), times(large / small)];
  const rows = ['toHTML', 'parse'].flatMap((method) => [
    row(`\`${method}\` (ms)`, time[method]),
    row(`\`${method}\`, allocated (MB)`, allocation[method]),
  ]);
  return [table(['On the server', '1,000 fields', '10,000 fields', 'Ratio'], rows)];
}
