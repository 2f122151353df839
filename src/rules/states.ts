// These rules check nothing. Each sets a state that any field can be in, and the model and the markup read it there.
import type { Rule } from './rule.js';
import { FLAG, OBJECT } from './settings.js';

export const disabled: Rule = { name: 'disabled', summary: 'It is neither sent nor checked.', ...FLAG };

export const readonly: Rule = { name: 'readonly', summary: 'It is sent, but cannot be changed.', ...FLAG };

export const optional: Rule = { name: 'optional', summary: 'An untouched group, list or box is left out.', ...FLAG };

export const messages: Rule = { name: 'messages', summary: 'Messages by rule.', ...OBJECT };

export const convert: Rule = {
  name: 'convert',
  summary: 'The functions toValue and toField, which translate between the field and your application.',
  ...OBJECT,
};
