import type { Blueprint, ModelSettings } from '../model/blueprint.js';
import { checkForm } from '../model/check.js';
import { fieldsByPath, findingsByPath, replaceErrors } from '../model/errors.js';
import { load } from '../model/load.js';
import type { Model } from '../model/model.js';
import { type Outcome, outcomeOf } from '../model/outcome.js';
import { valuesSource } from '../model/source.js';
import { resetSlots, restoreState, saveAnswers, saveSlots, type State } from '../model/state.js';
import { valuesOf } from '../model/values.js';
import type { Data } from '../tree/data.js';
import { loadServed } from './adopt.js';
import { clearContainer, type Container, DEFAULT_CONTAINER, findContainer, missingContainer } from './container.js';
import { attribute } from './dom.js';
import { type Listener, Listeners } from './listeners.js';
import { type Mount, mountModel, type MountSettings } from './mount.js';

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

  constructor(readonly form: Blueprint<ControllerSettings>) {}

  mount(target: Container | string | null = this.form.settings.container ?? DEFAULT_CONTAINER): HTMLFormElement {
    const container = findContainer(target);
    if (!container) throw missingContainer(target);
    const model = this.#catchUp();
    this.#mount?.mounted.lifetime.end();
    const served = clearContainer(container, this.form.plan.signature);
    const isReturned = !!served && attribute(served, 'data-returned') !== null;
    if (served) loadServed(model, served);
    if (served && !isReturned) this.#served = { answers: saveAnswers(model), slots: saveSlots(model, 'lasting') };
    const { emit } = this.#listeners;
    const onReset = (): void => this.reset();
    this.#mount = mountModel(model, this.form.settings, { container, served, isReturned, emit, onReset });
    return this.#mount.mounted.form;
  }

  getValues(): Data {
    return valuesOf(this.#catchUp());
  }

  setValues(values: unknown): void {
    load(this.#catchUp(), valuesSource(values));
    this.#mount?.mounted.flush();
  }

  reset(): void {
    const model = this.#catchUp();
    const { mounted, feedback, submitting } = this.#mount ?? {};
    submitting?.cancel();
    feedback?.cancelAll();
    replaceErrors(model, new Map());
    this.form.loadInitial(model);
    if (this.#served) restoreState(model, this.#served);
    resetSlots(model);
    mounted?.flush();
    model.tellEnded('reset');
    mounted?.announce('');
    mounted?.flush();
  }

  clearDraft(): void {
    this.#catchUp().tellEnded('cleared');
  }

  setErrors(errors: unknown): void {
    const model = this.#catchUp();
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
