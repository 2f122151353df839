// Puts the faults of the validator into the words of the form.
import { type Data, own } from '../../tree/data.js';
import type { Fault } from './faults.js';
import { isChoice } from './helpful-faults.js';
import type { DataPath } from './locations.js';

/** Words a phrase in the form's language, and gives back the key of one that it does not know. */
export type Say = (key: string, details?: Data) => string;

export interface Issue {
  readonly message: string;
  readonly path: DataPath;
}

/** The key of the form's own phrase for a keyword. */
const PHRASE_KEYS: Readonly<Record<string, string>> = {
  minimum: 'min',
  maximum: 'max',
  multipleOf: 'step',
  minLength: 'minlength',
  maxLength: 'maxlength',
  pattern: 'pattern',
  minItems: 'minRows',
  maxItems: 'maxRows',
  type: 'format',
  format: 'format',
};

/** For the keywords that the form has no phrase for. `settings.messages` can reword them by these keys. */
const ENGLISH: Readonly<Record<string, string>> = {
  exclusiveMinimum: '{label} must be more than {limit}',
  exclusiveMaximum: '{label} must be less than {limit}',
  uniqueItems: 'Remove the repeated entries from {label}',
  contains: '{label} lacks an entry that it needs',
  false: 'Leave {label} empty',
  combination: 'These answers do not go together. Check for one that is missing or too many',
  oneOf: 'Fill in exactly one of the alternatives',
  anyOf: 'Fill in at least one of the alternatives',
};

const SETS_LIMIT = /^(min|max|exclusive|multipleOf)/;

function limitOf({ keyword, setting }: Fault): number | '' {
  return SETS_LIMIT.test(keyword) && typeof setting !== 'boolean' ? Number(setting) : '';
}

function messageOf(fault: Fault, path: DataPath, say: Say): string {
  const limit = limitOf(fault);
  // The whole form has no label to put into a phrase. The phrases for a choice need none.
  const key = path.length || isChoice(fault) ? fault.keyword : 'combination';
  const english = own(ENGLISH, key);
  if (english === undefined) return say(own(PHRASE_KEYS, key) ?? 'validate', { limit });
  const reworded = say(key, { limit });
  // The form fills in a key that it does not know as if that were the phrase.
  // It also takes `exclusiveMinimum` for a variant of `exclusive`, which is about options.
  return reworded === key || reworded === say('exclusive', { limit }) ? say(english, { limit }) : reworded;
}

/** `rootPath` is where the data that was checked stands in the values of the form. */
export function issuesOf(fault: Fault, rootPath: DataPath, say: Say): Issue[] {
  const path = [...rootPath, ...fault.dataPath];
  if (!fault.missingKeys.length) return [{ path, message: messageOf(fault, path, say) }];
  return fault.missingKeys.map((key) => ({ path: [...path, key], message: say('required') }));
}
