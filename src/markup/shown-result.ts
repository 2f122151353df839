import { withUnits } from '../fields/affixes.js';
import type { Field } from '../fields/field.js';
import type { Blueprint } from '../model/blueprint.js';
import { answerInWords } from '../model/words.js';
import { display } from '../tree/data.js';

/** What tells one result from another for the person. A new unit is a change, and digits that a format hides are not. */
export function shownResult(field: Field, form: Blueprint): string {
  const { props } = field;
  return props.config?.format ? answerInWords(field, form) : withUnits(display(props.value), props);
}
