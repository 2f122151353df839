import { isData, isFunction, isList } from '../tree/data.js';
import { applySpread } from './operators.js';
import type { Callable } from './sandbox.js';

const MAX_CALL_DEPTH = 100;
/** A built-in method gets through about this many characters or items in the time of one step. */
const ITEMS_PER_STEP = 16;
const LOCALE_STEPS = 50;

/** What an evaluation throws when it has used up its steps. */
export class OverBudget extends RangeError {
  constructor(budget: number) {
    super(`it took more than ${budget} steps, which is limits.expressionSteps`);
  }
}

/** Bounds the time and the memory of one evaluation. */
export class Meter {
  #left: number;
  #depth = 0;
  #sizes: WeakMap<object, number> | undefined;

  constructor(readonly budget: number) {
    this.#left = budget;
  }

  spend(steps: number): void {
    this.#left -= steps;
    if (this.#left < 0 || Number.isNaN(this.#left)) this.#stop();
  }

  /** Runs the body of an arrow function. */
  enter(body: () => unknown): unknown {
    this.#depth++;
    if (this.#depth > MAX_CALL_DEPTH) throw new RangeError('it calls itself too deeply');
    const result = body();
    this.#depth--;
    return result;
  }

  /**
   * Gives back a value that was just made, or throws if it is too big. An item counts each time that it occurs, because
   * `[a, a]` nested forty times takes only forty steps to make, but has 2^40 items to print.
   */
  admit<T>(value: T, contents: readonly unknown[] | undefined = isList(value) ? value : undefined): T {
    const size = contents?.reduce((sum: number, item) => sum + this.#sizeOf(item), 1) ?? this.#sizeOf(value);
    this.#allow(size);
    if (contents && typeof value === 'object' && value !== null) {
      this.#sizes ??= new WeakMap();
      this.#sizes.set(value, size);
    }
    this.spend((contents?.length ?? 0) / ITEMS_PER_STEP);
    return value;
  }

  /** Calls a function, after paying for what it may allocate before it returns. */
  call(callee: Callable, owner: unknown, name: string, args: unknown[]): unknown {
    const length = typeof owner === 'string' || isList(owner) ? owner.length : 0;
    const [first, second] = this.admit(args);
    this.spend((length + this.#sizeOf(args)) / ITEMS_PER_STEP + (/locale/i.test(name) ? LOCALE_STEPS : 0));
    if (name === 'repeat') this.#allow(length * Number(first));
    if (name.startsWith('pad')) this.#allow(Number(first));
    if (name === 'join') this.#allow(length * String(first).length);
    if (name.startsWith('replace') && typeof second !== 'function') {
      const replacement = String(second);
      // $` and $' insert the text before or after each match, which can be nearly all of it.
      const copies = /\$[`']/.test(replacement) ? length : 1;
      this.#allow((length * replacement.length * copies) / ITEMS_PER_STEP);
    }
    const gathersResults = name === 'flatMap' || name.startsWith('replace');
    const passed = args.map((arg) => (gathersResults && isFunction(arg) ? this.#charging(arg) : arg));
    // These two change a list in place, so they get a copy.
    const receiver = isList(owner) && (name === 'sort' || name === 'reverse') ? [...owner] : owner;
    const result = callee.apply(receiver, passed);
    if (name === 'fromEntries') return this.admit(result, args);
    return this.admit(name === 'matchAll' ? applySpread(result) : result);
  }

  /** Makes a callback pay for the size of each result, since the method that calls it keeps them all. */
  #charging(callback: Callable): Callable {
    return (...args) => {
      const result = callback(...args);
      this.spend(this.#sizeOf(result));
      return result;
    };
  }

  #sizeOf(value: unknown): number {
    if (typeof value === 'string') return value.length || 1;
    if (isList(value)) return this.#sizes?.get(value) ?? value.length;
    return isData(value) ? (this.#sizes?.get(value) ?? 1) : 1;
  }

  #allow(size: number): void {
    if (size > this.budget) this.#stop();
  }

  #stop(): never {
    throw new OverBudget(this.budget);
  }
}
