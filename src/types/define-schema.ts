import type { WithDescriptions } from './custom-types.js';
import type { ExpectedSchema } from './expected.js';

/** Anything at all. Its literal members keep the compiler from widening what `const` does not reach, as after `&&`. */
type Written =
  '' | 0 | boolean | WrittenList | { readonly [key: string]: Written } | NonNullable<unknown> | null | undefined;
type WrittenList = readonly [] | readonly Written[];

/**
 * The compiler infers `T` from the first two branches, which are never taken, and checks the argument against `Expected`.
 * The test has two members because with one `T` would count as `never` inside it, and nothing would be inferred.
 */
type Inferring<T, Expected> = [T, T] extends [never, never] ? T : [T, T] extends [never, never] ? Outline<T> : Expected;

/** A list with an untyped function in it can only be inferred member by member. The function is then `unknown`. */
type Outline<T> = { [K in keyof T]: Inferring<T[K], unknown> | false | null | undefined };

/**
 * Returns the schema as it is. The compiler checks each tuple against its type, types the functions inside, and keeps
 * what `InferValues` needs.
 *
 * @param types The form's `settings.types`, if it has any.
 * @example
 * const schema = defineSchema([['email', 'email', 'Email', { required: true }], ['submit', 'go', 'Join']]);
 */
export function defineSchema<const S extends WrittenList, Types extends object = object>(
  schema: Inferring<S, NoInfer<ExpectedSchema<S, Types>>>,
  types?: Types,
): [keyof Types] extends [never] ? S : WithDescriptions<S, Types>;
export function defineSchema(schema: unknown): unknown {
  return schema;
}
