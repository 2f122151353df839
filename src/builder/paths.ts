// Finds where a value stands among a module's exports, so that written code can refer to it there.
import { isData, isFunction, isList } from '../tree/data.js';

/** An export's name, and then the keys that lead on from it. */
export type Path = readonly [name: string, ...keys: (string | number)[]];

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return isData(value) && [Object.prototype, null].includes(Reflect.getPrototypeOf(value));
}

function membersOf(value: unknown): [string | number, unknown][] {
  if (isList(value)) return [...value.entries()];
  return isPlainObject(value) ? Object.entries(value) : [];
}

/** The shortest path to each object and function. */
export function pathsIn(exports: object): Map<unknown, Path> {
  const paths = new Map<unknown, Path>();
  function note(value: unknown, path: Path): void {
    const hasIdentity = isData(value) || isList(value) || isFunction(value);
    if (hasIdentity && !paths.has(value)) paths.set(value, path);
  }
  for (const [name, value] of Object.entries(exports)) note(value, [name]);
  // A map's loop also visits what is added during it, so this goes level by level.
  for (const [value, path] of paths) for (const [key, member] of membersOf(value)) note(member, [...path, key]);
  return paths;
}

export const IDENTIFIER = /^[a-z_$][\w$]*$/i;

export function accessTo(object: string, path: Path): string {
  const access = (key: string | number): string => (IDENTIFIER.test(`${key}`) ? `.${key}` : `[${JSON.stringify(key)}]`);
  return object + path.map(access).join('');
}
