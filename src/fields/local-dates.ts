// Reads a day, a month and a year as people write them in a locale.
import { display } from '../tree/data.js';
import { MAX_LENGTH, simplified } from '../tree/local-numbers.js';
import type { Raw } from '../tree/node.js';
import { readDate } from './calendar.js';

export const DATE_PARTS = ['day', 'month', 'year'];

interface DateStyle {
  /** The parts as the locale orders them. */
  readonly order: readonly string[];
  /** The folded names of each month. */
  readonly months: readonly (readonly string[])[];
}

export interface DateReading {
  /** The date as HTML writes it, if the texts are one. */
  readonly date?: string;
  readonly missing: readonly string[];
  /** The parts that are filled in and cannot be right, in the locale's order. */
  readonly wrong: readonly string[];
}

const styles = new Map<string, DateStyle>();

function folded(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}\s.]/gu, '')
    .toLowerCase();
}

export function dateStyleOf(locale: string): DateStyle {
  const known = styles.get(locale);
  if (known) return known;
  const formatOf = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { calendar: 'gregory', timeZone: 'UTC', ...options });
  // Some languages have one name for a month that stands alone, and another beside a day.
  const formats = (['long', 'short'] as const).flatMap((month) => [
    formatOf({ month }),
    formatOf({ month, day: 'numeric' }),
  ]);
  const namesOf = (month: number): string[] =>
    formats
      .flatMap((format) => format.formatToParts(Date.UTC(2000, month)))
      .flatMap(({ type, value }) => (type === 'month' ? folded(simplified(value, locale)) : []));
  const style = {
    order: formatOf({})
      .formatToParts(0)
      .flatMap(({ type }) => (DATE_PARTS.includes(type) ? type : [])),
    months: Array.from({ length: 12 }, (_, month) => namesOf(month)),
  };
  styles.set(locale, style);
  return style;
}

/** The start of a name will do, since "Sep" and "Sept" are both in use. What fits two months is neither. */
function monthNamed(text: string, { months }: DateStyle): number {
  const typed = folded(text);
  const isExact = (names: readonly string[]): boolean => names.includes(typed);
  const isStart = (names: readonly string[]): boolean =>
    typed.length > 2 && names.some((name) => name.startsWith(typed));
  const fits = months.some(isExact) ? isExact : isStart;
  return months.filter(fits).length === 1 ? months.findIndex(fits) + 1 : NaN;
}

/** German puts a point after the number, and Chinese and Japanese the sign of its part. */
function numberIn(text: string, digits: RegExp): number {
  const bare = text.replace(/ ?[.日月年]$/, '');
  return digits.test(bare) ? Number(bare) : NaN;
}

function isoDate(year: number, month: number, day: number): string {
  const padded = (number: number, length: number): string => String(number).padStart(length, '0');
  return `${padded(year, 4)}-${padded(month, 2)}-${padded(day, 2)}`;
}

export function readDateParts(raw: Raw, locale: string): DateReading {
  const style = dateStyleOf(locale);
  const texts = DATE_PARTS.map((_, index) => {
    const text = display(raw[index]);
    return text.length > MAX_LENGTH ? '?' : simplified(text, locale);
  });
  const [dayText = '', monthText = '', yearText = ''] = texts;
  const day = numberIn(dayText, /^\d\d?$/);
  const month = numberIn(monthText, /^(0?[1-9]|1[0-2])$/) || monthNamed(monthText, style);
  const year = numberIn(yearText.replaceAll(' ', ''), /^\d{4}$/);
  // While the month or the year is unknown, the day is held to the longest that they could be.
  const isRealDay = !isNaN(readDate(isoDate(year || 2000, month || 1, day)));
  const isRight: Record<string, boolean> = { day: isRealDay, month: month > 0, year: year > 0 };
  const missing = style.order.filter((part) => !texts[DATE_PARTS.indexOf(part)]);
  const wrong = style.order.filter((part) => !isRight[part] && !missing.includes(part));
  return { date: missing.length || wrong.length ? undefined : isoDate(year, month, day), missing, wrong };
}
