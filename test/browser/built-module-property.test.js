// More of the forms than `npm test` has time for. test/built/module-property.test.js says how to run more still.
import { test } from 'vitest';
import { checkSmallForms } from '../support/built-module.js';

test('a built module and the class give the same markup, errors and values', { timeout: 0 }, async () => {
  await checkSmallForms({ runs: 10, seed: 1 });
});
