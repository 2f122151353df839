import { withUnits } from '../fields/affixes.js';
import { optionLabel } from '../fields/choices.js';
import type { Field } from '../fields/field.js';
import { isText } from '../tree/data.js';
import type { Blueprint } from './blueprint.js';
import { preparedAnswer } from './prepared.js';
import { decode } from './values.js';

/** A field's answer as a person reads it, or '' when there is none. One that cannot be decoded is given as typed. */
export function answerInWords(field: Field, form: Blueprint): string {
  return withUnits(bareWords(field, form), field.props);
}

function bareWords(field: Field, { say, locale }: Blueprint): string {
  const { type, props, raw } = field;
  const value = type.words && decode(field, locale);
  if (type.words && value !== undefined) return type.words(value, field, { say, locale });
  if (type.isSecret && raw.length) return '••••••••';
  const prepared = preparedAnswer(field);
  if (prepared) return prepared.text;
  return raw
    .filter(isText)
    .map((text) => optionLabel(props, text))
    .join(', ');
}
