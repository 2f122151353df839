import type { Rule } from './rule.js';
import { FLAG } from './settings.js';

export const multiple: Rule<boolean> = {
  name: 'multiple',
  summary: 'Several files or addresses.',
  ...FLAG,
  attributes: (allowsSeveral) => ({ multiple: allowsSeveral }),
};

/** A post can hold several files for a control that takes one. */
export const multipleFiles: Rule<boolean> = {
  ...multiple,
  standard: false,
  phrases: { multiple: 'Choose only one file for {label}' },
  check: (_, allowsSeveral, { raw }) => (raw.length > 1 && !allowsSeveral ? { phrase: 'multiple' } : undefined),
};
