import { expect, test } from 'vitest';
import { make, parseHtml } from '../support/forms.js';

function attributeOf(name, source, answer) {
  const form = make(
    [
      ['text', 'a'],
      ['submit', 'go', 'Go', {}, { [name]: source }],
    ],
    { values: { a: answer } },
  );
  const value = parseHtml(form.toHTML()).querySelector('[type=submit]').getAttribute(name);
  return { value, warnings: form.warnings.map(({ message }) => message) };
}

test.each([
  ['formaction', '{{ @a }}', 'javascript:alert(1)'],
  ['formaction', 'java{{ @a }}', 'Scr\tipt:alert(1)'],
  ['formaction', ({ a }) => a, ' javascript:alert(1)'],
  ['src', '{{ @a }}', 'data:image/svg+xml,<svg/>'],
  ['href', '{{ @a }}', 'vbscript:x'],
  ['srcdoc', '{{ @a }}', '<script>alert(1)</script>'],
  ['style', 'color: {{ @a }}', 'red; display: none'],
  ['style', 'background: {{ @a }}', 'URL(/seen)'],
  ['style', ({ a }) => `background: ${a}`, 'u\\72l(/seen)'],
  ['style', '{{ @a }}', 'position/**/: fixed'],
])('%s computed by %s is left out for the answer %j', (name, source, answer) => {
  expect(attributeOf(name, source, answer)).toEqual({ value: null, warnings: [expect.stringContaining('left out')] });
});

test.each([
  ['formaction', '/save/{{ @a }}', 'javascript:x', '/save/javascript:x'],
  ['formaction', '{{ @a }}', 'https://example.com/', 'https://example.com/'],
  ['formaction', 'javascript:void(0)', '', 'javascript:void(0)'],
  ['src', '{{ @a }}', 'data:image/png;base64,AA', 'data:image/png;base64,AA'],
  ['style', 'color: {{ @a }}', 'rgb(1, 2, 3)', 'color: rgb(1, 2, 3)'],
  ['style', 'background: url({{ @a }})', 'https://example.com/', 'background: url(https://example.com/)'],
  ['style', "{{ @a ? 'position: sticky' : '' }}", 'x', 'position: sticky'],
  ['onclick', 'show({{ @a }})', 'alert(1)', 'show({{ @a }})'],
])('%s given as %s stands for the answer %j', (name, source, answer, value) => {
  expect(attributeOf(name, source, answer)).toEqual({ value, warnings: [] });
});
