// Writes values as JavaScript. Data is spelled out, and whatever has behaviour is referred to where it is exported.
import { isData, isFunction, isList } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import { accessTo, IDENTIFIER, isPlainObject, type Path } from './paths.js';

/** For a function or an instance that no module exports, such as one that was made while a schema was read. */
export class Unwritable extends FormiqueError {
  constructor() {
    super(
      'bad-schema',
      'The form has a function that cannot be reached from its exports. Export it in plain objects and arrays.',
    );
  }
}

/** A call for the written code to make. */
export class Call {
  readonly args: readonly unknown[];

  constructor(
    readonly callee: (...args: never[]) => unknown,
    ...args: readonly unknown[]
  ) {
    this.args = args;
  }
}

/** A module that written code may refer to. */
export interface Home {
  /** What the code calls it. */
  readonly name: string;
  readonly paths: ReadonlyMap<unknown, Path>;
}

export interface Reference {
  readonly home: Home;
  readonly path: Path;
}

export interface Homes {
  /** What the engine exports is always referred to. */
  readonly engine: Home;
  /** Of the form's own module, only what cannot be spelled out is referred to, unless `isLive` is set. */
  readonly source: Home | undefined;
  readonly isLive?: boolean | undefined;
}

export interface Written {
  readonly code: string;
  /** The statements that have to come before it. */
  readonly declarations: readonly string[];
  readonly references: readonly Reference[];
}

/** What is inside a value that can be spelled out, and nothing for any other. */
function contentsOf(value: unknown): readonly unknown[] | undefined {
  if (value instanceof Map || value instanceof Set) return Array.from<unknown>(value);
  if (isList(value)) return value;
  if (isPlainObject(value)) return Object.values(value);
  if (value instanceof RegExp || value instanceof Date) return [];
  if (value instanceof Call) return value.args;
  return isData(value) || isFunction(value) || typeof value === 'symbol' ? undefined : [];
}

function isOnlyData(value: unknown, around: readonly unknown[] = []): boolean {
  return !around.includes(value) && !!contentsOf(value)?.every((inner) => isOnlyData(inner, [...around, value]));
}

function writeScalar(value: unknown): string {
  // A module may be put in a page, where "</script" or "<!--" would end or spoil its element.
  if (typeof value === 'string') return JSON.stringify(value).replaceAll('<', '\\x3c');
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : String(value);
}

function writeKey(key: string): string {
  if (key === '__proto__') return '["__proto__"]';
  return IDENTIFIER.test(key) ? key : writeScalar(key);
}

/** An object that stands in the value twice is declared once, so that it stays one object. */
class ValueWriter {
  readonly #references: Reference[] = [];
  readonly #declarations: string[] = [];
  readonly #counts = new Map<unknown, number>();
  readonly #names = new Map<unknown, string>();
  readonly #open = new Set<unknown>();

  constructor(readonly homes: Homes) {}

  writeAll(value: unknown): Written {
    this.#count(value);
    return { code: this.#write(value), declarations: this.#declarations, references: this.#references };
  }

  #homeOf(value: unknown): Home | undefined {
    const { engine, source, isLive } = this.homes;
    if (engine.paths.has(value)) return engine;
    return source?.paths.has(value) && (isLive || !isOnlyData(value)) ? source : undefined;
  }

  #count(value: unknown): void {
    if (typeof value !== 'object' || !value || this.#homeOf(value)) return;
    const count = this.#counts.get(value) ?? 0;
    this.#counts.set(value, count + 1);
    if (!count) for (const inner of contentsOf(value) ?? []) this.#count(inner);
  }

  #write(value: unknown): string {
    const home = this.#homeOf(value);
    const path = home?.paths.get(value);
    if (home && path) {
      this.#references.push({ home, path });
      return accessTo(home.name, path);
    }
    const known = this.#names.get(value);
    if (known) return known;
    if (!contentsOf(value) || this.#open.has(value)) throw new Unwritable();
    this.#open.add(value);
    const text = this.#spell(value);
    this.#open.delete(value);
    if ((this.#counts.get(value) ?? 0) < 2) return text;
    const name = `shared${this.#names.size}`;
    this.#names.set(value, name);
    this.#declarations.push(`const ${name} = ${text};`);
    return name;
  }

  #spell(value: unknown): string {
    if (value instanceof Call)
      return `${this.#write(value.callee)}(${value.args.map((arg) => this.#write(arg)).join(', ')})`;
    if (value instanceof Date) return `new Date(${value.getTime()})`;
    if (value instanceof RegExp) return `new RegExp(${writeScalar(value.source)}, ${writeScalar(value.flags)})`;
    if (value instanceof Map) return `new Map(${this.#spell([...value])})`;
    if (value instanceof Set) return `new Set(${this.#spell([...value])})`;
    if (isList(value)) return `[${Array.from(value, (item) => this.#write(item)).join(', ')}]`;
    if (!isData(value)) return writeScalar(value);
    const members = Object.entries(value).map(([key, member]) => `${writeKey(key)}: ${this.#write(member)}`);
    return `{ ${members.join(', ')} }`;
  }
}

export function writeValue(value: unknown, homes: Homes): Written {
  return new ValueWriter(homes).writeAll(value);
}
