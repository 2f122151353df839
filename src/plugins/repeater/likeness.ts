// Compares rows that arrive with the rows that a list has, by their answers.
import { type Field, plainChild, takesAnswer } from '../../fields/field.js';
import type { NamedAnswers } from '../../fields/field-type.js';
import { answerAt, encodedEarly, toRaw } from '../../model/raw.js';
import { dataOf, groupEntries, isText, own, sameItems } from '../../tree/data.js';
import { keyOf, type Raw } from '../../tree/node.js';

/** A row as a post or some values give it. */
export interface Arrival {
  readonly given: unknown;
  readonly path: string;
  readonly byName: NamedAnswers['byName'];
}

/** What tells a row from others, as texts to compare. */
export interface Likeness {
  /** Its hidden and read-only answers, which outlast an edit. */
  readonly ids: readonly string[];
  /** All that a person can change in it. */
  readonly answers: string;
  /** Whether it says what any of its disabled fields holds. */
  readonly hasDisabled: boolean;
}

interface Answer {
  readonly field: Field;
  readonly raw: Raw | undefined;
  readonly isDisabled: boolean;
}

/** The answers of a row, apart from its lists. With an arrival, the row only says where to look in that. */
function answersOf(field: Field, arrival: Arrival | undefined, isInDisabled: boolean): Answer[] {
  const { node, type, children = [] } = field;
  const isDisabled = isInDisabled || !!node.rules.disabled;
  if (node.dynamic?.value || type.shape === 'rows') return [];
  if (takesAnswer(field)) {
    if (!arrival) return [{ field, isDisabled, raw: field.raw }];
    const given = encodedEarly(field, arrival.given) ?? answerAt(field, arrival.path, arrival.byName);
    return [{ field, isDisabled, raw: given === undefined ? undefined : toRaw(field, given) }];
  }
  return children.flatMap((child) => {
    const key = plainChild(field) ? '' : keyOf(child.node);
    const inner = arrival && {
      byName: arrival.byName,
      given: key ? own(dataOf(arrival.given), key) : arrival.given,
      path: arrival.path + child.path.slice(field.path.length),
    };
    return answersOf(child, inner, isDisabled);
  });
}

function textOf({ field, raw = [] }: Answer): string {
  return JSON.stringify([field.node.place, ...raw.filter(isText)]);
}

function isFixed({ field }: Answer): boolean {
  return !!(field.type.isUnseen || field.node.rules.readonly);
}

/** Every new row has the default, so that says nothing about this one. */
function isTelling({ field, raw }: Answer): boolean {
  return !!raw?.length && !sameItems(raw, field.declared);
}

export function likenessOf(row: Field, arrival?: Arrival): Likeness {
  const all = answersOf(row, arrival, false);
  const posted = all.filter(({ isDisabled }) => !isDisabled);
  return {
    ids: posted.filter((answer) => isFixed(answer) && isTelling(answer)).map(textOf),
    answers: posted
      .filter((answer) => !isFixed(answer))
      .map(textOf)
      .join(),
    hasDisabled: all.some(({ isDisabled, raw }) => isDisabled && raw),
  };
}

/** Finds rows by their ids. An answer that several rows have is no id. */
export function indexByIds(rows: readonly Field[]): ReadonlyMap<string, Field> {
  const holders = groupEntries(rows.flatMap((row) => likenessOf(row).ids.map((id) => [id, row] as const)));
  return new Map([...holders].flatMap(([id, [row, another]]) => (row && !another ? [[id, row] as const] : [])));
}

/** What a row holds in its disabled and locked fields beyond their defaults, as one text. It is empty when that is nothing. */
export function unpostedIn(field: Field, isInDisabled = false): string {
  const isDisabled = isInDisabled || !!field.node.rules.disabled || !!field.node.locks;
  if (field.children) return field.children.map((child) => unpostedIn(child, isDisabled)).join('');
  const answer = { field, isDisabled, raw: field.raw };
  return isDisabled && !field.node.dynamic?.value && !sameItems(field.raw, field.declared) ? textOf(answer) : '';
}
