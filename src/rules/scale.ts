import { isScalar } from '../tree/data.js';
import type { NodeRules } from '../tree/node.js';
import type { Rule } from './rule.js';

/** How the text of a number, date or time lies on a number line. `min`, `max` and `step` work on any scale. */
export interface Scale {
  /** The position in the unit of the `step` rule, or NaN when the text is not of this kind. */
  readonly read: (text: string) => number;
  readonly defaultStep: number;
  /** Its values are numbers. Those of other scales are text. */
  readonly isNumeric?: boolean;
  /** Its end meets its start, as on a clock. */
  readonly isCircular?: boolean;
  /** The bounds that hold when the schema gives none. */
  readonly lowest?: number;
  readonly highest?: number;
  /** Writes a `Date` as text on this scale. */
  readonly fromDate?: (date: Date) => string;
  /** The same for an ISO timestamp. It gives nothing for other text, or for text that is on this scale already. */
  readonly fromTimestamp?: (text: string) => string | undefined;
}

export type Bound = number | string;

/** The positions of a field's bounds. One that is missing is NaN, which no comparison holds for. */
export function boundsOn(scale: Scale, rules: NodeRules): { lowest: number; highest: number } {
  const { min = scale.lowest, max = scale.highest } = rules;
  return { lowest: scale.read(String(min)), highest: scale.read(String(max)) };
}

export function boundOn(scale: Scale): Pick<Rule<Bound>, 'read' | 'needs' | 'accepts'> {
  return {
    accepts: ['number'],
    needs: "a value in the field's own format",
    read(given) {
      const written = given instanceof Date ? scale.fromDate?.(given) : given;
      const text = isScalar(written) ? String(written).trim() : '';
      if (isNaN(scale.read(text))) return scale.fromTimestamp?.(text);
      return scale.isNumeric ? Number(text) : text;
    },
  };
}
