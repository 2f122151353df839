import type { Layers, Condition } from './conditions.js';
import { propertiesOf, requiredOf } from './conditions.js';

/** One member of an object, gathered from all the layers that speak of it. */
export interface Member {
  /** The schemas that always hold for it. */
  readonly always: unknown[];
  /** Those that hold under conditions. */
  readonly sometimes: { readonly schema: unknown; readonly conditions: readonly Condition[] }[];
  /** It is required while all the conditions of any one of these hold. */
  readonly requiredWhen: (readonly Condition[])[];
}

export function readsOf(conditions: readonly Condition[]): string[] {
  return conditions.flatMap(({ reads }) => reads);
}

/** Whether a member decides, at whatever remove, on its own showing. Such a member has to show always. */
function dependsOnItself(key: string, members: ReadonlyMap<string, Member>): boolean {
  const deciders = (name: string): string[] => {
    const member = members.get(name);
    return member && !member.always.length ? member.sometimes.flatMap(({ conditions }) => readsOf(conditions)) : [];
  };
  const reached = new Set(deciders(key));
  for (const name of reached) for (const next of deciders(name)) reached.add(next);
  return reached.has(key);
}

export function gatherMembers({ layers, discriminators }: Layers): Map<string, Member> {
  const members = new Map<string, Member>();
  const memberOf = (key: string): Member =>
    members.get(key) ?? members.set(key, { always: [], sometimes: [], requiredWhen: [] }).get(key)!;
  const declare = (key: string, schema: unknown, conditions: readonly Condition[]): void => {
    // A branch that its own member selects says nothing new about that member.
    if (!conditions.length) memberOf(key).always.push(schema);
    else if (!readsOf(conditions).includes(key) || !members.has(key))
      memberOf(key).sometimes.push({ schema, conditions });
  };
  layers.forEach(({ shape, conditions }, index) => {
    for (const [key, schema] of propertiesOf(shape)) declare(key, schema, conditions);
    for (const { key, schema, conditions } of index ? [] : discriminators) declare(key, schema, conditions);
  });
  for (const { shape, conditions } of layers)
    for (const key of requiredOf(shape)) memberOf(key).requiredWhen.push(conditions);
  for (const { key, conditions } of discriminators) memberOf(key).requiredWhen.push(conditions);
  for (const [key, member] of members) {
    if (!member.always.length && !member.sometimes.length)
      member.sometimes.push(...member.requiredWhen.map((conditions) => ({ schema: {}, conditions })));
    if (dependsOnItself(key, members) || member.sometimes.some(({ conditions }) => !conditions.length))
      member.always.push(member.sometimes.shift()!.schema);
  }
  return members;
}
