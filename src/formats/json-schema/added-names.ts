// The names of the fields that the importer adds to those of the members.
import { fingerprint } from '../../tree/data.js';
import { RESERVED_NAME } from '../../tree/paths.js';
import type { FieldSource } from './field-source.js';
import { mentionedKeys } from './keys.js';

/** A hidden field that holds, as JSON, what the data had and no control can. */
export const CARRIER = '$kept';
/** The field for the members that have none of their own. */
export const EXTRAS = '$rest';
/** The field that asks for the branch of a choice. An object with several such fields numbers all but the first. */
export const BRANCH_QUESTION = '$choice';

const ADDED_NAME = /^\$(rest|kept|choice)(_\w+|\d*)$/;

export interface AddedNames {
  readonly carrier: string;
  readonly hiddenExtras: string;
  readonly question: string;
}

export function canBeFieldName(key: string): boolean {
  return key !== '' && !isKeptForForm(key);
}

export function isKeptForForm(key: string): boolean {
  return key.startsWith(RESERVED_NAME) || ADDED_NAME.test(key);
}

/**
 * The fields of a root stand beside those of other imports, so their names end in a mark. It comes from the names of
 * the members, which makes it the same in the browser and on the server.
 */
export function addedNamesOf({ depth, schema }: FieldSource): AddedNames {
  const mark = depth ? '' : `_${fingerprint(mentionedKeys(schema).join()).toString(36)}`;
  return { carrier: CARRIER + mark, hiddenExtras: EXTRAS + mark, question: BRANCH_QUESTION + mark };
}
