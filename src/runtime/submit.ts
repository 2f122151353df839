import type { Twins } from '../model/carry.js';
import { Checkpoint } from '../model/checkpoint.js';
import type { Findings } from '../model/errors.js';
import type { Paging } from '../model/model-plugin.js';
import { outcomeOf } from '../model/outcome.js';
import { valuesOf } from '../model/values.js';
import { type Data, isPromise } from '../tree/data.js';
import { holdBack, invoke } from './dom.js';
import type { Feedback } from './feedback.js';
import type { MountedForm } from './mounted-form.js';
import type { Reply } from './reply.js';
import { Send, tellOfEarlierFailure } from './send.js';
import { readSendSettings, type SendSettings } from './send-settings.js';
import { type OnSubmit, Sender, type SubmitContext } from './sender.js';
import { SentAnswers } from './sent-answers.js';
import { noteTotals } from './shown-totals.js';
import type { Failure, Standing } from './status.js';
import {
  closeDialog,
  closesDialog,
  ignoreSecondEnter,
  keepEnterForMainButton,
  labelOf,
  mainButton,
  rememberDialog,
  skipsChecks,
} from './submitters.js';
import { thank } from './thanks.js';

export type { SubmitContext };

export interface SubmitOptions {
  /** Sends the values. Without it or `submitOnPage`, the form posts natively. */
  readonly onSubmit: OnSubmit | undefined;
  /** Runs before any check. */
  readonly beforeChecking: () => void;
  readonly beforeLeaving: () => void;
  /** Gets the answers that were accepted, against which the form has changes from then on. */
  readonly onAccepted: (checkpoint: Checkpoint) => void;
}

/**
 * One submission is under way at a time, in one of these states.
 *
 *     idle ─┬─> checking-page ───────────────────────> idle, on the next page or with errors
 *           └─> checking ─┬──────────────────────────> idle, with errors
 *                         ├─> sending ───────────────> idle, once the reply has come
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

/** Checks a mounted form when it is submitted, and then sends it: from the page, or natively. */
export class Submitting {
  #state: State = { name: 'idle' };
  /** The answers that are on their way, or that the form says were sent. */
  #sent: SentAnswers | undefined;
  #underWay: Send | undefined;
  /** After `update`, a reply is for the mount that has taken over. */
  #successor: Submitting | undefined;
  #standing: Standing | undefined;
  #busyButton: HTMLElement | undefined;
  readonly #settings: SendSettings;
  readonly #sender: Sender;

