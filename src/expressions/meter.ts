import { isData, isList } from '../tree/data.js';
import type { Callable } from './sandbox.js';

const MAX_CALL_DEPTH = 100;
/** A built-in method gets through about this many characters or items in the time of one step. */
const ITEMS_PER_STEP = 16;
const LOCALE_STEPS = 50;

/** Bounds the time and the memory of one evaluation. */
export class Meter {
  #left: number;
  #depth = 0;
  #sizes: WeakMap<object, number> | undefined;

  constructor(readonly budget: number) {
    this.#left = budget;
  }

  spend(steps: number): void {
    if (!((this.#left -= steps) >= 0)) this.#stop();
  }

  /** Runs the body of an arrow function. */
  enter(body: () => unknown): unknown {
    if (++this.#depth > MAX_CALL_DEPTH) throw new RangeError('it calls itself too deeply');
    const result = body();
    this.#depth--;
    return result;
  }

  /**
   * Passes a value that was just made, unless it is too big. What it holds counts each time that it occurs, since
   * [a, a], nested forty times, takes forty steps to make and for ever to print.
   */
  made<T>(value: T, contents: readonly unknown[] | undefined = isList(value) ? value : undefined): T {
    const size = contents?.reduce((sum: number, item) => sum + this.#sizeOf(item), 1) ?? this.#sizeOf(value);
    if (size > this.budget) this.#stop();
    if (contents) (this.#sizes ??= new WeakMap()).set(value as object, size);
    this.spend((contents?.length ?? 0) / ITEMS_PER_STEP);
    return value;
  }

  /** Calls a function, after paying for what it may allocate before it returns. */
  call(callee: Callable, owner: unknown, name: string, args: unknown[]): unknown {
    const { length = 0 } = typeof owner === 'string' || isList(owner) ? owner : {};
    const [first, second] = this.made(args);
    this.spend((length + this.#sizeOf(args)) / ITEMS_PER_STEP + (/locale/i.test(name) ? LOCALE_STEPS : 0));
    if (name === 'repeat') this.#allow(length * Number(first));
    if (name.startsWith('pad')) this.#allow(Number(first));
    if (name === 'join') this.#allow(length * String(first).length);
    if (name.startsWith('replace') && typeof second !== 'function') {
      this.#allow((length * String(second).length * (/\$[`']/.test(String(second)) ? length : 1)) / ITEMS_PER_STEP);
    }
    const gathers = name === 'flatMap' || name.startsWith('replace');
    const passed = args.map((arg) => (gathers && typeof arg === 'function' ? this.#charging(arg as Callable) : arg));
    // These two change a list in place, so they get a copy.
    const receiver = isList(owner) && (name === 'sort' || name === 'reverse') ? [...owner] : owner;
    const result = callee.apply(receiver, passed);
    if (name === 'fromEntries') return this.made(result, args);
    return this.made(name === 'matchAll' ? [...(result as Iterable<unknown>)] : result);
  }

  #charging(callback: Callable): Callable {
    return (...args) => {
      const result = callback(...args);
      this.spend(this.#sizeOf(result));
      return result;
    };
  }

  #sizeOf(value: unknown): number {
    if (typeof value === 'string') return value.length || 1;
    return isList(value) || isData(value) ? (this.#sizes?.get(value) ?? (isList(value) ? value.length : 1)) : 1;
  }

  #allow(size: number): void {
    if (size > this.budget) this.#stop();
  }

  #stop(): never {
    throw new RangeError(`it took more than ${this.budget} steps, which is limits.expressionSteps`);
  }
}
