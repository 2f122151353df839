import { type Field, takesAnswer } from '../fields/field.js';
import type { Model } from '../model/model.js';
import { resetSlots } from '../model/state.js';
import { type Raw, walk } from '../tree/node.js';

/** Goes back to the initial values. As in a browser's own reset, hidden controls keep theirs, such as a token. */
export function clear(model: Model): void {
  const kept = new Map<Field, Raw>();
  walk(model.root, (field) => {
    if (takesAnswer(field) && field.type.isUnseen && !field.node.dynamic?.value) kept.set(field, field.raw);
    return !field.type.rows;
  });
  model.form.loadInitial(model);
  for (const [field, raw] of kept) model.give(field, raw);
  resetSlots(model);
}
