import type { Field } from '../fields/field.js';
import { shownResult } from '../markup/shown-result.js';
import { fieldsOnShow, hintTotal, labelTotal, showsResult } from '../markup/totals.js';
import type { Model } from '../model/model.js';
import { sameItems } from '../tree/data.js';

function totalsOf(field: Field, { form }: Model): string[] {
  return [showsResult(field) ? shownResult(field, form) : '', labelTotal(field), hintTotal(field)].filter(Boolean);
}

/**
 * A check may take time, or turn typed text into an answer, and a total can change meanwhile. Call this when the person
 * presses the button. It gives a test of whether the totals are still those that they saw.
 */
export function noteTotals(model: Model): () => boolean {
  const read = (): string[] =>
    model.evaluator ? fieldsOnShow(model.root).flatMap((field) => totalsOf(field, model)) : [];
  const seen = read();
  return () => sameItems(seen, read());
}
