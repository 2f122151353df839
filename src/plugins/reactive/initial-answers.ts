import type { Field } from '../../fields/field.js';
import { loadDefaults, resize } from '../../model/load.js';
import type { Model } from '../../model/model.js';
import { type Node, walk } from '../../tree/node.js';

/** A row may have moved since the form started, so only what stands outside rows can be looked up. */
function fieldsOutsideRows({ root }: Model): Map<Node, Field> {
  const fields = new Map<Node, Field>();
  walk(root, (field) => {
    fields.set(field.node, field);
    return !field.type.rows;
  });
  return fields;
}

/** Gives a field that a page could not post its default again, with the initial values over that. */
export class InitialAnswers {
  #untouched: ReadonlyMap<Node, Field> | undefined;

  constructor(readonly model: Model) {}

  restore(field: Field): void {
    const { form, occasion } = this.model;
    loadDefaults(this.model, field);
    if (!this.model.initialValues) return;
    this.#untouched ??= fieldsOutsideRows(form.createModel(occasion));
    this.#copy(this.#untouched.get(field.node), field);
  }

  #copy(from: Field | undefined, to: Field): void {
    if (!from) return;
    const { model } = this;
    if (to.type.rows) resize(model, to, from.children?.length ?? 0);
    if (from.isGiven) model.give(to, from.raw);
    model.setOrigin(to, from.origin);
    model.setKey(to, from);
    to.children?.forEach((child, index) => this.#copy(from.children?.[index], child));
  }
}
