import { type Data, dataOf, isScalar, own } from '../../tree/data.js';
import { referenceTo } from '../../tree/literal.js';
import { mentionedKeys } from './keys.js';
import type { MergedSchema } from './merged-schema.js';

/** A test on the members of an object. */
export interface Condition {
  readonly reads: readonly string[];
  readonly test: (data: Data) => boolean;
  /** The same test as an expression, where it is simple enough for one. A JSON file can keep only this. */
  readonly expression?: string;
}

/** Conditions that hold together. An empty list always holds. */
export type Conditions = readonly Condition[];

export function allHold(conditions: Conditions, data: Data): boolean {
  return conditions.every(({ test }) => test(data));
}

export function keysReadBy(conditions: Conditions): string[] {
  return conditions.flatMap(({ reads }) => reads);
}

/**
 * Gives a test of whether some conditions imply one of the alternatives. Each condition is made for one case, and comes
 * after those of the cases around it. So the last one stands for the whole list, and the test needs no search.
 */
export function impliesAnyOf(alternatives: readonly Conditions[]): (held: Conditions) => boolean {
  const lasts = new Set(alternatives.map((conditions) => conditions.at(-1)));
  return (held) => lasts.has(undefined) || held.some((condition) => lasts.has(condition));
}

export function isAmong(key: string, values: readonly unknown[]): Condition {
  return {
    reads: [key],
    test: (data) => values.includes(own(data, key)),
    expression: `${JSON.stringify(values)}.includes(${referenceTo(key)})`,
  };
}

/** The member has a value, and it is none of these. */
export function isOtherThan(key: string, values: readonly unknown[]): Condition {
  const present = isPresent(key);
  const among = isAmong(key, values);
  return {
    reads: [key],
    test: (data) => present.test(data) && !among.test(data),
    expression: `(${present.expression} && !${among.expression})`,
  };
}

export function isPresent(key: string): Condition {
  return {
    reads: [key],
    test: (data) => own(data, key) !== undefined,
    expression: `(${referenceTo(key)} || ${referenceTo(key)} === 0)`,
  };
}

/** The values that an object's schema allows for one member, if it lists them and all are plain. */
export function plainValuesOfMember(object: MergedSchema, key: string): unknown[] | undefined {
  const values = object.subschema(...object.schemasOfMember(key)).listedValues?.map(({ value }) => value);
  return values?.every(isScalar) ? values : undefined;
}

/** An `if` has an expression when all that it does is list the values of some members. */
function expressionOfIf(ifSchema: unknown, merged: MergedSchema, reads: readonly string[]): string | undefined {
  const isOnlyAboutMembers = Object.keys(dataOf(ifSchema)).every((key) => key === 'properties' || key === 'required');
  if (!isOnlyAboutMembers || !reads.length) return undefined;
  const tests = reads.map((key) => {
    const values = plainValuesOfMember(merged, key);
    return values && isAmong(key, values).expression;
  });
  return tests.includes(undefined) ? undefined : `(${tests.join(' && ')})`;
}

/** The conditions for the `then` and the `else` of an `if` in the schema of an object. */
export function conditionsOfIf(
  ifSchema: unknown,
  object: MergedSchema,
  requiredKeys: ReadonlySet<string>,
): { met: Condition; unmet: Condition } {
  const merged = object.subschema(ifSchema);
  const reads = [...new Set(mentionedKeys(merged))];
  // An `if` holds for a missing member. Where that member must be given, both branches wait for it.
  const awaited = reads.filter((key) => requiredKeys.has(key));
  const isDecided = (data: Data): boolean => awaited.every((key) => own(data, key) !== undefined);
  const matches = (data: Data): boolean => object.document.matches(ifSchema, data);
  const expression = expressionOfIf(ifSchema, merged, reads);
  return {
    met: { reads, test: (data) => isDecided(data) && matches(data), expression },
    unmet: { reads, test: (data) => isDecided(data) && !matches(data), expression: expression && `!${expression}` },
  };
}
