// A person can go on typing while a record is saved. When the saved record is loaded, those edits are made again on it.
import { type Field, isRowList, takesAnswer } from '../fields/field.js';
import { walk } from '../tree/node.js';
import { freeze, type Frozen, hasSameAnswer, isAsItWas } from './frozen.js';
import { newRow } from './load.js';
import type { Model } from './model.js';

export class LaterEdits {
  readonly #now: Frozen;
  /** What each field was when the record was sent. */
  readonly #sent = new Map<Field, Frozen>();
  readonly #untouched = new Set<Field>();

  constructor(
    readonly model: Model,
    sent: Frozen,
  ) {
    this.#now = freeze(model.root);
    walk(sent, (was) => {
      this.#sent.set(was.live, was);
      if (isAsItWas(was)) this.#untouched.add(was.live);
    });
  }

  /** The model holds the saved record by now. */
  apply(): void {
    this.#apply(this.#now, this.model.root, false);
  }

  /** Into a row that the saved record lacks, every answer is copied. */
  #apply(now: Frozen, field: Field, isInNewRow: boolean): void {
    const sent = isInNewRow ? undefined : this.#sent.get(now.live);
    if (sent && this.#untouched.has(now.live)) return;
    if (isRowList(field)) return this.#applyToRows(now, field, sent?.children);
    if (takesAnswer(field) && now.isGiven && !(sent && hasSameAnswer(sent, now))) {
      this.model.give(field, now.raw, now.isUnreadable);
    }
    field.children?.forEach((child, index) => {
      const was = now.children?.[index];
      if (was) this.#apply(was, child, isInNewRow);
    });
  }

  /** The rows keep the person's order. Those that the server has added come last. */
  #applyToRows(now: Frozen, list: Field, sentRows: readonly Frozen[] | undefined): void {
    const saved = savedRows(sentRows ?? [], list.children ?? []);
    const claimed = new Set(saved.values());
    const added = sentRows ? (list.children ?? []).filter((row) => !claimed.has(row)) : [];
    const rows = (now.children ?? []).map((was, index) => {
      const twin = saved.get(was.live);
      const row = twin ?? newRow(this.model, list, index);
      this.#apply(was, row, !twin);
      return row;
    });
    this.model.setRows(list, [...rows, ...added]);
  }
}

/** The row of the saved record for each row that was sent: by its key or, if it was new, by its place. */
function savedRows(sentRows: readonly Frozen[], rows: readonly Field[]): Map<Field, Field | undefined> {
  const sentKeys = new Set(sentRows.map(({ key }) => key));
  const byKey = new Map(rows.map((row) => [row.key, row]));
  const unknown = rows.filter(({ key }) => key === undefined || !sentKeys.has(key));
  return new Map(sentRows.map(({ live, key }) => [live, key === undefined ? unknown.shift() : byKey.get(key)]));
}
