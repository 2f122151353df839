import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readShared } from '../support/shared.js';

test('each row of the list of pitfalls has a test that is named for it', () => {
  const rows = [...readShared('pitfalls.md').matchAll(/^\| (\d+) \|/gm)].map(([, number]) => number);
  const sources = ['unit', 'browser']
    .flatMap((folder) => readdirSync(`test/${folder}`).map((name) => readFileSync(`test/${folder}/${name}`, 'utf8')))
    .join();
  expect([rows.length, rows.filter((number) => !sources.includes(`pitfall ${number}: `))]).toEqual([53, []]);
});
