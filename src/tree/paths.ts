/** The name of the buttons that ask the server for another view. Formique's hidden controls start with it. */
export const RESERVED_NAME = '_formique';

/** Paths are only ever built, never split, so a name may hold dots and brackets. */
export function joinPath(parent: string, key: string | number): string {
  if (typeof key === 'number') return `${parent}[${key}]`;
  return parent && key ? `${parent}.${key}` : parent || key;
}
