/** Reads a number as HTML writes it. Any other text gives NaN. */
export function readNumber(text: string): number {
  return /^-?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i.test(text) && isFinite(Number(text)) ? Number(text) : NaN;
}

/** Rounds to 15 significant digits, which removes the noise of binary fractions: 3 × 0.6 is 1.8. */
export function withoutNoise(number: number): number {
  // Adding zero turns -0 into 0.
  return Number.isInteger(number) ? number + 0 : Number(number.toPrecision(15));
}

/** Without a locale, it answers for the browser's own language. */
export function writesDecimalComma(locale?: string): boolean {
  return (0.5).toLocaleString(locale).includes(',');
}
