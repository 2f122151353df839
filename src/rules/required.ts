import type { Rule } from './rule.js';
import { FLAG } from './settings.js';

/** `phrase` is `required`, or a variant of it that suits the control, such as "Tick the box". */
export function requiredAs(phrase: string): Rule<boolean> {
  return {
    name: 'required',
    summary: 'The field must be answered.',
    ...FLAG,
    fallback: true,
    phrases: {
      required: 'Enter {label}',
      requiredSentence: 'Enter an answer to {label}',
      requiredResult: '{label} could not be worked out. Check your answers',
    },
    checkBlank(isRequired, { node, props }) {
      if (!isRequired) return undefined;
      if (!props.rules.readonly) return { phrase };
      // Nobody can fill in a read-only field, but other answers can give a computed one its result.
      return node.dynamic?.value ? { phrase: 'requiredResult' } : undefined;
    },
  };
}

export const required = requiredAs('required');
