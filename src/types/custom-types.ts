// How the compiler comes to know of a type that is not built in.
import type { Loose } from './schema.js';

/**
 * The field types of your own, by name. Add to it, and `defineSchema` and `InferValues` know them.
 *
 * @example
 * declare module 'formique' {
 *   interface CustomTypes {
 *     rating: { value: number; rules: { stars: number }; attributes: { icon: string } };
 *   }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Applications add the members.
export interface CustomTypes {}

/** Marks the name of a custom type in a schema with its description. Nothing is there at run time. */
export interface Described<Description> {
  readonly '~type': Description;
}

type DecodedBy<Type> = Type extends { readonly decode: (...args: Loose[]) => infer Value }
  ? Exclude<Value, undefined>
  : Type extends { readonly render: unknown }
    ? string
    : Type extends (props: infer Props extends { readonly value?: unknown }) => unknown
      ? Exclude<Props['value'], undefined>
      : unknown;

type SettingOf<Rule> = Rule extends (value: never, setting: infer Setting, ...rest: never[]) => unknown
  ? Setting
  : unknown;

type SettingsOf<Type> = Type extends { readonly rules: infer Rules }
  ? { [Name in keyof Rules]: SettingOf<Rules[Name]> }
  : unknown;

/** An entry of `settings.types`, or a component, described as in `CustomTypes`. */
type DescriptionOf<Type> = '~json' extends keyof Type
  ? { value: MemberOf<NonNullable<Type['~json']>, 'value'>; rules: SettingsOf<NonNullable<Type['~json']>> }
  : { value: DecodedBy<Type>; rules: SettingsOf<Type> };

/** The description of a custom type, or `never` for any other name. */
export type CustomDescription<Name, Types = unknown> =
  Name extends Described<infer Description>
    ? Description
    : Name extends keyof CustomTypes
      ? CustomTypes[Name]
      : Name extends keyof Types
        ? DescriptionOf<Types[Name]>
        : never;

export type MemberOf<Description, Key extends string> = Description extends { readonly [_ in Key]: infer Member }
  ? Member
  : unknown;

export type CustomValue<Name> = MemberOf<CustomDescription<Name>, 'value'>;

/** A schema in which each use of one of `Types` carries its description, for `InferValues` to read. */
export type WithDescriptions<List, Types> = { [I in keyof List]: DescribedItem<List[I], Types> };

type DescribedItem<Item, Types> = Item extends readonly [infer Name, ...infer Slots]
  ? readonly [
      Name extends keyof Types ? Name & Described<CustomDescription<Name, Types>> : Name,
      ...DescribedMembers<Slots, Types>,
    ]
  : Item extends { readonly reveal: unknown } | { readonly options: unknown }
    ? DescribedMembers<Item, Types>
    : Item;

type DescribedMembers<T, Types> = { [K in keyof T]: DescribedList<T[K], Types> };
// A list of no fixed length has no exact values, and may hold itself.
type DescribedList<T, Types> = T extends readonly unknown[]
  ? number extends T['length']
    ? T
    : WithDescriptions<T, Types>
  : T;
