import type { Blueprint, ModelSettings } from '../model/blueprint.js';
import { checkForm } from '../model/check.js';
import { fieldsByPath, findingsByPath, replaceErrors } from '../model/errors.js';
import { load } from '../model/load.js';
import type { Model } from '../model/model.js';
import { openState } from '../model/open-state.js';
import { type Outcome, outcomeOf } from '../model/outcome.js';
import { valuesSource } from '../model/source.js';
import { isState, resetSlots, restoreState, saveAnswers, saveSlots, type State, stateOf } from '../model/state.js';
import { valuesOf } from '../model/values.js';
import type { Data } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import { controlsSource, loadServed } from './adopt.js';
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
import { type Listener, Listeners } from './listeners.js';
import { type Mount, mountModel, type MountSettings } from './mount.js';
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
  #model: Model | undefined;
  #mount: Mount | undefined;
  /** What adopted markup started with, where that did not come from the schema or the settings. */
  #served: State | undefined;
  #start: Start | undefined;

  constructor(readonly form: Blueprint<ControllerSettings>) {}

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
    const { emit } = this.#listeners;
    const onReset = (): void => this.reset();
    const options = { container, served, isReturned, copied, start: this.#start, emit, onReset };
    this.#mount = mountModel(model, this.form.settings, options);
    const { form } = this.#mount.mounted;
    markAsLive(form, shown ? JSON.stringify(shown) : '');
    return form;
  }

  /** The model, with whatever the controls hold now. */
  currentModel(): Model {
    return this.#catchUp();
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
    const { mounted, feedback, submitting } = this.#mount ?? {};
    submitting?.cancel();
    feedback?.cancelAll();
    mounted?.showSuccess('');
    this.#change(() => {
      replaceErrors(model, new Map());
      this.form.loadInitial(model);
      if (this.#served) restoreState(model, this.#served);
      resetSlots(model);
    });
    model.tellEnded('reset');
    mounted?.flush();
  }

  getState(): State {
    const model = this.#catchUp();
    model.settle();
    return stateOf(model);
  }

  setState(state: unknown): void {
    const model = this.#catchUp();
    const { mounted, feedback, submitting } = this.#mount ?? {};
    submitting?.cancel();
    feedback?.cancelAll();
    mounted?.showSuccess('');
    this.#change(() => {
      replaceErrors(model, new Map());
      this.form.loadInitial(model);
      if (this.#served) restoreState(model, this.#served);
      resetSlots(model);
      openState(model, state);
    });
    mounted?.flush();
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
    return this.#listeners.add(type, listener);
  }

  destroy(): void {
    this.#mount?.mounted.lifetime.end();
    this.#listeners.clear();
    this.#mount = undefined;
    this.#model = undefined;
    this.#served = undefined;
    this.#start = undefined;
  }

  /** Changes answers on the application's behalf. */
  #change(change: () => void): void {
    if (this.#mount) this.#mount.submitting.byApplication(change);
    else change();
  }

  /** Loads the answers that a server gave to some markup. Returns them if the schema and the settings have others. */
  #beginFrom(markup: HTMLFormElement, isReturned: boolean): State | undefined {
    const model = this.#catchUp();
    const lasting = (): State => ({ answers: saveAnswers(model), slots: saveSlots(model, 'lasting') });
    if (this.#start) {
      // The host has swapped in another page, to which the last one's rows and errors mean nothing.
      replaceErrors(model, new Map());
      this.form.loadInitial(model);
      resetSlots(model);
    }
    const declared = JSON.stringify(lasting());
    const ofCopy = liveNoteOf(markup);
    const carried: unknown = ofCopy && JSON.parse(ofCopy);
    if (ofCopy === undefined) loadServed(model, markup);
    else if (isState(carried)) restoreState(model, carried);
    const shown = lasting();
    if (!isReturned) this.#served = shown;
    return JSON.stringify(shown) === declared ? undefined : shown;
  }

  /** Makes the model if there is none, takes in whatever the controls hold that it has not heard of, and returns it. */
  #catchUp(): Model {
    // Another instance may have taken the container over.
    if (this.#mount?.mounted.lifetime.hasEnded) this.#mount = undefined;
    this.#mount?.mounted.readAll();
    this.#model ??= this.form.createModel();
    return this.#model;
  }
}
