// A rule such as `clean` changes the text that is checked and handed over. The answer itself stays as it was typed.
import { type Field, textOf } from '../fields/field.js';
import type { Raw } from '../tree/node.js';

export interface Prepared {
  readonly raw: Raw;
  /** It is as typed when there is a failure. */
  readonly text: string;
  readonly failure?: { readonly error: unknown };
}

/** An answer is read many times, and a host's function is asked about it once. */
const known = new WeakMap<Field, Prepared>();

function prepare(field: Field): Prepared {
  const { raw, ruleSet, props } = field;
  let text = textOf(field);
  try {
    for (const rule of ruleSet) {
      const setting = props.rules[rule.name];
      if (rule.prepare && setting !== undefined) text = rule.prepare(text, setting);
    }
    return { raw, text };
  } catch (error) {
    return { raw, text: textOf(field), failure: { error } };
  }
}

export function isPrepared({ ruleSet, props }: Field): boolean {
  return ruleSet.some((rule) => rule.prepare && props.rules[rule.name] !== undefined);
}

/** Gives nothing for a field without such a rule. */
export function preparedAnswer(field: Field): Prepared | undefined {
  if (!isPrepared(field)) return undefined;
  const last = known.get(field);
  if (last?.raw === field.raw) return last;
  // A host's function may read the form. It then finds this answer as typed, and is not called again without end.
  known.set(field, { raw: field.raw, text: textOf(field) });
  const prepared = prepare(field);
  known.set(field, prepared);
  return prepared;
}

export function preparedText(field: Field): string {
  return preparedAnswer(field)?.text ?? textOf(field);
}
