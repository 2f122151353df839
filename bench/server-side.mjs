// Run with --expose-gc. Prints the time and the allocation of toHTML() and parse() at one size, as JSON.
import Formique from '../dist/esm/index.js';
import { median } from './stopwatch.js';
import { questions, tuples } from './workload.js';

const list = questions(Number(process.argv[2]));
const form = new Formique({}, tuples(list));
const body = new URLSearchParams(list.map(({ name }) => [name, '1']));

async function measure(action) {
  const samples = [];
  // The same number of fields in all at each size, so that the compiler has warmed up alike.
  for (let round = 0; round < 300_000 / list.length; round++) {
    globalThis.gc({ type: 'minor' });
    const [began, heap] = [performance.now(), process.memoryUsage().heapUsed];
    await action();
    samples.push([performance.now() - began, (process.memoryUsage().heapUsed - heap) / 1e6]);
  }
  return [0, 1].map((column) => median(samples.map((sample) => sample[column])));
}

const [[toHTML, toHTMLMemory], [parse, parseMemory]] = [
  await measure(() => form.toHTML()),
  await measure(() => form.parse(body)),
];
console.log(JSON.stringify({ toHTML, toHTMLMemory, parse, parseMemory }));
