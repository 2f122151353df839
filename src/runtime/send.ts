import type { Field } from '../fields/field.js';
import type { Twins } from '../model/carry.js';
import { Checkpoint } from '../model/checkpoint.js';
import { fieldsByPath, type Findings, findingsByPath } from '../model/errors.js';
import { isSavedCopy } from '../model/initial-values.js';
import { LaterEdits } from '../model/later-edits.js';
import type { Model, Occasion } from '../model/model.js';
import { type Data, isText } from '../tree/data.js';
import { RESERVED_NAME } from '../tree/paths.js';
import type { MountedForm } from './mounted-form.js';

/** The place of an error that is about no field, and that no edit mends. */
const EARLIER_RECORD = `${RESERVED_NAME}.earlier`;

/** The person is at work on another record, so focus stays where it is. */
export function tellOfEarlierFailure(mounted: MountedForm): void {
  const { model, foreignErrors } = mounted;
  const message = model.form.say('failedEarlier');
  model.setError(EARLIER_RECORD, message);
  foreignErrors.add(EARLIER_RECORD);
  mounted.announce(message);
}

/** What the reply to a send needs to know of the moment at which it left. The form may be another one by then. */
export class Send {
  /** There is none once another record has been loaded. */
  #checkpoint: Checkpoint | undefined;
  /** Rows may move while the form is sent, so the paths of the reply are those of that moment. */
  #fields: ReadonlyMap<string, Field>;
  #finished: Occasion | undefined;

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

  /** The record that the form has left since, if the send holds all that was typed into it. */
  get finished(): Occasion | undefined {
    return this.#finished;
  }

  /** What is said of one record's fields must not show on another's. A message for the whole form still does. */
  findingsIn(errors: unknown): Findings {
    const findings = findingsByPath(this.#fields, errors);
    return this.#checkpoint ? findings : new Map([...findings].filter(([place]) => !isText(place) && !place.parent));
  }

  /** A record is about to be loaded. `isOvertaken` says that the person has changed an answer since the send left. */
  leaveFor(record: Data, isOvertaken: boolean): { readonly isSaved?: boolean; readonly laterEdits?: LaterEdits } {
    const sent = this.#checkpoint;
    if (!sent) return {};
    const { model } = sent;
    const isSaved = isSavedCopy(record, model.initialValues, sent.values);
    if (isSaved || !isOvertaken) this.#finished = model.occasion;
    this.#checkpoint = undefined;
    return { isSaved, laterEdits: isSaved && isOvertaken ? new LaterEdits(model, sent.root) : undefined };
  }

  carryTo(model: Model, twins: Twins): void {
    this.#checkpoint = this.#checkpoint?.carriedTo(model, twins);
    this.#fields = new Map([...this.#fields].map(([path, field]) => [path, twins.get(field) ?? field]));
  }
}
