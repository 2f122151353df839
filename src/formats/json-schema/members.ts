// Gathers what the cases of an object say about each of its members.
import type { ObjectCases } from './cases.js';
import { type Conditions, impliesAnyOf, keysReadBy } from './conditions.js';
import type { MergedSchema } from './merged-schema.js';
import { widen } from './widen.js';

export interface ConditionalSchema {
  readonly schema: unknown;
  readonly conditions: Conditions;
}

export interface Member {
  /** The schemas that always hold for it. With any, it has one field that always shows. */
  readonly always: readonly unknown[];
  /** The schemas that hold under conditions. Without any in `always`, each of these has a field. */
  readonly sometimes: readonly ConditionalSchema[];
  /** It is required while any one of these holds. */
  readonly requiredWhen: readonly Conditions[];
}

interface Declaration extends ConditionalSchema {
  readonly key: string;
}

/** A member that is still being gathered. */
interface GrowingMember {
  readonly always: unknown[];
  readonly sometimes: ConditionalSchema[];
  readonly requiredWhen: Conditions[];
}

export function isAlwaysShown(member: Member): boolean {
  return member.always.length > 0;
}

/** The members and questions whose answers decide whether a member shows. */
export function decidersOf(member: Member | undefined): string[] {
  if (!member || isAlwaysShown(member)) return [];
  return member.sometimes.flatMap(({ conditions }) => keysReadBy(conditions));
}

/** In the order of the fields: the members of the base, the discriminators, and then the members of the other cases. */
function declarationsOf({ cases, discriminators }: ObjectCases): Declaration[] {
  const [ofBase = [], ...ofOthers] = cases.map(({ schema, conditions }) =>
    schema.properties.map(([key, memberSchema]) => ({ key, schema: memberSchema, conditions })),
  );
  return [...ofBase, ...discriminators, ...ofOthers.flat()];
}

/** Whether a declaration under conditions has any bearing on the fields of its member. */
function affectsFields(declaration: Declaration, member: Member | undefined, base: MergedSchema): boolean {
  const { key, schema, conditions } = declaration;
  // A member that a branch forbids gets no field from that branch.
  if (schema === false && !member?.always.length) return false;
  if (!member || !keysReadBy(conditions).includes(key)) return true;
  // A branch that a plain member selects says nothing new about that member.
  return base.subschema(schema).types.some((type) => type === 'object' || type === 'array');
}

function declaredMembers(object: ObjectCases): Map<string, Member> {
  const members = new Map<string, GrowingMember>();
  const ensureMember = (key: string): GrowingMember => {
    const member = members.get(key) ?? { always: [], sometimes: [], requiredWhen: [] };
    members.set(key, member);
    return member;
  };
  for (const declaration of declarationsOf(object)) {
    const { key, schema, conditions } = declaration;
    if (!conditions.length) ensureMember(key).always.push(schema);
    else if (affectsFields(declaration, members.get(key), object.base)) {
      ensureMember(key).sometimes.push({ schema, conditions });
    }
  }
  for (const { schema, conditions } of object.cases) {
    for (const key of schema.requiredKeys) ensureMember(key).requiredWhen.push(conditions);
  }
  for (const { key, requiredWhen } of object.discriminators) ensureMember(key).requiredWhen.push(requiredWhen);
  const questionNames = new Set(object.questions.map(({ name }) => name));
  for (const key of object.cases.flatMap(({ conditions }) => keysReadBy(conditions))) {
    // A member that decides on others needs a field, even if nothing else is said of it.
    if (!members.has(key) && !questionNames.has(key)) ensureMember(key).always.push({});
  }
  return members;
}

/** Gives a member one field that always shows, and that can take whatever a case demands of it. */
function withOneField(member: Member, base: MergedSchema): Member {
  const schemas = member.sometimes.map(({ schema }) => schema);
  return { ...member, always: [...member.always, widen(schemas, base.subschema(...member.always))] };
}

/** Sees to it that whatever a case can demand of a member has a field to answer it in. */
function withFieldsForEveryDemand(member: Member, base: MergedSchema): Member {
  if (isAlwaysShown(member)) return member.sometimes.length ? withOneField(member, base) : member;
  const schemas = member.sometimes.map(({ schema }) => schema);
  const { sometimes } = member;
  const hasFieldUnder = impliesAnyOf(sometimes.map(({ conditions }) => conditions));
  const unmet = member.requiredWhen.filter((conditions) => !hasFieldUnder(conditions));
  if (!unmet.length) return member;
  // A member that is always required and never declared may be anything.
  if (!schemas.length && unmet.some((conditions) => !conditions.length)) return { ...member, always: [{}] };
  const schema = widen(schemas, base.subschema());
  return { ...member, sometimes: [...sometimes, ...unmet.map((conditions) => ({ schema, conditions }))] };
}

/** Whether the answer to a member decides, directly or through others, whether that member shows. */
function decidesOnItself(key: string, members: ReadonlyMap<string, Member>): boolean {
  const deciders = new Set(decidersOf(members.get(key)));
  // The loop also visits the keys that it adds.
  for (const decider of deciders) {
    for (const next of decidersOf(members.get(decider))) deciders.add(next);
  }
  return deciders.has(key);
}

export function gatherMembers(object: ObjectCases): ReadonlyMap<string, Member> {
  const members = declaredMembers(object);
  for (const [key, member] of members) members.set(key, withFieldsForEveryDemand(member, object.base));
  for (const [key, member] of members) {
    // While such a member was hidden, nobody could give the answer that shows it.
    if (decidesOnItself(key, members)) members.set(key, withOneField(member, object.base));
  }
  return members;
}
