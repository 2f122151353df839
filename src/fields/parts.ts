import type { Attributes, Child, FormElement } from '../tree/element.js';
import type { Limits } from '../tree/limits.js';
import type { Option } from '../tree/node.js';
import type { Say } from '../tree/phrases.js';

export interface FieldsetOptions {
  /** The controls say "required" themselves, as radios do, so the legend need not. */
  readonly controlsSayRequired?: boolean;
}

/** What a type draws a field with. Labels, hints, errors and their ties are decided behind it, once for all types. */
export interface Parts {
  readonly say: Say;
  readonly locale: string;
  readonly limits: Limits;
  /** Scripts are running, so nothing needs a round trip. */
  readonly isLive: boolean;
  readonly hasError: boolean;
  /** The form has several submit buttons, so the server needs to hear which one was pressed. */
  readonly hasSeveralSubmits: boolean;
  /** The options to draw. They include any answer that was loaded and that the field's own options lack. */
  readonly options: readonly Option[];
  /** The field's id or, with a suffix, that of one more element in it. */
  id(suffix?: string | number): string;
  /** The id of an option's control. It differs from that of every other option, the hint and the error. */
  optionId(text: string): string;
  /** The attributes of the one control: its name, id, rules and ties, those given here, and the schema's. */
  control(particular?: Attributes): Attributes;
  /** The same without an id and ties, for each of several controls in a fieldset. */
  oneOfSeveral(particular?: Attributes): Attributes;
  /** The ids of the hint and the error. Screen readers may skip those of a fieldset, so its first control takes them too. */
  describedBy(): unknown;
  label(): FormElement;
  /** The hint and the error. */
  notes(): Child[];
  /** The usual wrapper, with the label and the notes before these controls. */
  labelled(...controls: Child[]): FormElement;
  /** The usual wrapper, with only these children. */
  block(children: Child[]): FormElement;
  /** A question with several controls. The label is its legend, and the notes describe the whole. */
  fieldset(className: string, children: Child[], options?: FieldsetOptions): FormElement;
}
