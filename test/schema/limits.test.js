// Each case runs in a process with a small heap, which a limit that is checked too late would exhaust.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';

// Node 20 cannot run TypeScript, so the processes get the source as one JavaScript file.
const folder = mkdtempSync(join(tmpdir(), 'formique-'));
const outfile = join(folder, 'formique.mjs');
beforeAll(() => build({ entryPoints: ['src/index.ts'], bundle: true, format: 'esm', outfile }));
afterAll(() => rmSync(folder, { recursive: true }));

const PRELUDE = `
  import Formique from '${pathToFileURL(outfile)}';
  const make = (schema) => new Formique({}, schema, { onWarning() {} });
  const verdict = ({ valid, errors }) => (valid ? 'works' : errors['']?.startsWith('Too much') ? 'refused' : JSON.stringify(errors));
  const computed = (value) => make([['output', 'o', 'O', {}, { value }]]);
  const rows = [['repeater', 'r', 'R', [['repeater', 's', 'S', [['text', 'x']]]]]];
  const nest = (depth) => Array.from({ length: depth }).reduce((inner) => [['group', 'g', 'G', inner]], [['text', 'x']]);
  const request = (bytes) => new Request('http://127.0.0.1/', {
    method: 'POST', duplex: 'half', headers: { 'content-type': 'application/x-www-form-urlencoded' },
    body: new ReadableStream({ pull(stream) { const size = Math.min(bytes, 1e5); bytes -= size; size ? stream.enqueue(new Uint8Array(size).fill(97)) : stream.close(); } }),
  });`;

const CASES = {
  fields: [
    "(n) => make(Array.from({ length: n }, (_, i) => ['text', 'f' + i])).parse({}).then(verdict)",
    100_000,
    100_001,
  ],
  'fields, by a list that is reused': [
    "(n) => make(Array.from({ length: n }).reduce((inner) => [['group', 'a', 'A', inner], ['group', 'b', 'B', inner]], [])) && 'works'",
    15,
    31,
  ],
  'fields, by nested rows': [
    '(n) => make(rows).parse({ r: Array(n).fill({ s: Array(1000).fill({}) }) }).then(verdict)',
    49,
    1000,
  ],
  depth: ['(n) => make(nest(n)).parse({}).then(verdict)', 32, 33, 100_000],
  rows: ["(n) => make(rows).parse({ '_formique.rows.r': n }).then(verdict)", 1000, 1001, 1e12],
  expressionLength: ["(n) => computed('{{' + '1'.padEnd(n) + '}}').parse({}).then(verdict)", 10_000, 10_001, 5e7],
  expressionSteps: [
    "(n) => computed('{{ Array.from({ length: ' + n + ' }, () => 1).length }}').parse({}).then(({ values }) => (values.o ? 'works' : 'refused'))",
    900_000,
    1_000_000,
    1e10,
  ],
  requestBytes: ["(n) => make([['text', 'a']]).parse(request(n)).then(verdict)", 10_000_000, 10_000_001, Infinity],
};

test.each(Object.keys(CASES))('%s: just within the limit works, and past it is refused', (name) => {
  const [attempt, ...sizes] = CASES[name];
  const program = `${PRELUDE} for (const n of [${sizes}]) console.log(await Promise.resolve(n).then(${attempt}).catch((error) => (error.code === 'limit' ? 'refused' : error)));`;
  const output = execFileSync(process.execPath, ['--max-old-space-size=256', '--input-type=module', '-e', program], {
    encoding: 'utf8',
  });
  expect(output.trim().split('\n')).toEqual(sizes.map((_, index) => (index ? 'refused' : 'works')));
});
