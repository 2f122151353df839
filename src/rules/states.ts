// These rules check nothing. Each sets a state that any field can be in, and the model and the markup read it there.
import type { Rule } from './rule.js';
import { FLAG, OBJECT } from './settings.js';

export const disabled: Rule = { name: 'disabled', summary: 'The answer is neither sent nor checked.', ...FLAG };

export const readonly: Rule = { name: 'readonly', summary: 'The answer is sent, but cannot be changed.', ...FLAG };

export const optional: Rule = {
  name: 'optional',
  summary: 'Leaves an untouched group, list or checkbox out of the values, and does not check it.',
  ...FLAG,
};

export const messages: Rule = {
  name: 'messages',
  summary: 'Your own error messages, by the name of the rule, like { required: "Tell us your name" }.',
  ...OBJECT,
};

export const convert: Rule = {
  name: 'convert',
  summary: 'The functions toValue and toField, which translate between the field and your application.',
  ...OBJECT,
};
