import { type Data, isData, isList, put } from '../../tree/data.js';

const STANDARD = '~standard';

const isPlain = (value: unknown): value is Data => isData(value) && Object.getPrototypeOf(value) === Object.prototype;
const isStandardSchema = (value: unknown): value is Data => isData(value) && STANDARD in value;

/** Gives the same text for equal props, which are new objects on every render where they are written inline. */
export function signatureOf(...parts: unknown[]): string {
  return JSON.stringify(parts, (_, value: unknown) => {
    // A validator's insides may be cyclic, and `followLatest` keeps it current.
    if (isStandardSchema(value)) return STANDARD;
    return typeof value === 'function' || value instanceof RegExp ? String(value) : value;
  });
}

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

/** A number that no other object has. */
export function identityOf(value: object): number {
  const identity = identities.get(value) ?? ++lastIdentity;
  identities.set(value, identity);
  return identity;
}

/** As `signatureOf`, but an element, a storage or another instance counts by which it is, and not by what it holds. */
export function signatureOfSettings(settings: object): string {
  return JSON.stringify(settings, (_, value: unknown) => {
    if (isStandardSchema(value)) return STANDARD;
    if (typeof value === 'function' || value instanceof RegExp) return String(value);
    return !isData(value) || isPlain(value) ? value : identityOf(value);
  });
}

function memberOf(owner: unknown, key: string | number): unknown {
  const isObject = (typeof owner === 'object' && owner !== null) || typeof owner === 'function';
  return isObject ? Reflect.get(owner, key) : undefined;
}

function copyFollowing(read: () => unknown): unknown {
  const value = read();
  const follow = (key: string | number): unknown => copyFollowing(() => memberOf(read(), key));
  if (typeof value === 'function') {
    const apply = (first: typeof value, self: unknown, args: unknown[]): unknown => {
      const current = read();
      return Reflect.apply(typeof current === 'function' ? current : first, self, args);
    };
    // A proxy keeps the properties of the function.
    return new Proxy(value, { apply });
  }
  if (isList(value)) return value.map((_, index) => follow(index));
  if (isStandardSchema(value)) return { [STANDARD]: follow(STANDARD) };
  if (!isPlain(value)) return value;
  const copy = { ...value };
  for (const key of Object.keys(copy)) put(copy, key, follow(key));
  return copy;
}

/**
 * Copies what `read` gives. Each function in the copy calls the one that `read` gives at the time of the call.
 * Without this, an inline rule would for ever see the props and state of the first render.
 */
export function followLatest<T>(read: () => T): T {
  // The copy has the shape of the original, which the compiler cannot follow through the recursion.
  return copyFollowing(read) as T;
}

/** `update` joins what it is given to the rest, so whatever is gone has to be named. */
export function withRemovals<T extends object>(before: T, now: T): T {
  const removed: Data = Object.fromEntries(Object.keys(before).map((key) => [key, undefined]));
  return { ...removed, ...now };
}
