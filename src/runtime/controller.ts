import type { Blueprint, ModelSettings } from '../model/blueprint.js';
import { checkForm } from '../model/check.js';
import { fieldsByPath, findingsByPath, replaceErrors } from '../model/errors.js';
import { checkedValues } from '../model/initial-values.js';
import { load } from '../model/load.js';
import type { Model, Occasion } from '../model/model.js';
import { openState } from '../model/open-state.js';
import { type Outcome, outcomeOf } from '../model/outcome.js';
import { valuesSource } from '../model/source.js';
import { type State, stateOf } from '../model/state.js';
import { valuesOf } from '../model/values.js';
import { type Data, dataOf } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import { isSame } from '../tree/merge-patch.js';
import { controlsSource } from './adopt.js';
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
import { Filling } from './filling.js';
import { noteFocus, restoreFocus } from './focus.js';
import { type Listener, Listeners } from './listeners.js';
import { type Mount, mountModel, type MountSettings, type Placing } from './mount.js';
import type { MountedForm } from './mounted-form.js';
import { forgetHistory } from './recall.js';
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
  #filling: Filling | undefined;
  #mount: Mount | undefined;
  /** What the listeners of `dirty` last heard, or found when they came. */
  #wasDirty = false;
  #hasChangedLanguage = false;

  constructor(private form: Blueprint<ControllerSettings>) {}

  get isDirty(): boolean {
    return this.#catchUp().checkpoint.isDirty;
  }

  mount(target: Container | string | null = this.form.settings.container ?? DEFAULT_CONTAINER): HTMLFormElement {
    const container = findContainer(target);
    if (!container) throw missingContainer(target);
    const filling = this.#catchUp();
    this.#mount?.mounted.lifetime.end();
    const found = clearContainer(container, this.form.plan.signature);
    const isReturned = !!found && attribute(found, 'data-returned') !== null;
    const isCopy = !!found && liveNoteOf(found) !== undefined;
    const served = isCopy ? undefined : found;
    const copied = isCopy ? controlsSource(found) : undefined;
    const shown = found ? filling.beginFrom(found, isReturned) : filling.served;
    if (isCopy) {
      removeForm(found, container);
      dropCachedPrefix(member(container, 'ownerDocument'));
    }
    const start = (!found && filling.start) || filling.startIn(container);
    const { form } = this.#mountModel(filling, { container, served, isReturned, copied, start });
    markAsLive(form, shown ? JSON.stringify(shown) : '');
    // A record that the application has loaded is newer than the markup.
    const loaded = filling.model.occasion.values;
    if (served && shown && !isReturned && loaded) this.load(loaded);
    this.#reviewChanges();
    return form;
  }

  /** The model, with whatever the controls hold now. */
  currentModel(): Model {
    return this.#catchUp().model;
  }

  /** Goes on with another blueprint. Other initial values are another record, and are loaded as one. */
  update(form: Blueprint<ControllerSettings>): void {
    const { values } = form.settings;
    this.#hasChangedLanguage ||= form.locale !== this.form.locale;
    if (!this.#filling) {
      this.form = form;
    } else if (isSame(dataOf(values), dataOf(this.form.settings.values))) {
      this.#succeed(form, this.#filling.model.occasion);
    } else {
      this.#succeed(form, { values: dataOf(this.#filling.model.initialValues) });
      this.load(values);
    }
  }

  load(given: unknown): void {
    const values = checkedValues(given);
    const filling = this.#catchUp();
    const mount = this.#mount;
    if (mount) {
      const { mounted, submitting, recall } = mount;
      const focus = noteFocus(mounted);
      this.#callOff();
      submitting.changeRecord(values, () => {
        filling.begin(values);
        if (filling.start) recall?.begin(filling.start);
      });
      filling.takeAsShown(mounted);
      markAsLive(mounted.form, '');
      restoreFocus(mounted, focus);
    } else {
      filling.begin(values);
    }
    this.#reviewChanges();
  }

  getChanges(): Data {
    return this.#catchUp().checkpoint.changes();
  }

  getValues(): Data {
    return valuesOf(this.currentModel());
  }

  setValues(values: unknown): void {
    const { model } = this.#catchUp();
    this.#change(() => load(model, valuesSource(values)));
  }

  reset(): void {
    const filling = this.#catchUp();
    this.#callOff();
    this.#change(() => filling.reset());
    filling.model.tellEnded('reset');
    if (this.#mount) filling.takeAsShown(this.#mount.mounted);
    this.#mount?.mounted.flush();
  }

  getState(): State {
    const { model } = this.#catchUp();
    model.settle();
    return stateOf(model);
  }

  setState(state: unknown): void {
    const filling = this.#catchUp();
    this.#callOff();
    this.#change(() => {
      filling.loadInitial();
      openState(filling.model, state);
    });
  }

  goTo(name: unknown): void {
    const { paging } = this.currentModel();
    if (!paging?.goTo) throw new FormiqueError('bad-step', 'goTo() opens a step, and this form has no steps.');
    paging.goTo(name);
  }

  clearDraft(): void {
    const { model } = this.#catchUp();
    model.tellEnded('cleared');
    const document = this.#mount?.mounted.document ?? globalThis.document;
    if (document?.defaultView) forgetHistory(model, document.defaultView);
  }

  setErrors(errors: unknown): void {
    const { model } = this.#catchUp();
    checkErrors(errors, this.form.warn);
    const findings = findingsByPath(fieldsByPath(model), errors);
    if (this.#mount) this.#mount.feedback.showForeign(findings);
    else replaceErrors(model, findings);
  }

  async validate(): Promise<Outcome> {
    const { model } = this.#catchUp();
    let isComplete = true;
    if (this.#mount) isComplete = await this.#mount.feedback.checkAll();
    else replaceErrors(model, await checkForm(model));
    const outcome = outcomeOf(model, isComplete);
    if (!outcome.valid) this.#listeners.emit('invalid', () => outcome);
    return outcome;
  }

  on(type: string, listener: Listener): () => void {
    if (type === 'dirty' && !this.#listeners.has(type)) this.#wasDirty = !!this.#filling?.checkpoint.isDirty;
    return this.#listeners.add(type, listener);
  }

  destroy(): void {
    this.#mount?.mounted.lifetime.end();
    this.#listeners.clear();
    this.#mount = undefined;
    this.#filling = undefined;
  }

  #succeed(form: Blueprint<ControllerSettings>, occasion: Occasion): void {
    const { filling, twins } = this.#catchUp().carriedTo(form, occasion);
    const { start } = filling;
    this.form = form;
    this.#filling = filling;
    if (!this.#mount || !start) return;
    const predecessor = { ...this.#mount, twins };
    const { container, mounted } = predecessor;
    const focus = noteFocus(mounted);
    const note = liveNoteOf(mounted.form) ?? '';
    mounted.isSucceeded = true;
    mounted.lifetime.end();
    const { isReturned } = mounted.view;
    const successor = this.#mountModel(filling, { container, isReturned, start, predecessor });
    markAsLive(successor.form, note);
    restoreFocus(successor, focus && { ...focus, field: twins.get(focus.field) ?? focus.field });
    this.#reviewChanges();
  }

  #mountModel(filling: Filling, placing: Placing): MountedForm {
    this.#mount = mountModel(filling.model, this.form.settings, {
      ...placing,
      postsLocale: this.#hasChangedLanguage,
      emit: this.#listeners.emit,
      isDirty: () => this.isDirty,
      onAccepted: (checkpoint) => {
        filling.accept(checkpoint);
        queueMicrotask(() => this.#reviewChanges());
      },
      onReset: () => this.reset(),
    });
    filling.takeAsShown(this.#mount.mounted);
    this.#mount.mounted.afterPaint(() => this.#reviewChanges());
    return this.#mount.mounted;
  }

  /** Ends whatever was about the answers that are to be replaced. */
  #callOff(): void {
    const { mounted, feedback, submitting } = this.#mount ?? {};
    submitting?.cancel();
    feedback?.startAgain();
    mounted?.showSuccess('');
  }

  /** Changes answers on the application's behalf. */
  #change(change: () => void): void {
    if (this.#mount) this.#mount.submitting.byApplication(change);
    else change();
    this.#reviewChanges();
  }

  /** To find out whether a form is dirty takes a pass over it, which a keystroke is spared unless somebody listens. */
  #reviewChanges(): void {
    const checkpoint = this.#filling?.checkpoint;
    checkpoint?.catchUp();
    if (!checkpoint || !this.#listeners.has('dirty') || checkpoint.isDirty === this.#wasDirty) return;
    this.#wasDirty = !this.#wasDirty;
    this.#listeners.emit('dirty', () => this.#wasDirty);
  }

  /** Makes the model if there is none, and takes in whatever the controls hold that it has not heard of. */
  #catchUp(): Filling {
    // Another instance may have taken the container over.
    if (this.#mount?.mounted.lifetime.hasEnded) this.#mount = undefined;
    this.#mount?.mounted.readAll();
    this.#filling ??= new Filling(this.form.createModel());
    this.#filling.checkpoint.catchUp();
    return this.#filling;
  }
}
