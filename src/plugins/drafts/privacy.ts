// What must never be stored in a browser.
import { closest, type Field } from '../../fields/field.js';

const SENSITIVE_AUTOCOMPLETE = /\b(cc-(number|csc|exp)|one-time-code|(new|current)-password)/;
const CARD_NAME = /card.?(num|no$)|^cc.?n|cv[vc]/i;

/** Every second digit from the right is doubled, and the digits of all must add up to a multiple of ten. */
function passesLuhnCheck(digits: string): boolean {
  const terms = [...digits].reverse().map((digit, index) => Number(digit) * (index % 2 ? 2 : 1));
  return terms.reduce((sum, term) => sum + (term > 9 ? term - 9 : term), 0) % 10 === 0;
}

/** A card number has thirteen to nineteen digits, perhaps with spaces or hyphens. */
export function holdsCardNumber(text: string): boolean {
  return !!text.match(/\d(?:[ -]?\d){12,18}/g)?.some((match) => passesLuhnCheck(match.replace(/\D/g, '')));
}

export function isPrivate(field: Field): boolean {
  const { name, attributes } = field.node;
  return (
    !!field.type.isSecret ||
    CARD_NAME.test(name) ||
    SENSITIVE_AUTOCOMPLETE.test(String(attributes.autocomplete)) ||
    !!closest(field, ({ node }) => node.config?.persist === false)
  );
}
