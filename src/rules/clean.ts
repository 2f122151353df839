import { abandon, isFunction, isPromise, isText, own, toList } from '../tree/data.js';
import type { Rule } from './rule.js';

type Cleaner = (text: string) => unknown;

const NAMED: Readonly<Record<string, Cleaner>> = {
  trim: (text) => text.trim(),
  upper: (text) => text.toUpperCase(),
  lower: (text) => text.toLowerCase(),
  // Pasted text brings other dashes than the keyboard's, and marks that cannot be seen.
  compact: (text) => text.replace(/[\s\p{Dash}\p{Cf}]/gu, ''),
};

function cleanerOf(step: unknown): Cleaner | undefined {
  if (isText(step)) return own(NAMED, step);
  return isFunction(step) ? step : undefined;
}

function runStep(text: string, step: unknown): string {
  // A function need not be ready for a blank answer, and cannot make an answer of one.
  const cleaned = text && cleanerOf(step)?.(text);
  if (isText(cleaned)) return cleaned;
  if (isPromise(cleaned)) abandon(cleaned);
  throw new TypeError('a function in "clean" must return a string, and cannot be async');
}

export const clean: Rule<readonly unknown[], string> = {
  name: 'clean',
  summary: 'Tidies the text before the other rules: "trim", "upper", "lower", "compact", a function, or a list.',
  accepts: ['string', 'array'],
  needs: '"trim", "upper", "lower", "compact", a function, or a list of them',
  read: (given) => (toList(given).every(cleanerOf) ? toList(given) : undefined),
  prepare: (text, steps) => steps.reduce(runStep, text),
};

/** Whether cleaning can make an email or web address of text that a browser would refuse as one. */
export function mendsFormat(setting: unknown): boolean {
  return toList(setting).some((step) => step === 'compact' || isFunction(step));
}
