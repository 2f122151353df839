import type { Scale } from '../rules/scale.js';
import { localTimestamp, readDate, readDateTime, readMonth, readTime, readWeek } from './calendar.js';
import type { FieldType } from './field-type.js';
import { scaledInput } from './scaled.js';

const TIME_PATTERN = '\\d{2}:\\d{2}(:\\d{2}(\\.\\d+)?)?';

function partOfTimestamp(start: number, end: number): (date: Date) => string {
  return (date) => localTimestamp(date).slice(start, end);
}

/** The value of a date or a time is its text, once that is known to be a real one. */
function moment(scale: Scale): Omit<FieldType, 'name' | 'summary'> {
  return {
    ...scaledInput(scale),
    decode: (text) => (isNaN(scale.read(text)) ? undefined : text),
    empty: () => '',
  };
}

export const date: FieldType = {
  ...moment({ read: readDate, defaultStep: 1, fromDate: partOfTimestamp(0, 10) }),
  name: 'date',
  summary: 'A day, like 2030-04-01.',
  phrases: { formatDate: '{label} must be a real date, with day, month and year' },
  formatPhrase: 'formatDate',
  jsonSchema: (_, { isExempt }) => ({ type: 'string', format: isExempt ? undefined : 'date' }),
};

// JSON Schema's own formats for times need a zone, which the controls do not have. So these give a pattern.

export const time: FieldType = {
  ...moment({ read: readTime, defaultStep: 60, isCircular: true, fromDate: partOfTimestamp(11, 16) }),
  name: 'time',
  summary: 'A time of day, like 14:30.',
  phrases: { formatTime: '{label} must be a time, like 14:30' },
  formatPhrase: 'formatTime',
  jsonSchema: () => ({ type: 'string', pattern: `^${TIME_PATTERN}$` }),
};

export const dateTime: FieldType = {
  ...moment({ read: readDateTime, defaultStep: 60, fromDate: partOfTimestamp(0, 16) }),
  name: 'datetime-local',
  aliases: ['datetime'],
  summary: 'A day and a time without a zone, like 2030-04-01T14:30.',
  phrases: { formatDateTime: '{label} must be a real date with a time' },
  formatPhrase: 'formatDateTime',
  jsonSchema: () => ({ type: 'string', pattern: `^\\d{4,}-\\d{2}-\\d{2}[T ]${TIME_PATTERN}$` }),
};

export const month: FieldType = {
  ...moment({ read: readMonth, defaultStep: 1, fromDate: partOfTimestamp(0, 7) }),
  name: 'month',
  summary: 'A month, like 2030-04.',
  phrases: { formatMonth: '{label} must be a month, like 2030-04' },
  formatPhrase: 'formatMonth',
  jsonSchema: () => ({ type: 'string', pattern: '^\\d{4,}-\\d{2}$' }),
};

export const week: FieldType = {
  ...moment({ read: readWeek, defaultStep: 1 }),
  name: 'week',
  summary: 'A week, like 2030-W14.',
  phrases: { formatWeek: '{label} must be a week, like 2030-W14' },
  formatPhrase: 'formatWeek',
  jsonSchema: () => ({ type: 'string', pattern: '^\\d{4,}-W\\d{2}$' }),
};
