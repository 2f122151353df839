import type { Pattern } from '../tree/node.js';
import type { Rule } from './rule.js';

function readPattern(given: unknown): Pattern | undefined {
  if (typeof given !== 'string' && !(given instanceof RegExp)) return undefined;
  const [, source = String(given), flags = ''] = /^\/(.+)\/([dgimsuvy]*)$/s.exec(String(given)) ?? [];
  const meaningful = flags.replace(/[^is]/g, '');
  // Browsers compile the attribute with `v`, and let everything through when that fails, as it does for [a-z_-].
  for (const mode of ['v', 'u', '']) {
    try {
      const regexp = new RegExp(`^(?:${new RegExp(source, mode).source})$`, mode + meaningful);
      return { regexp, attribute: mode === 'v' && !meaningful ? source : undefined };
    } catch {
      // The next mode is more lenient.
    }
  }
  return undefined;
}

export const pattern: Rule<Pattern, string> = {
  name: 'pattern',
  summary: 'A regular expression for the whole value.',
  accepts: ['string'],
  needs: 'a valid regular expression',
  phrases: { pattern: 'Enter {label} in the format asked for' },
  read: readPattern,
  check(text, { regexp }, { props }) {
    // As in HTML, each of several addresses must match.
    const parts = props.rules.multiple ? text.split(',') : [text];
    return parts.every((part) => regexp.test(part)) ? undefined : { phrase: 'pattern' };
  },
  attributes: (setting) => ({ pattern: setting?.attribute }),
  // JSON Schema has no flags, and would match a list of addresses as one text.
  jsonSchema: ({ regexp }, { rules }) =>
    rules.multiple || /[is]/.test(regexp.flags) ? {} : { pattern: regexp.source },
};
