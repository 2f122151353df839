import type { Blueprint, ModelSettings } from '../model/blueprint.js';
import { carryOver } from '../model/carry.js';
import { checkForm } from '../model/check.js';
import { Checkpoint } from '../model/checkpoint.js';
import { fieldsByPath, findingsByPath, replaceErrors } from '../model/errors.js';
import { idOf, initialValuesOf, checkedValues } from '../model/initial-values.js';
import { load } from '../model/load.js';
import type { Model, Occasion } from '../model/model.js';
import { openState } from '../model/open-state.js';
import { type Outcome, outcomeOf } from '../model/outcome.js';
import { valuesSource } from '../model/source.js';
import { isState, resetSlots, restoreState, saveAnswers, saveSlots, type State, stateOf } from '../model/state.js';
import { valuesOf } from '../model/values.js';
import { type Data, dataOf } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import { isSame } from '../tree/merge-patch.js';
import { controlsSource, loadServed } from './adopt.js';
import { Changes } from './changes.js';
import {
  clearContainer,
  type Container,
  DEFAULT_CONTAINER,
  findContainer,
  liveNoteOf,
  markAsLive,
  missingContainer,
  removeForm,
} from './container.js';
import { attribute, member } from './dom.js';
import { noteFocus, restoreFocus } from './focus.js';
import { type Listener, Listeners } from './listeners.js';
import { type Mount, mountModel, type MountOptions, type MountSettings } from './mount.js';
import type { MountedForm } from './mounted-form.js';
import { forgetHistory, Start } from './recall.js';
import { checkErrors } from './reply.js';
import { dropCachedPrefix } from './title.js';

export interface ControllerSettings extends ModelSettings, MountSettings {
  readonly container?: string | Container;
}

/**
 * One filling-in of a plan, mounted or not. It has the class's browser methods, and needs neither the schema reader
 * nor anything of a server.
 */
export class Controller {
  readonly #listeners = new Listeners();
  readonly #changes = new Changes(this.#listeners);
  #model: Model | undefined;
  #mount: Mount | undefined;
  /** What adopted markup started with, where that did not come from the schema or the settings. */
  #served: State | undefined;
  #start: Start | undefined;

  constructor(private form: Blueprint<ControllerSettings>) {}

  get isDirty(): boolean {
    this.#catchUp();
    return this.#changes.isDirty;
  }

