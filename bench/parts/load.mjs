// From navigation until the form answers a keystroke, on a slow phone with an empty cache.
import { freshPage } from '../chromium.mjs';
import { medianOf, short, table, times } from '../figures.js';
import * as formique from '../forms/formique.js';
import * as formkit from '../forms/formkit.js';
import * as rjsf from '../forms/rjsf.js';
import * as surveyjs from '../forms/surveyjs.js';
import { serveSites } from '../sites.mjs';
import { TITLES } from '../titles.js';

const FIELDS = 30;
const CPU_SLOWDOWN = 4;
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };

const OURS = [
  { name: 'formique', form: formique },
  { name: 'built', form: formique },
  { name: 'served', contender: 'built', form: formique, isServed: true },
];
const PEERS = [
  { name: 'rjsf', form: rjsf },
  { name: 'surveyjs', form: surveyjs, mostRounds: 3 },
  { name: 'surveyjs-lazy', form: surveyjs, mostRounds: 3 },
  { name: 'formkit', form: formkit },
];

/** Runs in the page from its start. It selects `a` in the first frame that has it, and asks for the key. */
function watch(selectors) {
  async function frameWhen(isReady) {
    do await new Promise(requestAnimationFrame);
    while (!isReady());
    return performance.now();
  }
  const find = (name) => document.querySelector(selectors[name]);
  async function measure() {
    const shown = await frameWhen(() => find('a'));
    find('a').focus();
    find('a').select();
    console.info('Press the key');
    const answered = await frameWhen(() => (find('sum')?.value ?? find('sum')?.textContent) === '6');
    console.info(JSON.stringify({ shown, answered }));
  }
  measure();
}

async function sample(origin, { name, form }) {
  const { page, devtools } = await freshPage();
  await page.addInitScript(watch, { a: form.selectorOf('a'), sum: form.selectorOf('sum') });
  await devtools.send('Network.enable');
  await devtools.send('Network.emulateNetworkConditions', NETWORK);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  const report = () => page.waitForEvent('console', (message) => message.type() === 'info');
  await Promise.all([report(), page.goto(`${origin}/${name}`, { waitUntil: 'commit' })]);
  // With 2 in `b`, this makes the sum 6.
  const [result] = await Promise.all([report(), page.keyboard.press('4')]);
  await page.close();
  return JSON.parse(result.text());
}

export async function load({ rounds, chosen }) {
  const all = [...OURS, ...PEERS];
  const names = chosen(all.map(({ name }) => name));
  const runs = all.filter(({ name }) => names.includes(name)).map((site) => ({ ...site, samples: [] }));
  const server = await serveSites(runs, FIELDS);
  for (let round = 0; round < rounds; round++) {
    const due = runs.filter(({ mostRounds = 5 }) => round < mostRounds);
    for (const run of due) run.samples.push(await sample(server.origin, run));
  }
  server.close();

  const among = (sites) => runs.filter((run) => sites.some(({ name }) => name === run.name));
  const answered = ({ samples }) => medianOf(samples, 'answered');
  const rows = runs.map((run) => [
    TITLES[run.name],
    short(server.bytesOf(run.name) / 1000),
    short(medianOf(run.samples, 'shown')),
    short(answered(run)),
  ]);
  const ratios = among(OURS).map((ours) => [
    TITLES[ours.name],
    ...among(PEERS).map((peer) => times(answered(peer) / answered(ours))),
  ]);
  return [
    table(['30 fields', 'Download (kB)', 'Shows (ms)', 'Answers a key (ms)'], rows),
    table(['Answers sooner than', ...among(PEERS).map(({ name }) => TITLES[name])], ratios),
  ];
}
