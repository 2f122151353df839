// The fields that an option reveals are in a group without a name, which follows the choice among its siblings.
import { type Child, isElement } from '../tree/element.js';
import { type Field, isField } from './field.js';

/** The choice that an option's group belongs to. */
export function choiceOf(reveal: Field): Field | undefined {
  const siblings = reveal.parent?.children ?? [];
  return siblings.slice(0, siblings.indexOf(reveal)).findLast(({ node }) => !node.revealedBy);
}

/** The groups of a choice's options. */
export function revealsOf(choice: Field): Field[] {
  const siblings = (choice.node.reveals && choice.parent?.children) || [];
  return siblings.filter((field) => field.node.revealedBy?.name === choice.node.name && choiceOf(field) === choice);
}

/** A container's contents without the groups that a choice draws among its options. */
export function withoutReveals(contents: readonly Child[] = []): Child[] {
  return contents.filter((child) => {
    if (!child || typeof child === 'string' || isElement(child) || !isField(child)) return true;
    return !child.node.revealedBy || !choiceOf(child)?.type.isTickList;
  });
}
