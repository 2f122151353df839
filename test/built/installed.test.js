import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { isInstalled } from '../../scripts/installed.mjs';

const LOCKED = {
  '': {},
  'node_modules/a': { version: '2.0.0' },
  'node_modules/b': { version: '1.0.0', optional: true },
};

test.each([
  ['has every package that is not optional', { 'node_modules/a': { version: '2.0.0' } }, true],
  ['has an older version', { 'node_modules/a': { version: '1.0.0' } }, false],
  ['lacks a package', {}, false],
])('node_modules that %s is up to date or not', (_, packages, isUpToDate) => {
  const folder = mkdtempSync(join(tmpdir(), 'formique-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'node_modules'));
  writeFileSync(join(folder, 'package-lock.json'), JSON.stringify({ packages: LOCKED }));
  writeFileSync(join(folder, 'node_modules/.package-lock.json'), JSON.stringify({ packages }));
  expect(isInstalled(folder)).toBe(isUpToDate);
});
