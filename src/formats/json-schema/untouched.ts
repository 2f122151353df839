// Which values a field shows just as it shows no answer.
import { isList, isText } from '../../tree/data.js';
import { unescapeBraces } from '../../tree/literal.js';
import type { FieldSpec } from './field-spec.js';

export function defaultOf({ attributes }: FieldSpec): unknown {
  const escaped = attributes?.value;
  return typeof escaped === 'string' ? unescapeBraces(escaped) : escaped;
}

/** The rows that a list starts with are no answer, as long as each is blank or has its default. */
function looksLikeFirstRows({ row, rules }: FieldSpec, list: readonly unknown[]): boolean {
  if (!row || list.length !== rules?.min) return false;
  return list.every(
    (item) => looksBlank(row, item) || item === defaultOf(row) || (isList(item) && looksLikeFirstRows(row, item)),
  );
}

export function looksBlank(field: FieldSpec, value: unknown): boolean {
  if (isList(value)) return !value.length || (Boolean(field.rules?.optional) && looksLikeFirstRows(field, value));
  if (isText(value)) return !value.trim() || Boolean(field.cannotShow?.(value));
  return value === null || value === false;
}
