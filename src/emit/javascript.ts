import { isData, isList } from '../tree/data.js';

export function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** A function, or an instance of a class such as a Standard Schema, is code that no literal can carry. */
function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * Writes a value as a JavaScript literal. It has no `<`, since the Semantq compiler cuts tags out of strings too.
 * `onCode` hears of each part that is left out.
 */
export function toSource(value: unknown, onCode?: () => void): string {
  const write = (item: unknown): string => toSource(item, onCode);
  if (typeof value === 'string' || value instanceof RegExp) {
    return JSON.stringify(String(value)).replace(/[<\u2028\u2029]/g, escapeCharacter);
  }
  if (Object(value) !== value) return String(value);
  if (value instanceof Date) return `new Date(${value.getTime()})`;
  if (isList(value)) return `[${value.map(write).join(', ')}]`;
  if (!isData(value) || !isPlainObject(value)) {
    onCode?.();
    return 'undefined';
  }
  const members = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    // Without the brackets, a member called __proto__ would set the object's prototype.
    .map(([key, item]) => `${key === '__proto__' ? `[${write(key)}]` : write(key)}: ${write(item)}`);
  return `{${members.join(', ')}}`;
}
