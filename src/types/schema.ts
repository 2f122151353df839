import type { StandardProps } from '../server/standard.js';
import type { Converter, OptionValue, Phrase, RichText } from '../tree/node.js';

/** The values as a function in a schema sees them. They cannot be inferred from the schema that holds the function. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Loose = any;
export type LooseValues = Record<string, Loose>;

export interface ComputeContext {
  /** The values of the group or row that the field stands in. */
  readonly siblings: LooseValues;
  /** The values of the form, with no row's fields before them. */
  readonly root: LooseValues;
  /** The `context` that this request was given, as by `parse`. A mounted form has none. */
  readonly context?: Loose;
}

export interface OptionsContext extends ComputeContext {
  /** Aborted when the reply is no longer wanted. */
  readonly signal: AbortSignal;
  /** What the person typed into a searchable select, or ''. */
  readonly query: string;
  /** Asks for the one option that has this value, as text. */
  readonly value: string | undefined;
}

/** A constant, a `{{ … }}` expression, or a function of the values. */
export type Dynamic<T> =
  T | (string & {}) | ((values: LooseValues, context: ComputeContext) => unknown) | null | undefined;

/** A message, `false` for a general one, or messages by path. Anything else passes. */
export type Verdict = string | boolean | null | undefined | void | Readonly<Record<string, string | undefined>>;

export interface StandardSchema {
  readonly '~standard': StandardProps<unknown>;
}

export interface ValidateContext {
  /** Aborted when the answer has changed. */
  readonly signal?: AbortSignal;
  readonly path: string;
  /** Words a built-in phrase in the form's language. */
  readonly say: (key: string, details?: Record<string, unknown>) => string;
  /** The `context` that this request was given, as by `parse`. A mounted form has none. */
  readonly context?: Loose;
}

export type Validator<Value = Loose> =
  ((value: Value, values: LooseValues, context: ValidateContext) => Verdict | Promise<Verdict>) | StandardSchema;

/** For a key that an earlier release left open. An editor offers `T`, and any other value still compiles. */
type Suggested<T> = T | NonNullable<unknown> | null | undefined;

export type Cleaner = 'trim' | 'upper' | 'lower' | 'compact' | (string & {}) | ((text: string) => string);

export interface Rules {
  readonly required?: Dynamic<boolean>;
  readonly disabled?: Dynamic<boolean>;
  /** On a group or a step it locks everything inside. On a repeater it fixes the rows, which are still filled in. */
  readonly readonly?: Dynamic<boolean>;
  readonly multiple?: boolean;
  /** Leaves an untouched group, list or checkbox out of the values, and does not check it. */
  readonly optional?: Dynamic<boolean>;
  readonly minlength?: Dynamic<number>;
  readonly maxlength?: Dynamic<number>;
  readonly pattern?: Dynamic<RegExp>;
  readonly min?: Dynamic<number | Date>;
  readonly max?: Dynamic<number | Date>;
  readonly step?: Dynamic<number | 'any'>;
  readonly accept?: Dynamic<readonly string[]>;
  /** Bytes, or text like `'2 MB'`. */
  readonly maxsize?: Dynamic<number>;
  /** On `money`: an ISO 4217 code, like `'EUR'`. */
  readonly currency?: Suggested<Dynamic<string>>;
  /** On a repeater: the member, such as 'id', that a loaded row keeps and is known by. */
  readonly key?: Suggested<string>;
  /** Tidies the text before the other rules see it. */
  readonly clean?: Suggested<Cleaner | readonly Cleaner[]>;
  readonly validate?: Validator | string;
  readonly messages?: Readonly<Record<string, Phrase>>;
  readonly convert?: { readonly [K in keyof Converter]?: (value: Loose) => unknown };
  readonly [rule: string]: unknown;
}

