import { maxOn } from '../rules/max.js';
import { minOn } from '../rules/min.js';
import type { Fault, Rule } from '../rules/rule.js';
import type { Scale } from '../rules/scale.js';
import { display, isText } from '../tree/data.js';
import { type FormElement, h } from '../tree/element.js';
import type { Node, Props } from '../tree/node.js';
import { readNumber } from '../tree/numbers.js';
import type { Wording } from '../tree/phrases.js';
import { withAffixes } from './affixes.js';
import { type Field, textOf } from './field.js';
import type { FieldType, ReadContext } from './field-type.js';
import { INPUT } from './input.js';
import { type MoneyStyle, moneyStyleOf, readMoney, writeAmount } from './local-money.js';
import type { Parts } from './parts.js';
import { AS_PLAIN_TEXT } from './scaled.js';

const currency: Rule<string> = {
  name: 'currency',
  summary: 'On money: the ISO 4217 code of its currency, like "EUR".',
  accepts: ['string'],
  needs: 'an ISO 4217 code, like "EUR"',
  read: (given) => (isText(given) && /^[a-z]{3}$/i.test(given) ? given.toUpperCase() : undefined),
};

function styleOf({ rules }: Readonly<Props>, locale: string): MoneyStyle {
  return moneyStyleOf(locale, display(rules.currency));
}

function inWords(amount: number, { locale }: Wording, props: Readonly<Props>): string {
  return styleOf(props, locale).format.format(amount);
}

const AMOUNTS: Scale = { read: readNumber, defaultStep: 1, isNumeric: true, words: inWords };

/** A code that could not be read has had its warning. */
function warnOfCurrency({ rules, dynamic, place }: Node, { warn }: ReadContext): void {
  const code = display(rules.currency);
  const isInOrder = code
    ? Intl.supportedValuesOf('currency').includes(code)
    : 'currency' in rules || dynamic?.['rules.currency'];
  if (isInOrder) return;
  const problem = code ? `has the unknown currency "${code}"` : 'is money without a currency';
  warn('bad-rule', place, `Field "${place}" ${problem}. Give its rules an ISO 4217 code, like currency: "EUR".`);
}

function explain(field: Field, locale: string): Fault {
  const style = styleOf(field.props, locale);
  const { problem = 'formatMoney' } = readMoney(textOf(field), style);
  const example = writeAmount(style.decimals ? 1250.5 : 1250, style);
  return { phrase: problem, details: { example, currency: style.name, count: style.decimals } };
}

/** A share or a tax seldom comes out even, and nobody could mend that. So a result is rounded, and shown so. */
function encode(value: unknown, { node, props, locale }: Field): string {
  // Anything else becomes text that is no amount, and gets its message.
  if (typeof value !== 'number') return display(value) || '?';
  return writeAmount(value, styleOf(props, locale), !!node.dynamic?.value && value === props.value);
}

function render(field: Field, parts: Parts): FormElement {
  const { rules, config } = field.props;
  const { decimals, sign, isSignFirst } = styleOf(field.props, field.locale);
  const keypad = decimals ? 'decimal' : 'numeric';
  const attributes = parts.control({
    ...AS_PLAIN_TEXT,
    // A phone's keypad may have no minus.
    inputmode: Number(rules.min) < 0 ? undefined : keypad,
    spellcheck: 'false',
    readonly: rules.readonly,
  });
  attributes.value = textOf(field) || undefined;
  // A unit such as "a month" stands further out than the sign.
  const affixes = isSignFirst
    ? { ...config, prefix: `${display(config?.prefix)} ${sign}`.trim() }
    : { ...config, suffix: `${sign} ${display(config?.suffix)}`.trim() };
  return parts.labelled(withAffixes(h('input', attributes, [], 'control'), parts, affixes));
}

export const money: FieldType = {
  ...INPUT,
  name: 'money',
  summary: "An amount of money. The value is a number with at most the currency's decimals.",
  // Its text is the locale's, so a binding has to carry the number.
  isNative: false,
  scale: AMOUNTS,
  rules: [currency, minOn(AMOUNTS), maxOn(AMOUNTS)],
  keepsRuleNames: true,
  phrases: {
    formatMoney: '{label} must be an amount of money, like {example}',
    formatMoneyCurrency: '{label} must be an amount in {currency}, like {example}',
    formatMoneySeparator: '{label} has a comma, point or space that could be misread. Write it like {example}',
    formatMoneyDecimals: '{label} must have no more than {count} decimal places, like {example}',
    formatMoneyWhole: '{label} must be a whole amount with no decimal places, like {example}',
    formatMoneyDigits: '{label} has too many digits. Enter a smaller amount',
  },
  afterReading: warnOfCurrency,
  render,
  decode: (text, props, locale) => readMoney(text, styleOf(props, locale)).amount,
  explain,
  encode,
  encodesBy: currency.name,
  words: (amount, { props }, wording) => inWords(Number(amount), wording, props),
  jsonSchema: (node) => ({ type: styleOf(node, 'en').decimals ? 'number' : 'integer' }),
};
