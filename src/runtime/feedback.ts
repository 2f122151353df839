import { checkForm, checkOne } from '../model/check.js';
import { type Findings, isActive, replaceErrors } from '../model/errors.js';
import { closest, type Field, takesAnswer } from '../model/field.js';
import { isPromise } from '../tree/data.js';
import { first } from './dom.js';
import type { Live } from './live.js';

export type ValidateOn = 'submit' | 'blur' | 'input';

const ASYNC_PAUSE_MS = 300;

/** Decides when errors come and go in a mounted form. */
export class Feedback {
  /** Errors that our rules did not find. Only an edit of their field clears them. */
  readonly #foreign = new WeakSet<Field>();
  readonly #slow = new WeakSet<Field>();
  readonly #cancels = new Map<Field, () => void>();
  #wholeCheck: AbortController | undefined;

  constructor(readonly live: Live) {
    for (const field of live.model.errors.keys()) this.#foreign.add(field);
    live.onDestroy(() => {
      this.cancelAll();
      this.#wholeCheck?.abort();
    });
  }

  cancelAll(): void {
    for (const cancel of this.#cancels.values()) cancel();
    this.#cancels.clear();
  }

  /** Checks the form, or its page, and shows the errors. If an answer changes meanwhile, it checks again. */
  checkAll(onlyShown = false): boolean | Promise<boolean> {
    const { live } = this;
    const { model } = live;
    live.readAll();
    this.cancelAll();
    const check = (this.#wholeCheck = new AbortController());
    const { version } = model;
    const conclude = (findings: Findings): boolean | Promise<boolean> => {
      if (live.isDestroyed) return false;
      if (model.version !== version || check.signal.aborted) return this.checkAll(onlyShown);
      this.show(findings, false);
      return !findings.size;
    };
    const findings = checkForm(model, onlyShown, check.signal);
    return isPromise(findings) ? findings.then(conclude) : conclude(findings);
  }

  show(findings: Findings, isForeign: boolean): void {
    const { model, view, form } = this.live;
    this.cancelAll();
    for (const field of findings.keys()) this.#foreign[isForeign ? 'add' : 'delete'](field);
    view.isSummaryQuiet = false;
    replaceErrors(model, findings);
    if (findings.size) model.touch(model.root);
    this.live.flush();
    if (findings.size) first(form, '[data-key=summary]')?.focus();
  }

  /** Clears the errors that a change has mended, on its own field and on those whose rules look at it. */
  afterChange(answered: ReadonlySet<Field>): void {
    const { model, view } = this.live;
    if (!answered.size) return;
    this.#wholeCheck?.abort();
    if (!model.errors.size && !this.#cancels.size) return;
    // A verdict that is on its way is about the old answers.
    for (const field of new Set([...model.errors.keys(), ...this.#cancels.keys()])) {
      const isEdited =
        answered.has(field) ||
        (!!field.children && [...answered].some((inner) => closest(inner, (outer) => outer === field)));
      const looksAround =
        field.node.dynamic ?? closest(field, ({ node }) => node.rules.validate) ?? model.definition.validate;
      view.isSummaryQuiet = true;
      if (!isActive(field)) model.setError(field, undefined);
      else if (isEdited || (looksAround && !this.#foreign.has(field))) this.check(field, true);
    }
  }

  /** Checks one field. A new error is read out, since focus stays where it is. */
  check(field: Field, isTyping: boolean): void {
    const { live } = this;
    const { model } = live;
    if (this.#foreign.has(field) && model.errors.has(field) && !isTyping) return;
    this.#cancels.get(field)?.();
    const controller = new AbortController();
    const apply = (findings: Findings): void => {
      if (controller.signal.aborted) return;
      const message = findings.get(field);
      this.#cancels.delete(field);
      this.#foreign.delete(field);
      if (message && !model.errors.has(field)) live.announce(message);
      live.view.isSummaryQuiet = true;
      model.setError(field, message);
    };
    const run = (): void => {
      const findings = checkOne(model, field, controller.signal);
      if (!isPromise(findings)) return apply(findings);
      this.#slow.add(field);
      void findings.then(apply);
    };
    const isDelayed = isTyping && this.#slow.has(field);
    const cancelTimer = isDelayed ? live.later(run, ASYNC_PAUSE_MS) : undefined;
    this.#cancels.set(field, () => {
      cancelTimer?.();
      controller.abort();
    });
    if (!isDelayed) run();
  }

  /** Checks a field when it is left. An error that appeared between pointer down and up would make the click miss. */
  checkOnBlur(): void {
    const { live } = this;
    let isPressed = false;
    let left: Field | undefined;
    const checkLeft = (): void => {
      if (left && !isPressed && takesAnswer(left)) this.check(left, false);
      if (!isPressed) left = undefined;
      live.flush();
    };
    const release = (): void => {
      live.later(() => {
        isPressed = false;
        checkLeft();
      });
    };
    // After a tap, focus moves with the mouse events that follow the pointer events.
    for (const type of ['pointerdown', 'mousedown']) live.listen(live.document, type, () => (isPressed = true), true);
    for (const type of ['mouseup', 'pointercancel', 'keydown'])
      live.listen(live.document, type, () => isPressed && release(), true);
    live.listen(live.form, 'focusout', ({ target, relatedTarget }: FocusEvent) => {
      const field = live.fieldAt(target);
      if (field !== live.fieldAt(relatedTarget)) left = field;
      checkLeft();
    });
  }
}
