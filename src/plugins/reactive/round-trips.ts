// With scripts off, the page has to tell the server what it showed.
import { marker, postedIntent } from '../../markup/round-trip.js';
import type { View } from '../../markup/view.js';
import { checkForm } from '../../model/check.js';
import { isActive, replaceErrors } from '../../model/errors.js';
import { type Field, takesAnswer } from '../../model/field.js';
import { loadDefaults } from '../../model/load.js';
import type { Model, Source } from '../../model/model.js';
import { isBlank } from '../../model/values.js';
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

function isQuestion(field: Field): boolean {
  return (takesAnswer(field) || field.type.shape === 'rows') && !isLocked(field) && !field.node.hidden;
}

function lacksOptions({ node, props }: Field): boolean {
  return !!node.dynamic?.options && !props.options?.length && !props.search;
}

/** The questions that the page did not show, and that the post has no answer to. */
export function unseenIn(model: Model, source: Source): Field[] {
  if (!source.flat.has(UNSEEN)) return [];
  const paths = new Set(toList(source.flat.get(UNSEEN)));
  const unseen: Field[] = [];
  walk(model.root, (field) => {
    const isUnanswered = field.children
      ? !field.children.length
      : field.node.dynamic?.options
        ? isBlank(field)
        : !source.flat.has(field.path);
    if (paths.has(field.path) && isQuestion(field) && isUnanswered) unseen.push(field);
  });
  return unseen;
}

/** A hidden field is not posted. That does not make it blank: when it is shown, it starts from its default. */
export function resetHidden(model: Model): void {
  walk(model.root, (field) => {
    if (!field.props.hidden) return true;
    let isUnanswered = true;
    walk(
      field,
      (inner) => (isUnanswered &&= inner.type.shape === 'object' || !!inner.node.rules.disabled || isBlank(inner)),
    );
    if (isUnanswered) loadDefaults(model, field);
    return false;
  });
}

const suggestionText = ({ path, raw }: Field): string => JSON.stringify([path, ...raw]);

/** Hidden controls that list the questions which are hidden, and the suggestions which nobody has changed. */
export function markersOf({ model }: View): FormElement[] {
  const markers: FormElement[] = [];
  const mark = (name: string, value: string): unknown => markers.push(marker(name, value));
  walk(model.root, (field) => {
    if (takesAnswer(field) && isSuggestion(field) && !field.edited) mark(SUGGESTED, suggestionText(field));
    const isUnseen = isQuestion(field) && (!isActive(field) || lacksOptions(field));
    if (isUnseen) mark(UNSEEN, field.path);
    return !isUnseen;
  });
  return markers;
}

/** Whether a suggestion came back just as it was shown. */
export function untouchedIn(source: Source): (field: Field) => boolean {
  const shown = new Set(toList(source.flat.get(SUGGESTED)));
  return (field) => shown.has(suggestionText(field));
}

/** Sends the form back when the post has revealed a question that the person has not seen. */
export async function returnForRevealed(model: Model, source: Source, unseen: readonly Field[]): Promise<boolean> {
  // Any other button brings the form back anyway.
  if ((postedIntent(source)?.[0] ?? 'next') !== 'next') return false;
  if (!unseen.some((field) => isActive(field) && !lacksOptions(field) && !model.isConcealed(field))) return false;
  model.notice = model.definition.say('revealed');
  replaceErrors(model, await checkForm(model, true));
  return true;
}
