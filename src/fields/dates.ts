import {
  dayTimestamp,
  localTimestamp,
  readDate,
  readDateTime,
  readMonth,
  readTime,
  readWeek,
  weekOfDay,
} from './calendar.js';
import { inParts, PARTS } from './date-parts.js';
import { DATE_TIME_WORDS, DATE_WORDS, MONTH_WORDS, TIME_WORDS, WEEK_WORDS } from './date-words.js';
import type { FieldType } from './field-type.js';
import { scaledInput } from './scaled.js';
import { type Calendar, scaleOf } from './timestamps.js';
import { asMeant, tidyDateTime, tidyMonth, tidyTime, tidyWeek } from './typed-dates.js';

const TIME_PATTERN = '\\d{2}:\\d{2}(:\\d{2}(\\.\\d+)?)?';

interface Moment extends Calendar {
  /** Writes what a person may have meant as HTML does. */
  readonly tidy?: (text: string) => string;
  /** The phrase that shows the format, for a type that some browsers draw as a plain box. */
  readonly placeholder?: string;
}

const IN_DAYS = { defaultStep: 1, clock: dayTimestamp };
const IN_MINUTES = { defaultStep: 60, clock: localTimestamp };

function slice(start: number, end: number): (timestamp: string) => string {
  return (timestamp) => timestamp.slice(start, end);
}

/** The value of a date or a time is its text, once that is known to be a real one. */
function moment({ tidy = String, placeholder, ...calendar }: Moment): Omit<FieldType, 'name' | 'summary'> {
  const scale = scaleOf(calendar);
  return {
    ...scaledInput(scale, ({ props }, { say }) =>
      placeholder ? { placeholder: props.attributes.placeholder ?? say(placeholder, {}, props) } : undefined,
    ),
    ...(placeholder && { isDrawnAlike: undefined }),
    hold: ([typed = '']) => [asMeant(typed, scale.read, tidy)],
    decode: (text) => (isNaN(scale.read(text)) ? undefined : text),
    empty: () => '',
  };
}

const wholeDate: FieldType = {
  ...moment({ ...IN_DAYS, ...DATE_WORDS, read: readDate, cut: slice(0, 10) }),
  name: 'date',
  summary: 'A day, like 2030-04-01.',
  phrases: { formatDate: '{label} must be a real date, with day, month and year' },
  formatPhrase: 'formatDate',
  jsonSchema: (_, { isExempt }) => ({ type: 'string', format: isExempt ? undefined : 'date' }),
};

export const date: FieldType = {
  ...wholeDate,
  attributes: [...(wholeDate.attributes ?? []), PARTS],
  inParts: inParts(wholeDate),
};

// JSON Schema's own formats for times need a zone, which the controls do not have. So these give a pattern.

export const time: FieldType = {
  ...moment({ ...IN_MINUTES, ...TIME_WORDS, read: readTime, isCircular: true, cut: slice(11, 16), tidy: tidyTime }),
  name: 'time',
  summary: 'A time of day, like 14:30.',
  phrases: { formatTime: '{label} must be a time, like 14:30' },
  formatPhrase: 'formatTime',
  jsonSchema: () => ({ type: 'string', pattern: `^${TIME_PATTERN}$` }),
};

export const dateTime: FieldType = {
  ...moment({ ...IN_MINUTES, ...DATE_TIME_WORDS, read: readDateTime, cut: slice(0, 16), tidy: tidyDateTime }),
  name: 'datetime-local',
  aliases: ['datetime'],
  summary: 'A day and a time without a zone, like 2030-04-01T14:30.',
  phrases: { formatDateTime: '{label} must be a real date with a time' },
  formatPhrase: 'formatDateTime',
  jsonSchema: () => ({ type: 'string', pattern: `^\\d{4,}-\\d{2}-\\d{2}[T ]${TIME_PATTERN}$` }),
};

export const month: FieldType = {
  ...moment({
    ...IN_DAYS,
    ...MONTH_WORDS,
    read: readMonth,
    cut: slice(0, 7),
    tidy: tidyMonth,
    placeholder: 'placeholderMonth',
  }),
  name: 'month',
  summary: 'A month, like 2030-04.',
  phrases: { formatMonth: '{label} must be a month, like 2030-04', placeholderMonth: 'YYYY-MM' },
  formatPhrase: 'formatMonth',
  jsonSchema: () => ({ type: 'string', pattern: '^\\d{4,}-\\d{2}$' }),
};

export const week: FieldType = {
  ...moment({
    ...IN_DAYS,
    ...WEEK_WORDS,
    read: readWeek,
    cut: (timestamp) => weekOfDay(timestamp.slice(0, 10)),
    tidy: tidyWeek,
    placeholder: 'placeholderWeek',
  }),
  name: 'week',
  summary: 'A week, like 2030-W14.',
  phrases: {
    formatWeek: '{label} must be a week, like 2030-W14',
    placeholderWeek: 'YYYY-Www',
    weekName: 'week {week} of {year}',
  },
  formatPhrase: 'formatWeek',
  jsonSchema: () => ({ type: 'string', pattern: '^\\d{4,}-W\\d{2}$' }),
};
