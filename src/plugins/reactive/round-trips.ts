// With scripts off, the page has to tell the server what it showed.
import { marker, postedIntent } from '../../markup/round-trip.js';
import type { View } from '../../markup/view.js';
import { checkForm } from '../../model/check.js';
import { isActive, replaceErrors } from '../../model/errors.js';
import { type Field, takesAnswer } from '../../model/field.js';
import type { Model, Source } from '../../model/model.js';
import { toList } from '../../tree/data.js';
import type { FormElement } from '../../tree/element.js';
import { walk } from '../../tree/node.js';
import { RESERVED_NAME } from '../../tree/paths.js';
import { isLocked } from './engine.js';

const UNSEEN = `${RESERVED_NAME}.unseen`;
const SUGGESTED = `${RESERVED_NAME}.suggested`;

export function isSuggestion(field: Field): boolean {
  return !!field.node.dynamic?.value && !isLocked(field);
}

const suggestionText = ({ path, raw }: Field): string => JSON.stringify([path, ...raw]);

/** Hidden controls that list the questions which are hidden, and the suggestions which nobody has changed. */
export function markersOf({ model }: View): FormElement[] {
  const markers: FormElement[] = [];
  const mark = (name: string, value: string): unknown => markers.push(marker(name, value));
  walk(model.root, (field) => {
    if (!takesAnswer(field)) return;
    if (isSuggestion(field) && !field.edited) mark(SUGGESTED, suggestionText(field));
    const isQuestion = !isLocked(field) && !field.node.hidden;
    if (isQuestion && !isActive(field) && !model.isConcealed(field)) mark(UNSEEN, field.path);
  });
  return markers;
}

/** Whether a suggestion came back just as it was shown. */
export function untouchedIn(source: Source): (field: Field) => boolean {
  const shown = new Set(toList(source.flat.get(SUGGESTED)));
  return (field) => shown.has(suggestionText(field));
}

/** Sends the form back when the post has revealed a question that the person has not seen. */
export async function returnForRevealed(model: Model, source: Source): Promise<boolean> {
  // Any other button brings the form back anyway.
  if ((postedIntent(source)?.[0] ?? 'next') !== 'next') return false;
  const unseen = new Set(toList(source.flat.get(UNSEEN)));
  let isRevealed = false;
  walk(model.root, (field) => {
    isRevealed ||= takesAnswer(field) && unseen.has(field.path) && !source.flat.has(field.path) && isActive(field);
  });
  if (!isRevealed) return false;
  model.notice = model.definition.say('revealed');
  replaceErrors(model, await checkForm(model, true));
  return true;
}
