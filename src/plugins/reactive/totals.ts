// Without scripts, a page says which totals it showed, so that nobody sends the form at one that they have not seen.
import { type Field, isActive } from '../../fields/field.js';
import { marker } from '../../markup/round-trip.js';
import { shownResult } from '../../markup/shown-result.js';
import { fieldsOnShow, hintTotal, labelTotal, optionTotals, showsResult } from '../../markup/totals.js';
import type { Model } from '../../model/model.js';
import type { Post } from '../../server/server-plugin.js';
import { display, fingerprint, sameItems, toList } from '../../tree/data.js';
import type { FormElement } from '../../tree/element.js';
import { RESERVED_NAME } from '../../tree/paths.js';
import { isSuggestion } from './computed.js';
import { isQuestion } from './markers.js';

const TOTALS = `${RESERVED_NAME}.totals`;

function digestOf(facts: readonly unknown[]): string {
  return fingerprint(JSON.stringify(facts)).toString(36);
}

/** Suggestions are left out, since a post carries each as it was shown. */
function totalsDigest({ root, form }: Model): string {
  const totalsOf = (field: Field): string[] => {
    const result = showsResult(field) && !isSuggestion(field) ? shownResult(field, form) : '';
    return [result, labelTotal(field), hintTotal(field), ...optionTotals(field)].filter(Boolean);
  };
  return digestOf(fieldsOnShow(root).flatMap(totalsOf));
}

function isFollowing(field: Field): boolean {
  return isSuggestion(field) && !field.isGiven;
}

/** The answers that the person has given and that a page can carry. */
function answersDigest(model: Model): string {
  const isCarried = (field: Field): boolean =>
    isQuestion(field) && isActive(field) && !field.type.isSecret && !isFollowing(field);
  return digestOf(model.fields().flatMap((field) => (isCarried(field) ? [field.path, field.raw] : [])));
}

/**
 * A result such as the time differs on every run, and would bring the form back for ever. So a page that came back
 * with a notice also says which answers it had, and a post of just those is not held up again.
 */
export function totalsMarker(model: Model): FormElement {
  return marker(TOTALS, model.notice ? `${totalsDigest(model)} ${answersDigest(model)}` : totalsDigest(model));
}

/** Call it before the post's suggestions are worked out again. It gives a test of whether a total has changed since. */
export function watchTotals(model: Model, { byName, isFromScript }: Post): () => boolean {
  if (isFromScript || !byName.has(TOTALS)) return () => false;
  const [totals, answers] = display(toList(byName.get(TOTALS))[0]).split(' ', 2);
  const posted = new Map(model.fields().flatMap((field) => (showsResult(field) ? [[field, field.raw]] : [])));
  const hasNewSuggestion = (field: Field): boolean =>
    showsResult(field) && isFollowing(field) && isActive(field) && !sameItems(field.raw, posted.get(field) ?? []);
  return () => {
    if (answers === answersDigest(model)) return false;
    return totals !== totalsDigest(model) || model.fields().some(hasNewSuggestion);
  };
}
