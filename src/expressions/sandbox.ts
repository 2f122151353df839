// Everything that an expression can reach. What is not listed here does not exist for it.
import { type Data, isData, isFile, isFunction, isList, own } from '../tree/data.js';

export type Callable = (...args: unknown[]) => unknown;

const INTL_CLASSES = [
  'Collator',
  'DateTimeFormat',
  'ListFormat',
  'NumberFormat',
  'PluralRules',
  'RelativeTimeFormat',
] as const;

const STRING_MEMBERS =
  /^(at|char(Code)?At|codePointAt|concat|(ends|starts)With|includes|(i|lastI)ndexOf|localeCompare|match(All)?|normalize|pad(End|Start)|repeat|replace(All)?|search|slice|split|substr(ing)?|to(Locale)?(Low|Upp)erCase|toString|trim(End|Start)?)$/;
const ARRAY_MEMBERS =
  /^(at|concat|every|filter|find(Last)?(Index)?|flat(Map)?|includes|(i|lastI)ndexOf|join|map|reduce(Right)?|reverse|slice|some|sort|to(Reversed|Sorted|Spliced|String)|with)$/;

export function createGlobals(maxLength: number): Data {
  const from = (source: ArrayLike<unknown>, map?: Callable): unknown[] => {
    if (source.length > maxLength) throw new RangeError('the list is too long');
    return map === undefined ? Array.from(source) : Array.from(source, map);
  };
  return {
    ...{ undefined, NaN, Infinity, Math, Date, Intl, Number, String, Boolean, RegExp, Set },
    ...{ parseInt, parseFloat, isNaN, isFinite, encodeURIComponent, decodeURIComponent },
    Array: { isArray: Array.isArray, from },
    Object: { keys: Object.keys, values: Object.values, entries: Object.entries, fromEntries: Object.fromEntries },
    JSON: { parse: (text: string): unknown => JSON.parse(text), stringify: (value: unknown) => JSON.stringify(value) },
  };
}

export function isBuiltInGlobal(name: string): boolean {
  return Object.hasOwn(createGlobals(0), name);
}

export function isConstructor(value: unknown): value is new (...args: unknown[]) => unknown {
  return value === Date || value === RegExp || value === Set || INTL_CLASSES.some((name) => value === Intl[name]);
}

function isStatic(owner: unknown, key: string): boolean {
  if (owner === Math) return Object.hasOwn(Math, key);
  if (owner === Intl) return INTL_CLASSES.some((name) => name === key);
  if (owner === Date) return /^(now|parse|UTC)$/.test(key);
  if (owner === String) return /^from(CharCode|CodePoint)$/.test(key);
  return owner === Number && /^(is[A-Z]|parse|[A-Z])/.test(key) && Object.hasOwn(Number, key);
}

function allowedMembers(owner: unknown): RegExp | undefined {
  if (typeof owner === 'string') return STRING_MEMBERS;
  if (typeof owner === 'number' || typeof owner === 'boolean') return /^to[A-Z]/;
  if (isList(owner)) return ARRAY_MEMBERS;
  if (owner instanceof Date) return /^(get[A-Z]|to[A-Z]|valueOf$)/;
  if (owner instanceof RegExp) return /^(test|exec|source|flags)$/;
  if (owner instanceof Set) return /^(has|size)$/;
  if (isFile(owner)) return /^(name|size|type|lastModified)$/;
  const isIntl = INTL_CLASSES.some((name) => owner instanceof Intl[name]);
  return isIntl ? /^(format(Range)?(ToParts)?|select|compare)$/ : undefined;
}

function isPlain(value: unknown): value is Data {
  if (value === Math || value === Intl || !isData(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

function notAllowed(key: string): TypeError {
  return new TypeError(`"${key}" is not allowed in an expression`);
}

/** A method is handed out only to be called on the spot, so that no call escapes the meter. */
export function readMember(owner: unknown, key: string, isCalled: boolean): unknown {
  if (owner === null || owner === undefined) throw new TypeError(`cannot read "${key}" of ${owner}`);
  if (isPlain(owner)) return own(owner, key);
  // A string or a number gets its wrapper, and an object stays itself.
  const object = new Object(owner);
  const isOwnData = (typeof owner === 'string' || isList(owner)) && Object.hasOwn(object, key);
  if (isOwnData || isStatic(owner, key) || !(key in object)) return Reflect.get(object, key);
  if (!allowedMembers(owner)?.test(key)) throw notAllowed(key);
  const member: unknown = Reflect.get(object, key);
  if (isFunction(member) && !isCalled) throw notAllowed(key);
  return member;
}
