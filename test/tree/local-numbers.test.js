import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markAsTyped, readLocalNumber, readNumberAnswer, withLocalDecimal } from '../../src/tree/local-numbers.js';

const LOCALES = 'en en-IN en-ZA de de-AT de-CH fr fr-CH es es-MX pt pt-PT sv pl ru ar ar-EG ar-MA fa he hi mr bn my zh';
const locale = fc.constantFrom(...LOCALES.split(' '));
const number = fc
  .record({ digits: fc.oneof(fc.integer({ min: -99999, max: 99999 }), fc.integer()), places: fc.nat(4) })
  .map(({ digits, places }) => digits / 10 ** places);
const typed = fc.string({ unit: fc.constantFrom(...'0001259', ...".,.,' -+"), maxLength: 9 });

const holds = (property) => fc.assert(property, { numRuns: 1000 });

test('whatever Intl writes in a locale is read back as the same number', () => {
  holds(
    fc.property(locale, number, fc.constantFrom('always', false), (locale, number, useGrouping) => {
      const text = number.toLocaleString(locale, { useGrouping, maximumFractionDigits: 4 });
      expect(Number(readNumberAnswer(markAsTyped(text), locale).plain)).toBe(number);
    }),
  );
});

test('what a number control posts means the same in every locale, also once it has the local decimal sign', () => {
  holds(
    fc.property(locale, number, (locale, number) => {
      expect(readNumberAnswer(String(number), locale).plain).toBe(String(number));
      expect(readLocalNumber(withLocalDecimal(String(number), locale), locale).plain).toBe(String(number));
    }),
  );
});

test('typed text keeps its meaning as an answer, and no digit of it is lost', () => {
  const digitsOf = (text) => text.replace(/\D/g, '').replace(/^0+/, '');
  holds(
    fc.property(locale, typed, (locale, text) => {
      const { plain } = readLocalNumber(text, locale);
      expect(Number(readNumberAnswer(markAsTyped(text), locale).plain)).toBe(Number(plain));
      if (plain) expect(digitsOf(plain)).toBe(digitsOf(text));
    }),
  );
});

test('a number with a letter or another sign in it is never read', () => {
  holds(
    fc.property(locale, number, fc.constantFrom(...'kx/%$€²½:*_'), fc.nat(12), (locale, number, sign, index) => {
      const text = number.toLocaleString(locale);
      expect(readLocalNumber(text.slice(0, index) + sign + text.slice(index), locale)).toEqual({});
    }),
  );
});
