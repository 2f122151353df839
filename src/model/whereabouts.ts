// Tells a field from its twin, by the groups and rows that it stands in.
import { type Field, isRow, isRowList } from '../fields/field.js';
import { nameOf } from '../tree/labels.js';

/** The names of its rows speak for a list, unless a list beside it calls its rows the same. */
function isSpokenFor(list: Field): boolean {
  const rowLabel = list.node.config?.rowlabel;
  const isTwin = (other: Field): boolean => other !== list && other.node.config?.rowlabel === rowLabel;
  return !rowLabel || !list.parent?.children?.some(isTwin);
}

/** The name of a group or a row, or '' for a container that adds nothing to the names of its fields. */
export function containerName(container: Field, locale: string): string {
  const { parent, type, props } = container;
  const isPage = type.isKeyless && !parent?.parent && !isRow(container);
  if (!parent || isPage || (isRowList(container) && isSpokenFor(container))) return '';
  return nameOf(props, locale);
}

/** "Home address", or "Guest 2, Home address". It is '' for a field that stands in neither a group nor a row. */
export function whereabouts({ parent }: Field, locale: string): string {
  return parent ? [whereabouts(parent, locale), containerName(parent, locale)].filter(Boolean).join(', ') : '';
}
