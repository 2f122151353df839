import { isScalar } from '../tree/data.js';
import { walk } from '../tree/node.js';
import { type Field, isRow } from '../model/field.js';

const SPACE = /\s/;

function withoutSpaces(text: string): string {
  return SPACE.test(text) ? text.split(SPACE).join('-') : text;
}

/** Gives out ids that are unique on the page and the same on every run. */
export class Ids {
  /** Who has each id: the id of the field that it is a part of, or '' for a field's own. */
  readonly #owners = new Map<string, string>();
  readonly #lastSuffix = new Map<string, number>();
  readonly #prefix: string;

  constructor(root: Field, prefix: string, taken: Iterable<string>) {
    this.#prefix = prefix.replace(/[a-z\d]$/i, '$&-');
    for (const id of taken) this.#owners.set(id, '');
    // Fields go first, so that an option or a hint never takes the id that a later field is known by.
    walk(root, (field) => (field.id = this.#claim(this.#wanted(field))));
  }

  of(field: Field): string {
    return (field.id ||= this.#claim(this.#wanted(field)));
  }

  /** `used` holds the ids of the field's other parts, which tells the options "a b" and "a-b" apart. */
  part(field: Field, suffix: string | number, used?: Set<string>): string {
    const owner = this.of(field);
    const wanted = withoutSpaces(`${owner}-${suffix}`);
    let id = wanted;
    for (let count = 2; (this.#owners.get(id) ?? owner) !== owner || used?.has(id); count++) id = `${wanted}-${count}`;
    this.#owners.set(id, owner);
    used?.add(id);
    return id;
  }

  #wanted(field: Field): string {
    const { node, parent } = field;
    const declared = isScalar(node.attributes.id) ? String(node.attributes.id) : '';
    if (!parent) return declared || `${this.#prefix}formique-form`;
    // Ids stay with a row when it moves, so they come from the row's id and not from its path.
    if (isRow(field)) return this.of(parent) + field.path.slice(field.path.lastIndexOf('[')).replace(/\[(\d+)]/, '-$1');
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
