import type { FieldType } from '../fields/field-type.js';
import { dateToText, NUMBER } from '../fields/scales.js';
import { isData, isList, isScalar } from '../tree/data.js';
import type { Pattern } from '../tree/node.js';

/** What a rule needs, in words, and a reader that gives `undefined` for anything else. */
type RuleReader = readonly [needs: string, read: (given: unknown, type: FieldType) => unknown];

function readNumber(given: unknown): number {
  return isScalar(given) ? NUMBER.read(String(given).trim()) : NaN;
}

function readCount(given: unknown): number | undefined {
  const count = readNumber(given);
  return Number.isInteger(count) && count >= 0 ? count : undefined;
}

function readBound(given: unknown, { scale }: FieldType): number | string | undefined {
  if (!scale) return readCount(given);
  const text = given instanceof Date ? dateToText(given, scale) : isScalar(given) ? String(given).trim() : '';
  if (isNaN(scale.read(text))) return undefined;
  return scale === NUMBER ? Number(text) : text;
}

function readSize(given: unknown): number | undefined {
  const [, amount, prefix = '', binary] =
    /^([\d.]+) ?(?:([kmg])(i)?)?b?$/i.exec(isScalar(given) ? `${given}` : '') ?? [];
  const power = prefix ? 'kmg'.indexOf(prefix.toLowerCase()) + 1 : 0;
  return Math.round(Number(amount) * (binary ? 1024 : 1000) ** power) || undefined;
}

function readPattern(given: unknown): Pattern | undefined {
  if (typeof given !== 'string' && !(given instanceof RegExp)) return undefined;
  const [, source = String(given), flags = ''] = /^\/(.+)\/([dgimsuvy]*)$/s.exec(String(given)) ?? [];
  const meaningful = flags.replace(/[^is]/g, '');
  // Browsers compile the attribute with `v`, and let everything through when that fails, as it does for [a-z_-].
  for (const mode of ['v', 'u', '']) {
    try {
      const regexp = new RegExp(`^(?:${new RegExp(source, mode).source})$`, mode + meaningful);
      return { regexp, attribute: mode === 'v' && !meaningful ? source : undefined };
    } catch {
      // The next mode is more lenient.
    }
  }
  return undefined;
}

export function readFlag(given: unknown): boolean {
  return !!given && given !== 'false';
}

const FLAG: RuleReader = ['', readFlag];
const COUNT: RuleReader = ['a whole number', readCount];
const BOUND: RuleReader = ["a value in the field's own format", readBound];
const OBJECT: RuleReader = ['an object', (given) => (isData(given) ? { ...given } : undefined)];

export const RULE_READERS: Readonly<Record<string, RuleReader>> = {
  required: FLAG,
  disabled: FLAG,
  readonly: FLAG,
  multiple: FLAG,
  optional: FLAG,
  minlength: COUNT,
  maxlength: COUNT,
  min: BOUND,
  max: BOUND,
  messages: OBJECT,
  convert: OBJECT,
  step: [
    'a positive number or "any"',
    (given) => (given === 'any' ? given : Math.max(0, readNumber(given)) || undefined),
  ],
  maxsize: ['a number of bytes, or text like "2 MB"', readSize],
  pattern: ['a valid regular expression', readPattern],
  accept: [
    'text like ".pdf,image/*"',
    (given) => (isList(given) ? given.filter(isScalar).join() : typeof given === 'string' ? given : undefined),
  ],
  validate: [
    'a function, an {{ expression }} or a Standard Schema',
    (given) => (typeof given === 'function' || (isData(given) && '~standard' in given) ? given : undefined),
  ],
};
