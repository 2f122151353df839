// Prints what toHTML() and parse() cost at 1,000 and 10,000 fields, as JSON: their time, or with --expose-gc their allocation.
import Formique from '../dist/esm/index.js';
import { median } from './stopwatch.js';
import { questions, tuples } from './workload.js';

const ROUNDS = 40;
const SIZES = [1000, 10_000];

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

function actionsAt(size) {
  const list = questions(size);
  const form = new Formique({}, tuples(list));
  const body = new URLSearchParams(list.map(({ name }) => [name, '1']));
  return { toHTML: () => Buffer.byteLength(form.toHTML()), parse: () => form.parse(body) };
}

const costOf = globalThis.gc ? allocationOf : timeOf;
const actions = SIZES.map(actionsAt);
const results = {};
for (const name of ['toHTML', 'parse']) {
  const samples = SIZES.map(() => []);
  // The sizes take turns, and get the same number of fields each turn, so that a busy moment hits both alike.
  for (let round = 0; round < ROUNDS; round++)
    for (const [index, size] of SIZES.entries()) samples[index].push(await costOf(actions[index][name], 20_000 / size));
  results[name] = samples.map(median);
}
console.log(JSON.stringify(results));
