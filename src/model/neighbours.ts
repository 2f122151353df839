// A group without a name shares an object with the fields around it. Its converter must neither see nor give their keys.
import { closest, type Field, isRow } from '../fields/field.js';
import { isData } from '../tree/data.js';
import { keyOf } from '../tree/node.js';

/** The keys that the fields inside a container give to the object that it is part of. */
function keysIn({ children = [] }: Field, skipped?: Field): string[] {
  return children.flatMap((child) => {
    if (child === skipped) return [];
    const key = keyOf(child.node);
    return key ? [key] : keysIn(child);
  });
}

function hasOwnObject(field: Field): boolean {
  return !field.parent || isRow(field) || Boolean(keyOf(field.node));
}

/** The data of a field, without the keys that only fields outside it declare. */
export function withoutKeysOfNeighbours(field: Field, data: unknown): unknown {
  if (!field.children || hasOwnObject(field) || !isData(data)) return data;
  const owner = closest(field.parent, hasOwnObject);
  const foreign = new Set(owner ? keysIn(owner, field) : []);
  if (!foreign.size) return data;
  for (const key of keysIn(field)) foreign.delete(key);
  return Object.fromEntries(Object.entries(data).filter(([key]) => !foreign.has(key)));
}
