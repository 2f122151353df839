import { type Data, isScalar } from '../tree/data.js';
import type { NodeRules, Props } from '../tree/node.js';
import { numberInWords } from '../tree/number-words.js';
import type { InWords, Wording } from '../tree/phrases.js';
import type { Rule } from './rule.js';

/** How the text of a number, date or time lies on a number line. `min`, `max` and `step` work on any scale. */
export interface Scale {
  /** The position in the unit of the `step` rule, or NaN when the text is not of this kind. */
  readonly read: (text: string) => number;
  readonly defaultStep: number;
  /** A position as a person reads it, such as "31 January 2027". */
  readonly words?: (position: number, wording: Wording, props: Readonly<Props>) => string;
  /** The same for the distance between two positions, such as "15 minutes". */
  readonly stepWords?: (step: number, wording: Wording) => string;
  /** Its words start with a day of the month, which takes an article in some languages. */
  readonly namesDays?: boolean;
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

export function valueInWords(scale: Scale, value: Bound, wording: Wording, props: Readonly<Props>): string {
  const position = scale.read(String(value));
  if (scale.words) return scale.words(position, wording, props);
  return scale.isNumeric ? numberInWords(position, wording.locale) : String(value);
}

/** What a message says of a bound. `count` picks the plural form. */
export function boundDetails(scale: Scale, bound: Bound, props: Readonly<Props>): Data {
  const limit: InWords = (wording) => valueInWords(scale, bound, wording, props);
  return { limit, count: bound };
}

/** The variant of `min` or `max` that suits a scale. */
export function boundPhrase(rule: string, { isNumeric, namesDays }: Scale): string {
  if (isNumeric) return rule;
  return namesDays ? `${rule}DateDay` : `${rule}Date`;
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
