import { requiredAs } from '../rules/required.js';
import { display } from '../tree/data.js';
import { h } from '../tree/element.js';
import type { FieldType } from './field-type.js';

export const output: FieldType = {
  name: 'output',
  summary: 'Shows its `value`, which is usually an {{ expression }}.',
  shape: 'result',
  rules: [requiredAs('requiredResult')],
  render({ props }, parts) {
    const attributes = parts.control({
      class: 'form-output',
      disabled: undefined,
      required: undefined,
      // A mounted form says its results itself, when typing pauses.
      'aria-live': 'off',
    });
    return parts.labelled(h('output', attributes, [display(props.value)], 'control'));
  },
  empty: () => null,
  words: display,
};
