import type { Data } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import type { Node } from '../tree/node.js';
import { checkForm } from './check.js';
import { errorsByPath, replaceErrors } from './errors.js';
import { load } from './load.js';
import type { Model, State } from './model.js';
import { readPost } from './request.js';
import { isSecret, saveState } from './state.js';
import { valueOf } from './values.js';

export interface Outcome {
  readonly valid: boolean;
  readonly values: Data;
  readonly errors: Record<string, string>;
  readonly state: State;
}

export function valuesOf(model: Model): Data {
  model.settle();
  return valueOf(model.root, model.definition.locale) as Data;
}

export function outcomeOf(model: Model, isComplete = true): Outcome {
  const values = valuesOf(model);
  return {
    valid: isComplete && !model.errors.size,
    values,
    errors: errorsByPath(model),
    state: saveState(model, (field) => !isSecret(field) && !field.node.rules.disabled),
  };
}

/** The bytes that the `maxsize` rules allow, with a file in every row that a `max` allows. */
function fileAllowance({ rules, children }: Node): number {
  const inside = children?.reduce((sum, child) => sum + fileAllowance(child), 0) ?? 0;
  return rules.maxsize ?? inside * Number(rules.max ?? 1);
}

/** Loads a post into a fresh model and judges it. Nothing that a person can send makes it throw. */
export async function judgePost(model: Model, input: unknown): Promise<Outcome> {
  const { root, say, limits } = model.definition;
  let isRoundTrip = false;
  try {
    const source = await readPost(input, limits.requestBytes + fileAllowance(root));
    load(model, source);
    await model.pending();
    for (const hook of model.hooks) isRoundTrip ||= !!(await hook.posted?.(source));
  } catch (error) {
    const code = error instanceof FormiqueError ? error.code : 'unreadable';
    if (code !== 'limit' && code !== 'unreadable') throw error;
    model.setError(model.root, say(code === 'limit' ? 'tooLarge' : code));
    return { ...outcomeOf(model), values: {} };
  }
  if (!isRoundTrip) replaceErrors(model, await checkForm(model));
  await model.pending();
  return outcomeOf(model, !isRoundTrip);
}
