import type { Blueprint } from '../model/blueprint.js';
import { fieldsByPath, findingsByPath, replaceErrors } from '../model/errors.js';
import { load, loadDisabled } from '../model/load.js';
import { holdsSecret } from '../model/lost.js';
import type { Model } from '../model/model.js';
import { openState } from '../model/open-state.js';
import { valuesSource } from '../model/source.js';
import { saveState, type State } from '../model/state.js';
import { isData } from '../tree/data.js';
import { BLANK } from '../tree/node.js';

/** What a page is to show: values, a state, errors, or all three, as a submission has them. */
export interface Shown {
  readonly values?: unknown;
  readonly errors?: unknown;
  readonly state?: unknown;
  readonly valid?: unknown;
  readonly context?: unknown;
}

/** A bare state may be given too. */
function stateIn(shown: Shown | undefined): unknown {
  if (!isData(shown)) return shown || undefined;
  return shown.state ?? ('answers' in shown ? shown : undefined);
}

function isReply(shown: Shown | undefined): boolean {
  return shown?.valid !== undefined || shown?.errors !== undefined;
}

/** A record fills what a state leaves out, such as the disabled fields of its rows. */
function loadRecord(model: Model, values: unknown): void {
  load(model, valuesSource(values));
  for (const field of model.fields().filter(holdsSecret)) model.propose(field, BLANK);
}

/** Where there is a state, the answers come from that, as they were typed. */
export function modelShowing(form: Blueprint, shown: Shown | undefined, state = stateIn(shown)): Model {
  const model = form.createModel({ context: shown?.context });
  const values = shown?.values;
  if (state !== undefined) {
    if (values && isReply(shown)) loadDisabled(model, values);
    else if (values) loadRecord(model, values);
    openState(model, state, isReply(shown) ? 'reply' : 'show');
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

/** The state of a page once its options have arrived. Those that a stored state has may be out of date by now. */
export async function preparedState(form: Blueprint, shown: Shown | undefined): Promise<State> {
  let state = stateIn(shown);
  if (!isReply(shown) && isData(state) && isData(state.slots)) {
    state = { ...state, slots: { ...state.slots, options: undefined } };
  }
  const model = modelShowing(form, shown, state);
  await model.pending();
  return saveState(model);
}
