// Translations between JSON values and what a control can hold.
import { deepCompareStrict } from '@cfworker/json-schema';
import { isData, isText } from '../../tree/data.js';
import type { Converter } from '../../tree/node.js';

const MAX_FRACTION_DIGITS = 9;
/** Neither `Date` nor a control knows the 61st second of a minute. */
const LEAP_SECOND = /(?<=\d\d:\d\d:)60/;
const ENDS_IN_ZONE = /(z|[+-]\d\d:\d\d)$/i;

/** Stands for a null in the data on its way to a converter, to which the form would not hand null itself. */
export const GIVEN_NULL = Symbol('null');

const withNull = (value: unknown): unknown => (value === GIVEN_NULL ? null : value);

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Whether a text can stand in a box of one line without quotes, and be read back as itself. */
function needsNoQuotes(value: unknown): boolean {
  return typeof value === 'string' && value.trim() !== '' && jsonOrText(value) === value && !/[\r\n]/.test(value);
}

/** Any value in a text box: JSON where the text is JSON, and else the text. */
export const ANY_JSON: Converter = {
  toField: (value) => (needsNoQuotes(value) ? value : JSON.stringify(withNull(value))),
  toValue: (text) => (typeof text === 'string' ? jsonOrText(text) : text),
};

/**
 * Shows a text in quotes, as JSON writes it, if it is blank or its control would alter it. That tells it from a box that
 * nobody has filled in, wherever its row is moved to.
 */
export function quotedWhereNeeded(inControl: (text: string) => unknown): Converter {
  const isQuoted = (text: string): boolean => text.startsWith('"') && jsonOrText(text) !== text;
  const needsQuotes = (text: string): boolean => !text.trim() || inControl(text) !== text || isQuoted(text);
  const unquoted = (text: string): string => {
    const inner = isQuoted(text) ? jsonOrText(text) : undefined;
    return isText(inner) && needsQuotes(inner) ? inner : text;
  };
  return {
    toField: (value) => (isText(value) && needsQuotes(value) ? JSON.stringify(value) : value),
    toValue: (text) => (isText(text) ? unquoted(text) : text),
  };
}

/** Text that is not a JSON object throws, which makes it an error of its field. */
export const JSON_OBJECT: Converter = {
  toField: (data) => (typeof data === 'string' ? data : JSON.stringify(data)),
  toValue(text) {
    const data: unknown = JSON.parse(String(text));
    if (!isData(data)) throw new TypeError('Not an object');
    return data;
  },
};

/** The ways to write what a control holds as a time in UTC, the most usual first. No way drops a digit but zero. */
function spellingsOf(text: string): string[] {
  const [clock = '', fraction = ''] = text
    .replace(' ', 'T')
    .replace(/(^|T)\d\d:\d\d$/, '$&:00')
    .split('.');
  const digits = fraction.slice(0, MAX_FRACTION_DIGITS).replace(/0+$/, '');
  const times = [fraction ? `${clock}.${fraction}` : clock];
  if (!digits) times.push(clock, clock.replace(/:00$/, ''));
  for (let length = Math.max(1, digits.length); length <= MAX_FRACTION_DIGITS; length++) {
    times.push(`${clock}.${digits.padEnd(length, '0')}`);
  }
  return ['Z', '+00:00'].flatMap((zone) => times.map((time) => time + zone));
}

/**
 * RFC 3339 needs a zone and the controls have none. UTC is the one on which a browser and a server agree.
 * `datePrefix` makes a time of day into a moment that `Date` can read. A schema's pattern may demand one spelling.
 */
export function inUtc(datePrefix: string, accepts: (text: string) => boolean): Converter {
  return {
    toField(value) {
      if (typeof value !== 'string' || !ENDS_IN_ZONE.test(value)) return value;
      const moment = new Date(datePrefix + value.replace(LEAP_SECOND, '59'));
      if (Number.isNaN(moment.getTime())) return value;
      return moment
        .toISOString()
        .slice(datePrefix.length)
        .replace(/(\.000)?Z$/, '');
    },
    toValue(text) {
      if (typeof text !== 'string') return text;
      const spellings = spellingsOf(text);
      return spellings.find(accepts) ?? spellings[0];
    },
  };
}

/** What a control holds for an option that it knows only by its position. */
export function positionText(index: number): string {
  return `#${index}`;
}

/** For options that are objects, or that no text tells apart. */
export function byPosition(values: readonly unknown[]): Converter {
  return {
    toField(value) {
      const index = values.findIndex((listed) => deepCompareStrict(listed, withNull(value)));
      return index < 0 ? withNull(value) : positionText(index);
    },
    toValue: (position) => (typeof position === 'string' ? values[Number(position.slice(1))] : undefined),
  };
}
