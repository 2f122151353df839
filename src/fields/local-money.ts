// Reads and writes an amount of money as people do in a locale. Every sign, name and separator comes from Intl.
import { numberFormat } from '../tree/formatters.js';
import { MAX_LENGTH, type NumberStyle, numberStyleOf, readLocalNumber, simplified } from '../tree/local-numbers.js';
import { SURE_DIGITS, withoutNoise } from '../tree/numbers.js';

/** How a locale writes one currency. */
export interface MoneyStyle {
  readonly locale: string;
  readonly format: Intl.NumberFormat;
  readonly numbers: NumberStyle;
  readonly decimals: number;
  readonly sign: string;
  readonly isSignFirst: boolean;
  /** Its name for several: "euros". */
  readonly name: string;
  /** All that may stand before or after an amount, folded. */
  readonly units: ReadonlySet<string>;
}

export interface MoneyReading {
  readonly amount?: number;
  /** The phrase that says why the text is no amount. */
  readonly problem?: string;
}

/** A point after a letter ends an abbreviation, as in "kr.50", and is no part of the number. */
const AMOUNT = /^(?<before>\D*?)(?<digits>(?:(?<!\p{L})[.,٫])?\d(?:.*\d)?[.,]?)(?<after>\D*)$/u;

/** Between them, these take every plural form that a language has. */
const COUNTS = [0, 1, 2, 3, 11, 100];

/** Decimals beyond these are what adding and subtracting binary fractions leaves behind. */
const NOISE_FROM = 9;

const styles = new Map<string, MoneyStyle>();

function folded(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\p{M}\s]/gu, '')
    .toLowerCase();
}

function unitIn(locale: string, options: Intl.NumberFormatOptions, count: number): string {
  const parts = new Intl.NumberFormat(locale, { ...options, minimumFractionDigits: 0 }).formatToParts(count);
  return parts.find(({ type }) => type === 'currency')?.value ?? '';
}

/** People also write one word of a name, such as "pounds", and the signs of international English, such as "US$". */
function unitsOf(locale: string, options: Intl.NumberFormatOptions): string[] {
  const signs = (['symbol', 'narrowSymbol', 'code'] as const).flatMap((currencyDisplay) =>
    [locale, 'en-001'].map((language) => unitIn(language, { ...options, currencyDisplay }, 1)),
  );
  const names = COUNTS.map((count) => unitIn(locale, { ...options, currencyDisplay: 'name' }, count));
  const words = names.flatMap((name) => name.split(/\s/).filter((word) => word.length > 2));
  return [...signs, ...names, ...words].flatMap((unit) => {
    const text = folded(simplified(unit, locale));
    return [text, text.replace(/\.$/, '')];
  });
}

/** Without a currency, an amount has two decimals and no sign. */
export function moneyStyleOf(locale: string, currency: string): MoneyStyle {
  const key = `${locale} ${currency}`;
  const known = styles.get(key);
  if (known) return known;
  const options: Intl.NumberFormatOptions = currency ? { style: 'currency', currency } : { minimumFractionDigits: 2 };
  const format = new Intl.NumberFormat(locale, options);
  const kinds = format.formatToParts(1).map(({ type }) => type);
  // Austrians group the digits of money with points, and those of other numbers with spaces.
  const group = format.formatToParts(1e6).find(({ type }) => type === 'group')?.value ?? '';
  const style = {
    locale,
    format,
    numbers: { ...numberStyleOf(locale), group },
    decimals: format.resolvedOptions().minimumFractionDigits ?? 0,
    sign: unitIn(locale, options, 1),
    isSignFirst: kinds.indexOf('currency') < kinds.indexOf('integer'),
    name: unitIn(locale, { ...options, currencyDisplay: 'name' }, 2),
    units: new Set(['', ...unitsOf(locale, options)]),
  };
  styles.set(key, style);
  return style;
}

/** Writes an amount without its sign. Decimals that the currency lacks are shown, unless `isRounded`. */
export function writeAmount(amount: number, { locale, decimals }: MoneyStyle, isRounded = false): string {
  const maximumFractionDigits = isRounded ? decimals : NOISE_FROM;
  const options = { minimumFractionDigits: decimals, maximumFractionDigits, signDisplay: 'negative' } as const;
  return numberFormat(locale, options).format(withoutNoise(amount));
}

export function readMoney(text: string, { locale, numbers, decimals, units, name }: MoneyStyle): MoneyReading {
  const found = text.length > MAX_LENGTH ? undefined : AMOUNT.exec(simplified(text, locale))?.groups;
  const { before = '', digits = '', after = '' } = found ?? {};
  // A minus may stand on either side of a sign that comes first.
  const unsigned = before.replace(/^[-+]|[-+] *$/, '');
  const strangers = [unsigned, after].filter((unit) => !units.has(folded(unit)));
  if (strangers.length)
    return { problem: name && /[\p{L}\p{Sc}]/u.test(strangers.join()) ? 'formatMoneyCurrency' : 'formatMoney' };
  const { plain, hasUnclearSeparator } = readLocalNumber(digits, locale, numbers);
  if (hasUnclearSeparator) return { problem: 'formatMoneySeparator' };
  if (!plain || /e/i.test(plain)) return { problem: 'formatMoney' };
  const [, fraction = ''] = plain.split('.');
  // "500.00" yen is clear, but the zeros of "1.000" may be thousands.
  if (fraction.length > decimals && !/^00?$/.test(fraction))
    return { problem: decimals ? 'formatMoneyDecimals' : 'formatMoneyWhole' };
  const size = Number(plain);
  if (size >= 10 ** (SURE_DIGITS - decimals)) return { problem: 'formatMoneyDigits' };
  return { amount: size && /^-|- *$/.test(before) ? -size : size };
}
