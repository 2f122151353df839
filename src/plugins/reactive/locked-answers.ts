// A container whose `readonly` is computed is read from a post like any other. This finds what was changed under its lock.
import { type Field, isInReadonly, isNamedIn, isRowList, isSwitchedOff, takesAnswer } from '../../fields/field.js';
import type { Model } from '../../model/model.js';
import type { Post } from '../../server/server-plugin.js';
import { sameItems } from '../../tree/data.js';
import type { Raw } from '../../tree/node.js';

interface Change {
  readonly field: Field;
  readonly initial: Raw;
  readonly posted: Raw;
}

function originsIn({ children = [] }: Field): unknown[] {
  return children.map(({ origin }) => origin);
}

function isChanged(initial: Field, field: Field): boolean {
  if (isRowList(field)) return !sameItems(originsIn(initial), originsIn(field));
  const isComputed = field.node.dynamic?.value && !field.isGiven;
  return takesAnswer(field) && !isComputed && !sameItems(initial.raw.toSorted(), field.raw.toSorted());
}

/** How a field differs from what it was at the start, in the parts that were locked then. */
function changesIn(initial: Field | undefined, field: Field): Change[] {
  if (!initial || isSwitchedOff(field)) return [];
  const isLocked = field.node.lockedFromAbove === 'sometimes' && isInReadonly(initial);
  if (isLocked && isChanged(initial, field)) return [{ field, initial: initial.raw, posted: field.raw }];
  // An initial row has its position for its origin.
  const twinOf = ({ origin }: Field, index: number): Field | undefined =>
    initial.children?.[isRowList(field) ? (origin ?? -1) : index];
  return field.children?.flatMap((child, index) => changesIn(twinOf(child, index), child)) ?? [];
}

/**
 * Puts back the answers that were locked at the start and still are, and gives the fields that the post tried to change.
 * They all go back before the locks are looked at again, so an answer under a lock cannot be what lifts it.
 */
export async function keepLockedAnswers(model: Model, { byName }: Post): Promise<Field[]> {
  const { form, occasion, initialValues } = model;
  if (!initialValues || !form.plan.dynamicNodes.some(({ locks }) => locks)) return [];
  const start = form.createModel(occasion);
  await start.pending();
  const changes = changesIn(start.root, model.root);
  for (const { field, initial } of changes) if (!field.children) model.give(field, initial);
  await model.pending();
  const refused: Field[] = [];
  for (const { field, posted } of changes) {
    // JSON may leave out what is read-only, and no page holds a secret.
    const isLeftOut = !field.children && !posted.length && (field.type.isSecret || !isNamedIn(field, byName));
    if (isInReadonly(field)) {
      if (!isLeftOut) refused.push(field);
    } else if (!field.children) {
      model.give(field, posted);
    }
  }
  return refused;
}
