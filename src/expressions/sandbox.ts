// Everything that an expression can reach. What is not listed here does not exist for it.
import { type Data, isData, isFile, isList, own } from '../tree/data.js';

export type Callable = (...args: unknown[]) => unknown;

const INTL_CLASSES = [
  'Collator',
  'DateTimeFormat',
  'ListFormat',
  'NumberFormat',
  'PluralRules',
  'RelativeTimeFormat',
] as const;
const intlClasses = (): unknown[] => INTL_CLASSES.map((name) => Intl[name]);

const STRING_MEMBERS =
  /^(at|char(Code)?At|codePointAt|concat|(ends|starts)With|includes|(i|lastI)ndexOf|localeCompare|match(All)?|normalize|pad(End|Start)|repeat|replace(All)?|search|slice|split|substr(ing)?|to(Locale)?(Low|Upp)erCase|toString|trim(End|Start)?)$/;
const ARRAY_MEMBERS =
  /^(at|concat|every|filter|find(Last)?(Index)?|flat(Map)?|includes|(i|lastI)ndexOf|join|map|reduce(Right)?|reverse|slice|some|sort|to(Reversed|Sorted|Spliced|String)|with)$/;

export function createGlobals(maxLength: number): Data {
  const from = (source: ArrayLike<unknown>, map?: Callable): unknown[] => {
    if (source.length > maxLength) throw new RangeError('the list is too long');
    return Array.from(source, map as Callable);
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
  return value === Date || value === RegExp || value === Set || intlClasses().includes(value);
}

function isStatic(owner: unknown, key: string): boolean {
  if (owner === Math) return Object.hasOwn(Math, key);
  if (owner === Intl) return (INTL_CLASSES as readonly string[]).includes(key);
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
  const isIntl = intlClasses().some((type) => owner instanceof (type as Callable));
  return isIntl ? /^(format(Range)?(ToParts)?|select|compare)$/ : undefined;
}

function isPlain(value: unknown): value is Data {
  return (
    value !== Math &&
    value !== Intl &&
    isData(value) &&
    [null, Object.prototype].includes(Object.getPrototypeOf(value) as object | null)
  );
}

/** A method is handed out only to be called on the spot, so that no call escapes the meter. */
export function readMember(owner: unknown, key: string, isCalled: boolean): unknown {
  if (owner === null || owner === undefined) throw new TypeError(`cannot read "${key}" of ${owner}`);
  if (isPlain(owner)) return own(owner, key);
  const object = Object(owner) as Data;
  const isOwnData = (typeof owner === 'string' || isList(owner)) && Object.hasOwn(object, key);
  if (isOwnData || isStatic(owner, key) || !(key in object)) return object[key];
  if (!allowedMembers(owner)?.test(key) || (typeof object[key] === 'function' && !isCalled)) {
    throw new TypeError(`"${key}" is not allowed in an expression`);
  }
  return object[key];
}
