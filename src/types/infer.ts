// Value types from a schema. Each level is one mapped type over the union of its tuples, so no type recurses
// along a list, and a long schema costs no depth.
import type { StoredFile } from '../plugins/files/stored-file.js';
import type { CustomValue, WithDescriptions } from './custom-types.js';
import type { StaticTypeName, TextTypeName } from './schema.js';

type List = readonly unknown[];
type Flatten<T> = { [K in keyof T]: T[K] } & {};
export type Slot<T, I extends string> = I extends keyof T ? T[I] : undefined;
/** Each slot is looked at alone, since one that is `unknown` would swallow the others in a union. */
type InSlots<T, I extends string, Wanted> = I extends keyof T ? Extract<T[I], Wanted> : never;
type Keyed<T> = T extends List ? never : T extends object ? T : never;

/** A rule may also stand among the attributes. */
export type Setting<T, K extends string> =
  Keyed<InSlots<T, '3' | '4', object>> extends infer O ? (O extends { readonly [_ in K]: infer V } ? V : never) : never;
type IsOn<T, K extends string> = [Setting<T, K>] extends [never]
  ? false
  : [Setting<T, K>] extends [true]
    ? true
    : false;
type MayBeOn<T, K extends string> = [Exclude<Setting<T, K>, false | undefined | null>] extends [never] ? false : true;

type ListOf<T> = InSlots<T, '3' | '4' | '5' | '6', List>;
type SourceOf<T> = InSlots<T, '3' | '4' | '5' | '6', ((...args: never[]) => unknown) | `${string}{{${string}`>;
type ValueOfOption<O> = O extends { readonly options: readonly (infer Inner)[] }
  ? ValueOfOption<Inner>
  : O extends { readonly value: infer V }
    ? V
    : O;
type ValueOfSource<F> = F extends (...args: never[]) => infer R
  ? Awaited<R> extends readonly (infer O)[]
    ? ValueOfOption<O>
    : never
  : string | number | boolean;
// Through `infer` a hover shows the values, and not this alias.
type Choice<T> = Exclude<ValueOfOption<ListOf<T>[number]>, ''> | ValueOfSource<SourceOf<T>> extends infer Values
  ? Values
  : never;

type Children<T> = ListOf<T> extends readonly [string, ...List] ? readonly [ListOf<T>] : ListOf<T>;
type Row<C> = C extends readonly [infer Only extends readonly [string, '', ...List]] ? ValueOf<Only> : ObjectOf<C>;

/** Only a loaded row has a key. A key whose name is not known to the compiler adds nothing. */
type WithKey<R, Name> = [Name] extends [never]
  ? R
  : [Name, R] extends [infer Known extends string, object]
    ? string extends Known | keyof R
      ? R
      : Flatten<Omit<R, Known> & { [_ in Known]?: string | number }>
    : R;

type ValueOf<T> = [Setting<T, 'convert'>] extends [never]
  ? HeldValue<T, Slot<T, '0'>>
  : Setting<T, 'convert'> extends { readonly toValue: (value: never) => infer V }
    ? V
    : HeldValue<T, Slot<T, '0'>>;

export type HeldValue<T, Type> = [CustomValue<Type>] extends [never] ? BuiltInValue<T, Type> : CustomValue<Type>;

type BuiltInValue<T, Type> = Type extends TextTypeName
  ? string
  : Type extends 'number' | 'range' | 'money'
    ? number
    : Type extends 'radio' | 'singleSelect' | 'select'
      ? Choice<T>
      : Type extends 'checkbox' | 'multipleSelect'
        ? [Choice<T>] extends [never]
          ? boolean
          : Choice<T>[]
        : Type extends 'file'
          ? IsOn<T, 'multiple'> extends true
            ? File[]
            : File
          : Type extends 'group'
            ? MayBeOn<T, 'readonly'> extends true
              ? DeepPartial<ObjectOf<Children<T>>>
              : ObjectOf<Children<T>>
            : Type extends 'repeater'
              ? WithKey<Row<Children<T>>, Setting<T, 'key'>>[]
              : unknown;

