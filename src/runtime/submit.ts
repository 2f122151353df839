import type { Field } from '../fields/field.js';
import { fieldsByPath, type Findings, findingsByPath } from '../model/errors.js';
import type { Model } from '../model/model.js';
import type { Paging } from '../model/model-plugin.js';
import { outcomeOf } from '../model/outcome.js';
import { valuesOf } from '../model/values.js';
import { type Data, dataOf, isPromise, isText } from '../tree/data.js';
import type { Raw } from '../tree/node.js';
import { invoke } from './dom.js';
import type { Feedback } from './feedback.js';
import type { MountedForm } from './mounted-form.js';

export interface SubmitContext {
  /** The button that was pressed. */
  readonly submitter: HTMLElement | null;
  /** Aborted when the form is destroyed. */
  readonly signal: AbortSignal;
}

export interface SubmitOptions {
  /** Sends the values. Without it the form posts natively. */
  readonly onSubmit: ((values: Data, context: SubmitContext) => unknown) | undefined;
  /** Runs before any check. */
  readonly beforeChecking: () => void;
}

/**
 * One submission is under way at a time, in one of these states.
 *
 *     idle ─┬─> checking-page ───────────────────────> idle, on the next page or with errors
 *           └─> checking ─┬──────────────────────────> idle, with errors
 *                         ├─> sending ───────────────> idle, once `onSubmit` has answered
 *                         └─> resubmitting ─> posting ─> idle, if the page is still here
 *
 * A form whose rules are not async skips `checking` and `resubmitting`, since its verdict comes within the browser's
 * event. Each state is a new object, so a late verdict can tell whether the state that asked for it still holds.
 */
interface State {
  readonly name: 'idle' | 'checking-page' | 'checking' | 'sending' | 'resubmitting' | 'posting';
}

/** A page cannot see a native post end. If it is still here after this long, as after a download, it may send again. */
const NATIVE_GUARD_MS = 10_000;

