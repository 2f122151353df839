import { expect, test } from 'vitest';
import { make } from '../support/forms.js';

function parseFile(file) {
  const data = new FormData();
  data.append('cv', file);
  return make([['file', 'cv', 'CV', { required: true }]]).parse(data);
}

test.each(['', 'undefined', 'blob'])('an empty file named "%s" is an untouched control', async (name) => {
  const { errors, values } = await parseFile(new File([], name));
  expect(errors).toEqual({ cv: 'Choose a file for CV' });
  expect(values).toEqual({});
});

test.each([
  ['empty.txt', ''],
  ['blob', 'x'],
  ['undefined', 'x'],
])('a file named "%s" that holds "%s" is a file', async (name, content) => {
  const { values } = await parseFile(new File([content], name));
  expect(values.cv.name).toBe(name);
});
