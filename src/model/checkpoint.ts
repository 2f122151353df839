import { type Field, isActive, takesAnswer } from '../fields/field.js';
import { type Data, dataOf, isFile } from '../tree/data.js';
import { mergePatch } from '../tree/merge-patch.js';
import { walk } from '../tree/node.js';
import type { Twins } from './carry.js';
import { freeze, type Frozen, hasSameAnswer, isAsItWas, retie } from './frozen.js';
import type { Model } from './model.js';
import { answerOf, isBlank, valueOf, valuesOf } from './values.js';

/** Whether the field holds something that is not in the values, such as half a date or a file on its way. */
function lacksValue(field: Field): boolean {
  if (!takesAnswer(field) || isBlank(field) || !isActive(field)) return false;
  const isUploading = !field.type.isSecret && field.raw.some(isFile);
  return isUploading || answerOf(field, field.locale) === undefined;
}

/** An option gives its value a type. An answer that has not changed must read the same before and after they arrive. */
function withPresentOptions(was: Frozen): Field {
  const { node, props, live, children } = was;
  if (children) return { ...was, children: children.map(withPresentOptions) };
  const isKept = node.dynamic?.options && hasSameAnswer(was, live);
  return isKept ? { ...was, props: { ...props, options: live.props.options } } : was;
}

/** The moment at which a form was loaded or sent. What differs from it is the form's unsaved changes. */
export class Checkpoint {
  #root: Frozen;
  /** Options were on their way, and results may follow from them. */
  #isProvisional: boolean;
  /** The paths that an earlier schema had. The form knows nothing of their values now. */
  #gone: readonly string[] = [];

  constructor(readonly model: Model) {
    model.settle();
    this.#root = freeze(model.root);
    this.#isProvisional = !!model.evaluator?.pending();
  }

  get root(): Frozen {
    return this.#root;
  }

  /** A result such as the time differs on every run, so the answers decide whether anything has happened at all. */
  get isUntouched(): boolean {
    return isAsItWas(this.#root);
  }

  get isDirty(): boolean {
    if (Object.keys(this.changes()).length) return true;
    const unread = new Set(this.model.fields().filter(lacksValue));
    if (!unread.size) return false;
    walk(this.#root, (was) => {
      if (hasSameAnswer(was, was.live)) unread.delete(was.live);
    });
    return unread.size > 0;
  }

  get values(): Data {
    return dataOf(valueOf(withPresentOptions(this.#root), this.#root.locale));
  }

  /** An answer that cannot be read yet has not been cleared, so the patch leaves it out. */
  changes(): Data {
    const { model } = this;
    model.settle();
    if (this.isUntouched) return {};
    const unread = model.fields().filter(lacksValue);
    return mergePatch(this.values, valuesOf(model), new Set([...this.#gone, ...unread.map(({ path }) => path)]));
  }

  /** Takes in what has followed from options that have arrived, unless an answer has changed meanwhile. */
  catchUp(): void {
    if (!this.#isProvisional) return;
    const { model, isUntouched } = this;
    model.settle();
    if (isUntouched) this.#root = freeze(model.root);
    this.#isProvisional = isUntouched && !!model.evaluator?.pending();
  }

  /** The same moment, for a model that has taken over this one's answers. */
  carriedTo(model: Model, twins: Twins): Checkpoint {
    const carried = new Checkpoint(model);
    if (!this.isDirty) return carried;
    const paths = new Set(model.fields().map(({ path }) => path));
    carried.#gone = [...this.#gone, ...this.model.fields().map(({ path }) => path)].filter((path) => !paths.has(path));
    carried.#root = retie(this.#root, twins);
    carried.#isProvisional = false;
    return carried;
  }
}
