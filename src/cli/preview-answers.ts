// Carries the answers of a preview over a reload. It runs in the browser.
import type { Formique, State } from '../index.js';
import { dataOf, listOf } from '../tree/data.js';

type Stateful = Pick<Formique, 'getState' | 'setState'>;

const KEY = 'formique-preview';

/** An answer that is still the initial one is left out, so that a new default in the schema shows. */
export function changedSince(initial: State, state: State): State {
  const untouched = new Set(initial.answers.map((answer) => JSON.stringify(answer)));
  const changed = new Set(
    state.answers.filter((answer) => !untouched.has(JSON.stringify(answer))).map(([path]) => path),
  );
  return { ...state, answers: state.answers.filter(([path]) => changed.has(path)) };
}

/** A form would speak of each answer whose field is gone. A twin of it shows which fields there are, rows included. */
export function pathsThatFit(state: object, twin: Stateful): Set<unknown> {
  twin.setState(state);
  return new Set(twin.getState().answers.map(([path]) => path));
}

export function keepAnswers(form: Stateful, initial: State): void {
  sessionStorage.setItem(KEY, JSON.stringify(changedSince(initial, form.getState())));
}

/** The answers wait in storage until there is a form to take them, so they outlast a save with an error in it. */
export function restoreAnswers(form: Stateful, makeTwin: () => Stateful): void {
  const kept = sessionStorage.getItem(KEY);
  if (kept === null) return;
  sessionStorage.removeItem(KEY);
  const state = dataOf(JSON.parse(kept));
  const paths = pathsThatFit(state, makeTwin());
  form.setState({ ...state, answers: listOf(state.answers).filter((answer) => paths.has(listOf(answer)[0])) });
}
