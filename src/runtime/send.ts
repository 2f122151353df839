import type { Field } from '../fields/field.js';
import type { Twins } from '../model/carry.js';
import { Checkpoint } from '../model/checkpoint.js';
import { fieldsByPath, type Findings, findingsByPath } from '../model/errors.js';
import type { Model } from '../model/model.js';
import { isText } from '../tree/data.js';

/** What the reply to a send needs to know of the moment at which it left. The form may be another one by then. */
export class Send {
  /** There is none once another record has been loaded. */
  #checkpoint: Checkpoint | undefined;
  /** Rows may move while the form is sent, so the paths of the reply are those of that moment. */
  #fields: ReadonlyMap<string, Field>;
  #isAllOfEarlierRecord = false;

  constructor(
    model: Model,
    readonly submitter: HTMLElement | null,
    /** Someone who closes the dialog takes the answers for sent, and has to see that they were not. */
    readonly reopenDialog: () => void,
  ) {
    this.#checkpoint = new Checkpoint(model);
    this.#fields = fieldsByPath(model);
  }

  get checkpoint(): Checkpoint | undefined {
    return this.#checkpoint;
  }

  /** It holds all the answers of a record that the form has left since. */
  get isAllOfEarlierRecord(): boolean {
    return this.#isAllOfEarlierRecord;
  }

  /** What is said of one record's fields must not show on another's. A message for the whole form still does. */
  findingsIn(errors: unknown): Findings {
    const findings = findingsByPath(this.#fields, errors);
    return this.#checkpoint ? findings : new Map([...findings].filter(([place]) => !isText(place) && !place.parent));
  }

  leaveRecord(wasAllSent: boolean): void {
    if (this.#checkpoint) this.#isAllOfEarlierRecord = wasAllSent;
    this.#checkpoint = undefined;
  }

  carryTo(model: Model, twins: Twins): void {
    this.#checkpoint = this.#checkpoint?.carriedTo(model);
    this.#fields = new Map([...this.#fields].map(([path, field]) => [path, twins.get(field) ?? field]));
  }
}
