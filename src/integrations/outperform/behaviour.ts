import { attribute, invoke } from '../../runtime/dom.js';
import { type Data, isData, put } from '../../tree/data.js';
import { isTickable, messageOf } from '../../formats/outperform/description.js';
import { type Control, controlsIn, readValues, writeValues } from './values.js';

type Validate = (fields: Data) => unknown;

/** The checks and the persistence of one form. */
export class Behaviour {
  readonly #validators = new Map<Control, Validate>();
  readonly #persistent = new WeakSet<Control>();

  constructor(readonly form: Element) {
    const listen = (type: string, listener: (event: Event) => void): void =>
      invoke(form, 'addEventListener', type, listener, true);
    for (const type of ['input', 'change']) {
      listen(type, () => {
        this.check();
        this.#save();
      });
    }
    // A click on the submit button comes before the browser's validation, which must not see a stale verdict.
    listen('click', () => this.check());
    listen('submit', (event) => {
      const skips =
        attribute(form, 'novalidate') !== null || (event as SubmitEvent).submitter?.hasAttribute('formnovalidate');
      if (!this.check() && !skips && !invoke<boolean>(form, 'reportValidity')) {
        event.preventDefault();
        event.stopImmediatePropagation();
      }
    });
    listen('reset', () => {
      this.clear();
      setTimeout(() => this.check());
    });
    for (const method of form.localName === 'form' ? ['checkValidity', 'reportValidity'] : []) {
      Reflect.defineProperty(form, method, { configurable: true, value: () => (this.check(), invoke(form, method)) });
    }
  }

  register(control: Control, { validate, persist = control.type !== 'password' }: Data): void {
    if (typeof validate === 'function') this.#validators.set(control, validate as Validate);
    if (persist && control.type !== 'file') this.#persistent.add(control);
  }

  /**
   * Runs every rule, since any of them may look at the field that changed. Returns whether all pass.
   * While the form is being built, a rule may throw over a row that `field` has yet to add.
   */
  check(isBuilding = false): boolean {
    const byName = Object.create(null) as Data;
    const elements =
      this.form.localName === 'form'
        ? (Reflect.get(Object.getPrototypeOf(this.form) as object, 'elements', this.form) as Data)
        : undefined;
    for (const control of elements ? [] : controlsIn(this.form))
      if (!byName[control.name] || control.checked) byName[control.name] = control;
    let isValid = true;
    for (const [control, validate] of this.#validators) {
      if (!invoke<boolean>(this.form, 'contains', control)) continue;
      let verdict: unknown;
      try {
        verdict = validate(elements ?? byName);
      } catch (error) {
        verdict = !isBuilding;
        if (!isBuilding) console.error(error);
      }
      control.setCustomValidity(messageOf(verdict, 'Check this answer') ?? '');
      isValid &&= !control.validity.customError;
    }
    return isValid;
  }

  /** A box that is missing from the entry was unticked. Any other control that is missing keeps its default. */
  restore(controls: readonly Control[]): void {
    const stored = this.#read();
    if (stored)
      writeValues(
        controls.filter(
          (control) =>
            this.#persistent.has(control) && (isTickable(control.type) || Object.hasOwn(stored, control.name)),
        ),
        stored,
      );
  }

  clear(): void {
    this.#withStorage((storage, key) => storage.removeItem(key));
  }

  #save(): void {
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
