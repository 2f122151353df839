import { attribute } from '../../runtime/dom.js';
import { type Data, isData, put } from '../../tree/data.js';
import { type Control, controlsIn, isBoxOrRadio, readValues, writeValues } from './values.js';

/** The answers of one form in session storage. */
export class Draft {
  readonly #persistent = new WeakSet<Control>();

  constructor(readonly form: Element) {}

  register(control: Control, { persist = control.type !== 'password' }: Data): void {
    if (persist && control.type !== 'file') this.#persistent.add(control);
  }

  /** A box that is missing from the entry was unticked. Any other control that is missing keeps its default. */
  restore(controls: readonly Control[]): void {
    const stored = this.#read();
    if (!stored) return;
    const isRestored = (control: Control): boolean =>
      this.#persistent.has(control) && (isBoxOrRadio(control) || Object.hasOwn(stored, control.name));
    writeValues(controls.filter(isRestored), stored);
  }

  clear(): void {
    this.#withStorage((storage, key) => storage.removeItem(key));
  }

  save(): void {
    const controls = controlsIn(this.form).filter((control) => this.#persistent.has(control));
    // Forms without an id share one entry, so the others' answers stay in it.
    const entry = this.#read() ?? {};
    for (const { name } of controls) delete entry[name];
    for (const [name, value] of Object.entries(readValues(controls))) put(entry, name, value);
    if (controls.length) this.#withStorage((storage, key) => storage.setItem(key, JSON.stringify(entry)));
  }

  #read(): Data | undefined {
    const stored = this.#withStorage((storage, key): unknown => JSON.parse(storage.getItem(key) ?? ''));
    return isData(stored) ? stored : undefined;
  }

  /** The key and the format are the original's, so the drafts that it stored still open. */
  #withStorage<T>(action: (storage: Storage, key: string) => T): T | undefined {
    try {
      return action(window.sessionStorage, `form#${attribute(this.form, 'id') ?? ''}`);
    } catch {
      // Storage that is corrupt, full or blocked is as good as empty.
      return undefined;
    }
  }
}
