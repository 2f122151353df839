// From a schema as it is written to the schema that it should be. Each tuple becomes the one tuple that its type
// allows, and never a union of all types, so the compiler can follow a mistake down to its word.
import type { OptionValue, RichText } from '../tree/node.js';
import type { CustomDescription, CustomTypes, MemberOf } from './custom-types.js';
import type { DeepPartial, HeldValue, Setting, Slot } from './infer.js';
import type { FieldAttributes, Loose, LooseValues, OptionsContext, Rules } from './schema.js';
import type { Computed, Expression } from './setting-values.js';
import type { BuiltInTypes, CustomAttributes, CustomRules } from './vocabulary.js';

type List = readonly unknown[];
type AnyFunction = (...args: never[]) => unknown;
type Skipped = false | 0 | '' | null | undefined;

interface Option<Reveal = List, Options = List> {
  /** What the answer is when this is chosen. It keeps its type. */
  readonly value?: OptionValue;
  /** What the person reads. The default is the value. */
  readonly label?: string | number | undefined;
  /** It is chosen at first. */
  readonly selected?: boolean | undefined;
  /** Another spelling of `selected`. */
  readonly checked?: boolean | undefined;
  /** It shows, and cannot be chosen. */
  readonly disabled?: boolean | undefined;
  /** A line under it. */
  readonly hint?: string | undefined;
  /** Other words that a search finds it by. */
  readonly keywords?: string | readonly string[] | undefined;
  /** It cannot be chosen together with another, as "None of these". */
  readonly exclusive?: boolean | undefined;
  /** Fields that stand under it, and count while it is chosen. */
  readonly reveal?: Reveal | Skipped;
  /** Makes it a group of these options, under its label. */
  readonly options?: Options;
}

type LoadedOptions = readonly (OptionValue | Option<never, LoadedOptions>)[];
type OptionSource = (
  values: LooseValues,
  context: OptionsContext,
) => LoadedOptions | undefined | PromiseLike<LoadedOptions>;

type ExpectedOptions<Given, Types> = Given extends List
  ? { readonly [I in keyof Given]: ExpectedOption<Given[I], Types> }
  : LoadedOptions;
type ExpectedOption<Given, Types> = Given extends string | number | boolean
  ? Given
  : Given extends { readonly reveal: unknown } | { readonly options: unknown }
    ? Option<ExpectedFields<MemberOf<Given, 'reveal'>, Types>, ExpectedOptions<MemberOf<Given, 'options'>, Types>>
    : Option;

/** A category of `dynamicSingleSelect`. */
interface Category extends Option<never, LoadedOptions> {
  /** Another spelling of `value`. */
  readonly id?: OptionValue;
}

/** A lone tuple stands for a list of one. */
type ExpectedFields<Given, Types> = Given extends readonly [infer First extends string, ...List]
  ? First extends ''
    ? ExpectedSchema<Given, Types>
    : ExpectedTuple<Given, Types>
  : Given extends List
    ? ExpectedSchema<Given, Types>
    : List;

/** Keys that the form reads as one of the known keys, such as `maxLength`, `className` and `ariaLabel`. */
type Respelt<Keys, Known> = {
  readonly [Key in Keys & string as [KnownAs<Key, Known>] extends [never] ? never : Key]?: Known[KnownAs<Key, Known>];
};
type KnownAs<Key extends string, Known> = Extract<
  Key extends 'className'
    ? 'class'
    : Key extends `${'aria' | 'data'}${Capitalize<string>}`
      ? 'data-name'
      : Lowercase<Key>,
  keyof Known
>;

declare const unknownKey: unique symbol;

/** Nothing fits this. The compiler itself finds an unknown key only in an object that is written in place. */
interface UnknownKey<Key> {
  readonly [unknownKey]: Key;
}

type Exactly<Given, Known, Others = Exclude<keyof Given, keyof Known>> = [Others] extends [never]
  ? Known
  : [Others] extends [keyof Respelt<Others, Known>]
    ? Known & Respelt<Others, Known>
    : [keyof Respelt<Others, Known>] extends [never]
      ? Known & UnknownKey<Others>
      : Known & Respelt<Others, Known> & UnknownKey<Exclude<Others, keyof Respelt<Others, Known>>>;

/** What one type takes. */
interface Takes {
  rules: unknown;
  attributes: unknown;
  contents: 'fields' | 'options' | 'categories' | 'nothing';
}

type Source<Type extends Takes> = Type['contents'] extends 'options' ? OptionSource : never;

/** The options, or a container's fields, may stand in any slot after the label. */
type ExpectedSlot<Given, Type extends Takes, Types, Otherwise> = Given extends List
  ? Type['contents'] extends 'fields'
    ? ExpectedFields<Given, Types>
    : Type['contents'] extends 'options'
      ? ExpectedOptions<Given, Types>
      : Type['contents'] extends 'categories'
        ? readonly Category[]
        : readonly []
  : Otherwise;

