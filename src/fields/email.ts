import { clean } from '../rules/clean.js';
import { maxlength } from '../rules/maxlength.js';
import { minlength } from '../rules/minlength.js';
import { multiple } from '../rules/multiple.js';
import { pattern } from '../rules/pattern.js';
import type { FieldType } from './field-type.js';
import { renderAddress, text } from './text.js';

const DOMAIN_LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/i;

/** This is HTML's definition, so that the server agrees with a browser that has scripts off. */
function isAddress(typed: string): boolean {
  const domain = /^[\w.!#$%&'*+/=?^`{|}~-]+@(.+)$/.exec(typed)?.[1];
  return !!domain?.split('.').every((label) => DOMAIN_LABEL.test(label));
}

const NOT_ASCII = /[^\0-\x7f]/;
/** No character in it ends a URL's host, and it is no longer than a domain can be. */
const INTERNATIONAL_DOMAIN = /^[a-z\d.\-\u0080-\uffff]{1,253}$/i;
/** A URL reads a host whose last label is a number as an IP address. */
const LAST_LABEL = '.x';

/** Chromium turns a domain such as müller.de into punycode before it posts it. Firefox posts it as typed. */
function withAsciiDomain(address: string): string {
  const start = address.indexOf('@') + 1;
  const domain = address.slice(start);
  const url = `http://${domain}${LAST_LABEL}`;
  if (!NOT_ASCII.test(domain) || !INTERNATIONAL_DOMAIN.test(domain) || !URL.canParse(url)) return address;
  return address.slice(0, start) + new URL(url).hostname.slice(0, -LAST_LABEL.length);
}

export const email: FieldType<string> = {
  ...text,
  name: 'email',
  summary: 'An email address.',
  rules: [clean, minlength, maxlength, multiple, pattern],
  phrases: { formatEmail: '{label} must be an email address, like name@example.com' },
  formatPhrase: 'formatEmail',
  keepsRefusedText: true,
  render: renderAddress,
  decode(typed, { rules }) {
    const addresses = (rules.multiple ? typed.split(',') : [typed]).map((address) => withAsciiDomain(address.trim()));
    return addresses.every(isAddress) ? addresses.join() : undefined;
  },
  jsonSchema: ({ rules }, { isExempt }) => ({
    type: 'string',
    format: rules.multiple || isExempt ? undefined : 'email',
  }),
};
