// The way from a Change link back to its review.
import { type Field, isSwitchedOff, takesAnswer } from '../../fields/field.js';
import { isBlank } from '../../model/values.js';
import { type Data, dataOf, isText, toList } from '../../tree/data.js';
import { walk } from '../../tree/node.js';
import type { Pager } from './pager.js';

export interface Detour {
  readonly review: Field;
  /** The steps that the person has continued from since Change, in that order. */
  readonly visited: Field[];
  /** The paths of the questions that the review showed as not answered, and that are no reason to stop. */
  readonly passed: ReadonlySet<string>;
}

/** The questions that a person could answer and has not. An empty list is one. */
export function unansweredIn(top: Field): Field[] {
  const unanswered: Field[] = [];
  walk(top, (field) => {
    const { type, props } = field;
    if (isSwitchedOff(field)) return false;
    const isQuestion = (takesAnswer(field) || type.rows) && !type.isUnseen && !props.rules.readonly;
    const lacksOptions = field.node.dynamic?.options && !props.options?.length && !props.search && !props.pending;
    if (isQuestion && !lacksOptions && isBlank(field)) unanswered.push(field);
    return true;
  });
  return unanswered;
}

/** A state and a page's hidden controls both hold a detour in this shape. */
export function saveDetour(pager: Pager): Record<keyof Detour, string[]> | undefined {
  if (!pager.detour) return undefined;
  const { review, visited, passed } = pager.detour;
  return { review: [pager.keyOf(review)], visited: visited.map((step) => pager.keyOf(step)), passed: [...passed] };
}

export function readDetour(pager: Pager, saved: unknown): Detour | undefined {
  const { review: key, visited, passed }: Data = dataOf(saved);
  const review = pager.byKey(toList(key)[0]);
  if (!review?.node.config?.review) return undefined;
  const keys = toList(visited).slice(0, pager.all.length);
  return {
    review,
    visited: keys.flatMap((each) => pager.byKey(each) ?? []),
    passed: new Set(toList(passed).filter(isText)),
  };
}
