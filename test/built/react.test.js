import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test.each(['dist/esm/react.js', 'dist/cjs/react.cjs'])("%s starts with 'use client'", (path) => {
  expect(readFileSync(path, 'utf8')).toMatch(/^["']use client["'];/);
});
