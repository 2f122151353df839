import { requiredAs } from '../rules/required.js';
import { display } from '../tree/data.js';
import { h } from '../tree/element.js';
import { withLocalDecimal } from '../tree/local-numbers.js';
import { AFFIXES, withAffixes } from './affixes.js';
import type { FieldType } from './field-type.js';

/** To a German, 1.125 is more than a thousand. */
function resultInWords(value: unknown, locale: string): string {
  return typeof value === 'number' && !Number.isInteger(value)
    ? withLocalDecimal(String(value), locale)
    : display(value);
}

export const output: FieldType = {
  name: 'output',
  summary: 'Shows its `value`, which is usually an {{ expression }}.',
  shape: 'result',
  rules: [requiredAs('requiredResult')],
  attributes: AFFIXES,
  render({ props }, parts) {
    const attributes = parts.control({
      class: 'form-output',
      disabled: undefined,
      required: undefined,
      // A mounted form says its results itself, when typing pauses.
      'aria-live': 'off',
    });
    const control = h('output', attributes, [resultInWords(props.value, parts.locale)], 'control');
    return parts.labelled(withAffixes(control, parts, props.config));
  },
  empty: () => null,
  words: (value, _, { locale }) => resultInWords(value, locale),
};
