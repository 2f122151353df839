// Splits the schema of an object into what always holds and what depends on its answers.
import { type Data, dataOf, isData, isList } from '../../tree/data.js';
import { BRANCH_QUESTION } from './branches.js';
import {
  type Condition,
  type Conditions,
  conditionsOfIf,
  isAmong,
  isPresent,
  plainValuesOfMember,
} from './conditions.js';
import { mentionedKeys } from './keys.js';
import type { Choice, MergedSchema } from './merged-schema.js';

const MAX_CASES = 500;

/** A part of an object's schema, which holds while its conditions do. */
export interface Case {
  readonly schema: MergedSchema;
  readonly conditions: Conditions;
}

/** A choice in which no member tells the branches apart, so the person is asked. */
export interface BranchQuestion {
  readonly name: string;
  readonly branches: readonly MergedSchema[];
  readonly isExclusive: boolean;
  /** The conditions of the case that has the choice. */
  readonly conditions: Conditions;
}

/** A member whose value tells the branches of a choice apart. */
export interface Discriminator {
  readonly key: string;
  /** It lists the values of all the branches. */
  readonly schema: Data;
  /** The conditions of the case that has the choice. */
  readonly conditions: Conditions;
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

function consequencesOfIf(part: Data, base: MergedSchema): Consequence[] {
  if (part.if === undefined) return [];
  const { met, unmet } = conditionsOfIf(part.if, base);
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
function bringsFields(branch: MergedSchema, declaredKeys: readonly string[]): boolean {
  if (branch.properties.length || branch.choices.length) return true;
  return mentionedKeys(branch).some((key) => !declaredKeys.includes(key));
}

/** The first member for which each branch lists values, and no two branches list the same. */
function findDiscriminatingKey(branches: readonly MergedSchema[]): string | undefined {
  return branches[0]?.declaredKeys.find((key) => {
    const lists = branches.map((branch) => plainValuesOfMember(branch, key) ?? []);
    const values = lists.flat();
    return lists.every((list) => list.length > 0) && new Set(values).size === values.length;
  });
}

class CaseCollector {
  readonly cases: Case[] = [];
  readonly questions: BranchQuestion[] = [];
  readonly discriminators: Discriminator[] = [];
  isCutShort = false;

  constructor(readonly base: MergedSchema) {}

  /** Adds a case and those inside it. `outerParts` are those of the cases around it, which a `$ref` may lead back to. */
  add({ schema, conditions }: Case, outerParts: readonly Data[]): void {
    if (this.cases.length > MAX_CASES) {
      this.isCutShort = true;
      return;
    }
    this.cases.push({ schema, conditions });
    const newParts = schema.parts.filter((part) => !outerParts.includes(part));
    const follow = (consequence: Consequence): void => {
      if (!isData(consequence.schema)) return;
      const inner = {
        schema: schema.subschema(consequence.schema),
        conditions: [...conditions, consequence.condition],
      };
      this.add(inner, [...outerParts, ...newParts]);
    };
    for (const part of newParts) {
      consequencesOfIf(part, this.base).forEach(follow);
      consequencesOfDependencies(part).forEach(follow);
    }
    const repeatsOuterCase = newParts.length < schema.parts.length;
    if (repeatsOuterCase) return;
    for (const choice of schema.choices) this.#addChoice(choice, conditions).forEach(follow);
  }

  /** Adds the discriminator or the question that decides a choice, and gives what follows from each of its answers. */
  #addChoice(choice: Choice, conditions: Conditions): Consequence[] {
    const branches = choice.branches.map((branch) => this.base.subschema(branch));
    const { declaredKeys } = this.base;
    if (!branches.some((branch) => bringsFields(branch, declaredKeys))) return [];
    const key = findDiscriminatingKey(branches);
    const branchConditions =
      key === undefined
        ? this.#addQuestion({ branches, isExclusive: choice.isExclusive, conditions })
        : this.#addDiscriminator(key, branches, conditions);
    return branchConditions.map((condition, index) => ({ schema: choice.branches[index], condition }));
  }

  #addQuestion(question: Omit<BranchQuestion, 'name'>): Condition[] {
    const name = this.questions.length ? `${BRANCH_QUESTION}${this.questions.length}` : BRANCH_QUESTION;
    this.questions.push({ ...question, name });
    return question.branches.map((_, index) => isAmong(name, [index]));
  }

  #addDiscriminator(key: string, branches: readonly MergedSchema[], conditions: Conditions): Condition[] {
    const answers = branches.map((branch) => ({
      values: plainValuesOfMember(branch, key) ?? [],
      title: branch.get('title'),
    }));
    const oneOf = answers.flatMap(({ values, title }) =>
      values.map((value) => ({ const: value, title: values.length === 1 ? title : undefined })),
    );
    this.discriminators.push({ key, schema: { oneOf }, conditions });
    return answers.map(({ values }) => isAmong(key, values));
  }
}

export function splitIntoCases(base: MergedSchema): ObjectCases {
  const collector = new CaseCollector(base);
  collector.add({ schema: base, conditions: [] }, []);
  return collector;
}
