import { checkForm } from '../model/check.js';
import { replaceErrors } from '../model/errors.js';
import type { Model } from '../model/model.js';
import type { PluginInstance } from '../model/model-plugin.js';
import type { Source } from '../model/source.js';
import { own, toList } from '../tree/data.js';
import { FORWARD, parseIntent } from '../tree/intent.js';
import { RESERVED_NAME } from '../tree/paths.js';
import type { Post, ServerHooks, ServerPlugin } from './server-plugin.js';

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
  if (!notices.length && !model.errors.size) paging?.forward();
  return true;
}

/**
 * Does what a loaded post asks for short of sending the form, and returns whether it was such a round trip.
 * The stages are in a fixed order, so no plugin depends on running before another.
 */
export async function answerRoundTrip(model: Model, source: Source): Promise<boolean> {
  const plugins: readonly PluginInstance<ServerPlugin>[] = model.plugins;
  const hooks = plugins.flatMap(({ plugin, own }) => plugin.server?.(own, model) ?? []);
  const post = { ...source, intent: parseIntent(toList(source.byName.get(RESERVED_NAME))[0]) };
  for (const hook of hooks) await hook.received?.(post);
  await model.pending();
  if (perform(model, hooks, post)) return true;
  // An action that no plugin has asks for nothing, so the post is judged as a whole.
  const goesOn = !post.intent || post.intent.action === FORWARD;
  return goesOn && goOn(model, hooks, post);
}