export interface FieldAttributes {
  readonly id?: string;
  readonly class?: Dynamic<string>;
  readonly style?: Dynamic<string>;
  readonly placeholder?: Dynamic<string>;
  readonly autocomplete?: string;
  readonly value?: Dynamic<number | boolean | Date | readonly unknown[] | Readonly<Record<string, unknown>>>;
  readonly hint?: Dynamic<string> | RichText;
  /** What messages and the review call the field, like 'your passport number'. */
  readonly shortLabel?: Suggested<Dynamic<string>>;
  /** The field shows, and counts, only while this holds. */
  readonly when?: Dynamic<boolean>;
  readonly persist?: boolean;
  readonly searchable?: boolean;
  readonly columns?: number;
  readonly review?: boolean;
  /** On a choice: options side by side, where there is room. */
  readonly inline?: Suggested<boolean>;
  /** On a group: its choices as rows and columns. */
  readonly layout?: Suggested<'matrix' | (string & {})>;
  /** On a date: boxes for the day, the month and the year. */
  readonly parts?: Suggested<boolean>;
  /** A unit beside the control. */
  readonly prefix?: Suggested<Dynamic<string>>;
  readonly suffix?: Suggested<Dynamic<string>>;
  /** On an output: how its number is shown. */
  readonly format?: Suggested<Intl.NumberFormatOptions | (string & {})>;
  readonly [handler: `on${string}`]: string | ((event: Loose) => unknown) | undefined;
  readonly [attribute: string]: unknown;
}

export type OptionInput =
  | string
  | number
  | {
      readonly value: OptionValue;
      readonly label?: string;
      readonly selected?: boolean;
      readonly disabled?: boolean;
      /** A line under it. */
      readonly hint?: string;
      /** Other words that a search finds it by. */
      readonly keywords?: string | readonly string[];
      /** It cannot be chosen together with another, as "None of these". */
      readonly exclusive?: boolean;
      /** Fields that stand under it, and count while it is chosen. */
      readonly reveal?: Schema;
    }
  | { readonly label: string; readonly options: readonly OptionInput[]; readonly disabled?: boolean };

export type OptionSource = (
  values: LooseValues,
  context: OptionsContext,
) => readonly OptionInput[] | Promise<readonly OptionInput[]>;

export type TextTypeName =
  | 'text'
  | 'email'
  | 'password'
  | 'tel'
  | 'url'
  | 'search'
  | 'color'
  | 'hidden'
  | 'textarea'
  | 'date'
  | 'time'
  | 'datetime-local'
  | 'month'
  | 'week';
export type StaticTypeName = 'submit' | 'image' | 'button' | 'reset' | 'paragraph' | 'html';
export type TypeName =
  | TextTypeName
  | StaticTypeName
  | 'number'
  | 'range'
  | 'money'
  | 'file'
  | 'radio'
  | 'checkbox'
  | 'singleSelect'
  | 'multipleSelect'
  | 'output'
  | 'group'
  | 'repeater'
  | 'step';

type Contents = readonly (OptionInput | Tuple | Unchecked)[] | OptionSource | string | null;

export type Tuple = readonly [
  type: TypeName | (string & {}),
  name?: string | null,
  label?: Dynamic<string> | RichText,
  rules?: Rules | readonly (OptionInput | Tuple | Unchecked)[] | null,
  attributes?: FieldAttributes | readonly (OptionInput | Tuple | Unchecked)[] | null,
  bindingOrOptions?: Contents,
  options?: Contents,
];

/** What a tuple widens to in a variable without `as const`. It is checked when the form is made. */
type Unchecked = readonly (NonNullable<unknown> | null | undefined)[];

export type Schema = readonly (Tuple | Unchecked | false | null | undefined)[];

/** The attributes of the `<form>`. */
export interface Params {
  readonly method?: string;
  readonly action?: string;
  readonly id?: string;
  readonly class?: string;
  readonly style?: string;
  readonly enctype?: string;
  readonly target?: string;
  readonly accept_charset?: string;
  /** Turns off checking in the browser. */
  readonly novalidate?: boolean;
  /** Locks every field, and takes away the buttons that send the form. */
  readonly readonly?: Dynamic<boolean> | Suggested<boolean>;
  /** Makes `renderFormHTML()` return Semantq notation. */
  readonly semantq?: boolean;
  readonly [attribute: string]: unknown;
}
