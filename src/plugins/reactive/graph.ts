import { cycleError } from './cycles.js';

export interface Signal {
  readonly observers: Set<Computation>;
}

export interface Computation extends Signal {
  readonly sources: Set<Signal | Computation>;
  /** It is doubtful when something further up has changed, which may or may not reach it. */
  state: 'clean' | 'doubtful' | 'dirty';
  /** What the message of a cycle calls it. */
  readonly name: () => string;
  /** Returns whether its observers must run again. */
  readonly run: (self: Computation) => boolean;
}

/** All that a computation has read, and all that those have read in turn. */
export function sourcesOf(computation: Computation): Set<Signal | Computation> {
  const found = new Set(computation.sources);
  for (const source of found) if ('sources' in source) for (const further of source.sources) found.add(further);
  return found;
}

/** Deeper than this, a run is put off until what it waits for is done, so a chain of any length fits the stack. */
const MAX_NESTED_RUNS = 40;

/** Unwinds the runs that are under way. Whoever catches errors around a read does so through `guard`. */
const PUT_OFF = new Error('put off');

/** Runs what depends on a change: each computation once, after its sources. */
export class Graph {
  /** Set while a cycle, or a run that is put off, unwinds the runs that are under way. */
  #interruption: Error | undefined;
  readonly #queue = new Set<Computation>();
  /** The computations that are being brought up to date. Each waits for the one after it. */
  readonly #path: Computation[] = [];
  readonly #onPath = new Set<Computation>();
  #nestedRuns = 0;

  add(name: Computation['name'], run: Computation['run']): Computation {
    const computation: Computation = { name, run, state: 'dirty', sources: new Set(), observers: new Set() };
    this.#queue.add(computation);
    return computation;
  }

  remove(computation: Computation): void {
    this.#forgetSources(computation);
    computation.state = 'clean';
  }

  track(reader: Computation | undefined, source: Signal): void {
    if (!reader) return;
    reader.sources.add(source);
    source.observers.add(reader);
  }

  notify({ observers }: Signal): void {
    for (const observer of observers) this.invalidate(observer);
  }

  invalidate(computation: Computation): void {
    const reached = computation.state === 'clean' ? [computation] : [];
    computation.state = 'dirty';
    for (const stale of reached) {
      this.#queue.add(stale);
      for (const observer of stale.observers) {
        if (observer.state !== 'clean') continue;
        observer.state = 'doubtful';
        reached.push(observer);
      }
    }
  }

  settle(): void {
    if (this.#path.length) return;
    for (const computation of this.#queue) {
      this.#queue.delete(computation);
      this.pull(computation);
    }
  }

  /** Brings one computation up to date. */
  pull(computation: Computation): void {
    if (computation.state === 'clean') return;
    const base = this.#path.length;
    if (this.#onPath.has(computation)) {
      const loop = [...this.#path.slice(this.#path.indexOf(computation)), computation];
      this.#interrupt(cycleError(loop.map(({ name }) => name())));
    }
    this.#push(computation);
    if (this.#nestedRuns >= MAX_NESTED_RUNS) this.#interrupt(PUT_OFF);
    while (this.#path.length > base) {
      try {
        this.#advance();
      } catch (error) {
        // Only the outermost pull takes an interruption up.
        if (base) throw error;
        this.#interruption = undefined;
        if (error === PUT_OFF) continue;
        while (this.#path.length) this.#pop();
        throw error;
      }
    }
  }

  /** Runs an action, and recovers from its errors. An interruption passes, even one that the action has swallowed. */
  guard<Result>(action: () => Result, recover: (error: unknown) => Result): Result {
    try {
      const result = action();
      if (!this.#interruption) return result;
    } catch (error) {
      if (!this.#interruption) return recover(error);
    }
    throw this.#interruption;
  }

  #interrupt(reason: Error): never {
    this.#interruption = reason;
    throw reason;
  }

  #advance(): void {
    const top = this.#path.at(-1);
    if (!top) return;
    if (top.state === 'dirty') {
      this.#forgetSources(top);
      this.#nestedRuns++;
      try {
        if (top.run(top)) this.notify(top);
      } finally {
        this.#nestedRuns--;
      }
    } else {
      // Sources are asked in the order of reading, since an earlier source may decide whether a later one is read at all.
      for (const source of top.sources) {
        if (!('state' in source) || source.state === 'clean') continue;
        if (this.#onPath.has(source)) top.state = 'dirty';
        else this.#push(source);
        return;
      }
    }
    this.#pop();
  }

  #push(computation: Computation): void {
    this.#path.push(computation);
    this.#onPath.add(computation);
  }

  #pop(): void {
    const top = this.#path.pop();
    if (!top) return;
    this.#onPath.delete(top);
    top.state = 'clean';
  }

  #forgetSources(computation: Computation): void {
    for (const source of computation.sources) source.observers.delete(computation);
    computation.sources.clear();
  }
}
