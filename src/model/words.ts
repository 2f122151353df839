import { withUnits } from '../fields/affixes.js';
import { optionLabel } from '../fields/choices.js';
import type { Field } from '../fields/field.js';
import type { FieldType } from '../fields/field-type.js';
import { isText } from '../tree/data.js';
import type { Blueprint } from './blueprint.js';
import { preparedAnswer } from './prepared.js';
import { decode } from './values.js';

/** A file is a secret only in that a page cannot carry it. Its name is an answer like any other. */
export function isPassword({ isSecret, shape }: FieldType): boolean {
  return !!isSecret && shape !== 'files';
}

/** A field's answer as a person reads it, or '' when there is none. One that cannot be decoded is given as typed. */
export function answerInWords(field: Field, form: Blueprint): string {
  return withUnits(bareWords(field, form), field.props);
}

function bareWords(field: Field, { say, locale }: Blueprint): string {
  const { type, props, raw } = field;
  const value = type.words && !field.isUnreadable ? decode(field, locale) : undefined;
  if (type.words && value !== undefined) return type.words(value, field, { say, locale });
  if (isPassword(type) && raw.length) return '••••••••';
  const prepared = preparedAnswer(field);
  if (prepared && raw.length < 2) return prepared.text;
  return raw
    .filter(isText)
    .map((text) => optionLabel(props, text))
    .join(', ');
}
