import type { Scale } from '../rules/scale.js';
import type { Attributes } from '../tree/element.js';
import { readNumberAnswer, writesDecimalComma } from '../tree/local-numbers.js';
import type { Node, NodeRules, Props } from '../tree/node.js';
import { losesDigits, readNumber, withoutNoise } from '../tree/numbers.js';
import { type Field, textOf } from './field.js';
import type { FieldType, ReadContext } from './field-type.js';
import { neverBlank, renderInput } from './input.js';
import type { Parts } from './parts.js';
import { AS_PLAIN_TEXT, isOffScale, scaledInput } from './scaled.js';

const NUMBERS: Scale = { read: readNumber, defaultStep: 1, isNumeric: true };
const SLIDER = { ...NUMBERS, lowest: 0, highest: 100 };

function decodeNumber(text: string, _: Props, locale: string): number | undefined {
  const { plain = '' } = readNumberAnswer(text, locale);
  const value = readNumber(plain);
  return isNaN(value) || losesDigits(plain) ? undefined : value;
}

function explainNumber(field: Field, locale: string): string | undefined {
  const { plain, hasUnclearSeparator } = readNumberAnswer(textOf(field), locale);
  if (hasUnclearSeparator) return writesDecimalComma(locale) ? 'formatDecimalComma' : 'formatDecimalPoint';
  // Text that is written as a number can only have been refused for its digits.
  return plain && 'formatDigits';
}

/** A mounted control keeps its bounds while it is a text box, since an arrow key makes it a number control again. */
function asTextBox(field: Field, { isLive }: Parts): Attributes | undefined {
  if (!isOffScale(field, NUMBERS)) return undefined;
  const inputmode = field.props.attributes.inputmode ?? 'decimal';
  return { ...(isLive ? { type: 'text' } : AS_PLAIN_TEXT), inputmode, 'data-number': true };
}

/** With a `value`, the developer has chosen the answer of someone who leaves the slider alone. */
function warnOfRequired({ rules, dynamic, value, place }: Node, { warn }: ReadContext): void {
  const isRequired = rules.required || dynamic?.['rules.required'];
  if (!isRequired || value !== undefined || dynamic?.value) return;
  const problem = `Field "${place}" is a range, so required cannot tell that nobody moved it, and its middle is sent.`;
  warn('bad-rule', place, `${problem} Use "number" or "radio" to make people answer, or give it a value.`);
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
    formatNumber: '{label} must be a number, like 12 or {fraction}',
    formatDigits: '{label} has too many digits to be kept exactly. Enter a shorter number',
    formatDecimalPoint: '{label} has a comma, point or space that could be misread. Write it like 1250 or 12.5',
    formatDecimalComma: '{label} has a point, comma or space that could be misread. Write it like 1250 or 12,5',
  },
  render: (field, parts) => renderInput(field, parts, asTextBox(field, parts)),
  formatPhrase: 'formatNumber',
  explain: explainNumber,
  decode: decodeNumber,
  jsonSchema: () => ({ type: 'number' }),
};

export const range: FieldType = {
  ...number,
  ...scaledInput(SLIDER, (field) => neverBlank(field, 'aria-readonly')),
  name: 'range',
  summary: 'A slider, from 0 to 100 unless `min` and `max` say otherwise.',
  fallback: midpoint,
  afterReading: warnOfRequired,
};
