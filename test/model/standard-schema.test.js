import { expect, test } from 'vitest';
import { make } from '../support/forms.js';

test('a form is a Standard Schema, which gives values or issues', async () => {
  const standard = make([['group', 'a.b', 'G', {}, {}, [['number', 'n', 'N', { min: 1 }]]]])['~standard'];
  expect(standard).toMatchObject({ version: 1, vendor: 'formique' });
  expect(await standard.validate({ 'a.b': { n: '2' } })).toEqual({ value: { 'a.b': { n: 2 } } });
  expect(await standard.validate({ 'a.b': { n: 0 } })).toEqual({
    issues: [{ message: 'N must be 1 or more', path: ['a.b', 'n'] }],
  });
});
