const HTML_NUMBER = /^-?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i;

/** A number keeps any decimal of this many significant digits. */
export const SURE_DIGITS = 15;

/** From here on, JavaScript and JSON write a number with an exponent. */
const EXPONENT_FROM = 1e21;

export function isHtmlNumber(text: string): boolean {
  return HTML_NUMBER.test(text);
}

/** Reads a number as HTML writes it. Any other text gives NaN. */
export function readNumber(text: string): number {
  return HTML_NUMBER.test(text) && isFinite(Number(text)) ? Number(text) : NaN;
}

function significantDigits(text: string): string {
  const mantissa = text.replace(/e.*/i, '').replace('.', '');
  return /[1-9](\d*[1-9])?/.exec(mantissa)?.[0] ?? '';
}

/** Whether text is a number that would come out as another: too long, too large or too near to zero. */
export function losesDigits(text: string): boolean {
  return HTML_NUMBER.test(text) && significantDigits(text) !== significantDigits(String(Number(text)));
}

/** Whether a number that JSON gave may have been another in the text. A short one such as 6.022e23 is taken as meant. */
export function mayBeRounded(number: number): boolean {
  const size = Math.abs(number);
  if (size <= Number.MAX_SAFE_INTEGER) return false;
  return size < EXPONENT_FROM || significantDigits(String(number)).length > SURE_DIGITS;
}

/** Rounds to 15 significant digits, which removes the noise of binary fractions: 3 × 0.6 is 1.8. */
export function withoutNoise(number: number): number {
  // Adding zero turns -0 into 0.
  return Number.isInteger(number) ? number + 0 : Number(number.toPrecision(SURE_DIGITS));
}
