import { deepCompareStrict } from '@cfworker/json-schema';
import { type Data, dataOf, isData, isText, listOf, own, put } from '../../tree/data.js';
import type { Converter, TextAt } from '../../tree/node.js';
import { CARRIER, EXTRAS } from './added-names.js';
import type { Extras } from './extras.js';
import { asInControl, type FieldSpec, forField } from './field-spec.js';
import { defaultOf, looksBlank } from './untouched.js';

/** What the carrier needs to know of a member that has a field. */
export interface MemberFacts {
  /** Of the fields that take turns at it, the one that shows for some data, or else the first. */
  readonly fieldFor: (data: Data) => FieldSpec;
  /** It has a field whatever the other answers are. */
  readonly isAlwaysShown: boolean;
  /** What a blank control stands for while the member is required, if the schema has a value for that. */
  readonly blankValue?: null | '';
  readonly isShown: (data: Data) => boolean;
  readonly isRequired: (data: Data) => boolean;
}

/** An object, or a list whose positions are its members. */
export interface CarriedObject {
  /** The name of the hidden field. */
  readonly name: string;
  readonly members: ReadonlyMap<string, MemberFacts>;
  readonly extras?: Extras;
  readonly isOptional: boolean;
  /** Whether data satisfies the schema of the object. */
  readonly accepts?: (data: Data) => boolean;
}

/** The hidden field has the members of branches that did not hold under this key, which no member's field can have. */
const OF_HIDDEN_FIELDS = EXTRAS;
/** Under this key it lists the boxes that show their default although the data left them out. */
const LEFT_OUT = CARRIER;
/** No control can hold this, so its field gets an error. */
const NO_ANSWER = Symbol('no answer');
const RULES_OF_TEXT = ['required', 'minlength', 'pattern'];

/** One member as it comes back from the form. */
interface Returned {
  readonly field: FieldSpec;
  /** The value of its field. */
  readonly answer: unknown;
  /** What the hidden field has kept for it. */
  readonly kept: unknown;
  readonly wasLeftOut?: boolean;
}

function isAlteredByControl(field: FieldSpec, value: unknown): boolean {
  return field.inControl !== undefined && !deepCompareStrict(field.inControl(value), value);
}

/** Whether the control still shows what it made of a value that it could not hold in full. */
function showsKeptValue({ field, answer, kept }: Returned): boolean {
  if (answer === undefined || kept === undefined || !isAlteredByControl(field, kept)) return false;
  return deepCompareStrict(asInControl(field, kept), asInControl(field, answer));
}

function parseKept(text: unknown): Data {
  try {
    return typeof text === 'string' ? dataOf(JSON.parse(text)) : {};
  } catch {
    return {};
  }
}

/** The value of a member, as far as it does not depend on which cases hold. */
function ownValue({ isAlwaysShown }: MemberFacts, { field, answer, kept, wasLeftOut }: Returned): unknown {
  if (wasLeftOut && answer === defaultOf(field)) return undefined;
  // An unticked box is no answer, unless the data had one or the schema needs one.
  const isUntouchedBox = field.isLoneBox && answer === false && kept === undefined && defaultOf(field) === undefined;
  if (isUntouchedBox) return undefined;
  if (showsKeptValue({ field, answer, kept })) return kept;
  if (answer === undefined && isAlwaysShown && looksBlank(field, kept)) return kept;
  return answer;
}

/** The value of a member that has none of its own, given the answers that decide which cases hold. */
function valueFromCases(facts: MemberFacts, { field, answer, kept }: Returned, answers: Data): unknown {
  if (looksBlank(field, kept) && facts.isShown(answers)) return kept;
  const blank = answer === false ? false : facts.blankValue;
  return blank !== undefined && facts.isRequired(answers) ? blank : undefined;
}

/** The members that the person can see, and those that only travel with them. */
interface Unpacked {
  readonly seen: Data;
  readonly unseen: Data;
}

function hasKeys(data: Data): boolean {
  return Object.keys(data).length > 0;
}

/**
 * Carries what the fields of an object cannot hold through the form, and puts it back into the data. That includes the
 * difference between a missing member and one that is false, null or empty.
 */
export class Carrier {
  readonly #object: CarriedObject;
  /** Each condition of the object needs what is kept, so the same text is parsed only once. */
  #parsed: { readonly text: unknown; readonly kept: Data } = { text: undefined, kept: {} };

  constructor(object: CarriedObject) {
    this.#object = object;
  }

  get name(): string {
    return this.#object.name;
  }

  /** The fields that stand after those of the members. */
  get fields(): FieldSpec[] {
    const { name, extras } = this.#object;
    const hidden: FieldSpec = { type: 'hidden', name, label: '', isCarrier: true };
    return extras ? [extras.field, hidden] : [hidden];
  }

