// Fields whose answer is one of a few known values.
import { isScalar, listOf } from '../../tree/data.js';
import { literal, literalIfText } from '../../tree/literal.js';
import { byPosition, positionText } from './converters.js';
import { type FieldSource, needsAnswer } from './field-source.js';
import { type FieldSpec, type OptionSpec, withAttributes } from './field-spec.js';
import { hiddenJsonField } from './json-fields.js';
import type { ListedValue } from './merged-schema.js';
import { acceptWidget, createField, flag, textOf, uiOptions } from './presentation.js';

function yesOrNoField(source: FieldSource, type: string): FieldSpec {
  const options = [
    { value: true, label: 'Yes' },
    { value: false, label: 'No' },
  ];
  const optionValues = options.map(({ value }) => value);
  return createField(source, { type, rules: { required: flag(needsAnswer(source)) }, options, optionValues });
}

/** A required boolean may be false. Only a schema that allows nothing but `true` demands a tick. */
export function booleanField(source: FieldSource, { mustBeTrue }: { mustBeTrue: boolean }): FieldSpec {
  const usualWidget = source.schema.isNullable ? 'radio' : 'checkbox';
  const widget = acceptWidget(source, ['radio', 'select', 'checkbox', 'hidden']) ?? usualWidget;
  if (widget === 'hidden') return hiddenJsonField(source);
  if (widget === 'radio') return yesOrNoField(source, 'radio');
  if (widget === 'select') return yesOrNoField(source, 'singleSelect');
  const rules = { required: flag(mustBeTrue && source.isRequired), optional: flag(mustBeTrue && !source.isRequired) };
  return createField(source, { type: 'checkbox', rules, isLoneBox: true });
}

/** Whether a control can hold each value as its text, and tell them all apart by it. */
export function hasPlainValues(listed: readonly ListedValue[]): boolean {
  return (
    listed.every(({ value }) => value === null || (isScalar(value) && !String(value).includes('\r'))) &&
    new Set(listed.map(({ value }) => String(value))).size === listed.length
  );
}

/** An option whose text is blank is taken for no answer, so it would not do where one is needed. */
function canGoByText(source: FieldSource, listed: readonly ListedValue[]): boolean {
  return hasPlainValues(listed) && !(needsAnswer(source) && listed.some(({ value }) => String(value).trim() === ''));
}

export function optionsOf(source: FieldSource, listed: readonly ListedValue[]): OptionSpec[] {
  const { enumNames, enumDisabled } = uiOptions(source);
  const isPlain = canGoByText(source, listed);
  return listed.map(({ value, title }, index) => ({
    value: isPlain ? literalIfText(value) : positionText(index),
    label: textOf(listOf(enumNames)[index] ?? title ?? value ?? 'None') ?? literal(JSON.stringify(value)),
    ...(listOf(enumDisabled).includes(value) && { disabled: true }),
  }));
}

function oneOptionField(source: FieldSource, listed: readonly ListedValue[]): FieldSpec {
  const widget = acceptWidget(source, ['radio', 'select', 'hidden']);
  if (widget === 'hidden') return hiddenJsonField(source);
  const values = listed.map(({ value }) => value);
  return createField(source, {
    type: widget === 'radio' ? 'radio' : 'singleSelect',
    rules: { required: flag(needsAnswer(source)) },
    options: optionsOf(source, listed),
    ...(canGoByText(source, listed)
      ? { optionValues: values }
      : { convert: byPosition(values), showsNull: values.includes(null) }),
  });
}

/** The field for an `enum`, a `const` or a choice of them. Where only one answer can pass, it starts with that. */
export function listedValueField(source: FieldSource, listed: readonly ListedValue[]): FieldSpec {
  const only = listed.length === 1 ? listed[0] : undefined;
  if (only?.value === true) return booleanField(source, { mustBeTrue: true });
  const field = oneOptionField(source, listed);
  if (!only || !needsAnswer(source)) return field;
  return withAttributes(field, { value: field.attributes?.value ?? literalIfText(only.value) });
}
