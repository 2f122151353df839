import { type Data, isData, isList, put } from '../../tree/data.js';
import type { Converter } from '../../tree/node.js';
import type { Draft } from './presentation.js';

/** As the core's `optional` sees it, an unticked box and a default are no answer. */
function isUntouched([type, , , , { value }, , contents]: Draft, answer: unknown): boolean {
  if (type === 'group' && isData(answer))
    return (contents as Draft[]).every((child) => isUntouched(child, answer[child[1]]));
  if (isList(answer)) return !answer.length;
  return answer === '' || answer === null || answer === value || (answer === false && type === 'checkbox');
}

/**
 * A function sees an answer before its conversion, and a blank as '', null or []. A condition has to see what the
 * validator will, or it would hide a field that the validator asks for.
 */
export function asData(draft: Draft, answer: unknown): unknown {
  const [type, , , rules, , , contents] = draft;
  let value = answer === '' ? undefined : (answer ?? undefined);
  const isContainer = type === 'group' || isList(answer) || answer === false;
  if (value === undefined || (rules.optional && isContainer && isUntouched(draft, answer))) return undefined;
  if (type === 'repeater' && isList(answer)) {
    value = answer.map((row) => asData((contents as Draft[])[0]!, row)).filter((row) => row !== undefined);
  } else if (type === 'group' && isData(answer)) {
    const members: Data = {};
    for (const child of contents as Draft[]) {
      const member = asData(child, answer[child[1]]);
      if (member !== undefined) put(members, child[1], member);
    }
    value = members;
  }
  try {
    const toValue = (rules.convert as Converter | undefined)?.toValue;
    return toValue ? toValue(value) : value;
  } catch {
    // The field has an error of its own.
    return undefined;
  }
}
