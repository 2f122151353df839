import { isScalar } from '../tree/data.js';
import type { Node, NodeRules } from '../tree/node.js';
import type { Rule } from './rule.js';
import { type Bound, boundsOn, type Scale } from './scale.js';
import { toNumber } from './settings.js';

/** As in HTML, steps count from `min`, or else from the declared value, or else from zero. */
function baseOf(scale: Scale, rules: NodeRules, { value }: Node): number {
  const { lowest } = boundsOn(scale, rules);
  if (!isNaN(lowest)) return lowest;
  return (isScalar(value) && scale.read(String(value))) || 0;
}

/** Allows for the rounding in the operands alone, so it stays exact for 0.3 and for 2000000.13 alike. */
function isOnStep(position: number, base: number, step: number): boolean {
  const nearest = base + Math.round((position - base) / step) * step;
  return !isFinite(nearest) || Math.abs(position - nearest) <= (Math.abs(position) + Math.abs(base)) * 4e-16;
}

export function stepOn(scale: Scale): Rule<number | 'any', Bound> {
  return {
    name: 'step',
    summary: 'The distance between two allowed values, or "any".',
    accepts: ['number'],
    needs: 'a positive number or "any"',
    standard: scale.defaultStep,
    phrases: { step: '{label} must be in steps of {limit}', stepWhole: '{label} must be a whole number' },
    read: (given) => (given === 'any' ? given : Math.max(0, toNumber(given)) || undefined),
    check(value, step, { node, props }) {
      const base = baseOf(scale, props.rules, node);
      if (step === 'any' || isOnStep(scale.read(String(value)), base, step)) return undefined;
      const isWhole = scale.isNumeric && step === 1 && Number.isInteger(base);
      return { phrase: isWhole ? 'stepWhole' : 'step', details: { limit: step } };
    },
    attributes: (step) => ({ step }),
    jsonSchema(step, node) {
      if (!scale.isNumeric || step === 'any' || node.dynamic?.['rules.min']) return {};
      const base = baseOf(scale, node.rules, node);
      if (!Number.isInteger(step) || !Number.isInteger(base)) return {};
      return { type: 'integer', multipleOf: step !== 1 && base % step === 0 ? step : undefined };
    },
  };
}
