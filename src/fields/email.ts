import { maxlength } from '../rules/maxlength.js';
import { minlength } from '../rules/minlength.js';
import { multiple } from '../rules/multiple.js';
import { pattern } from '../rules/pattern.js';
import type { FieldType } from './field-type.js';
import { text } from './text.js';

const DOMAIN_LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/i;

/** This is HTML's definition, so that the server agrees with a browser that has scripts off. */
function isAddress(typed: string): boolean {
  const domain = /^[\w.!#$%&'*+/=?^`{|}~-]+@(.+)$/.exec(typed)?.[1];
  return !!domain?.split('.').every((label) => DOMAIN_LABEL.test(label));
}

export const email: FieldType<string> = {
  ...text,
  name: 'email',
  summary: 'An email address.',
  rules: [minlength, maxlength, multiple, pattern],
  phrases: { formatEmail: '{label} must be an email address, like name@example.com' },
  formatPhrase: 'formatEmail',
  keepsRefusedText: true,
  decode(typed, { rules }) {
    const addresses = (rules.multiple ? typed.split(',') : [typed]).map((address) => address.trim());
    return addresses.every(isAddress) ? addresses.join() : undefined;
  },
  jsonSchema: ({ rules }, { isExempt }) => ({
    type: 'string',
    format: rules.multiple || isExempt ? undefined : 'email',
  }),
};
