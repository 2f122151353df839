import type { Rule } from './rule.js';
import { type Bound, boundDetails, boundOn, boundPhrase, boundsOn, type Scale } from './scale.js';
import { COUNT } from './settings.js';

const MAX = { name: 'max', summary: 'The highest value, or the most choices or rows.', noLimit: Infinity };

export function maxOn(scale: Scale): Rule<Bound, Bound> {
  return {
    ...MAX,
    ...boundOn(scale),
    standard: scale.highest,
    phrases: {
      max: '{label} must be {limit} or less',
      maxDate: '{label} must be {limit} or earlier',
      maxDateDay: '{label} must be {limit} or earlier',
    },
    check(value, limit, { props }) {
      const { lowest, highest } = boundsOn(scale, props.rules);
      // A range that passes midnight has only one gap, which `min` checks.
      const passesMidnight = scale.isCircular && lowest > highest;
      if (passesMidnight || scale.read(String(value)) <= highest) return undefined;
      return { phrase: boundPhrase('max', scale), details: boundDetails(scale, limit, props) };
    },
    attributes: (max) => ({ max }),
    jsonSchema: (maximum) => (scale.isNumeric ? { maximum } : {}),
  };
}

/** `phrase` is a variant of `max` that names what is counted. */
export function maxCount(phrase: string): Rule<number, readonly unknown[]> {
  return {
    ...MAX,
    ...COUNT,
    check: (items, count) => (items.length > count ? { phrase, details: { count } } : undefined),
    jsonSchema: (maxItems) => ({ maxItems }),
  };
}
