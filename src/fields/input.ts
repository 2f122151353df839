import { type Attributes, type FormElement, h } from '../tree/element.js';
import { AFFIXES, withAffixes } from './affixes.js';
import { type Field, textOf } from './field.js';
import type { FieldType } from './field-type.js';
import type { Parts } from './parts.js';

/** HTML's `readonly` is only for controls that are typed in. ARIA has none for a picker either. */
function lockAttributes({ type, props }: Field): Attributes {
  const { readonly } = props.rules;
  return type.shape === 'files' ? { 'aria-disabled': readonly && 'true' } : { readonly };
}

/** Draws the `<input>` whose HTML type has the same name as the field's. `overrides` win over the schema. */
export function renderInput(field: Field, parts: Parts, overrides?: Attributes): FormElement {
  const attributes = parts.control(lockAttributes(field));
  attributes.type = field.type.name;
  attributes.value = textOf(field) || undefined;
  const control = h('input', Object.assign(attributes, overrides), [], 'control');
  return parts.labelled(withAffixes(control, parts, field.props.config));
}

/** A control that always holds something cannot be required or locked in HTML, so an ARIA state says the latter. */
export function neverBlank({ props }: Field, lock: 'aria-readonly' | 'aria-disabled'): Attributes {
  return { required: undefined, readonly: undefined, [lock]: props.rules.readonly && 'true' };
}

/** What all the types that are one `<input>` have in common. */
export const INPUT = {
  shape: 'entry',
  isNative: true,
  isOneLine: true,
  attributes: AFFIXES,
  render: renderInput,
} as const satisfies Partial<FieldType>;
