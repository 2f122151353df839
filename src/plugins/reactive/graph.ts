import { FormiqueError } from '../../tree/error.js';

export interface Signal {
  readonly observers: Set<Computation>;
}

export interface Computation extends Signal {
  readonly sources: Set<Signal | Computation>;
  /** `doubtful`: something further up changed, which may or may not reach it. */
  state: 'clean' | 'doubtful' | 'dirty';
  /** For the message of a cycle. */
  readonly name: () => string;
  /** Returns whether its observers must run again. */
  readonly run: (self: Computation) => boolean;
}

/** Deeper than this, a run is put off until what it waits for is done, so a chain of any length fits the stack. */
const MAX_NESTED_RUNS = 40;

/** Unwinds the runs that are under way. Whoever catches errors around a read must check `graph.interruption`. */
const PUT_OFF = new Error('put off');

export function cycleError(names: readonly string[]): FormiqueError {
  const path = names.filter((name, index) => name !== names[index - 1]);
  return new FormiqueError(
    'cycle',
    `These fields depend on each other: ${[...path, ...(path[1] ? [] : path)].join(' → ')}. Remove one of the references.`,
  );
}

/** Runs what depends on a change: each computation once, after its sources. */
export class Graph {
  interruption: Error | undefined;
  readonly #queue = new Set<Computation>();
  /** Each waits for the next. */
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
    reader?.sources.add(source);
    if (reader) source.observers.add(reader);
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
      throw (this.interruption = cycleError(loop.map(({ name }) => name())));
    }
    this.#push(computation);
    if (this.#nestedRuns >= MAX_NESTED_RUNS) throw (this.interruption = PUT_OFF);
    while (this.#path.length > base) {
      try {
        this.#advance();
      } catch (error) {
        if (base) throw error;
        this.interruption = undefined;
        if (error === PUT_OFF) continue;
        while (this.#path.length) this.#pop();
        throw error;
      }
    }
  }

  #advance(): void {
    const top = this.#path.at(-1)!;
    if (top.state === 'dirty') {
      this.#forgetSources(top);
      this.#nestedRuns++;
      try {
        if (top.run(top)) this.notify(top);
      } finally {
        this.#nestedRuns--;
      }
    } else {
      // In the order of reading, since an earlier source may decide whether a later one is read at all.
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
    const top = this.#path.pop()!;
    this.#onPath.delete(top);
    top.state = 'clean';
  }

  #forgetSources(computation: Computation): void {
    for (const source of computation.sources) source.observers.delete(computation);
    computation.sources.clear();
  }
}
