// With scripts off, a page tells the server in hidden controls what it showed.
import { type Field, isActive, isRowList, takesAnswer } from '../../fields/field.js';
import { marker } from '../../markup/round-trip.js';
import type { Model } from '../../model/model.js';
import type { Source } from '../../model/source.js';
import { toList } from '../../tree/data.js';
import type { FormElement } from '../../tree/element.js';
import { walk } from '../../tree/node.js';
import { RESERVED_NAME } from '../../tree/paths.js';
import { isLocked, isSuggestion } from './computed.js';

/** It lists the questions that were hidden, or had no options to choose from. */
export const UNSEEN = `${RESERVED_NAME}.unseen`;
/** It lists the suggestions that nobody had changed, each with the answer that was shown. */
const SUGGESTED = `${RESERVED_NAME}.suggested`;

export function isQuestion(field: Field): boolean {
  if (field.node.hidden || field.node.lockedFromAbove === 'always') return false;
  // A read-only list has a fixed number of rows, which a person still fills in.
  return isRowList(field) ? !field.node.rules.disabled : takesAnswer(field) && !isLocked(field);
}

/** Whether a question is there for the person to answer, on whichever page. */
export function canBeAnswered(field: Field): boolean {
  const { node, props } = field;
  const lacksOptions = !!node.dynamic?.options && !props.options?.length && !props.search;
  return isActive(field) && !lacksOptions;
}

function suggestionText({ path, raw }: Field): string {
  return JSON.stringify([path, ...raw]);
}

export function markersOf(model: Model): FormElement[] {
  const markers: FormElement[] = [];
  walk(model.root, (field) => {
    if (takesAnswer(field) && isSuggestion(field) && !field.isGiven) {
      markers.push(marker(SUGGESTED, suggestionText(field)));
    }
    const isUnseen = isQuestion(field) && !canBeAnswered(field);
    if (isUnseen) markers.push(marker(UNSEEN, field.path));
    return !isUnseen;
  });
  return markers;
}

/** Gives a test of whether a suggestion came back just as it was shown. */
export function isUntouchedIn({ byName }: Source): (field: Field) => boolean {
  const shown = new Set(toList(byName.get(SUGGESTED)));
  return (field) => shown.has(suggestionText(field));
}