  mount(target: Container | string | null = this.form.settings.container ?? DEFAULT_CONTAINER): HTMLFormElement {
    const container = findContainer(target);
    if (!container) throw missingContainer(target);
    const model = this.#catchUp();
    this.#mount?.mounted.lifetime.end();
    const found = clearContainer(container, this.form.plan.signature);
    const isReturned = !!found && attribute(found, 'data-returned') !== null;
    const isCopy = !!found && liveNoteOf(found) !== undefined;
    const served = isCopy ? undefined : found;
    const copied = isCopy ? controlsSource(found) : undefined;
    const shown = found ? this.#beginFrom(found, isReturned) : this.#served;
    if (isCopy) {
      removeForm(found, container);
      dropCachedPrefix(member(container, 'ownerDocument'));
    }
    if (found || !this.#start) this.#start = new Start(model, container);
    const { form } = this.#mountModel(model, { container, served, isReturned, copied, start: this.#start });
    markAsLive(form, shown ? JSON.stringify(shown) : '');
    // A record that the application has loaded is newer than the markup.
    if (served && shown && !isReturned && model.occasion.values) this.load(model.occasion.values);
    this.#changes.review();
    return form;
  }

  /** The model, with whatever the controls hold now. */
  currentModel(): Model {
    return this.#catchUp();
  }

  /** Goes on with another blueprint. Other initial values are another record, and are loaded as one. */
  update(form: Blueprint<ControllerSettings>): void {
    const before = this.#model && this.#catchUp();
    const { values } = form.settings;
    if (!before) {
      this.form = form;
    } else if (isSame(dataOf(values), dataOf(this.form.settings.values))) {
      this.#succeed(before, form, before.occasion);
    } else {
      this.#succeed(before, form, { values: initialValuesOf(before) });
      this.load(values);
    }
  }

  load(given: unknown): void {
    const values = checkedValues(given);
    const model = this.#catchUp();
    const mount = this.#mount;
    const id = idOf(values);
    // The reply to a save must not undo what the person has typed since it left.
    const isOutdated = mount?.submitting.isOvertaken && id !== undefined && id === idOf(initialValuesOf(model));
    model.occasion = { ...model.occasion, values };
    this.#served = undefined;
    if (isOutdated) return;
    const focus = mount && noteFocus(mount.mounted);
    this.#callOff();
    model.tellEnded('replaced');
    const begin = (): void => {
      this.#loadInitial(model);
      this.#changes.countFrom(new Checkpoint(model));
      this.#start &&= new Start(model, this.#start.container);
      model.typedEarly = [];
      model.tellBegan();
      if (this.#start) mount?.recall?.begin(this.#start);
    };
    if (mount) {
      mount.submitting.changeRecord(begin);
      markAsLive(mount.mounted.form, '');
      restoreFocus(mount.mounted, focus);
    } else {
      begin();
    }
    this.#changes.review();
  }

  getChanges(): Data {
    this.#catchUp();
    return this.#changes.patch;
  }

  getValues(): Data {
    return valuesOf(this.#catchUp());
  }

  setValues(values: unknown): void {
    const model = this.#catchUp();
    this.#change(() => load(model, valuesSource(values)));
  }

  reset(): void {
    const model = this.#catchUp();
    this.#callOff();
    this.#change(() => {
      this.#loadInitial(model);
      // A loaded record may have been saved since, and then differs from what it was. Any other form starts afresh.
      if (!model.occasion.values) this.#changes.countFrom(new Checkpoint(model));
    });
    model.tellEnded('reset');
    this.#mount?.mounted.flush();
    this.#changes.review();
  }

  getState(): State {
    const model = this.#catchUp();
    model.settle();
    return stateOf(model);
  }

  setState(state: unknown): void {
    const model = this.#catchUp();
    this.#callOff();
    this.#change(() => {
      this.#loadInitial(model);
      openState(model, state);
    });
  }

  goTo(name: unknown): void {
    const { paging } = this.#catchUp();
    if (!paging?.goTo) throw new FormiqueError('bad-step', 'goTo() opens a step, and this form has no steps.');
    paging.goTo(name);
  }

  clearDraft(): void {
    const model = this.#catchUp();
    model.tellEnded('cleared');
    const document = this.#mount?.mounted.document ?? globalThis.document;
    if (document?.defaultView) forgetHistory(model, document.defaultView);
  }

  setErrors(errors: unknown): void {
    const model = this.#catchUp();
    checkErrors(errors, this.form.warn);
    const findings = findingsByPath(fieldsByPath(model), errors);
    if (this.#mount) this.#mount.feedback.showForeign(findings);
    else replaceErrors(model, findings);
  }

  async validate(): Promise<Outcome> {
    const model = this.#catchUp();
    let isComplete = true;
    if (this.#mount) isComplete = await this.#mount.feedback.checkAll();
    else replaceErrors(model, await checkForm(model));
    const outcome = outcomeOf(model, isComplete);
    if (!outcome.valid) this.#listeners.emit('invalid', () => outcome);
    return outcome;
  }

  on(type: string, listener: Listener): () => void {
    if (type === 'dirty' && !this.#listeners.has(type)) this.#changes.startTelling();
    return this.#listeners.add(type, listener);
  }

  destroy(): void {
    this.#mount?.mounted.lifetime.end();
    this.#listeners.clear();
    this.#mount = undefined;
    this.#model = undefined;
    this.#served = undefined;
    this.#start = undefined;
    this.#changes.countFrom(undefined);
  }

  /** Nothing of the present form is touched until the new model stands. */
  #succeed(before: Model, form: Blueprint<ControllerSettings>, occasion: Occasion): void {
    const model = form.createModel(occasion);
    if (this.#served) restoreState(model, this.#served);
    const start = this.#start && new Start(model, this.#start.container);
    if (start) model.tellBegan();
    const twins = carryOver(before, model);
    this.#changes.countFrom(this.#changes.checkpoint?.carriedTo(model));
    this.form = form;
    this.#model = model;
    this.#start = start;
    if (!this.#mount || !start) return;
    const predecessor = { ...this.#mount, twins };
    const { mounted } = predecessor;
    const { container } = start;
    const focus = noteFocus(mounted);
    const note = liveNoteOf(mounted.form) ?? '';
    mounted.isSucceeded = true;
    mounted.lifetime.end();
    const successor = this.#mountModel(model, { container, isReturned: mounted.view.isReturned, start, predecessor });
    markAsLive(successor.form, note);
    restoreFocus(successor, focus && { ...focus, field: twins.get(focus.field) ?? model.root });
    this.#changes.review();
  }

  #mountModel(model: Model, options: Omit<MountOptions, 'emit' | 'isDirty' | 'onAccepted' | 'onReset'>): MountedForm {
    this.#mount = mountModel(model, this.form.settings, {
      ...options,
      emit: this.#listeners.emit,
      isDirty: () => this.isDirty,
      onAccepted: (checkpoint) => {
        // The form may have been destroyed while it was sent.
        if (checkpoint.model !== this.#model) return;
        this.#changes.countFrom(checkpoint);
        queueMicrotask(() => this.#changes.review());
      },
      onReset: () => this.reset(),
    });
    this.#mount.mounted.afterPaint(() => this.#changes.review());
    return this.#mount.mounted;
  }

  /** Ends whatever was about the answers that are to be replaced. */
  #callOff(): void {
    const { mounted, feedback, submitting } = this.#mount ?? {};
    submitting?.cancel();
    feedback?.startAgain();
    mounted?.showSuccess('');
  }

  #loadInitial(model: Model): void {
    replaceErrors(model, new Map());
    this.form.loadInitial(model);
    if (this.#served) restoreState(model, this.#served);
    resetSlots(model);
  }

  /** Changes answers on the application's behalf. */
  #change(change: () => void): void {
    if (this.#mount) this.#mount.submitting.byApplication(change);
    else change();
    this.#changes.review();
  }

  /** Loads the answers that a server gave to some markup. Returns them if the schema and the settings have others. */
  #beginFrom(markup: HTMLFormElement, isReturned: boolean): State | undefined {
    const model = this.#catchUp();
    const lasting = (): State => ({ answers: saveAnswers(model), slots: saveSlots(model, 'lasting') });
    const ofCopy = liveNoteOf(markup);
    if (this.#start) {
      // The host has swapped in another page, to which the last one's rows and errors mean nothing.
      replaceErrors(model, new Map());
      if (ofCopy === undefined) model.occasion = {};
      this.form.loadInitial(model);
      resetSlots(model);
      this.#changes.countFrom(new Checkpoint(model));
    }
    const declared = JSON.stringify(lasting());
    const carried: unknown = ofCopy && JSON.parse(ofCopy);
    if (ofCopy === undefined) loadServed(model, markup);
    else if (isState(carried)) restoreState(model, carried);
    const shown = lasting();
    if (!isReturned) this.#served = shown;
    if (JSON.stringify(shown) === declared) return undefined;
    if (!isReturned) this.#changes.countFrom(new Checkpoint(model));
    return shown;
  }

  /** Makes the model if there is none, takes in whatever the controls hold that it has not heard of, and returns it. */
  #catchUp(): Model {
    // Another instance may have taken the container over.
    if (this.#mount?.mounted.lifetime.hasEnded) this.#mount = undefined;
    this.#mount?.mounted.readAll();
    if (!this.#model) {
      this.#model = this.form.createModel();
      this.#changes.countFrom(new Checkpoint(this.#model));
    }
    this.#changes.checkpoint?.catchUp();
    return this.#model;
  }
}
