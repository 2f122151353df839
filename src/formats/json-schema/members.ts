import type { Data } from '../../tree/data.js';
import type { Layers, Condition } from './conditions.js';
import { propertiesOf, requiredOf } from './conditions.js';
import type { Shape } from './shape.js';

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

export const implies = (held: readonly Condition[], wanted: readonly Condition[]): boolean =>
  wanted.every((condition) => held.includes(condition));

const isCompound = (shape: Shape): boolean => shape.types.some((type) => type === 'object' || type === 'array');

/** How far into a member the fields that only a branch declares are looked for. It also ends recursion. */
const WIDENED_LEVELS = 3;

/**
 * A schema for a field that can take an answer to any one of some schemas, and that demands nothing. With `known`, it
 * has only what that lacks.
 */
function widened(schemas: readonly unknown[], known: Shape, levels = WIDENED_LEVELS): Data {
  const shapes = schemas.map((schema) => known.inner(schema));
  const wide: Data = {};
  if (!known.types.length && !known.listed && !known.choices.length) {
    const types = [...new Set(shapes.flatMap((shape) => shape.types))];
    if (types.length) wide.type = shapes.some((shape) => shape.isNullable) ? [...types, 'null'] : types;
    wide.title = shapes.map((shape) => shape.get('title')).find(Boolean);
  }
  if (!levels) return wide;
  const inner = (some: readonly unknown[], base: readonly unknown[]): Data =>
    widened(some, known.inner(...base), levels - 1);
  const named = (shape: Shape, key: string): unknown[] =>
    propertiesOf(shape).flatMap(([name, schema]) => (name === key ? [schema] : []));
  const keys = new Set(shapes.flatMap((shape) => [...propertiesOf(shape).map(([key]) => key), ...requiredOf(shape)]));
  if (keys.size)
    wide.properties = Object.fromEntries(
      [...keys].map((key) => [
        key,
        inner(
          shapes.flatMap((shape) => named(shape, key)),
          named(known, key),
        ),
      ]),
    );
  const items = shapes.flatMap((shape) => shape.all('items'));
  if (items.length) wide.items = inner(items, known.all('items'));
  return wide;
}

/** Sees to it that whatever a branch can demand of a member has a field to answer it in. */
function complete({ always, sometimes, requiredWhen }: Member, isCircular: boolean, base: Shape): void {
  const schemas = sometimes.map(({ schema }) => schema);
  if (always.length || isCircular) {
    if (schemas.length || !always.length) always.push(widened(schemas, base.inner(...always)));
    return;
  }
  for (const conditions of requiredWhen) {
    if (sometimes.some((variant) => implies(conditions, variant.conditions))) continue;
    if (!conditions.length && !schemas.length) return void always.push({});
    sometimes.push({ schema: widened(schemas, base.inner()), conditions });
  }
}

export function gatherMembers({ base, layers, discriminators }: Layers): Map<string, Member> {
  const members = new Map<string, Member>();
  const memberOf = (key: string): Member =>
    members.get(key) ?? members.set(key, { always: [], sometimes: [], requiredWhen: [] }).get(key)!;
  const declare = (key: string, schema: unknown, conditions: readonly Condition[]): void => {
    if (!conditions.length) memberOf(key).always.push(schema);
    // A member that a branch forbids gets no field from it.
    else if (schema === false && !members.get(key)?.always.length) return;
    // A branch that a plain member selects says nothing new about that member.
    else if (!readsOf(conditions).includes(key) || !members.has(key) || isCompound(base.inner(schema)))
      memberOf(key).sometimes.push({ schema, conditions });
  };
  layers.forEach(({ shape, conditions }, index) => {
    for (const [key, schema] of propertiesOf(shape)) declare(key, schema, conditions);
    for (const { key, schema, conditions } of index ? [] : discriminators) declare(key, schema, conditions);
  });
  for (const { shape, conditions } of layers)
    for (const key of requiredOf(shape)) memberOf(key).requiredWhen.push(conditions);
  for (const { key, conditions } of discriminators) memberOf(key).requiredWhen.push(conditions);
  for (const member of members.values()) complete(member, false, base);
  for (const [key, member] of members) if (dependsOnItself(key, members)) complete(member, true, base);
  return members;
}
