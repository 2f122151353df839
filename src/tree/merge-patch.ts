// JSON merge patches, as in RFC 7396.
import { type Data, isData, isList, own, put } from './data.js';
import { joinPath } from './paths.js';

/** A patch goes into plain objects. A list, a file or a date is replaced whole. */
function isPlain(value: unknown): value is Data {
  return isData(value) && Object.prototype.toString.call(value) === '[object Object]';
}

export function isSame(before: unknown, after: unknown): boolean {
  if (before instanceof Date && after instanceof Date) return before.getTime() === after.getTime();
  if (isPlain(before) && isPlain(after)) return !Object.keys(mergePatch(before, after)).length;
  if (!isList(before) || !isList(after)) return before === after;
  return before.length === after.length && before.every((item, index) => isSame(item, after[index]));
}

/** The patch that turns one object into another. It says nothing about the paths that are `unknown`. */
export function mergePatch(before: Data, after: Data, unknown?: ReadonlySet<string>, path = ''): Data {
  const patch: Data = {};
  for (const key of new Set([...Object.keys(after), ...Object.keys(before)])) {
    const place = joinPath(path, key);
    const old = own(before, key) ?? null;
    const now = own(after, key) ?? null;
    if (unknown?.has(place)) continue;
    if (isPlain(old) && isPlain(now)) {
      const inner = mergePatch(old, now, unknown, place);
      if (Object.keys(inner).length) put(patch, key, inner);
    } else if (!isSame(old, now)) {
      put(patch, key, now);
    }
  }
  return patch;
}
