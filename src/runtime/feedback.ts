import { closest, type Field, isActive, takesAnswer } from '../fields/field.js';
import { checkForm, type CheckScope, judgesOf } from '../model/check.js';
import { type Findings, replaceErrors } from '../model/errors.js';
import type { ErrorPlace } from '../model/model.js';
import { Recheck } from '../model/recheck.js';
import { isPromise, isText } from '../tree/data.js';
import { first } from './dom.js';
import type { MountedForm } from './mounted-form.js';

export type ValidateOn = 'submit' | 'blur' | 'input';

const ASYNC_PAUSE_MS = 300;

function isEdited(place: ErrorPlace, answered: ReadonlySet<Field>): boolean {
  if (isText(place)) return false;
  if (answered.has(place)) return true;
  return !!place.children && [...answered].some((inner) => closest(inner, (outer) => outer === place));
}

/** Whether an answer elsewhere can change the verdict on a place. */
function dependsOnOthers(place: ErrorPlace): boolean {
  return isText(place) || !!place.node.dynamic || !!closest(place, (field) => judgesOf(field).length);
}

/** Decides when errors come and go in a mounted form. */
export class Feedback {
  /** Fields whose check has been async. They are checked when typing pauses, and not for each key. */
  readonly #slow = new WeakSet<Field>();
  /** For each check of one place that is under way, the function that calls it off. */
  readonly #cancels = new Map<ErrorPlace, () => void>();
  #wholeCheck: AbortController | undefined;
  /** Counts the times that the form has started again. A verdict from before one is about answers that are gone. */
  #round = 0;

  constructor(
    readonly mounted: MountedForm,
    readonly validateOn: ValidateOn,
  ) {
    for (const place of mounted.model.errors.keys()) mounted.foreignErrors.add(place);
    mounted.afterPaint(({ answered }) => this.#afterChange(answered));
    if (validateOn === 'blur' || validateOn === 'input') this.#checkOnBlur();
    mounted.lifetime.onEnd(() => {
      this.cancelAll();
      this.#wholeCheck?.abort();
    });
  }

  cancelAll(): void {
    for (const cancel of this.#cancels.values()) cancel();
    this.#cancels.clear();
  }

  startAgain(): void {
    this.#round++;
    this.#wholeCheck?.abort();
    this.cancelAll();
  }

  /** Checks the form, or its page, and shows the errors. If an answer changes meanwhile, it checks again. */
  checkAll(scope: CheckScope = 'form'): boolean | Promise<boolean> {
    const { mounted } = this;
    const { model } = mounted;
    mounted.readAll();
    this.cancelAll();
    const check = new AbortController();
    this.#wholeCheck = check;
    const { version } = model;
    const round = this.#round;
    const conclude = (findings: Findings): boolean | Promise<boolean> => {
      if (mounted.lifetime.hasEnded || round !== this.#round) return false;
      if (model.version !== version || check.signal.aborted) return this.checkAll(scope);
      this.#show(findings, scope === 'page' ? this.#beyondPageCheck() : undefined);
      return !findings.size;
    };
    const lookAhead = (findings: Findings): boolean | Promise<boolean> => {
      const work = scope === 'page' && !findings.size && model.paging?.lookAhead?.(check.signal);
      return work ? work.then(() => conclude(findings)) : conclude(findings);
    };
    const findings = checkForm(model, scope, check.signal);
    return isPromise(findings) ? findings.then(lookAhead) : lookAhead(findings);
  }

  /** Shows errors that come from the application or its server. */
  showForeign(findings: Findings): void {
    this.#show(findings);
    for (const place of findings.keys()) this.mounted.foreignErrors.add(place);
  }

  afterTyping(field: Field): void {
    if (this.validateOn !== 'input') return;
    this.#check(field, 'typing');
    this.mounted.flush();
  }

  /** The errors that a check of one page cannot judge: those on the other pages, and those that our rules did not find. */
  #beyondPageCheck(): Findings {
    const { model, foreignErrors } = this.mounted;
    const isBeyond = (place: ErrorPlace): boolean =>
      foreignErrors.has(place) || isText(place) || !place.parent || model.isConcealed(place);
    return new Map([...model.errors].filter(([place]) => isBeyond(place)));
  }

  /** Shows new errors, on the page of the first. Those that are kept stay where they are. */
  #show(findings: Findings, kept: Findings = new Map()): void {
    const { model, foreignErrors } = this.mounted;
    this.cancelAll();
    for (const place of foreignErrors) if (!kept.has(place) || findings.has(place)) foreignErrors.delete(place);
    replaceErrors(model, findings);
    for (const [place, message] of kept) if (!findings.has(place)) model.setError(place, message);
    this.mounted.flush();
    if (findings.size) this.#focusSummary();
  }

  /** The list describes the summary, so focus reads it out. If focus is there already, the live region has to. */
  #focusSummary(): void {
    const { form, model } = this.mounted;
    const summary = first(form, '[data-key=summary]');
    if (summary?.matches(':focus')) this.mounted.announce([...model.errors.values()].join('. '));
    summary?.focus();
  }

