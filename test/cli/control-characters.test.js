import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';

const CLI = resolve('dist/esm/cli.js');
const folder = mkdtempSync(join(tmpdir(), 'formique-'));
afterAll(() => rmSync(folder, { recursive: true }));

const ODD = 'a\u001b[2J\u0007\r\n\u007f\u009b\u202eé';
const SPELLED = String.raw`a\u001b[2J\u0007\u000d\u000a\u007f\u009b\u202eé`;
const CONTROL = /(?!\n)[\p{Cc}\u202e]/u;

const run = (...args) => spawnSync(process.execPath, [CLI, ...args], { cwd: folder, encoding: 'utf8' });

function save(name, content) {
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  return name;
}

test('check spells out the control characters of names, keys and file names, one message to a line', () => {
  const key = JSON.stringify(ODD);
  const files = [
    save('type.json', [[ODD, 'name', ODD]]),
    save('rule.json', [['text', 'name', 'Name', { [ODD]: true }]]),
    save('expression.json', [['text', 'name', `{{ @${ODD} }}`]]),
    save('performs.json', { schema: 'performs-0.5', content: [{ id: 'name', type: ODD }] }),
    save('outperform.json', [['name', 'text', 'Name', { [ODD]: 1, labelsel: 'b' }]]),
    save('json-form.json', { name: 'string', [ODD]: 'globe' }),
    save('json-schema.json', { type: 'object', properties: { [ODD]: { $ref: ODD } } }),
    save('twice.json', `{ ${key}: 1, ${key}: 2 }`),
    save('bare.json', `[${ODD}]`),
    save('thrown.mjs', `throw new Error(${key});`),
    save(`${ODD}.json`, [['emial', 'name']]),
    `absent-${ODD}.json`,
  ];
  const { stdout, stderr } = run('check', ...files);
  expect(stdout + stderr).not.toMatch(CONTROL);
  const lines = (stdout + stderr).trim().split('\n');
  const named = new Set(lines.map((line) => line.split(':')[0]));
  expect(named).toEqual(new Set(files.map((file) => file.replace(ODD, SPELLED))));
  expect(stderr).toContain(`thrown.mjs: error: ${SPELLED}\n`);
});

test.each(['html', 'json-schema'])('build --to %s spells them out in warnings, and not in its result', (target) => {
  const label = 'a\u009b\u202eb';
  const file = save('build.json', [
    [ODD, 'first'],
    ['text', 'second', label],
  ]);
  const { stdout, stderr } = run('build', file, '--to', target);
  expect(stderr).toContain('warning');
  expect(stderr).not.toMatch(CONTROL);
  expect(stdout).toContain(label);
});

test('wrong usage spells them out', () => {
  const { stderr } = run('build', '--a\u001b[2J');
  expect(stderr).toContain(String.raw`--a\u001b[2J`);
  expect(stderr).not.toMatch(CONTROL);
});

test('preview spells them out', async () => {
  const child = spawn(process.execPath, [CLI, 'preview', save(`${ODD}.json`, [])], { cwd: folder });
  onTestFinished(() => child.kill());
  const [output] = await once(child.stdout, 'data');
  expect(String(output)).toContain(`Previewing ${SPELLED}.json at http://127.0.0.1:`);
});
