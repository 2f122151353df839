// How the positions of dates and times are put into words. They have no zone, so all are worked out in UTC.
import type { Scale } from '../rules/scale.js';
import { dateFormat } from '../tree/formatters.js';
import type { Wording } from '../tree/phrases.js';

type ScaleWords = Pick<Scale, 'words' | 'stepWords' | 'namesDays'>;

const DAY_MS = 86_400_000;

/** The controls count in the Gregorian calendar, whichever the locale prefers. */
function write(time: number, locale: string, options: Intl.DateTimeFormatOptions): string {
  const date = new Date(time);
  if (isNaN(date.getTime())) return String(date);
  return dateFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' }).format(date);
}

function clockOptions(seconds: number): Intl.DateTimeFormatOptions {
  return {
    hour: 'numeric',
    minute: '2-digit',
    second: seconds % 60 ? '2-digit' : undefined,
    fractionalSecondDigits: seconds % 1 ? 3 : undefined,
  };
}

function inUnits(unit: string): (count: number, wording: Wording) => string {
  return (count, { locale }) => count.toLocaleString(locale, { style: 'unit', unit, unitDisplay: 'long' });
}

function durationInWords(seconds: number, wording: Wording): string {
  if (seconds % 60) return inUnits('second')(seconds, wording);
  return seconds % 3600 ? inUnits('minute')(seconds / 60, wording) : inUnits('hour')(seconds / 3600, wording);
}

const MONTH: Intl.DateTimeFormatOptions = { year: 'numeric', month: 'long' };
const DAY: Intl.DateTimeFormatOptions = { ...MONTH, day: 'numeric' };

export const DATE_WORDS: ScaleWords = {
  words: (days, { locale }) => write(days * DAY_MS, locale, DAY),
  stepWords: inUnits('day'),
  namesDays: true,
};

export const TIME_WORDS: ScaleWords = {
  words: (seconds, { locale }) => write(Math.round(seconds * 1000), locale, clockOptions(seconds)),
  stepWords: durationInWords,
};

export const DATE_TIME_WORDS: ScaleWords = {
  words: (seconds, { locale }) => write(Math.round(seconds * 1000), locale, { ...DAY, ...clockOptions(seconds) }),
  stepWords: durationInWords,
  namesDays: true,
};

export const MONTH_WORDS: ScaleWords = {
  words: (months, { locale }) => write(Date.UTC(1970, months), locale, MONTH),
  stepWords: inUnits('month'),
};

export const WEEK_WORDS: ScaleWords = {
  words(weeks, { say }) {
    // A week belongs to the year of its Thursday, and day 0 was a Thursday.
    const thursday = new Date(weeks * 7 * DAY_MS);
    const newYear = new Date(thursday).setUTCMonth(0, 1);
    const week = Math.floor((thursday.getTime() - newYear) / DAY_MS / 7) + 1;
    return say('weekName', { week, year: thursday.getUTCFullYear() });
  },
  stepWords: inUnits('week'),
};
