// npm run bench:profile. Where the script time of a mount and of a keystroke goes, by Chromium's sampling profiler.
import { SourceMap } from 'node:module';
import { closeChromium } from './chromium.mjs';
import { servePages } from './pages.mjs';

const ROUNDS = 15;
const DOM_CALL = /^(create|append|replaceChildren|setAttribute|query)/;
const pages = await servePages(['formique']);
const sourceMap = new SourceMap(JSON.parse(pages.files.get('/formique.js.map')));

/** The part of the work that a frame belongs to, and the function if it is Formique's. Nothing for the stopwatch. */
function ownerOf({ url, functionName, lineNumber, columnNumber }, caller) {
  if (functionName === '(garbage collector)') return { part: 'garbage collection' };
  if (!url) return caller && DOM_CALL.test(functionName) ? { part: 'DOM calls' } : caller;
  const { originalSource, originalLine } = sourceMap.findEntry(lineNumber, columnNumber);
  const [file, folder = 'the class'] = /src\/(?:(\w+)\/)?.*/.exec(originalSource) ?? [];
  return file && { part: folder, place: `${file}:${originalLine + 1}` };
}

async function record(step, count) {
  const { page, devtools } = await pages.open('formique', count);
  if (step !== 'mount') await page.evaluate(() => window.bench.mount());
  await devtools.send('Profiler.enable');
  await devtools.send('Profiler.setSamplingInterval', { interval: 250 });
  await devtools.send('Profiler.start');
  await page.evaluate((step) => window.bench[step](), step);
  const { profile } = await devtools.send('Profiler.stop');
  await page.close();
  return profile.nodes;
}

function* samplesOf(nodes, { callFrame, hitCount, children = [] }, caller) {
  const owner = ownerOf(callFrame, caller);
  if (owner) yield { ...owner, hitCount };
  for (const child of nodes.filter(({ id }) => children.includes(id))) yield* samplesOf(nodes, child, owner);
}

function sharesBy(key, samples) {
  const total = samples.reduce((sum, { hitCount }) => sum + hitCount, 0);
  const counts = new Map();
  for (const { [key]: name, hitCount } of samples) if (name) counts.set(name, (counts.get(name) ?? 0) + hitCount);
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([name, count]) => `${name} ${Math.round((100 * count) / total)}%`);
}

for (const [step, count] of Object.entries({ mount: 1000, keystroke: 10_000 })) {
  const samples = [];
  for (let round = 0; round < ROUNDS; round++) {
    const nodes = await record(step, count);
    samples.push(...samplesOf(nodes, nodes[0]));
  }
  console.log(`A ${step} at ${count} fields: ${sharesBy('part', samples).join(', ')}`);
  console.log(`  Heaviest functions: ${sharesBy('place', samples).slice(0, 3).join(', ')}`);
}
pages.close();
await closeChromium();
