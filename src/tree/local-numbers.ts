// Reads a number as people write it in a locale, and gives it as HTML writes it. No digit is rounded on the way.
import { isHtmlNumber } from './numbers.js';

/** How a locale writes numbers. */
export interface NumberStyle {
  readonly decimal: string;
  readonly group: string;
  readonly minus: string;
  /** Digits before the last three go in pairs, as in 12,34,567. */
  readonly hasLakhs: boolean;
}

export interface NumberReading {
  /** The number as HTML writes it, if the text is one for certain. */
  readonly plain?: string;
  /** The text has nothing but digits and separators, and those are misplaced or could mean two things. */
  readonly hasUnclearSeparator?: boolean;
}

const PARTS = /^([-+]?)([\d.,٫٬' ]+)(e[-+]?\d+)?$/i;
const THOUSANDS = /^[1-9]\d{0,2}(\D)\d{3}(?:\1\d{3})*$/;
const LAKHS = /^[1-9]\d?(\D)(?:\d\d\1)+\d{3}$/;

/** To HTML, 1.000 and 1.0000 are one. To a German they are a thousand, and a thousand with a zero added. */
const POINT_MAY_GROUP = /^[1-9]\d*\.\d{3,4}$/;

/** No locale has these before its decimals, so they can group digits in any. */
const ONLY_GROUPS = " '٬";

/** A number is never longer, and a post may hold text of any length. */
export const MAX_LENGTH = 400;

const styles = new Map<string, NumberStyle>();
let digitValues: Map<string, number> | undefined;

export function numberStyleOf(locale: string): NumberStyle {
  const known = styles.get(locale);
  if (known) return known;
  const parts = new Intl.NumberFormat(locale).formatToParts(-1234567.5);
  const partOf = (wanted: string): string => parts.find(({ type }) => type === wanted)?.value ?? '';
  const hasLakhs = [...partOf('integer')].length === 2;
  const style = { decimal: partOf('decimal'), group: partOf('group'), minus: partOf('minusSign'), hasLakhs };
  styles.set(locale, style);
  return style;
}

/** A keyboard has the digits of its own script, whatever the form's language is. */
function asciiDigit(digit: string): string {
  digitValues ??= new Map(
    Intl.supportedValuesOf('numberingSystem').flatMap((numberingSystem) => {
      const digits = [...(9876543210).toLocaleString('en', { numberingSystem, useGrouping: false })];
      return digits.reverse().map((each, value): [string, number] => [each, value]);
    }),
  );
  return String(digitValues.get(digit) ?? digit);
}

/** Writes digits, signs and spaces as ASCII does. Only full-width forms are normalised, since the same step would turn 10² into 102. */
export function simplified(text: string, locale: string): string {
  const { minus } = numberStyleOf(locale);
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/(?!\d)\p{Nd}/gu, asciiDigit)
    .replace(minus, '-')
    .replace(/[−–ー]/, '-')
    .replace('。', '.')
    .replace(/’/g, "'")
    .replace(/\s/g, ' ')
    .trim();
}

/** Where a comma is the custom, a point still counts as the decimal sign if it cannot be grouping digits. */
function decimalSignIn(digits: string, { decimal }: NumberStyle): string {
  if (digits.includes('٫')) return '٫';
  return decimal === ',' && (digits.includes(',') || THOUSANDS.test(digits)) ? ',' : '.';
}

function isWholePart(whole: string, style: NumberStyle): boolean {
  if (/^\d*$/.test(whole)) return true;
  const [, separator] = THOUSANDS.exec(whole) ?? (style.hasLakhs ? LAKHS.exec(whole) : null) ?? [];
  const allowed = ONLY_GROUPS + style.group + (style.decimal === ',' ? '.' : '');
  return !!separator && allowed.includes(separator);
}

/** French has no point in its numbers, so there even 1.000 may follow the German custom or the English one. */
function isAmbiguous(digits: string, { decimal, group }: NumberStyle): boolean {
  return decimal === ',' && POINT_MAY_GROUP.test(digits) && !(group === '.' && THOUSANDS.test(digits));
}

/** Reads what a person wrote. In German, "1.000" is a thousand. */
export function readLocalNumber(text: string, locale: string, style = numberStyleOf(locale)): NumberReading {
  if (text.length > MAX_LENGTH) return {};
  const [, sign, digits = '', exponent = ''] = PARTS.exec(simplified(text, locale)) ?? [];
  if (!/\d/.test(digits)) return {};
  const [whole = '', fraction = '', ...surplus] = digits.split(decimalSignIn(digits, style));
  if (isAmbiguous(digits, style) || surplus.length || /\D/.test(fraction) || !isWholePart(whole, style)) {
    return { hasUnclearSeparator: true };
  }
  const unsigned = (whole.replace(/\D/g, '') || '0') + (fraction && `.${fraction}`) + exponent;
  return { plain: sign === '-' ? `-${unsigned}` : unsigned };
}

/** Reads an answer. A number control posts a point in every locale, so text that one could have posted is read its way. */
export function readNumberAnswer(text: string, locale: string): NumberReading {
  const plain = text.trim();
  return isHtmlNumber(plain) ? { plain } : readLocalNumber(text, locale);
}

/** Gives a typed "1.000" a sign that no number control posts, so that it is read as a person's wherever it goes. */
export function markAsTyped(text: string): string {
  const trimmed = text.trim();
  if (!POINT_MAY_GROUP.test(trimmed.replace(/^-/, ''))) return text;
  return trimmed.startsWith('-') ? trimmed.replace('-', '−') : `+${trimmed}`;
}

export function withoutTypedMark(text: string): string {
  const unmarked = text.replace(/^\+/, '').replace(/^−/, '-');
  return markAsTyped(unmarked) === text ? unmarked : text;
}

/** Changes the decimal sign of a number without groups, so that `readLocalNumber` gives the same number back. */
export function withLocalDecimal(text: string, locale: string): string {
  return text.replace(/[.,٫]/, writesDecimalComma(locale) ? ',' : '.');
}

export function writesDecimalComma(locale: string): boolean {
  return numberStyleOf(locale).decimal === ',';
}
