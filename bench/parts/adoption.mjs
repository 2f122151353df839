// Adopting server markup, against the browser parsing that same markup, in CPU time of the page's main thread.
import Formique from '../../dist/esm/index.js';
import { chromium } from '../chromium.mjs';
import { median, medianOf, short, table, times } from '../figures.js';
import { FIELDS, servePages } from '../pages.mjs';
import { TITLES } from '../titles.js';
import { questions, tuples } from '../workload.js';

/** A page cannot read its own CPU time, but a trace gives the thread's clock at each mark, in microseconds. */
async function cpuClockAtMarks(page, action) {
  const browser = await chromium();
  await browser.startTracing(page, { categories: ['blink.user_timing'] });
  await action();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  return Object.fromEntries(traceEvents.map(({ name, tts }) => [name, tts / 1000]));
}

async function sample(pages, name, markup) {
  const { page, run } = await pages.open(name, FIELDS);
  const clock = await cpuClockAtMarks(page, () => run('adopt', markup));
  // This throws unless the adopted form works out its sum.
  await run('keystroke');
  await page.close();
  return {
    parse: clock['parse ended'] - clock['parse began'],
    adopt: clock['adopt ended'] - clock['adopt began'],
    afterwards: clock['adopt settled'] - clock['adopt ended'],
  };
}

export async function adoption({ rounds, chosen }) {
  const names = chosen(['formique', 'built']);
  const pages = await servePages(names);
  const markup = new Formique({}, tuples(questions(FIELDS))).toHTML();
  const runs = names.map((name) => ({ name, samples: [] }));
  for (let round = 0; round < rounds; round++) {
    for (const { name, samples } of runs) samples.push(await sample(pages, name, markup));
  }
  pages.close();
  const rows = runs.map(({ name, samples }) => [
    TITLES[name],
    short(medianOf(samples, 'parse')),
    short(medianOf(samples, 'adopt')),
    times(median(samples.map(({ parse, adopt }) => adopt / parse))),
    short(medianOf(samples, 'afterwards')),
  ]);
  return [table(['1,000 fields, CPU time', 'Parsing (ms)', 'Adopting (ms)', 'Ratio', 'Afterwards (ms)'], rows)];
}
