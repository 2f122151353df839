// Tells a field from its twin, by the groups and rows that it stands in.
import { type Field, isRow, isRowList } from '../fields/field.js';
import { nameOf } from '../tree/labels.js';

/** The names of its rows speak for a list, unless a list beside it calls its rows the same. */
function isSpokenFor(list: Field): boolean {
  const rowLabel = list.node.config?.rowlabel;
  const isTwin = (other: Field): boolean => other !== list && other.node.config?.rowlabel === rowLabel;
  return !rowLabel || !list.parent?.children?.some(isTwin);
}

/** The name of a step, a group or a row, or '' for a container that adds nothing to the names of its fields. */
export function sectionName(container: Field, locale: string): string {
  return !container.parent || (isRowList(container) && isSpokenFor(container)) ? '' : nameOf(container.props, locale);
}

/** The same, but a step has none, since a person sees one at a time. */
function containerName(container: Field, locale: string): string {
  const isPage = container.type.isKeyless && !container.parent?.parent && !isRow(container);
  return isPage ? '' : sectionName(container, locale);
}

/** "Home address", or "Guest 2, Home address". It is '' for a field that stands in neither a group nor a row. */
export function whereabouts({ parent }: Field, locale: string): string {
  return parent ? [whereabouts(parent, locale), containerName(parent, locale)].filter(Boolean).join(', ') : '';
}
