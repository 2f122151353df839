// Typed values and posted text both become what a control would post.
import { localTimestamp } from '../fields/calendar.js';
import type { Field } from '../fields/field.js';
import { isData, isFile, isList, isScalar, isText, toList } from '../tree/data.js';
import { BLANK, type Raw } from '../tree/node.js';
import { mayBeRounded } from '../tree/numbers.js';
import type { Origin } from './source.js';

function toText({ type, props }: Field, entry: unknown): string | undefined {
  if (entry === undefined) return '';
  if (entry === null) return props.options?.some((option) => option.value === null) ? 'null' : '';
  if (type.encode && typeof entry !== 'string') return type.encode(entry);
  if (entry instanceof Date) return type.scale?.fromDate?.(entry) ?? localTimestamp(entry).slice(0, 10);
  if (!isScalar(entry)) return undefined;
  // A browser posts line breaks as CRLF, and strips them from a control of one line.
  return String(entry).replace(/\r\n?|\n/g, type.isOneLine ? '' : '\n');
}

/** A list of texts is a post. Any other list is one value, to a type that encodes its own. */
function entriesOf({ type }: Field, given: unknown): readonly unknown[] {
  const isOneValue = type.encode && isList(given) && given.length > 0 && typeof given[0] !== 'string';
  return isOneValue ? [given] : toList(given);
}

/** An application's `Date` is a timestamp once it has been through JSON. What a person sent is never read as one. */
function withoutTimestamp({ type }: Field, given: unknown, origin: Origin): unknown {
  if (origin !== 'values' || !isText(given)) return given;
  return type.scale?.fromTimestamp?.(given) ?? given;
}

/** JSON is read into numbers before a field sees it, so digits that were lost there cannot be had back. */
export function isRoundedInPost({ type }: Field, given: unknown, origin: Origin): boolean {
  if (origin !== 'post' || type.shape !== 'entry') return false;
  return toList(given).some((entry) => typeof entry === 'number' && mayBeRounded(entry));
}

export function isFileInJson({ type }: Field, given: unknown): boolean {
  return (
    type.shape === 'files' && toList(given).some((entry) => isData(entry) && !isFile(entry) && !type.encode?.(entry))
  );
}

/** An untouched file control posts an empty file without a name. React and `FormData` make one up on the way. */
function isChosenFile({ name, size }: File): boolean {
  const isMadeUp = size === 0 && (name === 'undefined' || name === 'blob');
  return name !== '' && !isMadeUp;
}

/** A type of files that has an `encode` also holds those that are stored already, each as a text. */
function toFiles({ type }: Field, entries: readonly unknown[]): Raw {
  const stored = entries.map((entry) => type.encode?.(entry) ?? '').filter(Boolean);
  return [...new Set(stored), ...entries.filter(isFile).filter(isChosenFile)];
}

/** Gives `undefined` when no control of the field could hold what is given. */
export function toRaw(field: Field, given: unknown, origin: Origin = 'values'): Raw | undefined {
  const { type } = field;
  if (type.shape === 'files') return toFiles(field, toList(given));
  const entries = entriesOf(field, withoutTimestamp(field, given, origin));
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
