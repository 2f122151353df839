import { expect, test } from 'vitest';
import { make } from '../support/forms.js';

test('an empty flag, which HTML takes for on, is warned of', () =>
  expect(make([['text', 'a', 'A', {}, { disabled: '' }]]).warnings).toMatchObject([
    { code: 'bad-rule', message: expect.stringContaining('Write true or false') },
  ]));

test('an html field that is named as a heading and holds none is warned of', () => {
  expect(make([['html', 'h3', 'Title']]).warnings).toMatchObject([{ message: expect.stringContaining('<h3>') }]);
  expect(make([['html', 'h3', '<h3>Title</h3>']]).warnings).toEqual([]);
});
