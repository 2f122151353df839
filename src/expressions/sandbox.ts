// Everything that an expression can reach. What is not listed here does not exist for it.
import { type Data, isData, isFile, isFunction, isList, own, put } from '../tree/data.js';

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

export function listFrom(source: ArrayLike<unknown>, map?: Callable): unknown[] {
  return map === undefined ? Array.from(source) : Array.from(source, map);
}

export function parseJson(text: string): unknown {
  return JSON.parse(text);
}

export function stringifyJson(value: unknown): string {
  return JSON.stringify(value);
}

/** What `Object.entries` and a spread into an object see. */
export function entriesOf(value: unknown): [string, unknown][] {
  return Object.entries(membersOf(value));
}

const OBJECT = {
  keys: (value: unknown) => Object.keys(membersOf(value)),
  values: (value: unknown): unknown[] => Object.values(membersOf(value)),
  entries: entriesOf,
  fromEntries: Object.fromEntries,
};

export function listsMembers(callee: Callable): boolean {
  return callee === OBJECT.keys || callee === OBJECT.values || callee === OBJECT.entries;
}

function builtIns(): Data {
  return {
    ...{ undefined, NaN, Infinity, Math, Date, Intl, Number, String, Boolean, RegExp, Set },
    ...{ parseInt, parseFloat, isNaN, isFinite, encodeURIComponent, decodeURIComponent },
    Array: { isArray: Array.isArray, from: listFrom },
    Object: OBJECT,
    JSON: { parse: parseJson, stringify: stringifyJson },
  };
}

/** The host's functions are bound, since a function that is turned into text would otherwise show its source. */
export function createGlobals(functions: Data): Data {
  const globals = builtIns();
  for (const [name, value] of Object.entries(functions)) {
    put(globals, name, isFunction(value) && !isConstructor(value) ? value.bind(undefined) : value);
  }
  return globals;
}

export function isBuiltInGlobal(name: string): boolean {
  return Object.hasOwn(builtIns(), name);
}

const BUILT_IN_FUNCTIONS = new Set(
  Object.values(builtIns()).flatMap((global) => {
    const members = Object.values(Object.getOwnPropertyDescriptors(new Object(global))).map(
      ({ value }): unknown => value,
    );
    return [global, ...members].filter(isFunction);
  }),
);

export function isBuiltInFunction(value: Callable): boolean {
  return BUILT_IN_FUNCTIONS.has(value);
}

export function isIntlClass(value: unknown): boolean {
  return INTL_CLASSES.some((name) => value === Intl[name]);
}

export function isIntlInstance(value: unknown): boolean {
  return INTL_CLASSES.some((name) => value instanceof Intl[name]);
}

export function isConstructor(value: unknown): value is new (...args: unknown[]) => unknown {
  return value === Date || value === RegExp || value === Set || isIntlClass(value);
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
  return isIntlInstance(owner) ? /^(format(Range)?(ToParts)?|select|compare)$/ : undefined;
}

function isPlain(value: unknown): value is Data {
  if (value === Math || value === Intl || !isData(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

function notAllowed(key: string): TypeError {
  return new TypeError(`"${key}" is not allowed in an expression`);
}

/** Refuses functions and unknown objects. In Firefox, `RegExp` lists the text that the page last matched. */
export function checkReach(value: unknown): unknown {
  if (Object(value) !== value || isPlain(value) || allowedMembers(value)) return value;
  throw new TypeError('looking into anything but plain data, a list or a text is not allowed in an expression');
}

/** What shows of a value whose members are listed. A date, a file and the like have none, whatever was put on them. */
export function reachInto(value: unknown): unknown {
  return isData(checkReach(value)) && !isPlain(value) ? {} : value;
}

function membersOf(value: unknown): object {
  if (value === null || value === undefined) throw new TypeError(`cannot list the members of ${value}`);
  return new Object(reachInto(value));
}

/** JavaScript calls these members by itself, where the meter cannot see what they give. */
export function checkMember(key: string, member: unknown): void {
  if (isFunction(member) && /^(toString|valueOf|toJSON)$/.test(key)) throw notAllowed(key);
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
