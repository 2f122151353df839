import { expect, test } from 'vitest';
import { make } from '../support/forms.js';

const warningsOf = (params, attributes) => make([['submit', 'go', 'Go', {}, attributes]], {}, params).warnings;

test.each([
  [{ enctype: 'text/plain' }, {}, 'multipart/form-data'],
  [{ encType: 'TEXT/PLAIN' }, {}, 'multipart/form-data'],
  [{}, { formenctype: 'text/plain' }, 'multipart/form-data'],
  [{ 'accept-charset': 'ISO-8859-1' }, {}, 'write "UTF-8"'],
  [{ acceptCharset: 'windows-1252 utf-8' }, {}, 'write "UTF-8"'],
])('a form with %o and a button with %o is warned of its encoding', (params, attributes, remedy) => {
  expect(warningsOf(params, attributes)).toMatchObject([
    { code: 'bad-encoding', message: expect.stringContaining(remedy) },
  ]);
});

test.each([
  { enctype: 'multipart/form-data', accept_charset: 'UTF-8' },
  { 'accept-charset': 'utf8 ISO-8859-1' },
  { enctype: 'text/plain', action: 'mailto:a@example.com' },
])('a form with %o gets no warning', (params) => {
  expect(warningsOf(params, {})).toEqual([]);
});
