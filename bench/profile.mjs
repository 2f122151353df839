// npm run bench:profile. Where the script time of a cold mount of 1,000 fields goes, by Chromium's sampling profiler.
import { SourceMap } from 'node:module';
import { servePages } from './pages.mjs';

const ROUNDS = 15;
const pages = await servePages(['formique']);
const sourceMap = new SourceMap(JSON.parse(pages.files.get('/formique.js.map')));

/** A folder of `src`, a DOM call, or the collector. Nothing for idle time and for the stopwatch. */
function ownerOf({ url, functionName, lineNumber, columnNumber }, callerOwner) {
  if (functionName === '(garbage collector)') return 'garbage collection';
  if (!url)
    return callerOwner && (/^(create|append|replaceC|setAttr|query)/.test(functionName) ? 'DOM calls' : callerOwner);
  const { originalSource } = sourceMap.findEntry(lineNumber, columnNumber);
  const [isOurs, folder] = /src\/(?:(\w+)\/)?/.exec(originalSource) ?? [];
  return isOurs && (folder ?? 'the class');
}

const totals = new Map();
for (let round = 0; round < ROUNDS; round++) {
  const { page, devtools } = await pages.open('formique', 1000);
  await devtools.send('Profiler.enable');
  await devtools.send('Profiler.setSamplingInterval', { interval: 250 });
  await devtools.send('Profiler.start');
  await page.evaluate(() => window.bench.mount());
  const { nodes } = (await devtools.send('Profiler.stop')).profile;
  await page.close();
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const visit = ({ callFrame, hitCount, children = [] }, callerOwner) => {
    const owner = ownerOf(callFrame, callerOwner);
    if (owner) totals.set(owner, (totals.get(owner) ?? 0) + hitCount);
    for (const id of children) visit(byId.get(id), owner);
  };
  visit(nodes[0]);
}
await pages.close();

const samples = [...totals.values()].reduce((sum, count) => sum + count);
for (const [owner, count] of [...totals].sort((a, b) => b[1] - a[1]))
  console.log(`${((100 * count) / samples).toFixed(0).padStart(3)}%  ${owner}`);
