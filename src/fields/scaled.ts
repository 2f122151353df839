import { maxOn } from '../rules/max.js';
import { minOn } from '../rules/min.js';
import { type Scale, valueInWords } from '../rules/scale.js';
import { stepOn } from '../rules/step.js';
import type { Attributes } from '../tree/element.js';
import { type Field, textOf } from './field.js';
import type { FieldType } from './field-type.js';
import { INPUT, renderInput } from './input.js';
import type { Parts } from './parts.js';

export const AS_PLAIN_TEXT: Attributes = { type: 'text', min: null, max: null, step: null };

/** A number or date control would show such an answer as blank, and the person could not mend it. */
export function isOffScale(field: Field, scale: Scale): boolean {
  const text = textOf(field);
  return !!text && isNaN(scale.read(text));
}

/** What the types whose values lie on a scale have in common. */
export function scaledInput(
  scale: Scale,
  overridesOf?: (field: Field, parts: Parts) => Attributes | undefined,
): Omit<FieldType<never>, 'name' | 'summary'> {
  return {
    ...INPUT,
    scale,
    rules: [minOn(scale), maxOn(scale), stepOn(scale)],
    words: (value, { props }, wording) => valueInWords(scale, value, wording, props),
    isDrawnAlike: (field) => !isOffScale(field, scale),
    render(field, parts) {
      const overrides = overridesOf?.(field, parts);
      return renderInput(field, parts, isOffScale(field, scale) ? { ...overrides, ...AS_PLAIN_TEXT } : overrides);
    },
  };
}
