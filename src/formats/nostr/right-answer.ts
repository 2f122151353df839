// The app's `match` rule, which accepts only the answer that the form's owner gave as the right one.
import { dataOf, isScalar, own } from '../../tree/data.js';
import type { NormalizedField } from './normalize.js';
import { parseJson, textOf } from './tag-values.js';

/** Gives the right answer in its encoded form, or '' for a field that has none. */
export function rightAnswerOf({ config }: NormalizedField): string {
  const { answer } = dataOf(dataOf(config.validationRules).match);
  return answer && isScalar(answer) ? String(answer) : '';
}

const sortedIds = (joined: unknown): string => textOf(joined).split(';').filter(Boolean).sort().join(';');

/** A row for which the owner chose no column may have any answer. */
function hasRightRows(encoded: string, right: string): boolean {
  const givenRows = dataOf(parseJson(encoded));
  const rightRows = parseJson(right);
  if (rightRows === undefined) return false;
  return Object.entries(dataOf(rightRows)).every(
    ([row, columns]) => !sortedIds(columns) || sortedIds(columns) === sortedIds(own(givenRows, row)),
  );
}

/** The app compares what was typed. A value no longer shows its trailing zeros or outer spaces, so neither counts. */
export function isRightAnswer(field: NormalizedField, encoded: string): boolean {
  const right = rightAnswerOf(field);
  if (!right) return true;
  switch (field.widget) {
    case 'multipleChoiceGrid':
    case 'checkboxGrid':
      return hasRightRows(encoded, right);
    case 'checkboxes':
      return sortedIds(encoded) === sortedIds(right);
    case 'number':
      return Number(encoded) === Number(right);
    case 'shortText':
    case 'paragraph':
      return encoded.trim() === right.trim();
    default:
      return encoded === right;
  }
}
