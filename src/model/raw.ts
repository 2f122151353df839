// Typed values and posted text both become what a control would post.
import { localTimestamp } from '../fields/calendar.js';
import type { Field } from '../fields/field.js';
import { display, isData, isFile, isList, isScalar, isText, toList } from '../tree/data.js';
import { BLANK, type Raw } from '../tree/node.js';
import { isHtmlNumber, losesDigits, mayBeRounded } from '../tree/numbers.js';
import { joinPath } from '../tree/paths.js';
import type { Origin } from './source.js';

function toText(field: Field, entry: unknown): string | undefined {
  const { type, props } = field;
  if (entry === undefined) return '';
  if (entry === null) return props.options?.some((option) => option.value === null) ? 'null' : '';
  if (type.encode && typeof entry !== 'string') return type.encode(entry, field);
  if (entry instanceof Date) return type.scale?.fromDate?.(entry) ?? localTimestamp(entry).slice(0, 10);
  if (!isScalar(entry)) return undefined;
  // A browser posts line breaks as CRLF, and strips them from a control of one line.
  return String(entry).replace(/\r\n?|\n/g, type.isOneLine ? '' : '\n');
}

/** Where a type encodes text too, a value has to be told from a post before `toRaw` sees it. */
export function encodedEarly(field: Field, value: unknown): unknown {
  const { encodesText, encode } = field.type;
  return encodesText && encode && value !== undefined && value !== null ? encode(value, field) : value;
}

/** A list of texts is a post. Any other list is one value, to a type that encodes its own. */
function entriesOf({ type }: Field, given: unknown): readonly unknown[] {
  if (type.encodesText) return toList(given).slice(0, 1);
  const isOneValue = type.encode && isList(given) && given.length > 0 && typeof given[0] !== 'string';
  return isOneValue ? [given] : toList(given);
}

/**
 * An application's `Date` is a timestamp once it has been through JSON, and a database gives a decimal as text with a
 * point. What a person sent is never read as either.
 */
function asApplicationMeans({ type: { scale, encode } }: Field, given: unknown, origin: Origin): unknown {
  if (origin !== 'values' || !isText(given)) return given;
  if (encode && scale?.isNumeric && isHtmlNumber(given) && !losesDigits(given)) return Number(given);
  return scale?.fromTimestamp?.(given) ?? given;
}

/** What some answers by name have at a path. For an entry in parts, a part that they lack is taken from `others`. */
export function answerAt(
  { type }: Field,
  path: string,
  byName: ReadonlyMap<string, unknown>,
  others: Raw = BLANK,
): unknown {
  const given = type.partNames?.map((part) => byName.get(joinPath(path, part)));
  if (!given?.some((entries) => entries !== undefined)) return byName.get(path);
  return given.map((entries, index) => display(entries === undefined ? others[index] : toList(entries)[0]));
}

/** A list with a text for each part is what the controls hold. Anything else is the whole value, or a post of it. */
function partTexts({ type }: Field, given: unknown): readonly string[] | undefined {
  const isPost = isList(given) && given.every(isText);
  if (isPost && given.length === type.partNames?.length) return given;
  const value = isPost ? given[0] : given;
  if ((value ?? '') === '') return [];
  return type.split?.(value instanceof Date ? (type.scale?.fromDate?.(value) ?? value) : value);
}

/** JSON is read into numbers before a field sees it, so digits that were lost there cannot be had back. */
export function isRoundedInPost({ type }: Field, given: unknown, origin: Origin): boolean {
  if (origin !== 'post' || type.shape !== 'entry') return false;
  return toList(given).some((entry) => typeof entry === 'number' && mayBeRounded(entry));
}

export function isFileInJson(field: Field, given: unknown): boolean {
  const { type } = field;
  return (
    type.shape === 'files' &&
    toList(given).some((entry) => isData(entry) && !isFile(entry) && !type.encode?.(entry, field))
  );
}

/** An untouched file control posts an empty file without a name. React and `FormData` make one up on the way. */
function isChosenFile({ name, size }: File): boolean {
  const isMadeUp = size === 0 && (name === 'undefined' || name === 'blob');
  return name !== '' && !isMadeUp;
}

/** A type of files that has an `encode` also holds those that are stored already, each as a text. */
function toFiles(field: Field, entries: readonly unknown[]): Raw {
  const stored = entries.map((entry) => field.type.encode?.(entry, field) ?? '').filter(Boolean);
  return [...new Set(stored), ...entries.filter(isFile).filter(isChosenFile)];
}

/** Gives `undefined` when no control of the field could hold what is given. */
export function toRaw(field: Field, given: unknown, origin: Origin = 'values'): Raw | undefined {
  const { type } = field;
  if (type.shape === 'files') return toFiles(field, toList(given));
  const meant = asApplicationMeans(field, given, origin);
  if (type.partNames) {
    const texts = partTexts(field, meant);
    return texts?.every((text) => !text) ? BLANK : texts;
  }
  const entries = entriesOf(field, meant);
  const texts: string[] = [];
  for (const entry of entries) {
    const text = toText(field, entry);
    if (text === undefined) return undefined;
    if (text) texts.push(text);
  }
  if (!texts.length) return BLANK;
  if (type.hold) return type.hold(texts, field);
  return type.shape === 'choices' ? [...new Set(texts)] : texts.slice(0, 1);
}
