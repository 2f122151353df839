// A post says in a few bytes how many rows a list has, and each row costs the server fields, options and markup.
import type { Field } from '../fields/field.js';
import { FormiqueError } from '../tree/error.js';
import type { Node } from '../tree/node.js';

/** About as many plain fields as one post may ask for in rows that it has no answers in. */
const ALLOWANCE = 2000;
const OPTIONS_PER_FIELD = 10;
/** Options from a function are of unknown length, and each list of them may be a request. */
const LOADED_OPTIONS_WEIGHT = 25;

function weightOf({ options = [], dynamic, children = [], rules }: Node): number {
  const inside = children.reduce((sum, child) => sum + weightOf(child), 0);
  const ofOptions = dynamic?.options ? LOADED_OPTIONS_WEIGHT : options.length / OPTIONS_PER_FIELD;
  return 1 + ofOptions + inside * Math.max(1, Number(rules.min) || 0);
}

/** Bounds the empty rows of one post in the lists that have no `max` to do so. */
export class RowAllowance {
  #left = ALLOWANCE;

  spend({ node, path }: Field, emptyRows: number): void {
    if (node.rules.max !== undefined || emptyRows <= 0) return;
    this.#left -= emptyRows * (node.children ?? []).reduce((sum, child) => sum + weightOf(child), 0);
    if (this.#left < 0) throw new FormiqueError('limit', `"${path}" has too many empty rows. Give it a max.`);
  }
}
