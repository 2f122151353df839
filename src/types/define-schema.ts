import type { WithDescriptions } from './custom-types.js';
import type { ExpectedSchema } from './expected.js';

/** Anything at all. Its literal members keep the compiler from widening what `const` does not reach, as after `&&`. */
type Written =
  '' | 0 | boolean | WrittenList | { readonly [key: string]: Written } | NonNullable<unknown> | null | undefined;
// eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- The empty tuple makes lists tuples.
type WrittenList = readonly [] | readonly Written[];

/**
 * The compiler infers `Whole` and `Parts` from the first two branches, which are never taken, and checks the argument
 * against `Expected`. The test has two members because with one the type would count as `never` inside it.
 */
type Inferring<Whole, Parts, Expected> = [Whole, Whole] extends [never, never]
  ? Whole
  : [Whole, Whole] extends [never, never]
    ? Outline<Parts>
    : Expected;

/** A list with an untyped function in it can only be inferred member by member. The function is then `unknown`. */
type Outline<T> = { [K in keyof T]: Inferring<T[K], T[K], unknown> | false | null | undefined };

/** The schema as a whole is not inferred until its functions have their types. */
type NotInferred = readonly ['not inferred'];

/** The compiler counts what stands after a spread from the end, but only in a list of no fixed length. */
type FromBothEnds<Tuples> = Tuples extends readonly unknown[]
  ? number extends Tuples['length']
    ? Tuples
    : readonly [...Tuples, ...never[], ...Tuples]
  : never;

/** The outline only gives the functions their types. The check follows once they have them. */
type Expected<S, Outlined, Types> = [S] extends [NotInferred]
  ? FromBothEnds<ExpectedSchema<Outlined, Types>> | object
  : ExpectedSchema<S, Types>;

/** Through `infer`, the place where the result is used says nothing about `S`. */
type Defined<S, Types> = [S] extends [infer Same]
  ? [keyof Types] extends [never]
    ? Same
    : WithDescriptions<Same, Types>
  : never;

/**
 * Returns the schema as it is. The compiler checks each tuple against its type, types the functions inside, and keeps
 * what `InferValues` needs.
 *
 * @param types The form's `settings.types`, if it has any.
 * @example
 * const schema = defineSchema([['email', 'email', 'Email', { required: true }], ['submit', 'go', 'Join']]);
 */
export function defineSchema<
  const S extends WrittenList = NotInferred,
  Types extends object = object,
  const Outlined = unknown,
>(schema: Inferring<S, Outlined, NoInfer<Expected<S, Outlined, Types>>>, types?: Types): Defined<S, Types>;
export function defineSchema(schema: unknown): unknown {
  return schema;
}
