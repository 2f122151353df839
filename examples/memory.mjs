// Stands in for a real application's database.
import { randomUUID } from 'node:crypto';

const MAX_CHARACTERS = 10_000_000;

/** Keeps values under ids that cannot be guessed. The oldest entries make room for new ones. */
export class Memory {
  #entries = new Map();

  constructor(maxEntries) {
    this.maxEntries = maxEntries;
  }

  get(id) {
    return this.#entries.get(id)?.value;
  }

  /** Replaces the entry that has the id, or else adds one under a new id. Returns the id. */
  put(value, knownId) {
    const id = this.#entries.delete(knownId) ? knownId : randomUUID();
    this.#entries.set(id, { value, size: JSON.stringify(value).length });
    for (const oldest of this.#entries.keys()) {
      if (oldest === id || !this.#isOverfull()) break;
      this.delete(oldest);
    }
    return id;
  }

  delete(id) {
    this.#entries.delete(id);
  }

  #isOverfull() {
    const characters = [...this.#entries.values()].reduce((sum, { size }) => sum + size, 0);
    return this.#entries.size > this.maxEntries || characters > MAX_CHARACTERS;
  }
}
