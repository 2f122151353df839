import type { Data } from '../../tree/data.js';
import { addedNamesOf } from './added-names.js';
import { bestBranch } from './branches.js';
import { Carrier } from './carrier.js';
import { type BranchQuestion, splitIntoCases } from './cases.js';
import { conditionalFields } from './conditional-fields.js';
import { extrasOf } from './extras.js';
import { type BuildChild, type FieldSource, needsAnswer, warn } from './field-source.js';
import type { FieldSpec } from './field-spec.js';
import { mentionedKeys } from './keys.js';
import { buildMemberFields, factsOfMembers } from './member-fields.js';
import { gatherMembers } from './members.js';
import { createGroup } from './presentation.js';
import { withUntickingAsAnswer } from './unticking.js';

/** Answers each question with the branch of the data. Data that has nothing of any branch leaves it open. */
function withBranchAnswers(data: Data, questions: readonly BranchQuestion[]): Data {
  const answers = { ...data };
  for (const { name, branches } of questions) {
    const hasMemberOfBranch = branches.some((branch) => mentionedKeys(branch).some((key) => Object.hasOwn(data, key)));
    if (hasMemberOfBranch) answers[name] ??= bestBranch(branches, data);
  }
  return answers;
}

/** The group for an object: the fields of its members, its branch questions, and the fields that carry the rest. */
export function objectField(source: FieldSource, buildChild: BuildChild): FieldSpec {
  const { schema } = source;
  const names = addedNamesOf(source);
  const cases = splitIntoCases(schema, names.question);
  if (cases.isCutShort) warn(source, 'has too many conditions. The rest get no fields, but are still checked.');
  const { questions } = cases;
  const declared = gatherMembers(cases);
  const members = buildMemberFields(source, declared, buildChild);
  // A root that was left out would never be checked.
  const isOptional = source.depth > 0 && !needsAnswer(source);
  const carrier = new Carrier({
    name: names.carrier,
    members: factsOfMembers(members),
    extras: extrasOf(cases, declared, names),
    isOptional,
    accepts: (data) => schema.accepts(data),
  });
  const asked = conditionalFields({ declared, members, questions, carrier }, schema.document);
  const fields = [...asked.map(withUntickingAsAnswer), ...carrier.fields];
  const convert = carrier.converter((data) => withBranchAnswers(data, questions));
  return createGroup(source, { members: fields, convert, isOptional });
}
