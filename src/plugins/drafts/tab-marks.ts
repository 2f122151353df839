import { type Data, dataOf } from '../../tree/data.js';

/** A tab has written a draft, or has gone on from one that another tab wrote. */
export type Mark = 'own' | 'opened';

/** One tab's marks, by the id of each draft. Session storage carries them over a reload, and holds no answer. */
export class TabMarks {
  /** They serve where session storage is blocked. */
  #unstored: Data = {};

  constructor(
    readonly key: string,
    readonly window: Pick<Window, 'sessionStorage'> | undefined,
  ) {}

  read(): Data {
    try {
      return { ...dataOf(JSON.parse(this.window?.sessionStorage.getItem(this.key) ?? '{}')), ...this.#unstored };
    } catch {
      return this.#unstored;
    }
  }

  write(marks: Data): void {
    try {
      this.window?.sessionStorage.setItem(this.key, JSON.stringify(marks));
    } catch {
      this.#unstored = marks;
    }
  }
}
