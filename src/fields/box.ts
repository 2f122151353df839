import { requiredAs } from '../rules/required.js';
import { optional } from '../rules/states.js';
import { isScalar } from '../tree/data.js';
import { h } from '../tree/element.js';
import { hasExpression } from '../tree/literal.js';
import { BLANK } from '../tree/node.js';
import type { Field } from './field.js';
import type { FieldType } from './field-type.js';

/** What the box posts when it is ticked. */
function tickedText({ props }: Field): string {
  return isScalar(props.attributes.value) ? String(props.attributes.value) : 'on';
}

function isPlainText(given: unknown): given is string {
  return typeof given === 'string' && !hasExpression(given);
}

/** A checkbox without options. A schema reaches it through `checkbox`. */
export const box: FieldType<boolean> = {
  name: 'boolean',
  summary: 'One box for yes or no.',
  shape: 'tick',
  isNative: true,
  rules: [requiredAs('requiredBox'), optional],
  phrases: {
    requiredBox: 'Tick the box for {label}',
    requiredBoxSentence: 'Tick the box that says {label}',
    reviewYes: 'Yes',
    reviewNo: 'No',
  },
  attributes: [
    {
      name: 'checked',
      summary: 'On a checkbox without options: it starts ticked.',
      slot: () => 'value',
      read: (given) => (isPlainText(given) ? given !== 'false' : given),
    },
    {
      name: 'value',
      summary: 'As in HTML, text is what the box posts. A boolean or an expression ticks it instead.',
      slot: (given) => (isPlainText(given) && !/^(true|false|)$/.test(given) ? 'attributes.value' : 'value'),
    },
  ],
  render(field, parts) {
    const { required } = field.props.rules;
    const attributes = parts.control({
      // Firefox calls a box that is `required` invalid until it is ticked. A mounted form does its own checking.
      required: required && !parts.isLive,
      'aria-required': required && parts.isLive && 'true',
      type: 'checkbox',
      value: tickedText(field),
      checked: field.raw.length > 0,
      'aria-readonly': field.props.rules.readonly && 'true',
    });
    const option = h('div', { class: 'form-option' }, [h('input', attributes, [], 'control'), parts.label()], 'option');
    return parts.block([...parts.notes(), option]);
  },
  isDrawnAlike: ({ props }) => !props.rules.required,
  hold(texts, field) {
    const ticked = tickedText(field);
    if (texts.some((text) => text === ticked || /^(on|true|1|yes)$/i.test(text))) return [ticked];
    return texts.every((text) => /^(off|false|0|no)$/i.test(text)) ? BLANK : undefined;
  },
  empty: () => false,
  words: (isTicked, _, { say }) => say(isTicked ? 'reviewYes' : 'reviewNo'),
  jsonSchema: ({ rules }, { isExempt }) => ({ type: 'boolean', const: (rules.required && !isExempt) || undefined }),
};