/** As with the browser's own validation, other listeners do not hear of a submit that is held back. */
function holdBack(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

function answersOf(model: Model): Map<Field, Raw> {
  return new Map(model.fields().map((field) => [field, field.raw]));
}

/** An error belongs to the answer that was sent. One for an answer that has since changed, or gone, is dropped. */
function stillApplying(findings: Findings, sent: Map<Field, Raw>, now: Map<Field, Raw>): Findings {
  return new Map([...findings].filter(([place]) => isText(place) || sent.get(place) === now.get(place)));
}

/** Checks a mounted form when it is submitted, and then sends it: through `onSubmit`, or natively. */
export class Submitting {
  #state: State = { name: 'idle' };
  readonly #requests = new AbortController();

  constructor(
    readonly mounted: MountedForm,
    readonly feedback: Feedback,
    readonly options: SubmitOptions,
  ) {
    const { lifetime, document } = mounted;
    const endPost = (): void => {
      if (this.#state.name === 'posting') this.#finish();
    };
    mounted.on('submit', (event) => this.#onSubmitEvent(event), 'capture');
    // Someone who edits again, or has come back to the page, is no longer waiting for the post.
    mounted.on('input', endPost);
    lifetime.listen(document.defaultView, 'pageshow', endPost);
    lifetime.onEnd(() => this.#requests.abort());
  }

  /** Calls off a submission that has not left yet. */
  cancel(): void {
    if (this.#state.name !== 'sending' && this.#state.name !== 'posting') this.#enter('idle');
  }

  #onSubmitEvent(event: SubmitEvent): void {
    const { mounted } = this;
    const { name } = this.#state;
    if (name === 'resubmitting') return this.#post(event);
    if ((name !== 'idle' && name !== 'checking-page') || mounted.composing) return holdBack(event);
    mounted.readAll();
    const submitter = event.submitter ?? null;
    if (submitter?.hasAttribute('formnovalidate')) return this.#accept(event, submitter);
    this.options.beforeChecking();
    const { paging } = mounted.model;
    if (!paging || paging.isLast) return this.#checkForm(event, submitter);
    holdBack(event);
    if (name === 'idle') this.#checkPage(paging);
  }

  #check(scope: 'form' | 'page'): boolean | Promise<boolean> {
    return !!this.mounted.model.root.node.attributes.novalidate || this.feedback.checkAll(scope);
  }

  #checkPage(paging: Paging): void {
    const { current } = paging;
    const state = this.#enter('checking-page');
    const onVerdict = (isValid: boolean): void => {
      if (this.#state !== state) return;
      this.#enter('idle');
      if (isValid && paging.current === current) paging.forward();
    };
    const verdict = this.#check('page');
    if (isPromise(verdict)) void verdict.then(onVerdict);
    else onVerdict(verdict);
  }

  #checkForm(event: Event, submitter: HTMLElement | null): void {
    const verdict = this.#check('form');
    if (verdict === true) return this.#accept(event, submitter);
    holdBack(event);
    if (verdict === false) return this.#refuse();
    const state = this.#enterBusy('checking');
    void verdict.then((isValid) => {
      if (this.#state !== state) return;
      if (!isValid) return this.#refuse();
      if (this.options.onSubmit) return this.#send(submitter);
      // A browser ignores requestSubmit() until the first event is over.
      this.mounted.lifetime.later(() => {
        if (this.#state === state) this.#submitAgain(submitter);
      });
    });
  }

  /** The form may leave, and the browser's event is still under way. */
  #accept(event: Event, submitter: HTMLElement | null): void {
    if (!this.options.onSubmit) return this.#post(event);
    event.preventDefault();
    void this.#send(submitter);
  }

  #refuse(): void {
    this.#finish();
    this.mounted.emit('invalid', () => outcomeOf(this.mounted.model));
  }

  #submitAgain(submitter: HTMLElement | null): void {
    const state = this.#enter('resubmitting');
    invoke(this.mounted.form, 'requestSubmit', submitter?.isConnected ? submitter : undefined);
    // The browser may have declined, as it does for a form that has left the page.
    if (this.#state === state) this.#finish();
  }

  /** Lets the browser post the form. */
  #post(event: Event): void {
    const { model, lifetime } = this.mounted;
    const state = this.#enterBusy('posting');
    const giveUp = (): void => {
      if (this.#state === state) this.#finish();
    };
    this.mounted.emit('submit', () => valuesOf(model));
    lifetime.later(giveUp, NATIVE_GUARD_MS);
    lifetime.later(() => {
      // Another listener may have taken over, to send the form itself.
      if (event.defaultPrevented) giveUp();
    });
  }

  async #send(submitter: HTMLElement | null): Promise<void> {
    const { mounted } = this;
    const { model } = mounted;
    const { onSubmit } = this.options;
    this.#enterBusy('sending');
    try {
      const values = valuesOf(model);
      mounted.emit('submit', () => values);
      // Rows may move while the form is sent, so the paths of the reply are those of this moment.
      const fields = fieldsByPath(model);
      const sent = answersOf(model);
      const reply = await onSubmit?.(values, { submitter, signal: this.#requests.signal });
      const findings = findingsByPath(fields, dataOf(reply).errors);
      if (findings.size) return this.#showRefusal(stillApplying(findings, sent, answersOf(model)));
      model.tellEnded('sent');
      this.#finish('sent');
    } catch (error) {
      console.error(error);
      this.#finish('failed');
    }
  }

  #showRefusal(findings: Findings): void {
    if (!findings.size) return this.#finish('failed');
    if (!this.mounted.lifetime.hasEnded) this.feedback.showForeign(findings);
    this.#refuse();
  }

  #enter(name: State['name']): State {
    this.#state = { name };
    return this.#state;
  }

  #enterBusy(name: State['name']): State {
    this.#say('sending');
    return this.#enter(name);
  }

  #finish(outcome?: 'sent' | 'failed'): void {
    this.#enter('idle');
    this.#say(outcome);
  }

  #say(phrase: 'sending' | 'sent' | 'failed' | undefined): void {
    const { mounted } = this;
    mounted.announce(phrase ? mounted.model.form.say(phrase) : '', `form-${phrase}`);
  }
}