  /** Clears the errors that a change has mended, on its own field and on those whose rules look at it. */
  #afterChange(answered: ReadonlySet<Field>): void {
    const { model } = this.mounted;
    if (!answered.size) return;
    this.#wholeCheck?.abort();
    if (!model.errors.size && !this.#cancels.size) return;
    const recheck = new Recheck(model);
    // A verdict that is on its way is about the old answers, so its place is checked again too.
    for (const place of new Set([...model.errors.keys(), ...this.#cancels.keys()])) {
      if (!isText(place) && !isActive(place)) {
        model.setError(place, undefined);
      } else if (isEdited(place, answered) || (!this.mounted.foreignErrors.has(place) && dependsOnOthers(place))) {
        this.#check(place, 'typing', recheck);
      }
    }
  }

  /** Checks one place. A new error is read out, since focus stays where it is. */
  #check(place: ErrorPlace, cause: 'typing' | 'leaving', recheck = new Recheck(this.mounted.model)): void {
    const { mounted } = this;
    const { model } = mounted;
    if (cause === 'leaving' && this.mounted.foreignErrors.has(place) && model.errors.has(place)) return;
    this.#cancels.get(place)?.();
    const field = isText(place) ? model.root : place;
    const controller = new AbortController();
    const apply = (message: string | undefined): void => {
      if (controller.signal.aborted) return;
      this.#cancels.delete(place);
      this.mounted.foreignErrors.delete(place);
      if (message && !model.errors.has(place)) mounted.announce(message);
      model.setError(place, message);
    };
    const run = (): void => {
      if (model.isAwaited(field)) return apply(model.objectionTo(field));
      const message = recheck.messageFor(place, controller.signal);
      if (!isPromise(message)) return apply(message);
      this.#slow.add(field);
      void message.then(apply);
    };
    const isDelayed = cause === 'typing' && this.#slow.has(field);
    const cancelTimer = isDelayed ? mounted.lifetime.later(run, ASYNC_PAUSE_MS) : undefined;
    this.#cancels.set(place, () => {
      cancelTimer?.();
      controller.abort();
    });
    if (!isDelayed) run();
  }

  /** What was typed into a searchable select may become its answer only when a reply has come. */
  #checkLeft(field: Field): void {
    const { model, lifetime } = this.mounted;
    const pending = field.node.searches && model.pending();
    if (!pending) return this.#check(field, 'leaving');
    void pending.then(() => {
      if (!lifetime.hasEnded && isActive(field)) this.#check(field, 'leaving');
    });
  }

  /** An error that appeared between pointer down and up would make the click miss, so the check waits for the release. */
  #checkOnBlur(): void {
    const { mounted } = this;
    const { lifetime, document } = mounted;
    let isPressed = false;
    let left: Field | undefined;
    const checkLeft = (): void => {
      if (!isPressed) {
        if (left && takesAnswer(left)) this.#checkLeft(left);
        left = undefined;
      }
      mounted.flush();
    };
    const press = (): void => {
      isPressed = true;
    };
    const release = (): void => {
      if (!isPressed) return;
      lifetime.later(() => {
        isPressed = false;
        // A press on the label of a field's next control takes focus away, and gives it back with the click.
        if (left && mounted.painter.rootOf(left)?.matches(':focus-within')) left = undefined;
        checkLeft();
      });
    };
    // After a tap, focus moves with the mouse events that follow the pointer events.
    for (const type of ['pointerdown', 'mousedown']) lifetime.listen(document, type, press, 'capture');
    for (const type of ['mouseup', 'pointercancel', 'keydown']) lifetime.listen(document, type, release, 'capture');
    mounted.on('focusout', ({ target, relatedTarget }) => {
      const field = mounted.fieldAt(target);
      if (field !== mounted.fieldAt(relatedTarget)) left = field;
      checkLeft();
    });
  }
}
