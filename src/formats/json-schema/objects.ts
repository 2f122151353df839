import { type Data, dataOf, isData } from '../../tree/data.js';
import type { Converter } from '../../tree/node.js';
import { bestBranch } from './branches.js';
import { CARRIER, Carrier } from './carrier.js';
import { type BranchQuestion, splitIntoCases } from './cases.js';
import { conditionalFields } from './conditional-fields.js';
import { extrasOf } from './extras.js';
import { type BuildChild, type FieldSource, needsAnswer, warn } from './field-source.js';
import type { FieldSpec } from './field-spec.js';
import { mentionedKeys } from './keys.js';
import { buildMemberFields, factsOfMembers } from './member-fields.js';
import { gatherMembers } from './members.js';
import { createGroup } from './presentation.js';

/** Answers each question with the branch of the data. Data that has nothing of any branch leaves it as it is. */
function withBranchAnswers(data: Data, questions: readonly BranchQuestion[]): Data {
  const answers = { ...data };
  for (const { name, branches } of questions) {
    const hasMemberOfBranch = branches.some((branch) => mentionedKeys(branch).some((key) => Object.hasOwn(data, key)));
    if (hasMemberOfBranch) answers[name] ??= bestBranch(branches, data);
  }
  return answers;
}

function objectConverter(carrier: Carrier, questions: readonly BranchQuestion[]): Converter {
  return {
    toField(data) {
      // Only a post has the hidden field, and a post is in the terms of the fields already.
      if (!isData(data) || Object.hasOwn(data, CARRIER)) return data;
      const answers = withBranchAnswers(data, questions);
      return { ...answers, ...carrier.pack(answers) };
    },
    toValue: (values) => carrier.unpack(dataOf(values)),
  };
}

/** The group for an object: the fields of its members, its branch questions, and the fields that carry the rest. */
export function objectField(source: FieldSource, buildChild: BuildChild): FieldSpec {
  const cases = splitIntoCases(source.schema);
  if (cases.isCutShort) warn(source, 'has too many conditions. The rest get no fields, but are still checked.');
  const { questions } = cases;
  const declared = gatherMembers(cases);
  const members = buildMemberFields(source, declared, buildChild);
  const extras = extrasOf(cases, declared);
  const isOptional = !needsAnswer(source);
  const carrier = new Carrier(factsOfMembers(members, questions), extras.allows, isOptional);

  const fields = conditionalFields({ declared, members, questions, carrier }, source.schema.document);
  if (extras.field) fields.push(extras.field);
  fields.push({ type: 'hidden', name: CARRIER, label: '' });
  return createGroup(source, { members: fields, convert: objectConverter(carrier, questions), isOptional });
}
