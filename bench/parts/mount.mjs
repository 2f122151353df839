// The mount, a keystroke and the heap beside the other libraries, and how ours grow with ten times the fields.
import { medianOf, short, table, times } from '../figures.js';
import { FIELDS, servePages } from '../pages.mjs';
import { TITLES } from '../titles.js';

const MANY_FIELDS = 10 * FIELDS;
const SLOW_PEERS = ['json-editor', 'surveyjs', 'surveyjs-lazy', 'formkit'];
const PEERS = ['rjsf', ...SLOW_PEERS];

/** Slow samples get fewer rounds, so that the whole benchmark stays short. */
function mostRounds({ name, count }) {
  if (SLOW_PEERS.includes(name)) return 3;
  return count === MANY_FIELDS ? 5 : Infinity;
}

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

const samplesOf = (runs, name, count) => runs.find((run) => run.name === name && run.count === count).samples;

function timesTable(runs) {
  const rows = runs.map(({ name, count, samples }) => [
    TITLES[name],
    count.toLocaleString('en'),
    ...['script', 'withLayout', 'keystroke'].map((key) => {
      const time = medianOf(samples, key);
      return time ? `${short(time)} (${times(time / medianOf(samplesOf(runs, 'floor', count), key))})` : '';
    }),
    short(medianOf(samples, 'heap')),
  ]);
  return table(
    ['Contender', 'Fields', 'Mount, script (ms)', 'Mount with layout (ms)', 'Keystroke (ms)', 'Heap (MB)'],
    rows,
  );
}

function peersTable(runs) {
  const ours = samplesOf(runs, 'formique', FIELDS);
  const rows = runs
    .filter(({ name }) => PEERS.includes(name))
    .map(({ name, samples }) => {
      const ratio = (key) => times(medianOf(samples, key) / medianOf(ours, key));
      const worst = Math.min(...samples.map(({ withLayout }, round) => withLayout / ours[round].withLayout));
      return [TITLES[name], ratio('withLayout'), times(worst), ratio('keystroke')];
    });
  return table(['The class is quicker than', 'Mount with layout', 'In the worst round', 'Keystroke'], rows);
}

function growthTable(runs) {
  const titles = {
    withLayout: 'Mount with layout (ms)',
    heap: 'Mount, heap (MB)',
    failedSubmit: 'Failed submit with layout (ms)',
    failedHeap: 'Failed submit, heap (MB)',
  };
  const rows = Object.entries(titles).map(([key, title]) => {
    const [small, large] = [FIELDS, MANY_FIELDS].map((count) => medianOf(samplesOf(runs, 'formique', count), key));
    return [title, short(small), short(large), times(large / small)];
  });
  return table(['In the browser', '1,000 fields', '10,000 fields', 'Ratio'], rows);
}

export async function mount({ rounds, chosen }) {
  const names = ['floor', ...chosen(['nodes', 'formique', 'built', ...PEERS])];
  const pages = await servePages(names);
  // The peers take minutes at 10,000 fields.
  const runs = [
    ...names.map((name) => ({ name, count: FIELDS, samples: [] })),
    ...['floor', 'formique'].map((name) => ({ name, count: MANY_FIELDS, samples: [] })),
  ];
  for (let round = 0; round < rounds; round++) {
    const due = runs.filter((run) => round < mostRounds(run));
    for (const { name, count, samples } of due) samples.push(await sample(pages, name, count));
  }
  pages.close();
  return [timesTable(runs), peersTable(runs), growthTable(runs)];
}
