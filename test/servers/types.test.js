import { expect, test } from 'vitest';
import { BLOCKS } from '../support/docs.js';
import { compileBlocks } from '../support/docs-types.js';
import { needsServerPackage } from './packages.js';

test('the recipes that the tests of the docs leave out compile', () => {
  const recipes = BLOCKS.filter(needsServerPackage);
  const { checked, problems } = compileBlocks(recipes, ['node_modules', 'test/servers/node_modules']);
  expect(recipes).not.toEqual([]);
  expect(checked).toHaveLength(recipes.length);
  expect(problems).toEqual([]);
});
