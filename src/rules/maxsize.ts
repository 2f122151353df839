import { isFile, isScalar } from '../tree/data.js';
import type { Rule } from './rule.js';

function readSize(given: unknown): number | undefined {
  const text = isScalar(given) ? String(given) : '';
  const [, amount, prefix = '', binary] = /^([\d.]+) ?(?:([kmg])(i)?)?b?$/i.exec(text) ?? [];
  const power = prefix ? 'kmg'.indexOf(prefix.toLowerCase()) + 1 : 0;
  return Math.round(Number(amount) * (binary ? 1024 : 1000) ** power) || undefined;
}

/** Rounds down, so that a file of the size named always passes. */
function sizeInWords(bytes: number): string {
  const inUnits = (unit: number): number => Math.floor((bytes / unit) * 10) / 10;
  if (bytes >= 1e6) return `${inUnits(1e6)} MB`;
  return bytes >= 1e3 ? `${inUnits(1e3)} kB` : `${bytes} B`;
}

export const maxsize: Rule<number> = {
  name: 'maxsize',
  summary: 'The size of each file: bytes, or text like "2 MB".',
  accepts: ['number'],
  needs: 'a number of bytes, or text like "2 MB"',
  phrases: { maxsize: '{label} must be {limit} or smaller' },
  read: readSize,
  noLimit: Infinity,
  check(_, bytes, { raw }) {
    const isTooLarge = raw.filter(isFile).some((file) => file.size > bytes);
    return isTooLarge ? { phrase: 'maxsize', details: { limit: sizeInWords(bytes) } } : undefined;
  },
  allowance: (bytes) => bytes,
};
