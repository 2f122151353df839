import { expect, test } from 'vitest';
import { sizes } from '../../scripts/sizes.mjs';

// Each ceiling is a little above the measured size, in gzipped bytes. Move one when a feature is worth it.
const CEILINGS = { formique: 135_000, 'formique/core': 85_000, fromPerforms: 6500, 'formique.min.css': 5400 };

const measured = sizes();

test.each(Object.entries(CEILINGS))('%s costs at most %i bytes', (name, ceiling) => {
  expect(measured[name]).toBeLessThanOrEqual(ceiling);
});