// What holds nothing but functions is `unknown` until they have their types, so it may be the object or a source.
type ExpectedObject<Given, Known, Type extends Takes> = unknown extends Given
  ? Known | Source<Type>
  : Given extends Skipped
    ? Given
    : Given extends AnyFunction
      ? [Source<Type>] extends [never]
        ? Known & UnknownKey<'a function'>
        : OptionSource
      : Given extends object
        ? Exactly<Given, Known>
        : Known;

type Binding<Name> = `::${Name extends string ? Name : string}` | `bind${':' | '-'}${'value' | 'checked' | 'group'}`;
type ComputedOptions<Type extends Takes> = Type['contents'] extends 'options' ? OptionSource | Expression : never;

type ExpectedSlots<Given extends List, Type extends Takes, Types> = {
  readonly [I in keyof Given]: I extends '0'
    ? Given[I] | TypeName<Types>
    : I extends '1'
      ? string | null | undefined
      : I extends '2'
        ? string | number | RichText | Computed<unknown> | null | undefined
        : ExpectedSlot<
            Given[I],
            Type,
            Types,
            I extends '3' | '4'
              ? ExpectedObject<Given[I], Type[I extends '3' ? 'rules' : 'attributes'], Type>
              : I extends '5'
                ? Binding<Given[1]> | ComputedOptions<Type> | '' | null | undefined
                : I extends '6'
                  ? ComputedOptions<Type> | '' | null | undefined
                  : undefined
          >;
};

type OrLoose<Value> = unknown extends Value ? Loose : [Value] extends [never] ? Loose : Value;

/**
 * What a container or a file holds depends on functions elsewhere, and on `settings.files`. So it gives a type to a
 * parameter that has none, and no finished function is held to it.
 */
type LikelyAnswer<Given, Name> = [Extract<Setting<Given, 'validate'>, AnyFunction>] extends [never]
  ? DeepPartial<HeldValue<Given, Name>>
  : Loose;

/** What `validate` is given. It is not known yet where a function converts it, or gives the options. */
type Answer<Given, Name> = [Setting<Given, 'convert'>] extends [never]
  ? unknown extends Slot<Given, '5' | '6'>
    ? Loose
    : Name extends 'group' | 'repeater' | 'file'
      ? LikelyAnswer<Given, Name>
      : OrLoose<HeldValue<Given, Name>>
  : Loose;

type OwnSettings<Own> = { readonly [Key in keyof Own]?: Own[Key] | Expression | Computed<Own[Key]> | null };
type Joined<Common, Own> = unknown extends Own ? Common : Common & OwnSettings<Own>;

interface CustomTakes<Description, Value = OrLoose<MemberOf<Description, 'value'>>> {
  rules: Joined<CustomRules<Value>, MemberOf<Description, 'rules'>>;
  attributes: Joined<
    Joined<CustomAttributes<Value>, MemberOf<Description, 'rules'>>,
    MemberOf<Description, 'attributes'>
  >;
  contents: 'options';
}

type CascadeTakes = Omit<BuiltInTypes<Loose>['singleSelect'], 'contents'> & { contents: 'categories' };

type TypeName<Types> =
  Extract<keyof BuiltInTypes<unknown> | 'dynamicSingleSelect' | keyof (CustomTypes & Types), string> extends infer Names
    ? Names
    : never;

/** Anything. The literal keeps a name as it is written where `const` does not reach, as after `&&`. */
type Word = '' | NonNullable<unknown> | null | undefined;

/** The other slots are lenient, so that the type's name gets the only error. */
type UnknownTuple<Types> = readonly [
  type: 'text' | TypeName<Types>,
  name?: Word,
  label?: Word | Computed<unknown>,
  ...rest: (Rules | FieldAttributes | OptionSource | List | string | null | undefined)[],
];

type ExpectedTuple<Given, Types> = Given extends readonly [infer Name, ...List]
  ? [CustomDescription<Name, Types>] extends [never]
    ? [Name] extends [keyof BuiltInTypes<unknown>]
      ? ExpectedSlots<Given, BuiltInTypes<Answer<Given, Name>>[Name], Types>
      : Name extends 'dynamicSingleSelect'
        ? ExpectedSlots<Given, CascadeTakes, Types>
        : UnknownTuple<Types>
    : ExpectedSlots<Given, CustomTakes<CustomDescription<Name, Types>>, Types>
  : Given extends Skipped
    ? Given
    : UnknownTuple<Types>;

export type ExpectedSchema<Given, Types> = { readonly [I in keyof Given]: ExpectedTuple<Given[I], Types> };
