import { describe, expect, test } from 'vitest';
import { make } from '../support/forms.js';

const errorFor = async (tuple, answer, settings) => (await make([tuple], settings).parse({ a: answer })).errors.a;

describe('messages name the field and the fix', () => {
  const file = (name, type, size = 1) => new File(['x'.repeat(size)], name, { type });

  test.each([
    ['text', { required: true }, '  ', 'Enter thing'],
    ['text', { minlength: 3 }, 'ab', 'Thing must be at least 3 characters'],
    ['text', { maxlength: 1 }, 'ab', 'Thing must be at most 1 character'],
    ['text', { pattern: '[a-z]+' }, 'ab1', 'Enter thing in the format asked for'],
    ['text', { pattern: '/^[a-z]+$/i' }, 'aB', undefined],
    ['text', { pattern: /a|b/g }, 'ab', 'Enter thing in the format asked for'],
    ['email', {}, 'a@', 'Thing must be an email address, like name@example.com'],
    ['email', { multiple: true }, 'a@b.c, d@e.f', undefined],
    ['number', { min: 2 }, '1', 'Thing must be 2 or more'],
    ['number', {}, '1.5', 'Thing must be a whole number'],
    ['number', { min: 1, step: 2 }, '4', 'Thing must be in steps of 2'],
    ['number', { readonly: true, max: 1 }, '2.5', undefined],
    ['date', { max: '2030-01-01' }, '2030-01-02', 'Thing must be January 1, 2030 or earlier'],
    ['time', { min: '22:00', max: '06:00' }, '23:30', undefined],
    ['checkbox', { required: true }, false, 'Tick the box that says “Thing”'],
    ['file', { accept: '.pdf,image/*' }, file('a.txt', 'text/plain'), 'Thing must be a PDF or an image'],
    ['file', { accept: '.pdf,image/*' }, file('A.PDF', ''), undefined],
    ['file', { maxsize: '1kB' }, file('a', '', 1001), 'Thing must be 1 kB or smaller'],
    ['file', {}, [file('a'), file('b')], 'Choose only one file for thing'],
    ['text', { minlength: 3, messages: { minlength: '{label}: {count}+' } }, 'a', 'Thing: 3+'],
  ])('a %s field with the rules %j judges its answer', async (type, rules, answer, message) =>
    expect(await errorFor([type, 'a', 'Thing', rules], answer)).toBe(message),
  );

  test.each([
    [{ required: true }, [], 'Choose at least one option for thing'],
    [{ min: 2 }, ['x', 'x'], 'Choose at least 2 options for thing'],
    [{ min: 2 }, [], undefined],
    [{ max: 1 }, ['x', 'y'], 'Choose at most 1 option for thing'],
    [{}, ['off'], 'Choose one of the listed options for thing'],
  ])('choices with the rules %j judge the answer %j', async (rules, answer, message) => {
    expect(
      await errorFor(['checkbox', 'a', 'Thing', rules, {}, ['x', 'y', { value: 'off', disabled: true }]], answer),
    ).toBe(message);
  });
});
