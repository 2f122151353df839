import type { Rule } from './rule.js';
import { type Bound, boundDetails, boundOn, boundPhrase, boundsOn, type Scale } from './scale.js';
import { COUNT } from './settings.js';

const MIN = { name: 'min', summary: 'The lowest value, or the fewest choices or rows.', noLimit: -Infinity };

export function minOn(scale: Scale): Rule<Bound, Bound> {
  return {
    ...MIN,
    ...boundOn(scale),
    standard: scale.lowest,
    phrases: {
      min: '{label} must be {limit} or more',
      minDate: '{label} must be {limit} or later',
      minDateDay: '{label} must be {limit} or later',
    },
    check(value, limit, { props }) {
      const position = scale.read(String(value));
      const { lowest, highest } = boundsOn(scale, props.rules);
      // From 22:00 to 06:00 is a range that passes midnight, and 05:00 is inside it.
      const isBeforeItsEnd = scale.isCircular && lowest > highest && position <= highest;
      if (position >= lowest || isBeforeItsEnd) return undefined;
      return { phrase: boundPhrase('min', scale), details: boundDetails(scale, limit, props) };
    },
    attributes: (min) => ({ min }),
    jsonSchema: (minimum) => (scale.isNumeric ? { minimum } : {}),
  };
}

/** `phrase` is a variant of `min` that names what is counted. */
export function minCount(phrase: string): Rule<number, readonly unknown[]> {
  return {
    ...MIN,
    ...COUNT,
    check: (items, count) => (items.length < count ? { phrase, details: { count } } : undefined),
  };
}
