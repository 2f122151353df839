import type { Rule } from './rule.js';
import { FLAG } from './settings.js';

/** `phrase` is `required`, or a variant of it that suits the control, such as "Tick the box". */
export function requiredAs(phrase: string): Rule<boolean> {
  return {
    name: 'required',
    summary: 'It must be answered.',
    ...FLAG,
    phrases: { required: 'Enter {label}' },
    checkBlank: (isRequired, { props }) => (isRequired && !props.rules.readonly ? { phrase } : undefined),
  };
}

export const required = requiredAs('required');
