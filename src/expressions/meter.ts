import { isData, isFunction, isList, listOf } from '../tree/data.js';
import { mayOutgrow } from './growth.js';
import { applySpread } from './operators.js';
import {
  type Callable,
  checkMember,
  isBuiltInFunction,
  isIntlClass,
  isIntlInstance,
  listFrom,
  listsMembers,
  parseJson,
  reachInto,
  stringifyJson,
} from './sandbox.js';
import type { EagerOperator } from './syntax.js';

const MAX_CALL_DEPTH = 100;
/** A built-in method gets through about this many characters or items in the time of one step. */
const ITEMS_PER_STEP = 16;
/** Listing a member makes a key and a pair, which weigh as much as this many items. */
const ITEMS_PER_MEMBER = 8;
const LOCALE_STEPS = 50;
const CONSTRUCTOR_STEPS = 50;
/** An instance holds tens of kilobytes of locale data. */
const INTL_STEPS = 200;

const TAKES_CALLBACK = /^(every|filter|find|flatMap|map|reduce|some|sort|toSorted)/;
const PRINTS_ITEMS = /^(join|toString|sort|toSorted|flat)$/;
/** As callbacks these read the whole list, which they are given last. Other built-ins read two arguments at most. */
const READS_EVERY_ARGUMENT = /^(max|min|hypot|fromCharCode|fromCodePoint|UTC)$/;

/** What an evaluation throws when it has used up its steps. */
export class OverBudget extends RangeError {
  constructor(budget: number) {
    super(`it took more than ${budget} steps, which is limits.expressionSteps`);
  }
}

/**
 * Bounds the time and the memory of one evaluation. Work is paid for in steps, and no value may be bigger than the
 * budget. An item counts towards a size each time that it occurs, because `[a, a]` nested forty times takes only forty
 * steps to make, but has 2^40 items to print.
 */
export class Meter {
  #left: number;
  #depth = 0;
  #sizes: WeakMap<object, number> | undefined;
  /** How many joined texts of each length have not been copied into one piece yet. */
  #uncopied: Map<number, number> | undefined;

  constructor(readonly budget: number) {
    this.#left = budget;
  }

