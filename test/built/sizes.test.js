import { expect, test } from 'vitest';
import { sizes } from '../../scripts/sizes.mjs';

// The first two are ceilings just above today's sizes, and not the goals. docs/performance.md has both.
const CEILINGS = { formique: 49_000, 'formique/core': 25_000, 'formique.min.css': 3000 };

test('no bundle has outgrown its ceiling', () => {
  const measured = sizes();
  for (const [name, ceiling] of Object.entries(CEILINGS)) expect(measured[name], name).toBeLessThanOrEqual(ceiling);
});
