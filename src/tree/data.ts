// Helpers for data from outside, in which `constructor` and `__proto__` are keys like any other.

export type Data = Record<string, unknown>;

export function isData(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const isList: (value: unknown) => value is readonly unknown[] = Array.isArray;

export function isScalar(value: unknown): value is string | number | boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return isData(value) && typeof value.then === 'function';
}

/** For a promise that nobody waits for, whose failure would end a server's process. */
export function abandon(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => {});
}

/** By shape, since a file may come from another realm. JSON cannot forge the method. */
export function isFile(value: unknown): value is File {
  return isData(value) && typeof value.slice === 'function' && typeof value.name === 'string';
}

export function own<T>(object: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return object && Object.hasOwn(object, key) ? object[key] : undefined;
}

export function put(object: Data, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

export function toList(value: unknown): readonly unknown[] {
  return isList(value) ? value : [value];
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a === b || (a.length === b.length && a.every((item, index) => item === b[index]));
}

/** FNV-1a. It tells things apart and hides nothing. */
export function fingerprint(text: string, seed = 0x811c9dc5): number {
  let hash = seed;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 0;
}

/** Any value in words. `String` would throw on an object whose `toString` is data, as JSON can make it. */
export function display(value: unknown): string {
  if (isList(value)) return value.map(display).join(', ');
  return isScalar(value) || value instanceof Date ? String(value) : '';
}

/** Gathers values by their keys, in the order given. */
export function groupEntries<T>(entries: Iterable<readonly [string, T]>): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const [key, value] of entries) {
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  }
  return groups;
}

export function isFunction(value: unknown): value is (...args: unknown[]) => unknown {
  return typeof value === 'function';
}

export function isText(value: unknown): value is string {
  return typeof value === 'string';
}

export function listOf(value: unknown): readonly unknown[] {
  return isList(value) ? value : [];
}

export function dataOf(value: unknown): Data {
  return isData(value) ? value : {};
}
