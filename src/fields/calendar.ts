// How the text of a date or a time lies on a number line, as HTML defines it. Text that is none gives NaN.

const DAY_MS = 86_400_000;

function dayNumber(year: number, month: number, day: number): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  // 30 February rolls over into March.
  return year > 0 && date.getUTCMonth() === month - 1 ? date.getTime() / DAY_MS : NaN;
}

export function readDate(text: string): number {
  const [, year, month, day] = /^(\d{4,})-(\d\d)-(\d\d)$/.exec(text) ?? [];
  return dayNumber(Number(year), Number(month), Number(day));
}

export function readTime(text: string): number {
  const [, hours, minutes, seconds = 0] = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d{1,3})?))?$/.exec(text) ?? [];
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

export function readDateTime(text: string): number {
  const [, date = '', time = ''] = /^(.*)[T ](.*)$/.exec(text.slice(0, 40)) ?? [];
  return readDate(date) * 86_400 + readTime(time);
}

export function readMonth(text: string): number {
  const date = new Date(readDate(`${text}-01`) * DAY_MS);
  return (date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth();
}

export function readWeek(text: string): number {
  const [, year, week] = /^(\d{4,})-W(\d\d)$/.exec(text) ?? [];
  // 4 January is in a year's first week and 28 December in its last. Day 0 was a Thursday.
  const weekOf = (month: number, day: number): number => Math.floor((dayNumber(Number(year), month, day) + 3) / 7);
  const position = weekOf(1, 4) + Number(week) - 1;
  return Number(week) > 0 && position <= weekOf(12, 28) ? position : NaN;
}

/** A date as an ISO timestamp without a zone, by the clock of the machine that runs this. */
export function localTimestamp(date: Date): string {
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return isNaN(local.getTime()) ? '' : local.toISOString();
}

/** The same for a field of whole days. Midnight UTC is how a database or JSON gives a day, in whatever zone it is read. */
export function dayTimestamp(date: Date): string {
  return date.getTime() % DAY_MS === 0 ? date.toISOString() : localTimestamp(date);
}

/** The week that a day is in. It belongs to the year of its Thursday. */
export function weekOfDay(text: string): string {
  const thursday = Math.floor((readDate(text) + 3) / 7) * 7;
  if (isNaN(thursday)) return '';
  const year = new Date(thursday * DAY_MS).getUTCFullYear();
  const week = Math.floor((thursday - dayNumber(year, 1, 1)) / 7) + 1;
  return `${String(year).padStart(4, '0')}-W${String(week).padStart(2, '0')}`;
}
