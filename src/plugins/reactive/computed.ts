import type { Field } from '../../fields/field.js';

/** Whether a computed field is beyond the reach of the person, and of the post. */
export function isLocked({ node, type, props }: Field): boolean {
  return !!props.rules.readonly || !!node.rules.disabled || !!type.isUnseen || type.shape === 'result';
}

/** A computed field that is not locked follows its expression only until the person changes it. */
export function isSuggestion(field: Field): boolean {
  return !!field.node.dynamic?.value && !isLocked(field);
}
