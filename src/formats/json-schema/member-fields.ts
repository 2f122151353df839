// The fields of the members of an object, before any condition applies to them.
import { dataOf, listOf, own } from '../../tree/data.js';
import { labelFromName } from '../../tree/labels.js';
import { canBeFieldName } from './added-names.js';
import type { MemberFacts } from './carrier.js';
import { allHold, type Conditions, impliesAnyOf } from './conditions.js';
import { blankValueOf, type BuildChild, type FieldSource, warn } from './field-source.js';
import type { FieldSpec } from './field-spec.js';
import { isAlwaysShown, type Member } from './members.js';
import { uiOptions } from './presentation.js';

/** One field of a member. A member has several where cases declare it differently, and the first that applies shows. */
export interface Variant {
  readonly field: FieldSpec;
  readonly conditions: Conditions;
  /** It is required whenever it shows. */
  readonly isRequired: boolean;
  readonly blankValue: null | '' | undefined;
}

export interface MemberWithFields extends Member {
  readonly key: string;
  /** A member whose name no field can have has none. */
  readonly variants: readonly Variant[];
}

/** The position of a key in a `ui:order`, in which `*` stands for all that it does not name. */
function positionIn(order: readonly unknown[], key: string): number {
  if (order.includes(key)) return order.indexOf(key);
  return order.includes('*') ? order.indexOf('*') : order.length;
}

function buildVariants(object: FieldSource, key: string, member: Member, buildChild: BuildChild): Variant[] {
  if (!canBeFieldName(key)) {
    warn(object, `has the member "${key}", whose name no field can have. Its data is kept as it is.`);
    return [];
  }
  const declarations = isAlwaysShown(member)
    ? [{ schemas: member.always, conditions: [] }]
    : member.sometimes.map(({ schema, conditions }) => ({ schemas: [schema], conditions }));
  const isRequiredUnder = impliesAnyOf(member.requiredWhen);
  return declarations.map(({ schemas, conditions }) => {
    const schema = object.schema.subschema(...schemas);
    const isRequired = isRequiredUnder(conditions);
    const source: FieldSource = {
      name: key,
      label: labelFromName(key),
      place: `${object.place}/${key}`,
      schema,
      ui: dataOf(own(object.ui, key)),
      isRequired,
      depth: object.depth + 1,
      context: object.context,
    };
    return { field: buildChild(source), conditions, isRequired, blankValue: blankValueOf(source) };
  });
}

/** The members in the order of their fields, without those that the schema always forbids. */
export function buildMemberFields(
  object: FieldSource,
  members: ReadonlyMap<string, Member>,
  buildChild: BuildChild,
): MemberWithFields[] {
  const order = listOf(uiOptions(object).order);
  return [...members]
    .filter(([, member]) => !member.always.includes(false))
    .toSorted(([a], [b]) => positionIn(order, a) - positionIn(order, b))
    .map(([key, member]) => ({ ...member, key, variants: buildVariants(object, key, member, buildChild) }));
}

/** The facts of each member that has a field. */
export function factsOfMembers(members: readonly MemberWithFields[]): Map<string, MemberFacts> {
  const facts = new Map<string, MemberFacts>();
  for (const member of members) {
    const { key, variants, requiredWhen } = member;
    const field = variants[0]?.field;
    if (!field) continue;
    facts.set(key, {
      fieldFor: (data) => variants.find(({ conditions }) => allHold(conditions, data))?.field ?? field,
      isAlwaysShown: isAlwaysShown(member),
      blankValue: variants.find(({ blankValue }) => blankValue !== undefined)?.blankValue,
      isShown: (data) => variants.some(({ conditions }) => allHold(conditions, data)),
      isRequired: (data) => requiredWhen.some((conditions) => allHold(conditions, data)),
    });
  }
  return facts;
}