type MayVanish<T, K = 'when' | 'disabled' | 'optional' | 'dependsOn'> = true extends (
  K extends string ? MayBeOn<T, K> : never
)
  ? true
  : false;
type IsAlwaysThere<T> =
  Slot<T, '0'> extends 'checkbox' | 'multipleSelect' | 'group' | 'repeater'
    ? true
    : [IsOn<T, 'required'>, MayBeOn<T, 'readonly'>] extends [true, false]
      ? true
      : false;

/** The keys of one object. Steps and unnamed groups hand theirs up. */
type Members<T, Vanishes = false> = T extends readonly ['step', ...List] | readonly ['group', '' | null, ...List]
  ? Members<Children<T>[number], true extends Vanishes | MayBeOn<T, 'readonly'> ? true : MayVanish<T>>
  : T extends readonly [infer Type, infer Name extends string, ...List]
    ? Type extends StaticTypeName
      ? never
      : IsOn<T, 'disabled'> extends true
        ? never
        : | {
              name: Name;
              value: ValueOf<T>;
              sure: [Vanishes, MayVanish<T>, IsAlwaysThere<T>] extends [false, false, true] ? true : false;
            }
          | Revealed<ListOf<T>[number]>
    : never;

/** The fields under an option are siblings of its choice, and are there only while it is chosen. */
type Revealed<O> = O extends { readonly reveal: infer Tuples extends List }
  ? Members<Tuples extends readonly [string, ...List] ? Tuples : Tuples[number], true>
  : O extends { readonly options: readonly (infer Inner)[] }
    ? Revealed<Inner>
    : never;

type Member = { name: string; value: unknown; sure: boolean };
type FromMembers<M extends Member> = Flatten<
  { [E in M as E['sure'] extends true ? E['name'] : never]: E['value'] } & {
    [E in M as E['sure'] extends true ? never : E['name']]?: E['value'];
  }
>;

type IsWidened<T> = T extends List ? (number extends T['length'] ? true : false) : false;

type ObjectOf<S> = S extends List
  ? true extends IsWidened<S | S[number]>
    ? Record<string, unknown>
    : FromMembers<Extract<Members<S[number]>, Member>>
  : never;

/**
 * The values of a valid submission. Write the schema inline or in `defineSchema`, or end it with `as const`.
 *
 * @example type Values = InferValues<typeof schema>
 * @example type WithUploads = InferValues<typeof schema, StoredFile>
 */
export type InferValues<S, FileValue = File> = [FileValue] extends [File] ? ObjectOf<S> : WithStoredFiles<ObjectOf<S>>;

type WithStoredFiles<T> = T extends File
  ? StoredFile
  : T extends Date | ((...args: never[]) => unknown)
    ? T
    : T extends object
      ? { [K in keyof T]: WithStoredFiles<T[K]> }
      : T;

/** What a database gives for these types, which a form reads as it reads their values. */
interface DatabaseTypes extends Record<'date' | 'time' | 'datetime-local' | 'month' | 'week', Gives<Date | string>> {
  money: Gives<number | string>;
  file: Gives<File | StoredFile | (File | StoredFile)[]>;
}
type Gives<Value> = { decode(): Value };

/** A record that a form can start from. It may lack any value, and have members that no field shows. */
export type InferRecord<S> = WithDescriptions<S, DatabaseTypes> extends infer Marked ? Open<ObjectOf<Marked>> : never;

// An interface does not fit an index signature, and a literal with other members fits nothing else.
type Open<T> = T extends File | Date
  ? T
  : T extends readonly (infer Item)[]
    ? readonly Open<Item>[]
    : T extends object
      ? OpenMembers<T> | (OpenMembers<T> & Readonly<Record<string, unknown>>)
      : T;
type OpenMembers<T> = { readonly [K in keyof T]?: Open<T[K]> | null };

/** `Blank` is what may stand in for any value. */
export type DeepPartial<T, Blank = never> = T extends File | Date
  ? T
  : T extends readonly (infer Item)[]
    ? DeepPartial<Item, Blank>[]
    : T extends object
      ? { [K in keyof T]?: DeepPartial<T[K], Blank> | Blank }
      : T;
