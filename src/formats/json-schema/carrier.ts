import { type Data, isData, isList, own, put } from '../../tree/data.js';
import type { Converter } from '../../tree/node.js';

/**
 * The name of a hidden field in each object. It holds, as JSON, what the data had and no control can, such as the
 * difference between a missing member and one that is false, null or empty.
 */
export const CARRIER = '$kept';
/** The name of the field for the members that have none of their own. */
export const EXTRAS = '$rest';

export interface MemberFacts {
  /** It has a field whatever the other answers are. */
  readonly isAlwaysShown: boolean;
  /** An unticked box is no answer, unless the data had one or the schema needs one. */
  readonly isBox: boolean;
  readonly initial: unknown;
  readonly isNullable: boolean;
  /** It belongs to a branch of an `anyOf`, so data for it is kept while another branch shows. */
  readonly isKeptWhenHidden: boolean;
  readonly isShown: (data: Data) => boolean;
  readonly isRequired: (data: Data) => boolean;
  /** What its control makes of a text, where that loses something: a time's zone, or line breaks. */
  readonly inControl?: (text: string) => unknown;
}

const isEmpty = (value: unknown): boolean =>
  value === '' || value === null || value === false || (isList(value) && !value.length);

function carried(text: unknown): Data {
  try {
    const data: unknown = JSON.parse(text as string);
    return isData(data) ? data : {};
  } catch {
    return {};
  }
}

/** Whether a text that its control cannot hold in full is still what the control shows. */
function isUnchanged({ inControl }: MemberFacts, before: unknown, now: unknown): boolean {
  if (!inControl || typeof before !== 'string' || typeof now !== 'string') return false;
  return inControl(before) !== before && inControl(before) === inControl(now);
}

/** Text that is not a JSON object throws, which makes it an error of its field. */
export const JSON_OBJECT: Converter = {
  toField: (data) => (typeof data === 'string' ? data : JSON.stringify(data)),
  toValue(text) {
    const data: unknown = JSON.parse(text as string);
    if (!isData(data)) throw new TypeError('Not an object');
    return data;
  },
};

/** Translates between an object of the data and the values of its fields. */
export class Carrier {
  constructor(
    readonly members: ReadonlyMap<string, MemberFacts>,
    readonly allowsExtra: (key: string) => boolean,
    readonly isOptional: boolean,
  ) {}

  /**
   * The values of the two fields. One with nothing to hold is left alone: it would keep an optional object in the values
   * after a person has cleared it, and a partial `setValues` would wipe it.
   */
  pack(data: Data): Data {
    const kept: Data = {};
    const extras: Data = {};
    let showsAnswer = false;
    for (const [key, value] of Object.entries(data)) {
      const facts = this.members.get(key);
      if (value === undefined) continue;
      if (!facts) {
        if (this.allowsExtra(key)) put(extras, key, value);
      } else if (!facts.isShown(data)) {
        if (facts.isKeptWhenHidden) put(kept, key, value);
      } else {
        if (isEmpty(value) || isUnchanged(facts, value, value)) put(kept, key, value);
        // Unticking a box that the data had ticked says no.
        else if (facts.isBox && !this.isOptional) put(kept, key, false);
        showsAnswer ||= !isEmpty(value) && value !== facts.initial;
      }
    }
    const hasExtras = Object.keys(extras).length > 0;
    const looksUntouched = !showsAnswer && !hasExtras;
    return {
      ...((looksUntouched || Object.keys(kept).length > 0) && { [CARRIER]: JSON.stringify(kept) }),
      ...(hasExtras && { [EXTRAS]: extras }),
    };
  }

  /** The carried text has been through a browser, so only what `pack` could have put there is believed. */
  unpack(values: Data): Data {
    const kept = carried(values[CARRIER]);
    const data: Data = {};
    for (const [key, facts] of this.members) {
      let value = own(values, key);
      const before = own(kept, key);
      if (value === false && facts.isBox && before === undefined && facts.initial === undefined) value = undefined;
      if (isUnchanged(facts, before, value)) value = before;
      if (value === undefined && facts.isAlwaysShown && isEmpty(before)) value = before;
      if (value !== undefined) put(data, key, value);
    }
    // The rest depends on the branches, and so on the answers above and on those to the questions.
    const answers = { ...values, ...Object.fromEntries([...this.members.keys()].map((key) => [key, own(data, key)])) };
    for (const [key, facts] of this.members) {
      if (Object.hasOwn(data, key)) continue;
      const before = own(kept, key);
      if (before !== undefined && (facts.isShown(answers) ? isEmpty(before) : facts.isKeptWhenHidden))
        put(data, key, before);
      else if (own(values, key) === false && facts.isRequired(answers)) put(data, key, false);
      else if (facts.isNullable && facts.isRequired(answers)) put(data, key, null);
    }
    const extras = values[EXTRAS];
    for (const [key, value] of Object.entries(isData(extras) ? extras : {}))
      if (!this.members.has(key) && this.allowsExtra(key)) put(data, key, value);
    return data;
  }
}
