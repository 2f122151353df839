// Asking a person which branch of a choice is meant, and telling that from data.
import { isData } from '../../tree/data.js';
import { labelFromName } from '../../tree/labels.js';
import type { FieldSpec } from './field-spec.js';
import { mentionedKeys } from './keys.js';
import type { MergedSchema } from './merged-schema.js';
import { textOf } from './presentation.js';

/** Each of these outweighs all below it, and any count of members. */
const SCORE_FOR_MATCH = 2e6;
const SCORE_FOR_TYPE = 1e6;

function labelOf(branch: MergedSchema, index: number): string {
  const [type = 'object'] = branch.types;
  return textOf(branch.get('title')) ?? (type === 'object' ? `Option ${index + 1}` : labelFromName(type));
}

/** The answer of this field is the index of a branch. It starts blank, since the choice is the person's. */
export function branchQuestionField(name: string, branches: readonly MergedSchema[]): FieldSpec {
  const options = branches.map((branch, index) => ({ value: index, label: labelOf(branch, index) }));
  return { type: 'singleSelect', name, label: 'Kind', options };
}

function scoreOf(branch: MergedSchema, value: unknown): number {
  const { document, schemas, types } = branch;
  const covered = new Set(mentionedKeys(branch).filter((key) => isData(value) && Object.hasOwn(value, key))).size;
  if (schemas.every((schema) => document.matches(schema, value))) return SCORE_FOR_MATCH + covered;
  const hasType = !types.length || document.matches({ type: types }, value);
  return hasType ? SCORE_FOR_TYPE + covered : covered;
}

/**
 * The index of the branch that some data belongs to: of those that it satisfies, or else of those of its type, the one
 * that has fields for most of it.
 */
export function bestBranch(branches: readonly MergedSchema[], value: unknown): number {
  const scores = branches.map((branch) => scoreOf(branch, value));
  return scores.indexOf(Math.max(...scores));
}
