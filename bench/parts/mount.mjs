// The mount, a keystroke and the heap beside the other libraries, and how ours grow with ten times the fields.
import { medianOf, short, table, times } from '../figures.js';
import { servePages } from '../pages.mjs';

async function sample(pages, name, count) {
  const { page, devtools, run } = await pages.open(name, count);
  async function heap() {
    await devtools.send('HeapProfiler.collectGarbage');
    return (await devtools.send('Runtime.getHeapUsage')).usedSize / 1e6;
  }
  const before = await heap();
  const result = await run('mount');
  result.heap = (await heap()) - before;
  result.keystroke = await run('keystroke');
  result.failedSubmit = await run('failedSubmit');
  result.failedHeap = (await heap()) - before;
  await page.close();
  return result;
}

export async function mount({ rounds, chosen }) {
  const names = ['floor', ...chosen(['formique', 'nodes', 'rjsf', 'json-editor', 'surveyjs'])];
  const pages = await servePages(names);
  const runs = [
    ...names.map((name) => ({ name, count: 1000, samples: [] })),
    ...['floor', 'formique'].map((name) => ({ name, count: 10_000, samples: [] })),
  ];
  for (let round = 0; round < rounds; round++) {
    for (const { name, count, samples } of runs) samples.push(await sample(pages, name, count));
  }
  pages.close();
  const figure = (name, count, key) =>
    medianOf(runs.find((run) => run.name === name && run.count === count).samples, key);
  const rows = runs.map(({ name, count }) => [
    name,
    count,
    ...['script', 'withLayout', 'keystroke'].map((key) => {
      const time = figure(name, count, key);
      return time ? `${short(time)} (${times(time / figure('floor', count, key))})` : '';
    }),
    short(figure(name, count, 'heap')),
  ]);
  const titles = {
    withLayout: 'Mount with layout (ms)',
    heap: 'Mount, heap (MB)',
    failedSubmit: 'Failed submit with layout (ms)',
    failedHeap: 'Failed submit, heap (MB)',
  };
  const growth = Object.entries(titles).map(([key, title]) => {
    const [small, large] = [1000, 10_000].map((count) => figure('formique', count, key));
    return [title, short(small), short(large), times(large / small)];
  });
  return [
    table(['', 'Fields', 'Mount, script (ms)', 'Mount with layout (ms)', 'Keystroke (ms)', 'Heap (MB)'], rows),
    table(['In the browser', '1,000 fields', '10,000 fields', 'Ratio'], growth),
  ];
}
