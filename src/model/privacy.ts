// What must never be stored in a browser.
import { closest, type Field } from '../fields/field.js';

const SENSITIVE_AUTOCOMPLETE = /\b(cc-(number|csc|exp)|one-time-code|(new|current)-password)/;
const CARD_NAME = /card.?(num|no$)|^cc.?n|cv[vc]/i;
const TOKEN_NAME = /[cx]srf|token|nonce|captcha/i;
/** A computer writes a coordinate or a share with as many decimals as a card has digits. */
const FRACTION = /^\d{1,3}\.\d+$/;
const LONG_NUMBER = /\d(?:[\p{Zs}.-]?\d){12,}/gu;

/** Stands in a stored text where a number was left out. */
export const GAP = '[…]';

/** Every second digit from the right is doubled, and the digits of all must add up to a multiple of ten. */
function passesLuhnCheck(digits: string): boolean {
  const terms = [...digits].reverse().map((digit, index) => Number(digit) * (index % 2 ? 2 : 1));
  return terms.reduce((sum, term) => sum + (term > 9 ? term - 9 : term), 0) % 10 === 0;
}

/** A card number has thirteen to nineteen digits. Other groups of digits, such as its expiry, may stand beside it. */
function holdsCardNumber(number: string): boolean {
  const groups = number.split(/\D/);
  return groups.some((_, start) => {
    let digits = '';
    for (const group of groups.slice(start, start + 19)) {
      digits += group;
      if (digits.length >= 13 && digits.length <= 19 && passesLuhnCheck(digits)) return true;
    }
    return false;
  });
}

export function withoutCardNumbers(text: string): string {
  return text.replace(LONG_NUMBER, (number) => (!FRACTION.test(number) && holdsCardNumber(number) ? GAP : number));
}

/** A token differs on every visit, so it is no answer and cannot tell one record from another. */
export function isToken(name: string): boolean {
  return TOKEN_NAME.test(name);
}

export function isPrivate(field: Field): boolean {
  const { name, attributes } = field.node;
  return (
    !!field.type.isSecret ||
    CARD_NAME.test(name) ||
    SENSITIVE_AUTOCOMPLETE.test(String(attributes.autocomplete)) ||
    // Without the drafts plugin, `persist` is an attribute like any other.
    !!closest(field, ({ node }) => (node.config?.persist ?? node.attributes.persist) === false)
  );
}
