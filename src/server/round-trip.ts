import { CLEAR_NAME, isUnchecked } from '../fields/buttons.js';
import type { Field } from '../fields/field.js';
import { checkForm } from '../model/check.js';
import { replaceErrors } from '../model/errors.js';
import type { Model } from '../model/model.js';
import type { PluginInstance } from '../model/model-plugin.js';
import { own, toList } from '../tree/data.js';
import { FORWARD, parseIntent } from '../tree/intent.js';
import { RESERVED_NAME } from '../tree/paths.js';
import { clear } from './clear.js';
import { reportCut } from './cut-post.js';
import type { Arrival } from './request.js';
import type { Post, ServerHooks, ServerPlugin } from './server-plugin.js';
import { submitterOf } from './submitter.js';

export interface Answered {
  /** The post was to send the form, as against a round trip or a save. */
  readonly isComplete: boolean;
  readonly submitter?: Field;
}

/** Returns whether a plugin has the action that the post asks for. */
function perform(model: Model, hooks: readonly ServerHooks[], { intent }: Post): boolean {
  const action = intent && hooks.map(({ actions }) => own(actions, intent.action)).find(Boolean);
  if (!action) return false;
  model.notice = action(intent.target) ?? '';
  return true;
}

/** Returns whether the form has to be shown again, on the same page or on the next. */
async function goOn(model: Model, hooks: readonly ServerHooks[], { intent }: Post): Promise<boolean> {
  const { paging } = model;
  const notices = hooks.flatMap((hook) => hook.holdBack?.() ?? []);
  const turnsPage = paging && (intent?.action === FORWARD || !paging.isLast);
  if (!notices.length && !turnsPage) return false;
  model.notice = notices.join(' ');
  replaceErrors(model, await checkForm(model, 'page'));
  if (notices.length || model.errors.size) return true;
  await paging?.lookAhead?.();
  paging?.forward();
  return true;
}

/** Checks the whole form, and returns whether no plugin wants the person to look at it again. */
async function finish(model: Model, hooks: readonly ServerHooks[]): Promise<boolean> {
  replaceErrors(model, await checkForm(model));
  if (!model.errors.size) model.notice = hooks.flatMap((hook) => hook.accepting?.() ?? []).join(' ');
  return !model.notice;
}

/**
 * Does what a loaded post asks for.
 * The stages are in a fixed order, so no plugin depends on running before another.
 */
export async function answerPost(model: Model, { source, isFromScript, cutIn }: Arrival): Promise<Answered> {
  const plugins: readonly PluginInstance<ServerPlugin>[] = model.plugins;
  const hooks = plugins.flatMap(({ plugin, own }) => plugin.server?.(own, model) ?? []);
  const post = { ...source, isFromScript, cutIn, intent: parseIntent(toList(source.byName.get(RESERVED_NAME))[0]) };
  if (source.byName.has(CLEAR_NAME)) {
    clear(model);
    return { isComplete: false };
  }
  for (const hook of hooks) await hook.received?.(post);
  await model.pending();
  if (cutIn !== undefined) {
    reportCut(model, source, cutIn);
    return { isComplete: false };
  }
  if (perform(model, hooks, post)) return { isComplete: false };
  const submitter = submitterOf(model, source);
  if (submitter && isUnchecked(submitter)) {
    for (const hook of hooks) hook.paused?.(post);
    return { isComplete: false, submitter };
  }
  // An action that no plugin has asks for nothing, so the post is judged as a whole.
  const goesOn = !post.intent || post.intent.action === FORWARD;
  if (goesOn && (await goOn(model, hooks, post))) return { isComplete: false, submitter };
  return { isComplete: await finish(model, hooks), submitter };
}
