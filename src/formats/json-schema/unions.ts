import { dataOf, display } from '../../tree/data.js';
import { referenceTo } from '../../tree/literal.js';
import type { Converter } from '../../tree/node.js';
import { BRANCH_QUESTION } from './added-names.js';
import { bestBranch, branchQuestionField } from './branches.js';
import { type BuildChild, type FieldSource, needsAnswer } from './field-source.js';
import { asInControl, type Computed, type FieldSpec, storedAs, withAttributes, withRules } from './field-spec.js';
import type { MergedSchema } from './merged-schema.js';
import { createGroup } from './presentation.js';

const nameOfBranch = (index: unknown): string => `value${display(index)}`;

function isChosen(index: number): Computed {
  const computed: Computed = (_, { siblings }) => siblings[BRANCH_QUESTION] === index;
  return storedAs(computed, () => `{{ ${referenceTo(BRANCH_QUESTION)} === ${index} }}`);
}

function byBranch(branches: readonly MergedSchema[], isOptional: boolean): Converter {
  return {
    toField(value) {
      // The object around it keeps an empty text, which a branch's field would refuse.
      if (value === '' && isOptional) return null;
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
    const field = buildChild({
      ...source,
      name,
      label: 'Value',
      schema,
      ui: {},
      isRequired: true,
      isItem: true,
      depth,
    });
    return withAttributes(field, { when: isChosen(index) });
  });
  const isOptional = !needsAnswer(source);
  const inControl = (value: unknown): unknown => {
    const field = fields[bestBranch(branches, value)];
    return field ? asInControl(field, value) : value;
  };
  const group = createGroup(source, {
    members: [question, ...fields],
    convert: byBranch(branches, isOptional),
    isOptional,
  });
  return { ...group, inControl };
}
