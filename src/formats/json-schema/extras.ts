// The members of an object that have no field of their own.
import { dataOf } from '../../tree/data.js';
import { type AddedNames, canBeFieldName, EXTRAS, isKeptForForm } from './added-names.js';
import type { ObjectCases } from './cases.js';
import { JSON_OBJECT } from './converters.js';
import type { FieldSpec } from './field-spec.js';
import type { Member } from './members.js';

export interface Extras {
  /** Whether data under a key that has no field is kept. */
  readonly allows: (key: string) => boolean;
  /** The one field that holds all such data. */
  readonly field: FieldSpec;
}

const FOR_OTHER_MEMBERS = ['additionalProperties', 'unevaluatedProperties'];

const SHOWN_FIELD: FieldSpec = {
  type: 'textarea',
  name: EXTRAS,
  label: 'Further entries',
  attributes: { hint: 'Write them as JSON, like {"name": "value"}.' },
  convert: JSON_OBJECT,
};

/** Gives nothing for an object that can have no further members. */
export function extrasOf(
  { base, cases }: ObjectCases,
  members: ReadonlyMap<string, Member>,
  { hiddenExtras }: AddedNames,
): Extras | undefined {
  // What an `if` evaluates counts for `unevaluatedProperties` too.
  const inForce = cases.flatMap(({ schema }) => [schema, schema.subschema(...schema.all('if'))]);
  const inAnyCase = (keyword: string): unknown[] => inForce.flatMap((schema) => schema.all(keyword));
  const patterns = inAnyCase('patternProperties').flatMap((map) => Object.keys(dataOf(map)));
  const schemas = FOR_OTHER_MEMBERS.flatMap(inAnyCase);
  // An object that says nothing about its members at all is there to hold any.
  const invitesAnyKey = schemas.length ? schemas.some(Boolean) : !members.size;
  const isClosed = FOR_OTHER_MEMBERS.some((keyword) => base.all(keyword).includes(false));
  const allowsAnyKey = invitesAnyKey || !isClosed;

  const allows = (key: string): boolean => {
    if (members.has(key)) return !canBeFieldName(key);
    if (isKeptForForm(key)) return false;
    return allowsAnyKey || patterns.some((pattern) => base.document.matches({ pattern }, key));
  };

  const canBeWrong =
    schemas.some((schema) => Object.keys(dataOf(schema)).length > 0) ||
    ['propertyNames', 'minProperties', 'maxProperties'].some((keyword) => base.get(keyword));
  // They show where a person may have to mend them, or where the object has nothing else.
  if (patterns.length || (invitesAnyKey && (canBeWrong || !members.size))) return { allows, field: SHOWN_FIELD };
  if (!allowsAnyKey && [...members.keys()].every(canBeFieldName)) return undefined;
  return { allows, field: { type: 'hidden', name: hiddenExtras, label: '', convert: JSON_OBJECT, isCarrier: true } };
}
