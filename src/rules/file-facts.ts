import { numberFormat } from '../tree/formatters.js';

/** What the rules know of a file. One that is stored may lack its size or its type. */
export interface FileFacts {
  readonly name: string;
  readonly size?: number;
  readonly type?: string;
}

/** The files in a field's value. */
export function filesIn(value: FileFacts | readonly FileFacts[]): readonly FileFacts[] {
  return 'name' in value ? [value] : value;
}

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

/** Rounds down, so that a file of the size that a message names always passes. */
export function sizeInWords(bytes: number, locale: string): string {
  const power = Math.max(
    0,
    UNITS.findLastIndex((_, index) => bytes >= 1000 ** index),
  );
  const amount = Math.floor((bytes * 10) / 1000 ** power) / 10;
  return numberFormat(locale, { style: 'unit', unit: UNITS[power], unitDisplay: power ? 'short' : 'long' }).format(
    amount,
  );
}
