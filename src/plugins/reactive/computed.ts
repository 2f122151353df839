import type { Field } from '../../fields/field.js';

/** Whether a computed field is beyond the reach of the person, and of the post. */
export function isLocked({ node, type, props }: Field): boolean {
  // A suggestion that was changed and stored keeps that answer inside a read-only container.
  const isReadonly = !!props.rules.readonly && !props.inheritsReadonly;
  return isReadonly || !!node.rules.disabled || !!type.isUnseen || type.shape === 'result';
}

/** A computed field that is not locked follows its expression only until the person changes it. */
export function isSuggestion(field: Field): boolean {
  return !!field.node.dynamic?.value && !isLocked(field);
}
