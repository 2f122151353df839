import type { Checkpoint } from '../model/checkpoint.js';
import type { Data } from '../tree/data.js';
import type { Listeners } from './listeners.js';

/** Follows a form's unsaved changes, and tells the application when it comes to have some, or no longer has. */
export class Changes {
  #checkpoint: Checkpoint | undefined;
  #wasDirty = false;

  constructor(readonly listeners: Listeners) {}

  get checkpoint(): Checkpoint | undefined {
    return this.#checkpoint;
  }

  get isDirty(): boolean {
    return !!this.#checkpoint?.isDirty;
  }

  get patch(): Data {
    return this.#checkpoint?.changes() ?? {};
  }

  countFrom(checkpoint: Checkpoint | undefined): void {
    this.#checkpoint = checkpoint;
  }

  /** A new listener hears of what happens from now on. */
  startTelling(): void {
    this.#wasDirty = this.isDirty;
  }

  /** To find out takes a pass over the form, which a keystroke is spared unless somebody listens. */
  review(): void {
    this.#checkpoint?.catchUp();
    if (!this.listeners.has('dirty')) return;
    const { isDirty } = this;
    if (isDirty === this.#wasDirty) return;
    this.#wasDirty = isDirty;
    this.listeners.emit('dirty', () => isDirty);
  }
}
