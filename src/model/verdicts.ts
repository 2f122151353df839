// Reads what a `validate` function or a Standard Schema returns.
import { type Data, isData, isList, isText, toList } from '../tree/data.js';

export type Key = string | number;

export interface Objection {
  /** The way from the field that was judged to the place that is wrong. */
  readonly keys: readonly Key[];
  /** Without one, the general message is shown. */
  readonly message?: string;
}

/** An issue objects even when its message is empty. */
function readIssue({ path, message }: Data, keys: readonly Key[]): Objection {
  const ownKeys = toList(path ?? []).map((segment) => {
    const key = isData(segment) ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });
  return { keys: [...keys, ...ownKeys], message: (isText(message) && message) || undefined };
}

/** Under a path, anything but a message is taken for none, as in `{ end: isTooEarly && 'Too early' }`. */
function objectionsAt(keys: readonly Key[], given: unknown): Objection[] {
  // The message of an error is written for developers.
  if (given instanceof Error) return [{ keys }];
  if (isText(given)) return given ? [{ keys, message: given }] : [];
  if (isList(given)) return given.flatMap((item) => (isData(item) ? readIssue(item, keys) : objectionsAt(keys, item)));
  if (!isData(given)) return [];
  return Object.entries(given).flatMap(([path, inner]) => objectionsAt([...keys, path], inner));
}

/** A verdict that objects is a message, `false`, an error, messages by path, or a list of messages or issues. */
export function objectionsOf(verdict: unknown, value: unknown): Objection[] {
  if (verdict === false) return [{ keys: [] }];
  // A parser that throws on a bad list gives a good one back, and its items are no messages.
  const isHandedBack = isList(verdict) && isList(value) && verdict.every((item) => value.includes(item));
  return isHandedBack ? [] : objectionsAt([], verdict);
}
