import { load } from '../model/load.js';
import type { Model } from '../model/model.js';
import { type Outcome, outcomeOf } from '../model/outcome.js';
import { readInTypedLocale } from '../model/typed-locale.js';
import type { Plan } from '../schema/plan.js';
import { FormiqueError, UnclearPost } from '../tree/error.js';
import type { Node } from '../tree/node.js';
import { readPost } from './request.js';
import { type Answered, answerPost } from './round-trip.js';

/** The bytes that the rules make room for, counting every row that a `max` allows. */
function allowanceOf(node: Node, plan: Plan): number {
  let bytes = 0;
  for (const rule of plan.rules.get(node.kind) ?? []) {
    const setting = node.rules[rule.name];
    if (rule.allowance && setting !== undefined) bytes += rule.allowance(setting);
  }
  if (!node.children) return bytes;
  const inside = node.children.reduce((sum, child) => sum + allowanceOf(child, plan), 0);
  return bytes + inside * Number(node.rules.max ?? 1);
}

/** The phrase for a post that could not be taken in. Any other `FormiqueError` is the developer's to hear of. */
function phraseFor(error: unknown): string {
  if (!(error instanceof FormiqueError) || error.code === 'unreadable') return 'unreadable';
  if (error.code === 'limit') return 'tooLarge';
  throw error;
}

/** A post that was refused halfway has left rows behind that no page could show, so the reply starts afresh. */
async function refuse({ form, occasion }: Model, error: unknown): Promise<Outcome> {
  const message = form.say(phraseFor(error));
  if (error instanceof UnclearPost) form.warn('unclear-post', error.path, error.message);
  const model = form.createModel(occasion);
  model.setError(model.root, message);
  await model.pending();
  return { ...outcomeOf(model), values: {} };
}

/** Loads a post into a fresh model and judges it. Nothing that a person can send makes it throw. */
export async function judgePost(model: Model, input: unknown): Promise<Outcome> {
  const { plan, limits } = model.form;
  let answered: Answered;
  try {
    const arrival = await readPost(input, model.form, limits.requestBytes + allowanceOf(plan.root, plan));
    load(model, arrival.source);
    readInTypedLocale(model, arrival.source);
    answered = await answerPost(model, arrival);
  } catch (error) {
    return refuse(model, error);
  }
  await model.pending();
  return outcomeOf(model, answered.isComplete, answered.submitter);
}
