// `npm start` in a copy of the project, as someone would run it in two terminals.
import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { afterEach, beforeEach, expect, test } from 'vitest';

const PROJECT = [
  'src',
  'scripts',
  'examples',
  'playground',
  'docs',
  'README.md',
  'formique.schema.json',
  'formique.css',
  'formique-themes.css',
  'tsconfig.json',
  '.npmrc',
];
const SERVED = ['/', '/main.js', '/dist/formique.umd.js', '/dist/esm/index.js', '/dist/formique.min.css'];

let folder;
const servers = [];
const pathOf = (name) => join(folder, name);
const read = (name) => fs.readFileSync(pathOf(name), 'utf8');
const run = (...args) => promisify(execFile)('npm', args, { cwd: folder });
const shareLibraries = () => fs.symlinkSync(resolve('node_modules'), pathOf('node_modules'));
const countOf = (text, outputs) => outputs.filter((output) => output.includes(text)).length;

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'formique-'));
  for (const name of [...PROJECT, 'package.json', 'package-lock.json'])
    fs.cpSync(name, pathOf(name), { recursive: true });
});
afterEach(async () => {
  for (const { pid, closed } of servers.splice(0)) {
    // The server is a grandchild of npm, so the whole group is stopped.
    process.kill(-pid);
    await closed;
  }
  fs.rmSync(folder, { recursive: true });
});

/** Gives the server's origin, and what was printed until it listened. */
async function start(script = 'start') {
  const env = { ...process.env, PORT: '0' };
  const server = spawn('npm', ['run', script], {
    cwd: folder,
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(server, 'exit');
  let output = '';
  for await (const line of createInterface(server.stdout)) {
    output += `${line}\n`;
    const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(line) ?? [];
    if (!origin) continue;
    servers.push({ pid: server.pid, closed });
    return { origin, output };
  }
  throw new Error(`The server did not start.\n${output}`);
}

/** A file that is written again gets another time, even if its content is the same. */
const timesOfBuiltFiles = () =>
  Object.fromEntries(
    ['dist', 'site']
      .flatMap((root) => fs.readdirSync(pathOf(root), { recursive: true }).map((name) => join(root, name)))
      .map((name) => [name, fs.statSync(pathOf(name)).mtimeMs]),
  );

test('two servers that start at once on a fresh clone install once and build once', async () => {
  const both = await Promise.all([start(), start()]);
  const outputs = both.map(({ output }) => output);
  expect(countOf('Installing', outputs)).toBe(1);
  expect(countOf('Building the library', outputs)).toBe(1);
  expect(countOf('Building the playground', outputs)).toBe(1);
  for (const { origin } of both) {
    for (const path of SERVED) expect((await fetch(origin + path)).status, path).toBe(200);
  }
});

test('a second server touches no file of the first', async () => {
  shareLibraries();
  await start();
  const before = timesOfBuiltFiles();
  expect((await start()).output).not.toContain('Building');
  expect((await start('start:nostr')).output).not.toContain('Building');
  expect(timesOfBuiltFiles()).toEqual(before);
});

test('a change is built under a running server, whose files are never missing or cut short', async () => {
  shareLibraries();
  const { origin } = await start();
  const download = async (path) => (await fetch(origin + path)).text();
  const seen = new Map(await Promise.all(SERVED.map(async (path) => [path, new Set([await download(path)])])));
  fs.appendFileSync(pathOf('src/global.ts'), "\nconsole.log('Changed');\n");
  fs.appendFileSync(pathOf('playground/main.ts'), "\nconsole.log('Changed');\n");

  let isBuilding = true;
  const second = start().finally(() => (isBuilding = false));
  const look = async () => {
    for (const [path, versions] of seen) versions.add(await download(path));
  };
  while (isBuilding) await look();
  await second;
  await look();

  expect(Object.fromEntries([...seen].map(([path, versions]) => [path, versions.size]))).toEqual({
    '/': 1,
    '/main.js': 2,
    '/dist/formique.umd.js': 2,
    '/dist/esm/index.js': 1,
    '/dist/formique.min.css': 1,
  });
  expect(await download('/dist/formique.umd.js')).toContain('Changed');
});

test('a build that fails says why, and leaves the last one in place', async () => {
  shareLibraries();
  await start();
  const before = timesOfBuiltFiles();
  fs.appendFileSync(pathOf('src/global.ts'), '\nconst = ;\n');
  await expect(run('run', 'build')).rejects.toMatchObject({ stderr: expect.stringContaining('src/global.ts') });
  expect(timesOfBuiltFiles()).toEqual(before);
});

test('a type error fails the build, and is named', async () => {
  shareLibraries();
  fs.appendFileSync(pathOf('src/core.ts'), "\nexport const count: number = 'one';\n");
  await expect(run('run', 'build')).rejects.toMatchObject({ stderr: expect.stringMatching(/src\/core\.ts.*TS2322/) });
});

test('a build puts back a missing file, removes a stray one, and takes over the lock of a stopped process', async () => {
  shareLibraries();
  await run('run', 'build:playground');
  const page = read('site/index.html');
  fs.rmSync(pathOf('site/index.html'));
  fs.writeFileSync(pathOf('site/stray.js'), '');
  fs.writeFileSync(pathOf('build/site.lock'), String(spawnSync(process.execPath, ['--version']).pid));
  await run('run', 'build:playground');
  expect(read('site/index.html')).toBe(page);
  expect(fs.existsSync(pathOf('site/stray.js'))).toBe(false);
});
