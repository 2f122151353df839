import { isScalar } from '../tree/data.js';
import { type FileFacts, filesIn, sizeInWords } from './file-facts.js';
import type { Rule } from './rule.js';

function readSize(given: unknown): number | undefined {
  const text = isScalar(given) ? String(given) : '';
  const [, amount, prefix = '', binary] = /^([\d.]+) ?(?:([kmg])(i)?)?b?$/i.exec(text) ?? [];
  const power = prefix ? 'kmg'.indexOf(prefix.toLowerCase()) + 1 : 0;
  return Math.round(Number(amount) * (binary ? 1024 : 1000) ** power) || undefined;
}

export const maxsize: Rule<number, FileFacts | FileFacts[]> = {
  name: 'maxsize',
  summary: 'The size of each file: bytes, or text like "2 MB".',
  accepts: ['number'],
  needs: 'a number of bytes, or text like "2 MB"',
  phrases: { maxsize: '{label} must be {limit} or smaller' },
  read: readSize,
  noLimit: Infinity,
  check(value, bytes) {
    const limit = ({ locale }: { locale: string }): string => sizeInWords(bytes, locale);
    return filesIn(value).some(({ size = 0 }) => size > bytes) ? { phrase: 'maxsize', details: { limit } } : undefined;
  },
  allowance: (bytes) => bytes,
};
