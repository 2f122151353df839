import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import Formique from 'formique';
import { toCSV } from 'formique/csv';
import { expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const SCHEMA = [['select', 'size', 'Size', {}, {}, async () => [{ value: 1, label: 'Small' }]]];
const CSV = '\ufeffSize\r\nSmall\r\n';

test('toCSV takes a form of the other module format', async () => {
  const Required = require('formique');
  expect(await toCSV(new Required({}, SCHEMA), [{ size: 1 }])).toBe(CSV);
  expect(await require('formique/csv').toCSV(new Formique({}, SCHEMA), [{ size: 1 }])).toBe(CSV);
});

test('the main bundle has nothing of Papa Parse', () =>
  expect(readFileSync('dist/formique.umd.js', 'utf8')).not.toMatch(/papa|unparse\b/i));
