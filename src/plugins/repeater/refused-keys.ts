// Who hears of a key that a row could not have: the developer when it was loaded, and the person when it was posted.
import { type Field, isActive, isRow, rowName } from '../../fields/field.js';
import type { Model } from '../../model/model.js';
import type { Source } from '../../model/source.js';
import type { Post } from '../../server/server-plugin.js';
import { BLANK, findIn } from '../../tree/node.js';
import { keyField } from './keys.js';

export function warnOfKeys(model: Model, { origin, nested }: Source): void {
  if (origin !== 'values' || !nested) return;
  const areInitial = nested === model.initialValues;
  for (const row of model.fields().filter(isRow)) {
    const { place, rules } = row.parent.node;
    if (!rules.key || row.key !== undefined) continue;
    if (!row.isKeyRefused && !(areInitial && findIn<Field>(row, ({ isGiven }) => isGiven))) continue;
    const problem = `A row of "${place}" has no "${rules.key}" of its own, so it counts as new.`;
    model.form.warn('bad-key', place, `${problem} Give each stored row a different string or number.`);
  }
}

/**
 * Gives the message for each row whose key the initial rows lack. Such a row keeps its answers, and on the page that
 * comes back it is a new one. A script would only send the same key again, so its person has to replace the row.
 */
export function refuseKeys(model: Model, { isFromScript }: Post): Map<Field, string> {
  const { say, warn } = model.form;
  const refused = model.fields().filter(({ isKeyRefused }) => isKeyRefused);
  const messages = new Map<Field, string>();
  for (const row of refused) {
    const field = keyField(row);
    if (field) model.give(field, BLANK);
    messages.set(row, say(isFromScript ? 'rowGone' : 'rowNowNew', { row: rowName(row) }));
    if (model.initialValues) continue;
    const { place } = row.node;
    warn('unknown-rows', place, `A post has keys in "${place}", but parse has no rows. Call parse(input, { values }).`);
  }
  if (!refused.length) return messages;
  model.settle();
  const shown = refused.filter(isActive);
  // A round trip checks nothing, and Continue checks only its own page.
  for (const row of shown) model.setError(row, messages.get(row));
  model.paging?.open(shown);
  return messages;
}
