// Splits the schema of an object into what always holds and what depends on its answers.
import { type Data, dataOf, isData, isList } from '../../tree/data.js';
import { type Condition, type Conditions, conditionsOfIf, isAmong, isPresent } from './conditions.js';
import { conditionsForAsking, findDiscriminator } from './discriminators.js';
import { mentionedKeys } from './keys.js';
import type { Choice, MergedSchema } from './merged-schema.js';

const MAX_CASES = 2000;

/** A part of an object's schema, which holds while its conditions do. */
export interface Case {
  readonly schema: MergedSchema;
  readonly conditions: Conditions;
}

/** A choice in which no member tells the branches apart, so the person is asked. */
export interface BranchQuestion {
  readonly name: string;
  readonly branches: readonly MergedSchema[];
  /** No branch can hold without a member that only its fields ask for. */
  readonly isRequired: boolean;
  /** The conditions of the case that has the choice. */
  readonly conditions: Conditions;
}

/** A member whose value tells the branches of a choice apart. */
export interface Discriminator {
  readonly key: string;
  /** It allows the values of all the branches. */
  readonly schema: Data;
  /** The conditions of the case that has the choice. */
  readonly conditions: Conditions;
  readonly requiredWhen: Conditions;
}

export interface ObjectCases {
  /** The schema of the object, which always holds. */
  readonly base: MergedSchema;
  /** The first case is the base, without conditions. */
  readonly cases: readonly Case[];
  readonly questions: readonly BranchQuestion[];
  readonly discriminators: readonly Discriminator[];
  /** There were too many cases, and the rest are left out. */
  readonly isCutShort: boolean;
}

/** A schema that one more condition brings in. */
interface Consequence {
  readonly schema: unknown;
  readonly condition: Condition;
}

function consequencesOfIf(part: Data, base: MergedSchema, requiredKeys: ReadonlySet<string>): Consequence[] {
  if (part.if === undefined) return [];
  const { met, unmet } = conditionsOfIf(part.if, base, requiredKeys);
  return [
    { schema: part.then, condition: met },
    { schema: part.else, condition: unmet },
  ];
}

function consequencesOfDependencies(part: Data): Consequence[] {
  const dependencies = [part.dependentRequired, part.dependentSchemas].flatMap((map) => Object.entries(dataOf(map)));
  return dependencies.map(([key, dependent]) => ({
    schema: isList(dependent) ? { required: dependent } : dependent,
    condition: isPresent(key),
  }));
}

/** Branches that only say which of the declared members must be there need no fields. The validator sees to them. */
function bringsFields(branch: MergedSchema, declaredKeys: ReadonlySet<string>): boolean {
  if (branch.properties.length || branch.choices.length) return true;
  return mentionedKeys(branch).some((key) => !declaredKeys.has(key));
}

class CaseCollector {
  readonly cases: Case[] = [];
  readonly questions: BranchQuestion[] = [];
  readonly discriminators: Discriminator[] = [];
  isCutShort = false;

  readonly #declaredKeys: ReadonlySet<string>;
  readonly #requiredKeys: ReadonlySet<string>;

  constructor(
    readonly base: MergedSchema,
    readonly questionName: string,
  ) {
    this.#declaredKeys = new Set(base.declaredKeys);
    this.#requiredKeys = new Set(base.requiredKeys);
  }

  /** Adds a case and those inside it. `outerParts` are those of the cases around it, which a `$ref` may lead back to. */
  add({ schema, conditions }: Case, outerParts: readonly ReadonlySet<Data>[]): void {
    if (this.cases.length > MAX_CASES) {
      this.isCutShort = true;
      return;
    }
    this.cases.push({ schema, conditions });
    const newParts = new Set(schema.parts.filter((part) => !outerParts.some((parts) => parts.has(part))));
    const follow = (consequence: Consequence): void => {
      if (!isData(consequence.schema)) return;
      const inner = {
        schema: schema.subschema(consequence.schema),
        conditions: [...conditions, consequence.condition],
      };
      this.add(inner, [...outerParts, newParts]);
    };
    for (const part of newParts) {
      consequencesOfIf(part, this.base, this.#requiredKeys).forEach(follow);
      consequencesOfDependencies(part).forEach(follow);
    }
    const repeatsOuterCase = newParts.size < schema.parts.length;
    if (repeatsOuterCase) return;
    for (const choice of schema.choices) this.#addChoice(choice, conditions).forEach(follow);
  }

  /** Adds the discriminator or the question that decides a choice, and gives what follows from each of its answers. */
  #addChoice(choice: Choice, conditions: Conditions): Consequence[] {
    const branches = choice.branches.map((branch) => this.base.subschema(branch));
    if (!branches.some((branch) => bringsFields(branch, this.#declaredKeys))) return [];
    const selectors = this.#addDiscriminator(choice, branches, conditions) ?? this.#addQuestion(branches, conditions);
    return selectors.map((condition, index) => ({ schema: choice.branches[index], condition }));
  }

  #addQuestion(branches: readonly MergedSchema[], conditions: Conditions): Condition[] {
    const name = `${this.questionName}${this.questions.length || ''}`;
    const isRequired = branches.every(({ requiredKeys }) => requiredKeys.some((key) => !this.#declaredKeys.has(key)));
    this.questions.push({ name, branches, isRequired, conditions });
    return branches.map((_, index) => isAmong(name, [index]));
  }

  #addDiscriminator(
    { isExclusive }: Choice,
    branches: readonly MergedSchema[],
    conditions: Conditions,
  ): readonly Condition[] | undefined {
    const found = findDiscriminator(branches);
    if (!found) return undefined;
    const { key, schema, selectors } = found;
    const requiredWhen = [...conditions, ...conditionsForAsking(key, branches, isExclusive)];
    this.discriminators.push({ key, schema, conditions, requiredWhen });
    return selectors;
  }
}

export function splitIntoCases(base: MergedSchema, questionName: string): ObjectCases {
  const collector = new CaseCollector(base, questionName);
  collector.add({ schema: base, conditions: [] }, []);
  return collector;
}
