// npm run bench [-- --only formique,rjsf --rounds 5]. docs/performance.md has the method and the figures.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { launchChromium, listen } from '../test/support/browser.js';
import { median } from './stopwatch.js';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const OURS = ['floor', 'formique'];
const { values: args } = parseArgs({
  options: {
    only: { type: 'string', default: 'formique,rjsf,json-editor,surveyjs' },
    rounds: { type: 'string', default: '5' },
  },
});
const names = [...new Set([...OURS, ...args.only.split(',')])];
if (names.length > OURS.length && !existsSync(`${HERE}node_modules`))
  execSync('npm ci --ignore-scripts', { cwd: HERE, stdio: 'inherit' });

async function bundle(name) {
  const contents = `import * as contender from './contenders/${name}.js'; import { stopwatch } from './stopwatch.js'; window.bench = stopwatch(contender);`;
  const options = {
    bundle: true,
    minify: true,
    write: false,
    outdir: name,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
  };
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir: HERE } });
  return outputFiles.map(({ path, text }) => [`/${name}${path.slice(path.lastIndexOf('.'))}`, text]);
}

const files = new Map((await Promise.all(names.map(bundle))).flat());
const server = await listen(({ url }, response) => {
  const type = url.endsWith('.css') ? 'css' : url.endsWith('.js') ? 'javascript' : 'html';
  // An isolated page gets a finer clock.
  response.writeHead(200, {
    'content-type': `text/${type}; charset=utf-8`,
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  });
  response.end(
    files.get(url) ??
      `<!DOCTYPE html><link rel="stylesheet" href="${url}.css"><div id="form"></div><script src="${url}.js"></script>`,
  );
});
const browser = await launchChromium();

async function sample(name, count) {
  const page = await browser.newPage({ viewport: { width: 720, height: 900 } });
  const devtools = await page.context().newCDPSession(page);
  const heap = () => devtools.send('HeapProfiler.collectGarbage').then(() => devtools.send('Runtime.getHeapUsage'));
  await page.goto(`${server.origin}/${name}`);
  await page.evaluate((count) => window.bench.prepare(count), count);
  const before = await heap();
  // A new page keeps both cores busy for a moment.
  await page.waitForTimeout(700);
  const result = await page.evaluate(() => window.bench.mount());
  result.heap = ((await heap()).usedSize - before.usedSize) / 1e6;
  for (const step of ['keystroke', 'failedSubmit'])
    result[step] = await page.evaluate((step) => window.bench[step](), step);
  await page.close();
  return result;
}

// The peers take minutes at 10,000 fields.
const runs = [
  ...names.map((name) => ({ name, count: 1000, samples: [] })),
  ...OURS.map((name) => ({ name, count: 10_000, samples: [] })),
];
for (let round = 1; round <= Number(args.rounds); round++) {
  console.error(`Round ${round}`);
  for (const run of runs) run.samples.push(await sample(run.name, run.count));
}
console.log(
  `Chromium ${browser.version()}, Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}, medians of ${args.rounds} rounds\n`,
);
await browser.close();
server.close();

const short = (number) => Number(number.toPrecision(3));
const figure = (name, count, key) =>
  median(runs.find((run) => run.name === name && run.count === count).samples.map((result) => result[key]));
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

printRow('', 'Fields', 'Mount, script (ms)', 'Mount with layout (ms)', 'Keystroke (ms)', 'Heap (MB)');
printRow(...Array(6).fill('---'));
for (const { name, count } of runs) {
  const times = ['script', 'withLayout', 'keystroke'].map(
    (key) => `${short(figure(name, count, key))} (${short(figure(name, count, key) / figure('floor', count, key))}×)`,
  );
  printRow(name, count, ...times, short(figure(name, count, 'heap')));
}

// A young generation that no call fills lets the heap's growth stand for what the call allocated.
const NODE_FLAGS = ['--expose-gc', '--min-semi-space-size=128', '--max-semi-space-size=128'];
const onServer = [1000, 10_000].map((count) =>
  JSON.parse(execFileSync(process.execPath, [...NODE_FLAGS, `${HERE}server-side.mjs`, String(count)])),
);
const scaling = {
  'Mount with layout (ms)': 'withLayout',
  'Mount, heap (MB)': 'heap',
  'Failed submit with layout (ms)': 'failedSubmit',
  'toHTML (ms)': 'toHTML',
  'toHTML, allocated (MB)': 'toHTMLMemory',
  'parse (ms)': 'parse',
  'parse, allocated (MB)': 'parseMemory',
};
console.log();
printRow('Formique', '1,000 fields', '10,000 fields', 'Ratio');
printRow(...Array(4).fill('---'));
for (const [title, key] of Object.entries(scaling)) {
  const [small, large] = [1000, 10_000].map((count, index) => onServer[index][key] ?? figure('formique', count, key));
  printRow(title, short(small), short(large), `${short(large / small)}×`);
}
