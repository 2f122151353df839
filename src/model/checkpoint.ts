import { type Field, isActive, takesAnswer } from '../fields/field.js';
import { type Data, isFile, sameItems } from '../tree/data.js';
import { mergePatch } from '../tree/merge-patch.js';
import type { Model } from './model.js';
import { isToken } from './privacy.js';
import { answerOf, isBlank, valuesOf } from './values.js';

type Answer = Pick<Field, 'raw' | 'isGiven' | 'isUnreadable'>;

/** Whether the field holds something that is not in the values, such as half a date or a file on its way. */
function lacksValue(field: Field): boolean {
  if (!takesAnswer(field) || isBlank(field) || !isActive(field)) return false;
  const isUploading = !field.type.isSecret && field.raw.some(isFile);
  return isUploading || answerOf(field, field.locale) === undefined;
}

/** The moment at which a form was loaded or sent. What differs from it is the form's unsaved changes. */
export class Checkpoint {
  #values: Data;
  #answers: ReadonlyMap<Field, Answer>;
  /** Options were on their way, and the values may follow from them. */
  #isProvisional: boolean;
  /** The paths that an earlier schema had. The form knows nothing of their values now. */
  #gone: readonly string[] = [];

  constructor(readonly model: Model) {
    this.#values = valuesOf(model);
    this.#isProvisional = !!model.evaluator?.pending();
    this.#answers = new Map(
      model.fields().map((field) => {
        const { raw, isGiven, isUnreadable } = field;
        return [field, { raw, isGiven, isUnreadable }];
      }),
    );
  }

  /** A result such as the time differs on every run, so the answers decide whether anything has happened at all. */
  get isUntouched(): boolean {
    const fields = this.model.fields();
    return sameItems(fields, [...this.#answers.keys()]) && fields.every((field) => this.#isAsItWas(field));
  }

  get isDirty(): boolean {
    if (Object.keys(this.changes()).length) return true;
    return this.model.fields().some((field) => !this.#isAsItWas(field) && lacksValue(field));
  }

  /** An answer that cannot be read yet has not been cleared, so the patch leaves it out. */
  changes(): Data {
    const { model } = this;
    model.settle();
    if (this.isUntouched) return {};
    const unread = model.fields().filter(lacksValue);
    return mergePatch(this.#values, valuesOf(model), new Set([...this.#gone, ...unread.map(({ path }) => path)]));
  }

  /** Takes in what has followed from options that have arrived, unless an answer has changed meanwhile. */
  catchUp(): void {
    if (!this.#isProvisional) return;
    const { isUntouched } = this;
    if (isUntouched) this.#values = valuesOf(this.model);
    this.#isProvisional = isUntouched && !!this.model.evaluator?.pending();
  }

  /** The same moment, for a model that has taken over this one's answers. */
  carriedTo(model: Model): Checkpoint {
    const carried = new Checkpoint(model);
    if (!this.isDirty) return carried;
    const paths = new Set(model.fields().map(({ path }) => path));
    carried.#gone = [...this.#gone, ...this.model.fields().map(({ path }) => path)].filter((path) => !paths.has(path));
    carried.#values = this.#values;
    carried.#answers = new Map();
    carried.#isProvisional = false;
    return carried;
  }

  #isAsItWas(field: Field): boolean {
    const was = this.#answers.get(field);
    if (!was) return false;
    const isNobodys =
      (!was.isGiven && !field.isGiven && !!field.node.dynamic) || (field.type.isUnseen && isToken(field.node.name));
    return isNobodys || (sameItems(was.raw, field.raw) && was.isUnreadable === field.isUnreadable);
  }
}
