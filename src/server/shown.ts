import type { Blueprint } from '../model/blueprint.js';
import { fieldsByPath, findingsByPath, replaceErrors } from '../model/errors.js';
import { load, loadDisabled } from '../model/load.js';
import { holdsSecret } from '../model/lost.js';
import type { Model } from '../model/model.js';
import { valuesSource } from '../model/source.js';
import { isState, restoreState } from '../model/state.js';

/** What a page is to show: values, a state, errors, or all three, as a submission has them. */
export interface Shown {
  readonly values?: unknown;
  readonly errors?: unknown;
  readonly state?: unknown;
}

/** A bare state may be given too. Where there is a state, the answers come from that, as they were typed. */
export function modelShowing(form: Blueprint, shown: Shown | undefined): Model {
  const model = form.createModel();
  const state = isState(shown) ? shown : shown?.state;
  const values = shown?.values;
  if (isState(state)) {
    if (values) loadDisabled(model, values);
    restoreState(model, state);
  } else if (values) {
    load(model, valuesSource(values));
    // Values that come with errors are what a person sent.
    if (shown?.errors && Object.keys(shown.errors).length) {
      for (const field of model.fields().filter(holdsSecret)) model.lost.add(field);
    }
  }
  model.settle();
  if (shown?.errors) replaceErrors(model, findingsByPath(fieldsByPath(model), shown.errors));
  return model;
}
