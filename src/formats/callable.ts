/** A function from a definition can be called with anything, and nothing is known about its result. */
export function isCallable(value: unknown): value is (...args: unknown[]) => unknown {
  return typeof value === 'function';
}
