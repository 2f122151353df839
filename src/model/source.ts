import type { NamedAnswers } from '../fields/field-type.js';
import { isData } from '../tree/data.js';

/** Where answers come from. */
export type Origin =
  /** The application's values, or a saved state. What they do not mention stays as it is. */
  | 'values'
  /** The controls of markup that is being adopted. What they do not hold is blank. */
  | 'page'
  /** A request. What it does not hold is blank, and it has no say over disabled fields. */
  | 'post';

/** Answers on their way into a model. */
export interface Source {
  readonly origin: Origin;
  /** Answers by path, as in a post. */
  readonly byName: NamedAnswers['byName'];
  /** Typed, nested values. They win over those by name. */
  readonly nested?: unknown;
  /** Where several fields have one path: the answer of each, in the order of the form. */
  readonly inTurn?: ReadonlyMap<string, readonly unknown[]>;
}

export function isWhole({ origin }: Source): boolean {
  return origin !== 'values';
}

/** The keys of an object may be names or whole paths, so it is offered both ways. */
export function valuesSource(values: unknown, origin: Origin = 'values'): Source {
  return { origin, nested: values, byName: new Map(isData(values) ? Object.entries(values) : []) };
}
