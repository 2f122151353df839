import type { Field } from '../fields/field.js';
import { fieldsOnShow, hintTotal, labelTotal, showsResult } from '../markup/totals.js';
import type { Model } from '../model/model.js';
import { display, sameItems } from '../tree/data.js';

function totalsOf(field: Field): string[] {
  return [showsResult(field) ? display(field.props.value) : '', labelTotal(field), hintTotal(field)].filter(Boolean);
}

/**
 * A check may take time, or turn typed text into an answer, and a total can change meanwhile. Call this when the person
 * presses the button. It gives a test of whether the totals are still those that they saw.
 */
export function noteTotals(model: Model): () => boolean {
  const read = (): string[] => (model.evaluator ? fieldsOnShow(model.root).flatMap(totalsOf) : []);
  const seen = read();
  return () => sameItems(seen, read());
}
