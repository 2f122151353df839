import type { Rule } from './rule.js';
import { COUNT } from './settings.js';

export const minlength: Rule<number, string> = {
  name: 'minlength',
  summary: 'The fewest characters.',
  ...COUNT,
  noLimit: -Infinity,
  phrases: {
    minlength: {
      one: '{label} must be at least {count} character',
      other: '{label} must be at least {count} characters',
    },
  },
  check: (text, count) => (text.length < count ? { phrase: 'minlength', details: { count } } : undefined),
  attributes: (count) => ({ minlength: count }),
  jsonSchema: (count) => ({ minLength: count }),
};
