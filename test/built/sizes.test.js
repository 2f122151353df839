import { expect, test } from 'vitest';
import { builtSizes, sizes } from '../../scripts/sizes.mjs';

// Each ceiling is a little above the measured size, in gzipped bytes. Move one when a feature is worth it.
const CEILINGS = { formique: 135_000, 'formique/core': 85_000, fromPerforms: 6500, 'formique.min.css': 5400 };

const measured = sizes();

test.each(Object.entries(CEILINGS))('%s costs at most %i bytes', (name, ceiling) => {
  expect(measured[name]).toBeLessThanOrEqual(ceiling);
});

const BUILT_CEILINGS = { contact: 39_000, quote: 58_500, 'expense-claim': 82_000 };

test('the built modules of the examples stay under their ceilings', { timeout: 180_000 }, () => {
  const built = builtSizes();
  for (const [name, ceiling] of Object.entries(BUILT_CEILINGS)) expect(built[name], name).toBeLessThanOrEqual(ceiling);
});