  spend(steps: number): void {
    this.#left -= steps;
    if (this.#left < 0 || Number.isNaN(this.#left)) throw new OverBudget(this.budget);
  }

  /** Runs the body of an arrow function. */
  enter(body: () => unknown): unknown {
    this.#depth++;
    if (this.#depth > MAX_CALL_DEPTH) throw new RangeError('it calls itself too deeply');
    const result = body();
    this.#depth--;
    return result;
  }

  /** Gives back a value, or throws if it is too big. It never looks inside an object, which may be a lazy row. */
  admit<T>(value: T): T {
    this.#allow(this.#sizeOf(value));
    return value;
  }

  /** The same for an object that the expression has made, whose keys and members count. */
  admitObject<T extends object>(object: T): T {
    let size = 1;
    for (const [key, member] of Object.entries(object)) {
      checkMember(key, member);
      size += Math.floor(key.length / ITEMS_PER_STEP) + this.#sizeOf(member);
    }
    return this.admit(this.#remember(object, size));
  }

  /** The same for what `+` or a template gives. Joining texts copies nothing until a character of the result is read. */
  admitJoined<T>(value: T): T {
    if (typeof value === 'string' && value.length > ITEMS_PER_STEP) {
      this.#uncopied ??= new Map();
      this.#uncopied.set(value.length, (this.#uncopied.get(value.length) ?? 0) + 1);
    }
    return this.admit(value);
  }

  /** The same for a value whose members are about to be listed. */
  admitForListing<T>(value: T): T {
    if (typeof value === 'string' || isList(value)) this.#allow(value.length * ITEMS_PER_MEMBER);
    return value;
  }

  /** Pays for reading a whole value, as a conversion or a comparison does, and gives it back. */
  scan<T>(value: T): T {
    this.spend(Math.floor(this.#sizeOf(value) / ITEMS_PER_STEP));
    return this.admit(value);
  }

  toText(value: unknown): string {
    return typeof value === 'string' ? value : String(this.scan(value));
  }

  /** Gives the name of a member that is about to be read. */
  toKey(owner: unknown, key: unknown): string {
    const name = String(this.scan(key));
    if (typeof owner === 'string' && name !== 'length') this.#payForCopy(owner.length);
    return name;
  }

  /** Pays for the conversions and comparisons that an operator is about to make. */
  payForOperands(operator: EagerOperator, left: unknown, right: unknown): void {
    if (typeof left === 'number' && typeof right === 'number') return;
    const operands = [left, right];
    if (/^[=!]=/.test(operator)) {
      const areTexts = typeof left === 'string' && typeof right === 'string';
      if (areTexts && left.length === right.length) this.scan(left);
      const converts = operator.length === 2 && typeof left !== typeof right;
      if (!converts || operands.some((operand) => operand === null || operand === undefined)) return;
    }
    if (operator === 'in' || operator === 'instanceof') operands.pop();
    for (const operand of operands) if (operator !== '+' || typeof operand !== 'string') this.scan(operand);
  }

  construct(callee: new (...args: unknown[]) => unknown, args: unknown[]): unknown {
    this.spend(isIntlClass(callee) ? INTL_STEPS : CONSTRUCTOR_STEPS);
    this.#payForArguments(args);
    const made = new callee(...args);
    return made instanceof Set ? this.admit(this.#remember(made, this.#sizeOf([...made]))) : made;
  }

  /** Calls a function, after paying for what it may allocate before it returns. */
  call(callee: Callable, owner: unknown, name: string, args: unknown[]): unknown {
    let paidFor = this.#payForArguments(args);
    if (/locale/i.test(name)) this.spend(LOCALE_STEPS);
    if (isIntlClass(callee)) this.spend(INTL_STEPS);
    if (typeof owner === 'string' || isList(owner)) {
      const ownerSize = PRINTS_ITEMS.test(name) ? this.#sizeOf(owner) : owner.length;
      this.#spendOnItems(ownerSize);
      paidFor += ownerSize;
      if (mayOutgrow(owner, name, args, this.budget)) throw new OverBudget(this.budget);
    }
    const result = this.#apply(callee, owner, name, args);
    if (typeof result === 'string') this.#spendOnItems(Math.max(0, result.length - paidFor));
    return this.admit(result);
  }

  #apply(callee: Callable, owner: unknown, name: string, args: unknown[]): unknown {
    if (callee === stringifyJson) return this.#stringify(args[0]);
    if (callee === listFrom) this.#allow(Number(Reflect.get(new Object(args[0]), 'length')));
    if (listsMembers(callee)) return this.#listMembers(callee, args[0]);
    if (callee === Object.fromEntries) this.spend(listOf(args[0]).length);
    // These two change a list in place, so they get a copy.
    const receiver = isList(owner) && (name === 'sort' || name === 'reverse') ? [...owner] : owner;
    const result = callee.apply(receiver, this.#withMeteredCallback(callee, owner, name, args));
    if (callee === parseJson || (isIntlInstance(owner) && isList(result))) return this.#admitTree(result);
    if (callee === Object.fromEntries && isData(result)) return this.admitObject(result);
    if (typeof owner !== 'string' || name !== 'matchAll') return result;
    const keep = this.#keeping();
    return applySpread(result, (match) => {
      this.spend(1);
      keep(match);
    });
  }

  #listMembers(list: Callable, value: unknown): unknown {
    const members = listOf(list(this.admitForListing(value)));
    this.#spendOnItems(members.length * ITEMS_PER_MEMBER);
    return members;
  }

  #withMeteredCallback(callee: Callable, owner: unknown, name: string, args: unknown[]): unknown[] {
    const comesSecond = callee === listFrom || (typeof owner === 'string' && name.startsWith('replace'));
    if (!comesSecond && !(isList(owner) && TAKES_CALLBACK.test(name))) return args;
    const position = comesSecond ? 1 : 0;
    const callback = args[position];
    if (!isFunction(callback)) return args;
    const run = isBuiltInFunction(callback) ? this.#metered(callback) : callback;
    const keep = comesSecond || /map$/i.test(name) ? this.#keeping() : undefined;
    const passed = keep ? (...given: unknown[]) => keep(run(...given)) : run;
    return args.map((arg, index) => (index === position ? passed : arg));
  }

  /** An arrow function pays as it runs. A built-in that is used as a callback has to be made to. */
  #metered(builtIn: Callable): Callable {
    const count = READS_EVERY_ARGUMENT.test(builtIn.name) ? Infinity : 2;
    return (...args) => {
      this.spend(1);
      return this.call(builtIn, undefined, '', args.slice(0, count));
    };
  }

  /** Gives a function that passes values on, until together they are too big to keep. */
  #keeping(): (value: unknown) => unknown {
    let size = 0;
    return (value) => {
      size += this.#sizeOf(value);
      this.#allow(size);
      return value;
    };
  }

  /** Only here are rows and the host's objects printed, so the text is measured while it grows. */
  #stringify(value: unknown): string | undefined {
    let size = 0;
    return JSON.stringify(value, (key, member: unknown) => {
      // The index of an item is not printed.
      size += (/^\d{1,7}$/.test(key) ? 1 : key.length + 1) + (typeof member === 'string' ? member.length : 0);
      this.#allow(size);
      this.#spendOnItems(1);
      return isData(member) ? reachInto(member) : member;
    });
  }

  /** Admits plain data that a built-in has made from nothing, so that no row can be in it. */
  #admitTree(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    const members = Object.values(value);
    this.spend(isList(value) ? 1 : 1 + members.length);
    for (const member of members) this.#admitTree(member);
    return isList(value) ? this.admit(value) : this.admitObject(value);
  }

  #payForArguments(args: readonly unknown[]): number {
    const size = args.reduce((sum: number, arg) => sum + (isFunction(arg) ? 1 : this.#sizeOf(arg)), 1);
    this.#allow(size);
    this.#spendOnItems(size);
    return size;
  }

  #payForCopy(length: number): void {
    const count = this.#uncopied?.get(length);
    if (!count) return;
    this.#uncopied?.set(length, count - 1);
    this.#spendOnItems(length);
  }

  #sizeOf(value: unknown): number {
    if (typeof value === 'string') return value.length || 1;
    if (isFunction(value)) return String(value).length;
    if (typeof value !== 'object' || value === null) return 1;
    const known = this.#sizes?.get(value);
    if (known !== undefined) return known;
    if (isList(value)) return this.#measure(value);
    return value instanceof RegExp ? value.source.length : 1;
  }

  /** A list is paid for when it is first seen. One inside it that is new too costs a step, as a literal would. */
  #measure(list: readonly unknown[]): number {
    this.#spendOnItems(list.length);
    // A list from the host may hold itself.
    this.#remember(list, 1);
    let size = 1;
    for (const item of list) {
      if (isList(item) && !this.#sizes?.has(item)) this.spend(1);
      size += this.#sizeOf(item);
    }
    this.#remember(list, size);
    return size;
  }

  #remember<T extends object>(value: T, size: number): T {
    this.#sizes ??= new WeakMap();
    this.#sizes.set(value, size);
    return value;
  }

  #spendOnItems(count: number): void {
    this.spend(count / ITEMS_PER_STEP);
  }

  #allow(size: number): void {
    if (size > this.budget) throw new OverBudget(this.budget);
  }
}
