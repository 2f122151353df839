// The members of an object that have no field of their own.
import { dataOf } from '../../tree/data.js';
import { RESERVED_NAME } from '../../tree/paths.js';
import { EXTRAS } from './carrier.js';
import type { ObjectCases } from './cases.js';
import { JSON_OBJECT } from './converters.js';
import type { FieldSpec } from './field-spec.js';
import type { Member } from './members.js';

/** The names of the fields that the importer adds to an object: `EXTRAS`, `CARRIER` and the branch questions. */
const ADDED_NAME = /^\$(rest|kept|choice\d*)$/;

export function canBeFieldName(key: string): boolean {
  return key !== '' && !key.startsWith(RESERVED_NAME) && !ADDED_NAME.test(key);
}

export interface Extras {
  /** Whether data under a key that has no field is kept. */
  readonly allows: (key: string) => boolean;
  /** The one field that holds all such data, if there can be any. */
  readonly field: FieldSpec | undefined;
}

const HIDDEN_FIELD: FieldSpec = { type: 'hidden', name: EXTRAS, label: '', convert: JSON_OBJECT };
const SHOWN_FIELD: FieldSpec = {
  type: 'textarea',
  name: EXTRAS,
  label: 'Further entries',
  attributes: { hint: 'Write them as JSON, like {"name": "value"}.' },
  convert: JSON_OBJECT,
};

export function extrasOf({ base, cases, questions }: ObjectCases, members: ReadonlyMap<string, Member>): Extras {
  const inAnyCase = (keyword: string): unknown[] => cases.flatMap(({ schema }) => schema.all(keyword));
  const patterns = inAnyCase('patternProperties').flatMap((map) => Object.keys(dataOf(map)));
  const schemas = ['additionalProperties', 'unevaluatedProperties'].flatMap(inAnyCase);
  // An object that says nothing about its members at all is there to hold any.
  const allowsAnyKey = schemas.length ? schemas.some(Boolean) : !members.size;

  const allows = (key: string): boolean => {
    if (members.has(key)) return !canBeFieldName(key);
    if (key.startsWith(RESERVED_NAME) || questions.some(({ name }) => name === key)) return false;
    return allowsAnyKey || patterns.some((pattern) => base.document.matches({ pattern }, key));
  };

  const isOpen = allowsAnyKey || patterns.length > 0;
  const canBeWrong =
    patterns.length > 0 ||
    schemas.some((schema) => Object.keys(dataOf(schema)).length > 0) ||
    ['propertyNames', 'minProperties', 'maxProperties'].some((keyword) => base.get(keyword));
  // They show where a person may have to mend them, or where the object has nothing else.
  if (isOpen && (canBeWrong || !members.size)) return { allows, field: SHOWN_FIELD };
  const hasUnusableName = ![...members.keys()].every(canBeFieldName);
  return { allows, field: isOpen || hasUnusableName ? HIDDEN_FIELD : undefined };
}
