import { type Data, dataOf, isList, own, put } from '../../tree/data.js';

/**
 * The name of a hidden field in each object. It holds, as JSON, what the data had and no control can, such as the
 * difference between a missing member and one that is false, null or empty.
 */
export const CARRIER = '$kept';
/** The name of the field for the members that have none of their own. */
export const EXTRAS = '$rest';

/** What the carrier needs to know of a member that has a field. */
export interface MemberFacts {
  /** It has a field whatever the other answers are. */
  readonly isAlwaysShown: boolean;
  /** An unticked box is no answer, unless the data had one or the schema needs one. */
  readonly isLoneBox: boolean;
  readonly defaultValue: unknown;
  readonly isNullable: boolean;
  /** It belongs to a branch of an `anyOf`, so data for it is kept while another branch shows. */
  readonly isKeptWhenHidden: boolean;
  readonly isShown: (data: Data) => boolean;
  readonly isRequired: (data: Data) => boolean;
  /** What its control makes of a text, where that loses something: a time's zone, or line breaks. */
  readonly textInControl?: (text: string) => unknown;
}

/** One member as it comes back from the form. */
interface Returned {
  /** The value of its field. */
  readonly answer: unknown;
  /** What the hidden field has kept for it. */
  readonly kept: unknown;
}

/** Whether a control shows this value just as it shows a missing one. */
function looksBlank(value: unknown): boolean {
  return value === '' || value === null || value === false || (isList(value) && !value.length);
}

function isAlteredByControl({ textInControl }: MemberFacts, value: unknown): boolean {
  return textInControl !== undefined && typeof value === 'string' && textInControl(value) !== value;
}

/** Whether the control still shows what it made of a text that it could not hold in full. */
function showsKeptText(facts: MemberFacts, { answer, kept }: Returned): boolean {
  if (typeof answer !== 'string' || typeof kept !== 'string' || !isAlteredByControl(facts, kept)) return false;
  return facts.textInControl?.(kept) === facts.textInControl?.(answer);
}

function parseKept(text: unknown): Data {
  try {
    return typeof text === 'string' ? dataOf(JSON.parse(text)) : {};
  } catch {
    return {};
  }
}

/** The value of a member, as far as it does not depend on which cases hold. */
function ownValue(facts: MemberFacts, { answer, kept }: Returned): unknown {
  const isUntouchedBox = facts.isLoneBox && answer === false && kept === undefined && facts.defaultValue === undefined;
  if (isUntouchedBox) return undefined;
  if (showsKeptText(facts, { answer, kept })) return kept;
  if (answer === undefined && facts.isAlwaysShown && looksBlank(kept)) return kept;
  return answer;
}

/** The value of a member that has none of its own, given the answers that decide which cases hold. */
function valueFromCases(facts: MemberFacts, { answer, kept }: Returned, answers: Data): unknown {
  if (kept !== undefined) {
    const isRestored = facts.isShown(answers) ? looksBlank(kept) : facts.isKeptWhenHidden;
    if (isRestored) return kept;
  }
  if (answer === false && facts.isRequired(answers)) return false;
  if (facts.isNullable && facts.isRequired(answers)) return null;
  return undefined;
}

/** Carries what the fields of an object cannot hold through the form, and puts it back into the data. */
export class Carrier {
  constructor(
    readonly members: ReadonlyMap<string, MemberFacts>,
    readonly allowsExtra: (key: string) => boolean,
    readonly isOptional: boolean,
  ) {}

  /**
   * The values of the fields `CARRIER` and `EXTRAS`. One with nothing to hold gets no value: that would keep an optional
   * object in the values after a person has cleared it, and a partial `setValues` would wipe what the field holds.
   */
  pack(data: Data): Data {
    const kept: Data = {};
    const extras: Data = {};
    let showsAnswer = false;
    for (const [key, value] of Object.entries(data)) {
      if (value === undefined) continue;
      const facts = this.members.get(key);
      if (!facts) {
        if (this.allowsExtra(key)) put(extras, key, value);
      } else if (!facts.isShown(data)) {
        if (facts.isKeptWhenHidden) put(kept, key, value);
      } else {
        if (looksBlank(value) || isAlteredByControl(facts, value)) put(kept, key, value);
        // If the person unticks a box that the data had ticked, the member becomes false and is not left out.
        else if (facts.isLoneBox && !this.isOptional) put(kept, key, false);
        if (!looksBlank(value) && value !== facts.defaultValue) showsAnswer = true;
      }
    }
    const hasExtras = Object.keys(extras).length > 0;
    // An optional object that looks untouched would be left out, unless the hidden field has a value.
    const looksUntouched = !showsAnswer && !hasExtras;
    const packed: Data = {};
    if (looksUntouched || Object.keys(kept).length > 0) packed[CARRIER] = JSON.stringify(kept);
    if (hasExtras) packed[EXTRAS] = extras;
    return packed;
  }

  /** The kept text has been through a browser, so only what `pack` could have put there is believed. */
  unpack(values: Data): Data {
    const kept = parseKept(values[CARRIER]);
    const returned = (key: string): Returned => ({ answer: own(values, key), kept: own(kept, key) });
    const data: Data = {};
    const answers = { ...values };
    for (const [key, facts] of this.members) {
      const value = ownValue(facts, returned(key));
      put(answers, key, value);
      if (value !== undefined) put(data, key, value);
    }
    for (const [key, facts] of this.members) {
      if (Object.hasOwn(data, key)) continue;
      const value = valueFromCases(facts, returned(key), answers);
      if (value !== undefined) put(data, key, value);
    }
    for (const [key, value] of Object.entries(dataOf(values[EXTRAS]))) {
      if (!this.members.has(key) && this.allowsExtra(key)) put(data, key, value);
    }
    return data;
  }
}
