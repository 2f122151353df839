import { type Data, isData, isList, put } from '../../tree/data.js';
import type { FieldSpec } from './field-spec.js';
import { turnsOffDefault } from './unticking.js';

/** As the rule `optional` sees it, an unticked box and a default are no answer. */
function isUntouched({ members, attributes, isLoneBox }: FieldSpec, answer: unknown): boolean {
  if (members && isData(answer)) return members.every((member) => isUntouched(member, answer[member.name]));
  if (isList(answer)) return !answer.length;
  if (isLoneBox && answer === false) return true;
  return answer === '' || answer === null || answer === attributes?.value;
}

function isLeftOut(field: FieldSpec, answer: unknown): boolean {
  if (answer === '' || answer === null || answer === undefined) return true;
  const canBeOptional = field.members !== undefined || isList(answer) || answer === false;
  return (
    canBeOptional && Boolean(field.rules?.optional) && isUntouched(field, answer) && !turnsOffDefault(field, answer)
  );
}

function withContentsAsData({ members, row }: FieldSpec, answer: unknown): unknown {
  if (row && isList(answer)) return answer.map((item) => asData(row, item)).filter((item) => item !== undefined);
  if (!members || !isData(answer)) return answer;
  const data: Data = {};
  for (const member of members) {
    const value = asData(member, answer[member.name]);
    if (value !== undefined) put(data, member.name, value);
  }
  return data;
}

/**
 * A function sees an answer before its conversion, and a blank as '', null or []. A condition has to see what the
 * validator will, or it would hide a field that the validator asks for.
 */
export function asData(field: FieldSpec, answer: unknown): unknown {
  if (isLeftOut(field, answer)) return undefined;
  const value = withContentsAsData(field, answer);
  try {
    return field.convert?.toValue ? field.convert.toValue(value) : value;
  } catch {
    // An answer that cannot be converted gets an error at its own field.
    return undefined;
  }
}
