/** How the text of a number, date or time lies on a number line, as HTML defines it. */
export interface Scale {
  /** The position in the unit of the `step` rule, or NaN when the text is not of this kind. */
  readonly read: (text: string) => number;
  readonly defaultStep: number;
  /** The part of an ISO timestamp that is a value of this kind. */
  readonly slice?: readonly [start: number, end: number];
}

const DAY_MS = 86_400_000;

function dayNumber(year: number, month: number, day: number): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  // 30 February rolls over into March.
  return year > 0 && date.getUTCMonth() === month - 1 ? date.getTime() / DAY_MS : NaN;
}

function readDate(text: string): number {
  const [, year, month, day] = /^(\d{4,})-(\d\d)-(\d\d)$/.exec(text) ?? [];
  return dayNumber(Number(year), Number(month), Number(day));
}

function readTime(text: string): number {
  const [, hours, minutes, seconds = 0] = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d{1,3})?))?$/.exec(text) ?? [];
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

function readDateTime(text: string): number {
  const [, date = '', time = ''] = /^(.*)[T ](.*)$/.exec(text.slice(0, 40)) ?? [];
  return readDate(date) * 86_400 + readTime(time);
}

function readMonth(text: string): number {
  const date = new Date(readDate(`${text}-01`) * DAY_MS);
  return (date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth();
}

function readWeek(text: string): number {
  const [, year, week] = /^(\d{4,})-W(\d\d)$/.exec(text) ?? [];
  // 4 January is in a year's first week and 28 December in its last. Day 0 was a Thursday.
  const weekOf = (month: number, day: number): number => Math.floor((dayNumber(Number(year), month, day) + 3) / 7);
  const position = weekOf(1, 4) + Number(week) - 1;
  return Number(week) > 0 && position <= weekOf(12, 28) ? position : NaN;
}

function readNumber(text: string): number {
  return /^-?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i.test(text) && isFinite(Number(text)) ? Number(text) : NaN;
}

export const NUMBER: Scale = { read: readNumber, defaultStep: 1 };
export const DATE: Scale = { read: readDate, defaultStep: 1, slice: [0, 10] };
export const TIME: Scale = { read: readTime, defaultStep: 60, slice: [11, 16] };
export const DATE_TIME: Scale = { read: readDateTime, defaultStep: 60, slice: [0, 16] };
export const MONTH: Scale = { read: readMonth, defaultStep: 1, slice: [0, 7] };
export const WEEK: Scale = { read: readWeek, defaultStep: 1 };

/** A date as a control writes it, by the clock of the machine that runs this. */
export function dateToText(date: Date, scale: Scale | undefined): string {
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return isNaN(local.getTime()) ? '' : local.toISOString().slice(...(scale?.slice ?? [0, 10]));
}

/** Allows for the rounding in the operands alone, so it stays exact for 0.3 and for 2000000.13 alike. */
export function isOnStep(position: number, base: number, step: number): boolean {
  const nearest = base + Math.round((position - base) / step) * step;
  return !isFinite(nearest) || Math.abs(position - nearest) <= (Math.abs(position) + Math.abs(base)) * 4e-16;
}

/** Rounds to 15 significant digits, which removes the noise of binary fractions: 3 × 0.6 is 1.8. */
export function withoutNoise(number: number): number {
  return Number.isInteger(number) ? number + 0 : Number(number.toPrecision(15));
}
