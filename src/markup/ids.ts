import { type Field, indexOfRow, isRow } from '../fields/field.js';
import { isScalar } from '../tree/data.js';
import { walk } from '../tree/node.js';

const SPACE = /\s/;

function withoutSpaces(text: string): string {
  return SPACE.test(text) ? text.split(SPACE).join('-') : text;
}

/** Gives out ids that are unique on the page and the same on every run. A field or a part keeps its id for good. */
export class Ids {
  readonly #ofField = new WeakMap<Field, string>();
  /** Who has each id: the id of the field that it is a part of, or '' for a field's own. */
  readonly #owners = new Map<string, string>();
  readonly #lastSuffix = new Map<string, number>();
  readonly #prefix: string;

  constructor(root: Field, prefix: string, taken: Iterable<string>) {
    this.#prefix = prefix.replace(/[a-z\d]$/i, '$&-');
    for (const id of taken) this.#owners.set(id, '');
    // Fields go first, so that an option or a hint never takes the id that a later field is known by.
    walk(root, (field) => this.of(field));
  }

  of(field: Field): string {
    let id = this.#ofField.get(field);
    if (id === undefined) {
      id = this.#claim(this.#wanted(field));
      this.#ofField.set(field, id);
    }
    return id;
  }

  /** `siblings` are the ids of the field's other parts, which tells the options "a b" and "a-b" apart. */
  part(field: Field, suffix: string | number, siblings?: ReadonlySet<string>): string {
    const owner = this.of(field);
    const wanted = withoutSpaces(`${owner}-${suffix}`);
    const isTaken = (id: string): boolean => (this.#owners.get(id) ?? owner) !== owner || !!siblings?.has(id);
    let id = wanted;
    for (let count = 2; isTaken(id); count++) id = `${wanted}-${count}`;
    this.#owners.set(id, owner);
    return id;
  }

  #wanted(field: Field): string {
    const { node, parent } = field;
    const declared = isScalar(node.attributes.id) ? String(node.attributes.id) : '';
    if (!parent) return declared || `${this.#prefix}formique-form`;
    // Ids stay with a row when it moves, so those inside it come from the row's id and not from their path.
    if (isRow(field)) return `${this.of(parent)}-${indexOfRow(field)}`;
    // A declared id is prefixed only by its row. Any other is also prefixed by the named groups around it.
    let scope = parent;
    while (scope.parent && !isRow(scope) && (declared || scope.path === scope.parent.path)) scope = scope.parent;
    return (scope.parent ? `${this.of(scope)}-` : this.#prefix) + (declared || node.name || node.type);
  }

  #claim(text: string): string {
    const wanted = withoutSpaces(text);
    let id = wanted;
    while (this.#owners.has(id)) {
      const suffix = (this.#lastSuffix.get(wanted) ?? 1) + 1;
      this.#lastSuffix.set(wanted, suffix);
      id = `${wanted}-${suffix}`;
    }
    this.#owners.set(id, '');
    return id;
  }
}
