import type { Data } from '../../tree/data.js';
import type { Converter } from '../../tree/node.js';
import { GIVEN_NULL } from './converters.js';

/** A rule, an attribute or a list of options that the form works out from the answers. */
export type Computed = (values: unknown, context: { siblings: Data }) => unknown;

export interface OptionSpec {
  readonly value: unknown;
  readonly label: string;
  readonly disabled?: boolean;
}

/** A field as the importer describes it. It becomes a tuple once the whole form is described. */
export interface FieldSpec {
  /** The type to write into the tuple. The importer goes by the facts below, never by this name. */
  readonly type: string;
  readonly name: string;
  readonly label: string;
  readonly rules?: Readonly<Data>;
  readonly attributes?: Readonly<Data>;
  readonly convert?: Converter;
  /** The fields of a container whose answer is an object. */
  readonly members?: readonly FieldSpec[];
  /** The field that a list repeats. */
  readonly row?: FieldSpec;
  readonly options?: readonly OptionSpec[];
  /** Works out which of the options are on offer. */
  readonly offeredOptions?: Computed;
  /** The value in the data of each option, if the answer is one option and needs no conversion. */
  readonly optionValues?: readonly unknown[];
  /** It is one box, whose answer is `false` until it is ticked. */
  readonly isLoneBox?: boolean;
  /** What its controls make of a value, where that loses something: a time's zone, line breaks or an order. */
  readonly inControl?: (value: unknown) => unknown;
  /** Whether its schema allows a text. Only a field whose answer is a text has this. */
  readonly allowsText?: (text: string) => boolean;
  /** Whether a text is allowed although its control has no way to show it, as with a date in the year 0. */
  readonly cannotShow?: (text: string) => boolean;
  /** Its control can show null as an answer, which is not the same as a blank. */
  readonly showsNull?: boolean;
  /** It is hidden and only serves converters, so a JSON file leaves it out with those. */
  readonly isCarrier?: boolean;
  /** Rules that come near to what the check against the whole schema does, for a JSON file, which loses that check. */
  readonly storedRules?: Readonly<Data>;
}

export function asInControl({ inControl }: FieldSpec, value: unknown): unknown {
  return inControl ? inControl(value) : value;
}

/** A value as the container around a field hands it on. The form takes null to mean that a field is cleared. */
export function forField({ showsNull }: FieldSpec, value: unknown): unknown {
  return value === null && showsNull ? GIVEN_NULL : value;
}

export function withRules(field: FieldSpec, rules: Data): FieldSpec {
  return { ...field, rules: { ...field.rules, ...rules } };
}

export function withAttributes(field: FieldSpec, attributes: Data): FieldSpec {
  return { ...field, attributes: { ...field.attributes, ...attributes } };
}

/** Has a JSON file store something else in its place, such as the same test written as an expression. */
export function storedAs<T extends object>(original: T, stored: () => unknown): T {
  return Object.defineProperty(original, 'toJSON', { value: stored });
}

function memberTuples(members: readonly FieldSpec[]): unknown[] {
  const tuples = members.map(toTuple);
  return storedAs(tuples, () => tuples.filter((_, index) => !members[index]?.isCarrier));
}

function contentsOf({ members, row, options, offeredOptions }: FieldSpec): unknown {
  if (members) return memberTuples(members);
  if (row) return [toTuple(row)];
  return offeredOptions ?? options;
}

function rulesOf({ rules, convert, storedRules }: FieldSpec): Data {
  const written = { ...rules, ...(convert && { convert }) };
  return storedRules ? storedAs(written, () => ({ ...written, ...storedRules })) : written;
}

export function toTuple(field: FieldSpec): readonly unknown[] {
  const { type, name, label, attributes } = field;
  const binding = '';
  return [type, name, label, rulesOf(field), { ...attributes }, binding, contentsOf(field)];
}
