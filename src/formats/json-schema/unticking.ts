// The form takes an unticked box for no answer, and leaves out an optional object that has none. For a box with
// `default: true`, that would leave the setting on that a person has just turned off.
import { dataOf } from '../../tree/data.js';
import type { TextAt } from '../../tree/node.js';
import { CARRIER } from './added-names.js';
import { type FieldSpec, withAttributes } from './field-spec.js';
import { defaultOf } from './untouched.js';

/** The default of the object's hidden field. A page posts it, and a post that leaves the whole object out does not. */
const SHOWN_IN_PAGE = 'shown';

function startsTicked(field: FieldSpec): boolean {
  return field.members?.some(startsTicked) ?? (Boolean(field.isLoneBox) && defaultOf(field) === true);
}

function hasUntickedDefault({ members = [] }: FieldSpec, answer: unknown): boolean {
  // A hidden box reads as an unticked one, so only those that always show can count.
  const alwaysShown = members.filter((member) => startsTicked(member) && !member.attributes?.when);
  return alwaysShown.some((member) => {
    const inner = dataOf(answer)[member.name];
    return member.members ? hasUntickedDefault(member, inner) : inner === false;
  });
}

/** Whether a person has unticked a box that starts ticked, somewhere inside an optional object. */
export function turnsOffDefault(object: FieldSpec, answer: unknown): boolean {
  return Boolean(dataOf(answer)[CARRIER]) && hasUntickedDefault(object, answer);
}

function watchingBoxes(object: FieldSpec): FieldSpec {
  const { members, convert } = object;
  if (!members || !startsTicked(object)) return object;
  const boxes = members.filter((member) => !member.members && startsTicked(member) && !member.attributes?.when);
  const isFilledIn = (textAt: TextAt): boolean => !!textAt(CARRIER) && boxes.some(({ name }) => !textAt(name));
  return {
    ...object,
    convert: { ...convert, isFilledIn },
    members: members.map((member) =>
      member.name === CARRIER ? withAttributes(member, { value: SHOWN_IN_PAGE }) : watchingBoxes(member),
    ),
  };
}

/** Keeps an optional object in the values while it turns off a default. */
export function withUntickingAsAnswer(field: FieldSpec): FieldSpec {
  return field.rules?.optional ? watchingBoxes(field) : field;
}
