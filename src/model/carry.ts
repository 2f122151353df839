// Moves a filling-in to a model of another schema, or of other settings.
import { type Field, isRowList, takesAnswer } from '../fields/field.js';
import { groupEntries, isText } from '../tree/data.js';
import { BLANK, walk } from '../tree/node.js';
import { arrange } from './load.js';
import type { ErrorPlace, Model } from './model.js';
import { canHold } from './open-state.js';
import { restoreState, saveState } from './state.js';

/** For each field of the old model, the one that stands for it in the new. */
export type Twins = ReadonlyMap<Field, Field>;

/** Where an error belongs in the new model, unless its field is gone. */
export function twinOfPlace(place: ErrorPlace, twins: Twins): ErrorPlace | undefined {
  return isText(place) ? place : twins.get(place);
}

/** Steps and buttons add nothing to a path, so the name has to tell them apart. */
function identityOf({ path, node, children }: Field): string {
  return JSON.stringify([path, node.name, !!children]);
}

/** Gives the new model's lists the rows of the old, and pairs the fields of the two. */
function pairFields(from: Model, to: Model): Twins {
  const unpaired = groupEntries(from.fields().map((field) => [identityOf(field), field]));
  const twins = new Map<Field, Field>();
  walk(to.root, (field) => {
    const old = unpaired.get(identityOf(field))?.shift();
    if (!old) return;
    twins.set(old, field);
    if (!isRowList(old) || !isRowList(field)) return;
    const origins = (old.children ?? []).map(({ origin }) => origin);
    arrange(to, field, origins.length, origins);
  });
  return twins;
}

/** A state holds no password and no file, and nothing of a text that the browser would not hand over. */
function carryTheRest(from: Model, old: Field, to: Model, field: Field): void {
  const texts = old.raw.filter(isText);
  const isBeyondState = old.type.isSecret || old.isUnreadable || texts.length < old.raw.length;
  if (old.isGiven && isBeyondState && old.type.shape === field.type.shape) {
    to.give(field, old.raw, old.isUnreadable);
  } else if (old.isGiven && old.type.name !== field.type.name && (isBeyondState || !canHold(field, texts))) {
    to.give(field, BLANK);
    to.lost.add(field);
  }
  if (texts.some((text) => from.unlisted.has(old, text))) to.unlisted.keepStored(field);
}

/** An answer that nobody gave is not carried, so that the new schema's default holds. */
export function carryOver(from: Model, to: Model): Twins {
  const twins = pairFields(from, to);
  restoreState(
    to,
    saveState(from, ({ isGiven }) => isGiven),
    'lasting',
  );
  for (const [old, field] of twins) if (takesAnswer(old) && takesAnswer(field)) carryTheRest(from, old, to, field);
  for (const [place, message] of from.errors) {
    const twin = twinOfPlace(place, twins);
    if (twin !== undefined) to.setError(twin, message);
  }
  for (const { plugin, own } of to.plugins) {
    const earlier = from.plugins.find((each) => each.plugin.name === plugin.name);
    if (earlier) plugin.inherit?.(own, earlier.own, twins);
  }
  to.settle();
  return twins;
}
