// How a `Date`, or an ISO timestamp, becomes the text of a date or time field.
import type { Scale } from '../rules/scale.js';
import { readDateTime } from './calendar.js';

const TIMESTAMP = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(?::[0-5]\d(?:\.\d+)?)?(Z|[+-]\d\d:?\d\d)?$/;

export interface Calendar extends Scale {
  /** The day and the time that a `Date` stands for, as a timestamp. */
  readonly clock: (date: Date) => string;
  /** The part of a timestamp that a field holds. */
  readonly cut: (timestamp: string) => string;
}

export function scaleOf({ clock, cut, ...scale }: Calendar): Scale {
  const fromDate = (date: Date): string => cut(clock(date));

  function fromTimestamp(text: string): string | undefined {
    const [, day, time, zone] = TIMESTAMP.exec(text) ?? [];
    const asWritten = `${day}T${time}`;
    // `Date` would take 30 February for a day in March.
    if (isNaN(readDateTime(asWritten)) || !isNaN(scale.read(text))) return undefined;
    if (!zone) return cut(asWritten);
    return fromDate(new Date(text.replace(' ', 'T'))) || undefined;
  }

  return { ...scale, fromDate, fromTimestamp };
}
