import type { Field } from '../fields/field.js';
import type { Data } from '../tree/data.js';
import { errorsByPath } from './errors.js';
import type { Model } from './model.js';
import { type State, stateOf } from './state.js';
import { valuesOf } from './values.js';

/** A submission, before its values are given the schema's type. */
export interface Outcome {
  readonly valid: boolean;
  readonly values: Data;
  readonly errors: Record<string, string>;
  readonly state: State;
  /** The path of the schema's button that was pressed. */
  readonly submitter?: string;
}

/** A form that is not complete, as after a round trip, is not valid even though it has no error. */
export function outcomeOf(model: Model, isComplete = true, submitter?: Field): Outcome {
  return {
    valid: isComplete && !model.errors.size,
    values: valuesOf(model),
    errors: errorsByPath(model),
    state: stateOf(model),
    ...(submitter?.node.name && { submitter: submitter.path }),
  };
}
