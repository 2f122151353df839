import { expect, test } from 'vitest';
import { make, parseHtml, post } from '../support/forms.js';

test('toHTML(submission) shows the answers as typed, with their errors, and no password', async () => {
  const form = make([
    ['number', 'n', 'N'],
    ['password', 'p', 'P'],
    ['text', 't', 'T', { minlength: 9 }, { hint: 'Long' }],
  ]);
  const submission = JSON.parse(
    JSON.stringify({ ...(await form.parse(post('n=--1&p=secret&t=<b>'))), values: undefined }),
  );
  expect(JSON.stringify(submission)).not.toContain('secret');
  const page = parseHtml(form.toHTML(submission));
  expect(page.getElementById('n').value).toBe('--1');
  expect(page.getElementById('p').value).toBe('');
  expect(page.getElementById('t').value).toBe('<b>');
  expect([...page.querySelector('[data-field=t]').children].map(({ className }) => className)).toEqual([
    '',
    'form-hint',
    'form-error',
    'form-input',
  ]);
  expect(page.querySelector('#t').getAttribute('aria-describedby')).toBe('t-hint t-error');
  expect(
    [...page.querySelectorAll('.form-error-summary[autofocus] a')].map(({ hash }) => hash || undefined),
  ).toHaveLength(2);
  expect(form.toHTML({ values: { p: 'secret' } })).not.toContain('secret');
});

test('a disabled field of a returned form shows the value that it is given', async () => {
  const form = make([
    ['text', 'a', 'A', { disabled: true }],
    ['text', 'b'],
  ]);
  const html = form.toHTML({ ...(await form.parse({ b: 'typed' })), values: { a: 'known', b: 'old' } });
  expect([...parseHtml(html).querySelectorAll('input')].map(({ value }) => value)).toEqual(['known', 'typed']);
});
