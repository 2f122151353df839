import { closest, type Field, isRow } from '../fields/field.js';
import { dataOf, isText } from '../tree/data.js';
import { findIn } from '../tree/node.js';
import { fieldsByPath } from './errors.js';
import type { Model } from './model.js';
import { valueOf } from './values.js';

/** What the checks of many fields need alike. Each part is worked out once, so it holds only until an answer changes. */
export class Snapshot {
  readonly #values = new Map<Field, unknown>();
  #fields: ReadonlyMap<string, Field> | undefined;
  #hasTypedPlaceholder: boolean | undefined;

  constructor(readonly model: Model) {}

  get fields(): ReadonlyMap<string, Field> {
    this.#fields ??= fieldsByPath(this.model);
    return this.#fields;
  }

  /** Whether someone has typed `{label}`, which a message may then be quoting. */
  get hasTypedPlaceholder(): boolean {
    const holdsIt = ({ raw }: Field): boolean => raw.some((entry) => isText(entry) && /\{label\}/i.test(entry));
    this.#hasTypedPlaceholder ??= !!findIn(this.model.root, holdsIt);
    return this.#hasTypedPlaceholder;
  }

  /** The values that a field's rules see. Inside a row, its fields come first, as they do in an expression. */
  valuesFor(field: Field): unknown {
    const { root, form } = this.model;
    const row = closest(field.parent, isRow);
    const scope = row ?? root;
    if (!this.#values.has(scope)) {
      const own = valueOf(scope, form.locale);
      this.#values.set(scope, row ? { ...dataOf(this.valuesFor(row)), ...dataOf(own) } : own);
    }
    return this.#values.get(scope);
  }
}
