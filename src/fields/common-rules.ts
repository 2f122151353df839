import { required } from '../rules/required.js';
import type { Rule } from '../rules/rule.js';
import { convert, disabled, messages, readonly } from '../rules/states.js';
import { validate } from '../rules/validate.js';
import type { FieldType } from './field-type.js';

const OF_ANY_VALUE: readonly Rule[] = [disabled, messages, convert, validate];

/** The rules of every type that a person answers. */
export const COMMON_RULES: readonly Rule[] = [required, readonly, ...OF_ANY_VALUE];

function commonRulesOf({ shape }: FieldType): readonly Rule[] {
  if (!shape) return [];
  if (shape === 'object') return [readonly, ...OF_ANY_VALUE];
  return shape === 'result' ? OF_ANY_VALUE : COMMON_RULES;
}

/** Every rule that a type takes, in the order of checking. `validate` comes last, after all the others have passed. */
export function rulesOfType(type: FieldType, added: readonly Rule[] = []): Rule[] {
  const rules = new Map<string, Rule>();
  for (const rule of [...(type.rules ?? []), ...added]) rules.set(rule.name, rule);
  for (const rule of commonRulesOf(type)) {
    if (!rules.has(rule.name) && !type.lacksRules?.includes(rule.name)) rules.set(rule.name, rule);
  }
  return [...rules.values()];
}
