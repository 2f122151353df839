import { type Data, isData, isList, put } from '../../tree/data.js';

const STANDARD = '~standard';

const isPlain = (value: unknown): value is Data => isData(value) && Object.getPrototypeOf(value) === Object.prototype;
const isStandardSchema = (value: unknown): value is Data => isData(value) && STANDARD in value;

/** Equal for props that are written inline and so are new objects on every render. */
export function signatureOf(...parts: unknown[]): string {
  return JSON.stringify(parts, (_, value: unknown) => {
    // A validator's insides may be cyclic, and `followLatest` keeps it current.
    if (isStandardSchema(value)) return STANDARD;
    return typeof value === 'function' || value instanceof RegExp ? String(value) : value;
  });
}

/**
 * A copy of what `read` gives, whose functions call those that it gives at the time of the call.
 * Without this, an inline rule would for ever see the props and state of the first render.
 */
export function followLatest<T>(read: () => T): T {
  const value: unknown = read();
  const follow = (key: string | number): unknown => followLatest(() => (read() as Data | undefined)?.[key]);
  if (typeof value === 'function') {
    const apply = (first: typeof value, self: unknown, args: unknown[]): unknown => {
      const current = read();
      return Reflect.apply(typeof current === 'function' ? current : first, self, args);
    };
    // A proxy keeps the properties of the function.
    return new Proxy(value, { apply }) as T;
  }
  if (isList(value)) return value.map((_, index) => follow(index)) as T;
  if (isStandardSchema(value)) return { [STANDARD]: follow(STANDARD) } as T;
  if (!isPlain(value)) return value as T;
  const copy = { ...value };
  for (const key of Object.keys(copy)) put(copy, key, follow(key));
  return copy as T;
}
