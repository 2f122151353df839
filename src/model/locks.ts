import { type Field, isInReadonly } from '../fields/field.js';
import { walk } from '../tree/node.js';

/** Has a field, and all inside it, follow the computed `readonly` rules of the containers around them. */
export function spreadReadonly(top: Field): void {
  walk(top, (field) => {
    const { node, props } = field;
    // A field without props of its own has a constant rule, which its node holds already.
    if (!node.lockedFromAbove || props === node) return;
    const isOwn = !!props.rules.readonly && !props.inheritsReadonly;
    props.inheritsReadonly = !isOwn && isInReadonly(field);
    props.rules.readonly = isOwn || props.inheritsReadonly;
  });
}
