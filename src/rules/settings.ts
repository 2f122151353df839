// The kinds of setting that several rules have.
import { type Data, isData, isScalar } from '../tree/data.js';
import { readNumber } from '../tree/numbers.js';
import type { Rule } from './rule.js';

type SettingKind<Setting> = Pick<Rule<Setting>, 'read' | 'needs' | 'accepts' | 'fallback'>;

export function readFlag(given: unknown): boolean {
  return !!given && given !== 'false';
}

/** Numbers may be written as text. Anything else gives NaN. */
export function toNumber(given: unknown): number {
  return isScalar(given) ? readNumber(String(given).trim()) : NaN;
}

export const FLAG: SettingKind<boolean> = { accepts: ['boolean'], read: readFlag, fallback: false };

export const COUNT: SettingKind<number> = {
  accepts: ['number'],
  needs: 'a whole number',
  read(given) {
    const count = toNumber(given);
    return Number.isInteger(count) && count >= 0 ? count : undefined;
  },
};

export const OBJECT: SettingKind<Data> = {
  accepts: ['object'],
  needs: 'an object',
  fallback: {},
  read: (given) => (isData(given) ? { ...given } : undefined),
};