  /**
   * The data in the terms of the fields. An added field with nothing to hold gets no value: that would keep an optional
   * object in the values after a person has cleared it, and a partial `setValues` would wipe what the field holds.
   */
  pack(data: Data, leftOut: readonly string[] = []): Data {
    const { name, members, extras, isOptional } = this.#object;
    const packed = { ...data };
    const kept: Data = {};
    const hidden: Data = {};
    const further: Data = {};
    let showsAnswer = false;
    for (const [key, value] of Object.entries(data)) {
      if (value === undefined) continue;
      const facts = members.get(key);
      if (!facts) {
        if (extras?.allows(key)) put(further, key, value);
        continue;
      }
      const field = facts.fieldFor(data);
      put(packed, key, isText(value) && field.cannotShow?.(value) ? null : forField(field, value));
      if (!facts.isShown(data)) {
        put(hidden, key, value);
        continue;
      }
      if (looksBlank(field, value) || isAlteredByControl(field, value)) put(kept, key, value);
      // If the person unticks a box that the data had ticked, the member becomes false and is not left out.
      else if (field.isLoneBox && !isOptional) put(kept, key, false);
      if (!looksBlank(field, value) && value !== defaultOf(field)) showsAnswer = true;
    }
    if (hasKeys(hidden)) kept[OF_HIDDEN_FIELDS] = hidden;
    if (leftOut.length) kept[LEFT_OUT] = leftOut;
    // An optional object that looks untouched would be left out, unless the hidden field has a value.
    const looksUntouched = !showsAnswer && !hasKeys(further);
    if (looksUntouched || hasKeys(kept)) packed[name] = JSON.stringify(kept);
    if (extras && hasKeys(further)) packed[extras.field.name] = further;
    return packed;
  }

  /** A page leaves out a box that is unticked. Data that leaves one out says nothing of it, which is not false. */
  packPosted(data: Data): Data {
    const boxes: Data = {};
    const leftOut: string[] = [];
    for (const [key, facts] of this.#object.members) {
      const field = facts.fieldFor(data);
      if (!field.isLoneBox || own(data, key) !== undefined || !facts.isShown(data)) continue;
      if (facts.isRequired(data)) {
        // A box that must be ticked has a message of its own.
        if (!field.rules?.required) put(boxes, key, NO_ANSWER);
      } else if (defaultOf(field) !== undefined) {
        put(boxes, key, defaultOf(field));
        leftOut.push(key);
      }
    }
    return { ...this.pack(data, leftOut), ...boxes };
  }

  /** The data for the values of the fields. Nobody can mend what has no control, so it gives way if it alone is wrong. */
  unpack(values: Data): Data {
    const { members, extras, accepts } = this.#object;
    const { seen, unseen } = this.#read(values, [...members.keys()]);
    const further = extras ? dataOf(values[extras.field.name]) : {};
    for (const [key, value] of Object.entries(further)) {
      if (!members.has(key) && extras?.allows(key)) put(extras.field.isCarrier ? unseen : seen, key, value);
    }
    if (!hasKeys(unseen)) return seen;
    const whole = { ...seen, ...unseen };
    return accepts && !accepts(whole) && accepts(seen) ? seen : whole;
  }

  /** `complete` adds to the data the answers that follow from it. */
  converter(complete: (data: Data) => Data = (data) => data): Converter {
    // Only a page's post has the hidden field, and that is in the terms of the fields already.
    const isPlainData = (data: unknown): data is Data => isData(data) && !Object.hasOwn(data, this.name);
    return {
      toField: (data) => (isPlainData(data) ? this.pack(complete(data)) : data),
      fromPost: (data) => (isPlainData(data) ? this.packPosted(complete(data)) : data),
      toValue: (values) => this.unpack(dataOf(values)),
      excuses: this.excuses,
    };
  }

  /**
   * Lifts the rules of a control for text while it stands for an allowed text that it cannot hold, such as an empty one
   * or one with line breaks. The check against the whole schema still applies them.
   */
  readonly excuses = (member: string, textAt: TextAt): readonly string[] => {
    const kept = this.#keptIn({ [this.name]: textAt(this.name) });
    const text = own(kept, member);
    const isAllowed = isText(text) && this.#object.members.get(member)?.fieldFor(kept).allowsText?.(text);
    return isAllowed ? RULES_OF_TEXT : [];
  };

  /** Some members as the data will have them. */
  unpackOnly(values: Data, keys: readonly string[]): Data {
    const { seen, unseen } = this.#read(values, keys);
    return { ...seen, ...unseen };
  }

  /** The kept text has been through a browser, so only what `pack` could have put there is believed. */
  #read(values: Data, keys: readonly string[]): Unpacked {
    const kept = this.#keptIn(values);
    const leftOut = new Set(listOf(kept[LEFT_OUT]));
    const members = keys.flatMap((key) => {
      const facts = this.#object.members.get(key);
      if (!facts) return [];
      const returned = { field: facts.fieldFor(values), answer: own(values, key), kept: own(kept, key) };
      return [{ key, facts, returned: { ...returned, wasLeftOut: leftOut.has(key) } }];
    });
    const seen: Data = {};
    const unseen: Data = {};
    const answers = { ...values };
    for (const { key, facts, returned } of members) {
      const value = ownValue(facts, returned);
      put(answers, key, value);
      if (value !== undefined) put(seen, key, value);
    }
    for (const { key, facts, returned } of members) {
      if (Object.hasOwn(seen, key)) continue;
      const hidden = own(dataOf(kept[OF_HIDDEN_FIELDS]), key);
      const value = valueFromCases(facts, returned, answers);
      if (hidden !== undefined && !facts.isShown(answers)) put(unseen, key, hidden);
      else if (value !== undefined) put(seen, key, value);
    }
    return { seen, unseen };
  }

  #keptIn(values: Data): Data {
    const text = values[this.name];
    if (text !== this.#parsed.text) this.#parsed = { text, kept: parseKept(text) };
    return this.#parsed.kept;
  }
}

/** The facts of a member whose field depends on no other answer. */
export function fixedMember(field: FieldSpec, isRequired: boolean, blankValue?: null | ''): MemberFacts {
  return { fieldFor: () => field, blankValue, isAlwaysShown: true, isShown: () => true, isRequired: () => isRequired };
}
