import type { Field } from '../../fields/field.js';
import { groupEntries } from '../../tree/data.js';
import { indexByIds, type Likeness, likenessOf, unpostedIn } from './likeness.js';

/** Pairs rows that arrive with those that a list has, by one kind of evidence after another. Each row serves once. */
export class Matching {
  /** By the position of the row that arrives. */
  readonly found = new Map<number, Field>();
  readonly free: Set<Field>;
  readonly #byId: ReadonlyMap<string, Field>;

  constructor(
    readonly rows: readonly Field[],
    readonly arrivals: readonly Likeness[],
  ) {
    this.free = new Set(rows);
    this.#byId = indexByIds(rows);
  }

  /** Whether both sides have ids, so that a row with none of them is known to be new. */
  get usesIds(): boolean {
    return this.#byId.size > 0 && this.arrivals.some(({ ids }) => ids.length);
  }

  get isComplete(): boolean {
    return this.found.size === this.arrivals.length;
  }

  /** Gives each row that has no match yet the first of its candidates that is free. */
  pass(candidatesOf: (arrival: Likeness, index: number) => readonly (Field | undefined)[]): void {
    this.arrivals.forEach((arrival, index) => {
      if (this.found.has(index)) return;
      const row = candidatesOf(arrival, index).find((candidate) => candidate && this.free.has(candidate));
      if (!row) return;
      this.found.set(index, row);
      this.free.delete(row);
    });
  }

  /** A row whose id agrees with what is `expected` of it comes first, since a script can change a hidden answer. */
  byIds(expected: readonly (Field | undefined)[]): void {
    const holdersOf = ({ ids }: Likeness): (Field | undefined)[] => ids.map((id) => this.#byId.get(id));
    this.pass((arrival, index) => holdersOf(arrival).filter((row) => row === expected[index]));
    this.pass(holdersOf);
  }

  byAnswers(): void {
    const alike = groupEntries(this.rows.map((row) => [likenessOf(row).answers, row] as const));
    const isPlaceKept = this.arrivals.length >= this.rows.length;
    const clear = new Map([...alike].filter(([, rows]) => new Set(rows.map((row) => unpostedIn(row))).size === 1));
    this.pass(({ answers }, index) => {
      const inPlace = this.rows[index];
      return isPlaceKept && inPlace && likenessOf(inPlace).answers === answers ? [inPlace] : [];
    });
    // Rows that look the same and differ in what is disabled cannot be told apart.
    this.pass(({ answers }) => clear.get(answers) ?? []);
  }

  /** Whether nothing shows that a row was removed or moved. */
  isInOrder(): boolean {
    return (
      this.arrivals.length >= this.rows.length && [...this.found].every(([index, row]) => this.rows[index] === row)
    );
  }
}
