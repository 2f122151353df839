import type { Field } from '../../fields/field.js';
import type { FieldType } from '../../fields/field-type.js';
import { group } from '../../fields/group.js';

/** A step draws itself as a group. The plugin draws those at the top level as pages. */
export const stepType: FieldType = {
  name: 'step',
  summary: 'One page of a long form. It stands at the top level, and adds no nesting.',
  shape: 'object',
  isKeyless: true,
  lacksRules: ['convert'],
  render: group.render,
  jsonSchema: group.jsonSchema,
  afterReading({ place }, { isTopLevel, warn }) {
    if (isTopLevel) return;
    const problem = `Step "${place}" is inside another container, and is shown as a group.`;
    warn('bad-step', place, `${problem} Move it to the top level.`);
  },
};

export function isStep(field: Field): boolean {
  return field.type === stepType && !field.parent?.parent;
}
