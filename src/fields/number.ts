import type { Scale } from '../rules/scale.js';
import type { NodeRules, Props } from '../tree/node.js';
import { losesDigits, readNumber, withoutNoise, writesDecimalComma } from '../tree/numbers.js';
import { type Field, textOf } from './field.js';
import type { FieldType } from './field-type.js';
import { NEVER_BLANK } from './input.js';
import { scaledInput } from './scaled.js';

const NUMBERS: Scale = { read: readNumber, defaultStep: 1, isNumeric: true };
const SLIDER = { ...NUMBERS, lowest: 0, highest: 100 };

/** Number controls always post a decimal point. A comma comes from elsewhere, and counts only where it is the custom. */
function withDecimalPoint(text: string, locale: string): string {
  const hasDecimalComma = text.includes(',') && writesDecimalComma(locale);
  return (hasDecimalComma ? text.replace(',', '.') : text).trim();
}

function decodeNumber(typed: string, _: Props, locale: string): number | undefined {
  const text = withDecimalPoint(typed, locale);
  const value = readNumber(text);
  return isNaN(value) || losesDigits(text) ? undefined : value;
}

/** Text that is written as a number can only have been refused for its digits. */
function explainNumber(field: Field, locale: string): string | undefined {
  const text = withDecimalPoint(textOf(field), locale);
  return losesDigits(text) || !isNaN(readNumber(text)) ? 'formatDigits' : undefined;
}

/** Where a browser puts a slider that has no value: on the step that is nearest to its middle. */
function midpoint({ min = SLIDER.lowest, max = SLIDER.highest, step = SLIDER.defaultStep }: NodeRules): string {
  const half = Math.max(0, Number(max) - Number(min)) / 2;
  const offset = step === 'any' ? half : Math.round(half / step) * step;
  return String(withoutNoise(Number(min) + (offset > half * 2 ? 0 : offset)));
}

export const number: FieldType = {
  ...scaledInput(NUMBERS),
  name: 'number',
  summary: 'A number. It is whole unless `step` says otherwise.',
  phrases: {
    formatNumber: '{label} must be a number, like 12 or 3.5',
    formatDigits: '{label} has too many digits to be kept exactly. Enter a shorter number',
  },
  formatPhrase: 'formatNumber',
  explain: explainNumber,
  decode: decodeNumber,
  jsonSchema: () => ({ type: 'number' }),
};

export const range: FieldType = {
  ...number,
  ...scaledInput(SLIDER, () => NEVER_BLANK),
  name: 'range',
  summary: 'A slider, from 0 to 100 unless `min` and `max` say otherwise.',
  fallback: midpoint,
};
