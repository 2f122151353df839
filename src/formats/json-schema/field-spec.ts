import type { Data } from '../../tree/data.js';
import type { Converter } from '../../tree/node.js';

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
  /** What its control makes of a text, where that loses something: a time's zone, or line breaks. */
  readonly textInControl?: (text: string) => unknown;
}

export function withRules(field: FieldSpec, rules: Data): FieldSpec {
  return { ...field, rules: { ...field.rules, ...rules } };
}

export function withAttributes(field: FieldSpec, attributes: Data): FieldSpec {
  return { ...field, attributes: { ...field.attributes, ...attributes } };
}

/** A function that a JSON file stores as something else, such as the same test written as an expression. */
export function storedAs(computed: Computed, stored: unknown): Computed {
  return Object.assign(computed, { toJSON: () => stored });
}

function contentsOf({ members, row, options, offeredOptions }: FieldSpec): unknown {
  if (members) return members.map(toTuple);
  if (row) return [toTuple(row)];
  return offeredOptions ?? options;
}

export function toTuple(field: FieldSpec): readonly unknown[] {
  const { type, name, label, rules, convert, attributes } = field;
  const binding = '';
  return [type, name, label, { ...rules, ...(convert && { convert }) }, { ...attributes }, binding, contentsOf(field)];
}