  constructor(
    readonly mounted: MountedForm,
    readonly feedback: Feedback,
    readonly options: SubmitOptions,
  ) {
    const { lifetime, document } = mounted;
    this.#settings = readSendSettings(mounted.model.form, !!options.onSubmit);
    this.#sender = new Sender(mounted, this.#settings, options.onSubmit);
    const endPost = (): void => {
      if (this.#state.name === 'posting') this.#finish();
    };
    mounted.on('submit', (event) => this.#onSubmitEvent(event), 'capture');
    mounted.callOffSubmit = () => this.cancel();
    ignoreSecondEnter(mounted, () => !!this.#sent);
    keepEnterForMainButton(mounted);
    // Someone who edits again, or has come back to the page, is no longer waiting for the post.
    mounted.on('input', endPost);
    lifetime.listen(document.defaultView, 'pageshow', endPost);
    mounted.afterPaint(({ answered }) => {
      if (answered.size && this.#state.name === 'idle' && this.#sent?.areCurrent() === false) this.#finish();
    });
    lifetime.onEnd(() => this.#busyButton?.removeAttribute('data-busy'));
  }

  get stage(): State['name'] {
    return this.#state.name;
  }

  /** Loads a record. A send that is under way goes on, and its reply is about the last one. */
  changeRecord(record: Data, load: () => void): void {
    const { mounted } = this;
    const { model } = mounted;
    const send = this.#underWay;
    const { isSaved, laterEdits } = send?.leaveFor(record, !this.#sent?.areCurrent()) ?? {};
    load();
    laterEdits?.apply();
    mounted.flush();
    if (!send || laterEdits) return;
    this.#sent = new SentAnswers(model);
    if (isSaved) return;
    // An onSubmit that has loaded the record ends at once. Otherwise the person has moved on, and may save this one too.
    mounted.lifetime.later(() => {
      if (this.#underWay === send) this.#finish();
    });
  }

  /** Goes on with whatever an earlier mount had begun. */
  inherit(earlier: Submitting, twins: Twins): void {
    const { model, lifetime, form } = this.mounted;
    const { name } = earlier.#state;
    const button = earlier.#busyButton?.isConnected ? earlier.#busyButton : null;
    earlier.#successor = this;
    earlier.#enter('idle');
    this.#sender.inherit(earlier.#sender);
    this.#sent = earlier.#sent?.carriedTo(model, twins);
    this.#underWay = earlier.#underWay;
    this.#underWay?.carryTo(model, twins);
    if (name === 'idle') return earlier.#standing && this.#show(earlier.#standing);
    const state = this.#enterBusy(name, button);
    if (name === 'sending') return;
    const goOn = (): void => {
      if (this.#state !== state) return;
      this.#finish();
      // The rules may be others now, so a check that was under way starts again.
      if (name !== 'posting') invoke(form, 'requestSubmit', button ?? mainButton(form));
    };
    lifetime.later(goOn, name === 'posting' ? NATIVE_GUARD_MS : 0);
  }

  /** Calls off a submission that has not left yet. */
  cancel(): void {
    if (this.#state.name !== 'sending' && this.#state.name !== 'posting') this.#finish();
  }

  /** What the application changes during a send, as when it clears the form, is no unsent work of the person's. */
  byApplication(change: () => void): void {
    const isUnderWay = this.#state.name === 'sending' && this.#sent?.areCurrent();
    change();
    this.mounted.flush();
    if (isUnderWay) this.#sent = new SentAnswers(this.mounted.model);
  }

  #onSubmitEvent(event: SubmitEvent): void {
    const { mounted } = this;
    const { name } = this.#state;
    const submitter = event.submitter ?? null;
    if (skipsChecks(submitter) && closesDialog(mounted.form, submitter)) return this.cancel();
    if (name === 'resubmitting') return this.#post(event, submitter);
    const isBusy = name !== 'idle' && name !== 'checking-page';
    if (isBusy || mounted.composing || mounted.view.successMessage) return holdBack(event);
    mounted.readAll();
    if (skipsChecks(submitter)) return this.#accept(event, submitter);
    const showsSameTotals = noteTotals(mounted.model);
    this.options.beforeChecking();
    const { paging } = mounted.model;
    if (!paging || paging.isLast) return this.#checkForm(event, submitter, showsSameTotals);
    holdBack(event);
    if (name === 'idle') this.#checkPage(paging, submitter);
  }

  #check(scope: 'form' | 'page'): boolean | Promise<boolean> {
    return !!this.mounted.model.root.node.attributes.novalidate || this.feedback.checkAll(scope);
  }

  #checkPage(paging: Paging, submitter: HTMLElement | null): void {
    const { current } = paging;
    const onVerdict = (isValid: boolean): void => {
      this.#finish();
      if (isValid && paging.current === current) paging.forward();
    };
    const verdict = this.#check('page');
    if (!isPromise(verdict)) return onVerdict(verdict);
    const state = this.#enterBusy('checking-page', submitter);
    void verdict.then((isValid) => {
      if (this.#state === state) onVerdict(isValid);
    });
  }

  #checkForm(event: Event, submitter: HTMLElement | null, showsSameTotals: () => boolean): void {
    const verdict = this.#check('form');
    if (verdict === true && showsSameTotals()) return this.#accept(event, submitter);
    holdBack(event);
    if (verdict === true) return this.#finish('totalsChanged');
    if (verdict === false) return this.#refuse(submitter);
    const state = this.#enterBusy('checking', submitter);
    void verdict.then((isValid) => {
      if (this.#state !== state) return;
      if (!isValid) return this.#refuse(submitter);
      if (!showsSameTotals()) return this.#finish('totalsChanged');
      if (this.#sender.handles(submitter)) return this.#send(submitter);
      const checked = new SentAnswers(this.mounted.model);
      // A browser ignores requestSubmit() until the first event is over.
      this.mounted.lifetime.later(() => {
        if (this.#state === state) this.#submitAgain(submitter, checked);
      });
    });
  }

  /** The form may leave, and the browser's event is still under way. */
  #accept(event: Event, submitter: HTMLElement | null): void {
    if (!this.#sender.handles(submitter)) return this.#post(event, submitter);
    event.preventDefault();
    void this.#send(submitter);
  }

  #refuse(submitter: HTMLElement | null): void {
    const { mounted } = this;
    const button = mounted.fieldAt(submitter);
    this.#finish();
    mounted.emit('invalid', () => outcomeOf(mounted.model, true, button?.type.submits ? button : undefined));
  }

  #submitAgain(submitter: HTMLElement | null, checked: SentAnswers): void {
    // A key that came in between has not been checked, so the submit then starts afresh.
    const state = this.#enter(checked.areCurrent() ? 'resubmitting' : 'idle');
    invoke(this.mounted.form, 'requestSubmit', submitter?.isConnected ? submitter : undefined);
    // The browser may have declined, as it does for a form that has left the page.
    if (this.#state === state) this.#finish();
  }

  /** Lets the browser post the form. */
  #post(event: Event, submitter: HTMLElement | null): void {
    const { model, lifetime, form } = this.mounted;
    const state = this.#enterBusy('posting', submitter);
    const giveUp = (): void => {
      if (this.#state === state) this.#finish();
    };
    this.options.beforeLeaving();
    this.mounted.emit('submit', () => valuesOf(model));
    if (closesDialog(form, submitter)) return giveUp();
    lifetime.later(giveUp, NATIVE_GUARD_MS);
    lifetime.later(() => {
      // Another listener may have taken over, to send the form itself.
      if (event.defaultPrevented) giveUp();
    });
  }

  async #send(submitter: HTMLElement | null): Promise<void> {
    const { mounted } = this;
    const { model } = mounted;
    this.#enterBusy('sending', submitter);
    mounted.status.bringIntoView();
    const send = new Send(model, submitter, rememberDialog(mounted.form));
    this.#underWay = send;
    this.#sent = new SentAnswers(model);
    this.options.beforeLeaving();
    let reply: Reply;
    try {
      const values = valuesOf(model);
      mounted.emit('submit', () => values);
      reply = await this.#latest.#sender.send(values, submitter);
    } catch (error) {
      console.error(error);
      reply = { isAccepted: false };
    }
    this.#latest.#receive(reply, send);
  }

  get #latest(): Submitting {
    return this.#successor ? this.#successor.#latest : this;
  }

  #receive({ isAccepted, errors, failure }: Reply, send: Send): void {
    const { mounted } = this;
    if (isAccepted && send.finished && !skipsChecks(send.submitter)) mounted.model.tellAccepted(send.finished);
    if (this.#underWay !== send) return isAccepted ? undefined : tellOfEarlierFailure(mounted);
    mounted.readAll();
    if (isAccepted) return this.#conclude(send);
    send.reopenDialog();
    const findings: Findings = this.#sent?.stillApplying(send.findingsIn(errors)) ?? new Map<never, never>();
    this.#showRefusal(findings, send, failure);
  }

  /** The answers that were sent have been accepted. The form is done, unless it has others by now or was not checked. */
  #conclude({ submitter, checkpoint }: Send): void {
    const { mounted } = this;
    const { model, form } = mounted;
    const isCurrent = this.#sent?.areCurrent();
    if (checkpoint) this.options.onAccepted(isCurrent ? new Checkpoint(model) : checkpoint);
    if (!isCurrent) return this.#finish('unsent');
    if (skipsChecks(submitter)) {
      this.#finish('sent');
      // A bare "Sent" would pass for the whole application.
      return mounted.status.show('sent', model.form.say('done', { action: labelOf(submitter) }));
    }
    if (checkpoint) model.tellEnded('sent');
    const { successMessage, redirectURL } = this.#settings;
    const endsForm = !!(successMessage || redirectURL);
    this.#finish(endsForm ? undefined : 'sent');
    if (endsForm) thank(mounted, this.#settings);
    if (!closesDialog(form, submitter)) return;
    // The dialog must not say "Sent" when it is opened again.
    this.#finish();
    closeDialog(form, submitter);
  }

  #showRefusal(findings: Findings, { submitter }: Send, failure: Failure = 'failed'): void {
    if (!findings.size) return this.#finish(failure);
    if (!this.mounted.lifetime.hasEnded) this.feedback.showForeign(findings);
    this.#refuse(submitter);
  }

  #enter(name: State['name']): State {
    this.#state = { name };
    return this.#state;
  }

  #enterBusy(name: State['name'], submitter: HTMLElement | null): State {
    this.#show(name === 'checking-page' ? 'checking' : 'sending');
    // Enter presses the first submit button, which may be on another page.
    this.#markBusy(submitter && !submitter.closest('[hidden]') ? submitter : mainButton(this.mounted.form));
    return this.#enter(name);
  }

  #markBusy(button: HTMLElement | undefined): void {
    this.#busyButton?.removeAttribute('data-busy');
    this.#busyButton = button;
    button?.setAttribute('data-busy', '');
  }

  #finish(outcome?: Standing): void {
    const { status } = this.mounted;
    this.#enter('idle');
    this.#markBusy(undefined);
    this.#underWay = undefined;
    this.#standing = undefined;
    if (outcome !== 'sent') this.#sent = undefined;
    if (!outcome) return status.clear();
    this.#show(outcome);
    status.bringIntoView();
  }

  #show(standing: Standing): void {
    const { status, model } = this.mounted;
    this.#standing = standing;
    status.show(standing, model.form.say(standing));
  }
}
