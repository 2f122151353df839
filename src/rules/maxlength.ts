import type { Rule } from './rule.js';
import { COUNT } from './settings.js';

export const maxlength: Rule<number, string> = {
  name: 'maxlength',
  summary: 'The most characters.',
  ...COUNT,
  noLimit: Infinity,
  phrases: {
    maxlength: {
      one: '{label} must be at most {count} character',
      other: '{label} must be at most {count} characters',
    },
  },
  check: (text, count) => (text.length > count ? { phrase: 'maxlength', details: { count } } : undefined),
  attributes: (count) => ({ maxlength: count }),
  jsonSchema: (count) => ({ maxLength: count }),
};
