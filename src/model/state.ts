import { type Data, isData, isList } from '../tree/data.js';
import { walk } from '../tree/node.js';
import { type Field, takesAnswer } from './field.js';
import { groupEntries, load } from './load.js';
import type { Model, State } from './model.js';

export function isSecret({ node }: Field): boolean {
  return node.type === 'password' || node.type === 'file';
}

export function saveState(model: Model, keeps: (field: Field) => boolean = (field) => !isSecret(field)): State {
  const state: State = { answers: [], slots: { notice: model.notice } };
  walk(model.root, (field) => {
    if (takesAnswer(field) && keeps(field)) state.answers.push([field.path, field.raw.slice() as string[]]);
  });
  for (const hook of model.hooks) hook.save?.(state);
  return state;
}

export function isState(value: unknown): value is State & Data {
  return (
    isData(value) &&
    isData(value.slots) &&
    isList(value.answers) &&
    value.answers.every((answer) => isList(answer) && typeof answer[0] === 'string' && isList(answer[1]))
  );
}

/** Fields that the state does not mention keep their answers. */
export function restoreState(model: Model, state: State): void {
  const byPath = groupEntries(state.answers);
  // Fields that share a name each saved their own answer, and each is asked for once, in the same order.
  const flat = new Map<string, unknown>(byPath);
  flat.get = (path) => {
    const saved = byPath.get(path);
    return saved && saved.length > 1 ? saved.shift() : saved?.[0];
  };
  load(model, { flat });
  model.notice = typeof state.slots.notice === 'string' ? state.slots.notice : '';
  for (const hook of model.hooks) hook.restore?.(state);
}
