import { isScalar } from '../tree/data.js';
import type { Node, NodeRules } from '../tree/node.js';
import type { InWords } from '../tree/phrases.js';
import type { Fault, Rule } from './rule.js';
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

/** A step of 1, 0.1 or 0.01 is a matter of decimal places, unless it counts from somewhere between two of them. */
function faultOf({ isNumeric, stepWords }: Scale, step: number, base: number): Fault {
  const places = Math.round(-Math.log10(step));
  if (isNumeric && step === Number(`1e-${places}`) && isOnStep(base, 0, step)) {
    return { phrase: places ? 'stepDecimals' : 'stepWhole', details: { limit: step, count: places || step } };
  }
  const limit: InWords | undefined = stepWords && ((wording) => stepWords(step, wording));
  return { phrase: 'step', details: { limit: limit ?? step, count: step } };
}

export function stepOn(scale: Scale): Rule<number | 'any', Bound> {
  return {
    name: 'step',
    summary: 'The distance between two allowed values, or "any".',
    accepts: ['number'],
    needs: 'a positive number or "any"',
    standard: scale.defaultStep,
    phrases: {
      step: '{label} must be in steps of {limit}',
      stepWhole: '{label} must be a whole number',
      stepDecimals: {
        one: '{label} must have at most {count} decimal place',
        other: '{label} must have at most {count} decimal places',
      },
    },
    read: (given) => (given === 'any' ? given : Math.max(0, toNumber(given)) || undefined),
    check(value, step, { node, props }) {
      const base = baseOf(scale, props.rules, node);
      if (step === 'any' || isOnStep(scale.read(String(value)), base, step)) return undefined;
      return faultOf(scale, step, base);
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
