// Translations between JSON values and what a control can hold.
import { isData } from '../../tree/data.js';
import type { Converter } from '../../tree/node.js';

const ENDS_IN_ZONE = /(z|[+-]\d\d:\d\d)$/i;

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Whether a text can stand in a box of one line without quotes, and be read back as itself. */
function needsNoQuotes(value: unknown): boolean {
  return typeof value === 'string' && jsonOrText(value) === value && !/[\r\n]/.test(value);
}

/** Any value in a text box: JSON where the text is JSON, and else the text. */
export const ANY_JSON: Converter = {
  toField: (value) => (value === null || needsNoQuotes(value) ? value : JSON.stringify(value)),
  toValue: (text) => (typeof text === 'string' ? jsonOrText(text) : text),
};

/** Text that is not a JSON object throws, which makes it an error of its field. */
export const JSON_OBJECT: Converter = {
  toField: (data) => (typeof data === 'string' ? data : JSON.stringify(data)),
  toValue(text) {
    const data: unknown = JSON.parse(String(text));
    if (!isData(data)) throw new TypeError('Not an object');
    return data;
  },
};

/**
 * RFC 3339 needs a zone and the controls have none. UTC is the one on which a browser and a server agree.
 * `datePrefix` makes a time of day into a moment that `Date` can read.
 */
function inUtc(datePrefix: string): Converter {
  return {
    toField(value) {
      if (typeof value !== 'string' || !ENDS_IN_ZONE.test(value)) return value;
      const moment = new Date(datePrefix + value);
      if (Number.isNaN(moment.getTime())) return value;
      return moment
        .toISOString()
        .slice(datePrefix.length)
        .replace(/(\.000)?Z$/, '');
    },
    toValue(text) {
      if (typeof text !== 'string') return text;
      const withSeconds = text.replace(' ', 'T').replace(/(^|T)\d\d:\d\d$/, '$&:00');
      return `${withSeconds}Z`;
    },
  };
}

export const DATE_TIME = inUtc('');
export const TIME = inUtc('2000-01-01T');

/** What a control holds for an option that it knows only by its position. */
export function positionText(index: number): string {
  return `#${index}`;
}

/** For options that are objects, or that no text tells apart. */
export function byPosition(values: readonly unknown[]): Converter {
  const texts = values.map((value) => JSON.stringify(value));
  return {
    toField(value) {
      const index = texts.indexOf(JSON.stringify(value));
      return index < 0 ? value : positionText(index);
    },
    toValue: (position) => (typeof position === 'string' ? values[Number(position.slice(1))] : undefined),
  };
}
