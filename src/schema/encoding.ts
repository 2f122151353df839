// Attributes that have a browser post the answers in a way that cannot be read back.
import { display } from '../tree/data.js';
import type { Props } from '../tree/node.js';
import type { SlotContext } from './slots.js';

const UTF_8 = /^(utf-?8|unicode-1-1-utf-8)?$/i;

/** Checks the attributes of the form, or of a submit button. */
export function checkEncoding({ attributes }: Props, { report }: SlotContext): void {
  // Plain text is the right choice for a mail, which a person reads.
  const isMail = /^mailto:/i.test(display(attributes.formaction ?? attributes.action));
  for (const name of ['enctype', 'formenctype']) {
    if (isMail || display(attributes[name]).toLowerCase() !== 'text/plain') continue;
    const remedy = 'Remove it, or write "multipart/form-data".';
    report('bad-encoding', `has the ${name} "text/plain", whose posts cannot be read back. ${remedy}`);
  }
  // A browser takes the first of the list that it knows.
  const [charset = ''] = display(attributes['accept-charset'])
    .trim()
    .split(/[\s,]+/);
  if (!UTF_8.test(charset)) {
    const remedy = 'Remove it, or write "UTF-8".';
    report('bad-encoding', `has the accept-charset "${charset}", but posts are read as UTF-8. ${remedy}`);
  }
}
