import { dataOf, display } from '../../tree/data.js';
import { referenceTo } from '../../tree/literal.js';
import type { Converter } from '../../tree/node.js';
import { bestBranch, BRANCH_QUESTION, branchQuestionField } from './branches.js';
import { type BuildChild, type FieldSource, needsAnswer } from './field-source.js';
import { type Computed, type FieldSpec, storedAs, withAttributes, withRules } from './field-spec.js';
import type { MergedSchema } from './merged-schema.js';
import { createGroup } from './presentation.js';

const nameOfBranch = (index: unknown): string => `value${display(index)}`;

function isChosen(index: number): Computed {
  return storedAs(
    (_, { siblings }) => siblings[BRANCH_QUESTION] === index,
    `{{ ${referenceTo(BRANCH_QUESTION)} === ${index} }}`,
  );
}

function byBranch(branches: readonly MergedSchema[]): Converter {
  return {
    toField(value) {
      if (value === null) return null;
      const index = bestBranch(branches, value);
      return { [BRANCH_QUESTION]: index, [nameOfBranch(index)]: value };
    },
    toValue(values) {
      const members = dataOf(values);
      return members[nameOfBranch(members[BRANCH_QUESTION])];
    },
  };
}

/** A value that may have one of several types gets a question, and a field for each answer to that. */
export function unionField(source: FieldSource, branches: readonly MergedSchema[], buildChild: BuildChild): FieldSpec {
  const question = withRules(branchQuestionField(BRANCH_QUESTION, branches), { required: true });
  const fields = branches.map((schema, index) => {
    const name = nameOfBranch(index);
    const depth = source.depth + 1;
    const field = buildChild({ ...source, name, label: 'Value', schema, ui: {}, isRequired: true, depth });
    return withAttributes(field, { when: isChosen(index) });
  });
  return createGroup(source, {
    members: [question, ...fields],
    convert: byBranch(branches),
    isOptional: !needsAnswer(source),
  });
}
