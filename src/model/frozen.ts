// Copies of fields as they were at one moment.
import type { Field } from '../fields/field.js';
import { sameItems } from '../tree/data.js';
import type { Raw } from '../tree/node.js';
import type { Twins } from './carry.js';
import { isToken } from './privacy.js';

export interface Frozen extends Field {
  readonly children: readonly Frozen[] | undefined;
  /** The field that it is a copy of or, after `update`, the one that stands for that. */
  readonly live: Field;
  /** The same answer as `live` would hold it, which may be in another language. It is unknown once the two differ. */
  readonly held: Raw | undefined;
}

export function freeze(field: Field): Frozen {
  const { node, props, raw, children } = field;
  const copied = node.dynamic ? { ...props, rules: { ...props.rules } } : props;
  return { ...field, props: copied, live: field, held: raw, children: children?.map(freeze) };
}

/** What the schema works out, and a token that the page renews, is nobody's change. */
export function hasSameAnswer(was: Frozen, now: Field): boolean {
  if (now.node.dynamic && !was.isGiven && !now.isGiven) return true;
  if (now.type.isUnseen && isToken(now.node.name)) return true;
  return !!was.held && sameItems(was.held, now.raw) && was.isUnreadable === now.isUnreadable;
}

/** Whether a field, and all that is inside it, is as it was. */
export function isAsItWas(was: Frozen): boolean {
  const { children = [], live } = was;
  const hasSameChildren = sameItems(
    children.map((child) => child.live),
    live.children ?? [],
  );
  return hasSameChildren && hasSameAnswer(was, live) && children.every(isAsItWas);
}

/** Ties the copies to the fields of a model that has taken over. */
export function retie(was: Frozen, twins: Twins): Frozen {
  const live = twins.get(was.live) ?? was.live;
  const held = hasSameAnswer(was, was.live) ? live.raw : undefined;
  return { ...was, live, held, children: was.children?.map((child) => retie(child, twins)) };
}
