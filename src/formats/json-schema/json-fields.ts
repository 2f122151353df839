// Fields for values that no other control suits.
import { ANY_JSON } from './converters.js';
import { type FieldSource, needsAnswer } from './field-source.js';
import { type FieldSpec, withAttributes } from './field-spec.js';
import { createField, flag } from './presentation.js';

function jsonField(source: FieldSource, type: string): FieldSpec {
  return createField(source, {
    type,
    rules: { required: flag(needsAnswer(source)) },
    convert: ANY_JSON,
    showsNull: true,
  });
}

export function jsonLineField(source: FieldSource): FieldSpec {
  return jsonField(source, 'text');
}

export function jsonBoxField(source: FieldSource): FieldSpec {
  const field = jsonField(source, 'textarea');
  return withAttributes(field, { hint: field.attributes?.hint ?? 'Write it as JSON.' });
}

/** A hidden control holds only text, so JSON keeps the type of its value. */
export function hiddenJsonField(source: FieldSource): FieldSpec {
  return createField(source, { type: 'hidden', convert: ANY_JSON, showsNull: true });
}
