import { type Field, isRowList } from '../../fields/field.js';
import { loadDefaults, resize } from '../../model/load.js';
import type { Model } from '../../model/model.js';

/** The same field in another model of the form. A row may have moved, so only one with a key can be looked up. */
function twinIn(other: Model, field: Field): Field | undefined {
  const { parent, key } = field;
  if (!parent) return other.root;
  const siblings = twinIn(other, parent)?.children;
  if (!isRowList(parent)) return siblings?.find(({ node }) => node === field.node);
  return key === undefined ? undefined : siblings?.find((row) => row.key === key);
}

/** Gives a field that a page could not post its default again, with the initial values over that. */
export class InitialAnswers {
  #untouched: Model | undefined;

  constructor(readonly model: Model) {}

  restore(field: Field): void {
    const { form, occasion } = this.model;
    loadDefaults(this.model, field);
    if (!this.model.initialValues) return;
    this.#untouched ??= form.createModel(occasion);
    this.#copy(twinIn(this.#untouched, field), field);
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
