import { withoutNoise } from '../../tree/numbers.js';
import { type FieldSource, needsAnswer } from './field-source.js';
import type { FieldSpec } from './field-spec.js';
import { hiddenJsonField } from './json-fields.js';
import { acceptPresetControl, acceptWidget, createField, flag } from './presentation.js';

type Bound = number | undefined;

/** Subtracting from zero, unlike a minus sign, never gives -0. */
const negated = (bound: Bound): Bound => (bound === undefined ? undefined : 0 - bound);

/**
 * The `min` of a control. It counts its steps from there, so the bounds move up to the nearest allowed value. Without a
 * step there is no nearest value, and the check against the whole schema refuses an exclusive bound itself.
 */
function lowestAllowed(inclusive: Bound, exclusive: Bound, step: number | undefined): Bound {
  const candidates: number[] = [];
  if (inclusive !== undefined) {
    candidates.push(step ? withoutNoise(Math.ceil(withoutNoise(inclusive / step)) * step) : inclusive);
  }
  if (exclusive !== undefined) {
    candidates.push(step ? withoutNoise((Math.floor(withoutNoise(exclusive / step)) + 1) * step) : exclusive);
  }
  return candidates.length ? Math.max(...candidates) : undefined;
}

function highestAllowed(inclusive: Bound, exclusive: Bound, step: number | undefined): Bound {
  return negated(lowestAllowed(negated(inclusive), negated(exclusive), step));
}

export function numberField(source: FieldSource, { isInteger }: { isInteger: boolean }): FieldSpec {
  const { schema } = source;
  const widget = acceptWidget(source, ['range', 'updown', 'number', 'text', 'hidden']);
  if (widget === 'hidden') return hiddenJsonField(source);
  const multiple = schema.largest('multipleOf');
  const step = isInteger && !Number.isInteger(multiple) ? 1 : multiple;
  const min = lowestAllowed(schema.largest('minimum'), schema.largest('exclusiveMinimum'), step);
  const max = highestAllowed(schema.smallest('maximum'), schema.smallest('exclusiveMaximum'), step);
  // A slider without both ends would have those of HTML, 0 and 100.
  const isSlider = widget === 'range' && min !== undefined && max !== undefined && acceptPresetControl(source, 'range');
  return createField(source, {
    type: isSlider ? 'range' : 'number',
    rules: { required: flag(needsAnswer(source)), min, max, step: step ?? 'any' },
  });
}
