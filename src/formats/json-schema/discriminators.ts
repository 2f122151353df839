// Finds the member whose value tells the branches of a choice apart, so that it can be the question.
import { type Data, own } from '../../tree/data.js';
import { type Condition, isAmong, isOtherThan, plainValuesOfMember } from './conditions.js';
import { mentionedKeys } from './keys.js';
import type { MergedSchema } from './merged-schema.js';

/** How many of the listed values the hint of an open question shows. */
const MAX_EXAMPLES = 10;

export interface DiscriminatingMember {
  readonly key: string;
  /** It allows the values of all the branches. */
  readonly schema: Data;
  /** For each branch, the condition under which it is meant. */
  readonly selectors: readonly Condition[];
}

interface Branch {
  readonly schema: MergedSchema;
  readonly member: MergedSchema;
  /** It is empty for a branch that does not list the values of the member. */
  readonly values: readonly unknown[];
}

function listingSchema(branches: readonly Branch[]): Data {
  const oneOf = branches.flatMap(({ schema, values }) =>
    values.map((value) => ({ const: value, title: values.length === 1 ? schema.get('title') : undefined })),
  );
  return { oneOf };
}

/** No list has all the answers, so they are typed. The hint says how those with a branch of their own are written. */
function openSchema({ member }: Branch, listed: readonly unknown[]): Data {
  const isAsOpen =
    member.types.length > 0 && listed.every((value) => member.document.matches({ type: member.types }, value));
  return { ...(isAsOpen && { type: member.types }), description: `${listed.slice(0, MAX_EXAMPLES).join(', ')}, …` };
}

/** No two branches may list the same value. One branch may list none, if it refuses those of the others. */
function asDiscriminator(key: string, schemas: readonly MergedSchema[]): DiscriminatingMember | undefined {
  const branches = schemas.map((schema) => ({
    schema,
    member: schema.subschema(...schema.schemasOfMember(key)),
    values: plainValuesOfMember(schema, key) ?? [],
  }));
  const listed = branches.flatMap(({ values }) => values);
  const [open, secondOpen] = branches.filter(({ values }) => !values.length);
  if (secondOpen || new Set(listed).size < listed.length) return undefined;
  if (open && listed.some((value) => open.member.accepts(value))) return undefined;
  return {
    key,
    schema: open ? openSchema(open, listed) : listingSchema(branches),
    selectors: branches.map(({ values }) => (values.length ? isAmong(key, values) : isOtherThan(key, listed))),
  };
}

export function findDiscriminator(branches: readonly MergedSchema[]): DiscriminatingMember | undefined {
  for (const key of branches[0]?.declaredKeys ?? []) {
    const discriminator = asDiscriminator(key, branches);
    if (discriminator) return discriminator;
  }
  return undefined;
}

/** Where a branch does not require the member, it is asked for unless the data satisfies the choice without it. */
export function conditionsForAsking(key: string, branches: readonly MergedSchema[], isExclusive: boolean): Condition[] {
  if (branches.every(({ requiredKeys }) => requiredKeys.includes(key))) return [];
  const test = (data: Data): boolean => {
    if (own(data, key) !== undefined) return true;
    const satisfied = branches.filter((branch) => branch.accepts(data)).length;
    return isExclusive ? satisfied !== 1 : satisfied === 0;
  };
  return [{ reads: [...new Set(branches.flatMap((branch) => mentionedKeys(branch)))], test, expression: 'true' }];
}
