import type { Blueprint } from '../model/blueprint.js';
import { carryOver, type Twins } from '../model/carry.js';
import { Checkpoint } from '../model/checkpoint.js';
import { replaceErrors } from '../model/errors.js';
import type { Model, Occasion } from '../model/model.js';
import { isState, resetSlots, restoreState, saveAnswers, saveSlots, type State } from '../model/state.js';
import type { Data } from '../tree/data.js';
import { loadServed } from './adopt.js';
import { type Container, liveNoteOf } from './container.js';
import { tidiesItsValue } from './controls.js';
import type { MountedForm } from './mounted-form.js';
import { Start } from './recall.js';

/** A model, and what it began from: the answers that a reset goes back to, and those that its changes count from. */
export class Filling {
  #checkpoint: Checkpoint;
  /** A send has been accepted since the initial values were loaded. */
  #wasSent = false;
  /** What adopted markup started with, where that did not come from the schema or the settings. */
  #served: State | undefined;
  /** There is none until the first mount. */
  #start: Start | undefined;

  constructor(readonly model: Model) {
    this.#checkpoint = new Checkpoint(model);
  }

  get checkpoint(): Checkpoint {
    return this.#checkpoint;
  }

  get served(): State | undefined {
    return this.#served;
  }

  get start(): Start | undefined {
    return this.#start;
  }

  /** Notes the present answers as those that a mount in this container begins with. */
  startIn(container: Container): Start {
    this.#start = new Start(this.model, container);
    return this.#start;
  }

  loadInitial(): void {
    const { model } = this;
    replaceErrors(model, new Map());
    model.form.loadInitial(model);
    if (this.#served) restoreState(model, this.#served);
    resetSlots(model);
  }

  reset(): void {
    this.loadInitial();
    // A loaded record that has been saved since differs from what it was. Any other form starts afresh.
    if (!this.#wasSent || !this.model.occasion.values) this.#checkpoint = new Checkpoint(this.model);
  }

  /** What a browser makes of an answer as it shows it is no change of the person's. */
  takeAsShown(mounted: MountedForm): void {
    const { model } = this;
    if (![...model.form.plan.types.keys()].some(tidiesItsValue)) return;
    const tidied = model.fields().filter(({ node, raw }) => raw.length && tidiesItsValue(node.kind));
    if (!tidied.length || !this.#checkpoint.isUntouched) return;
    for (const field of tidied) mounted.read(field);
    this.#checkpoint = new Checkpoint(model);
  }

  accept(sent: Checkpoint): void {
    this.#checkpoint = sent;
    this.#wasSent = true;
  }

  /** Leaves the present record for this one. */
  begin(values: Data): void {
    const { model } = this;
    model.tellEnded('replaced');
    model.occasion = { ...model.occasion, values };
    this.#served = undefined;
    this.#wasSent = false;
    this.loadInitial();
    this.#checkpoint = new Checkpoint(model);
    if (this.#start) this.startIn(this.#start.container);
    model.typedEarly = [];
    model.tellBegan();
  }

  /** Loads the answers that a server gave to some markup. Returns them if the schema and the settings have others. */
  beginFrom(markup: HTMLFormElement, isReturned: boolean): State | undefined {
    const { model } = this;
    const lasting = (): State => ({ answers: saveAnswers(model), slots: saveSlots(model, 'lasting') });
    const ofCopy = liveNoteOf(markup);
    if (this.#start) {
      // The host has swapped in another page, to which the last one's rows and errors mean nothing.
      if (ofCopy === undefined) model.occasion = {};
      replaceErrors(model, new Map());
      model.form.loadInitial(model);
      resetSlots(model);
      this.#checkpoint = new Checkpoint(model);
    }
    const declared = JSON.stringify(lasting());
    const carried: unknown = ofCopy && JSON.parse(ofCopy);
    if (ofCopy === undefined) loadServed(model, markup);
    else if (isState(carried)) restoreState(model, carried);
    const shown = lasting();
    if (!isReturned) this.#served = shown;
    if (JSON.stringify(shown) === declared) return undefined;
    if (!isReturned) this.#checkpoint = new Checkpoint(model);
    return shown;
  }

  /** The same filling-in under another blueprint. This one is left as it is, so a failure here loses nothing. */
  carriedTo(form: Blueprint, occasion: Occasion): { readonly filling: Filling; readonly twins: Twins } {
    const model = form.createModel(occasion);
    if (this.#served) restoreState(model, this.#served);
    const filling = new Filling(model);
    filling.#served = this.#served;
    if (this.#start) {
      filling.startIn(this.#start.container);
      model.tellBegan();
    }
    const twins = carryOver(this.model, model);
    filling.#checkpoint = this.#checkpoint.carriedTo(model, twins);
    filling.#wasSent = this.#wasSent;
    return { filling, twins };
  }
}
