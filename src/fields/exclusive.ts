// An exclusive option, such as "None of these", is chosen alone or not at all.
import type { Fault } from '../rules/rule.js';
import type { Raw } from '../tree/node.js';
import { findOption } from './choices.js';
import type { Field } from './field.js';

export function exclusiveFault({ raw, props }: Field): Fault | undefined {
  if (raw.length < 2) return undefined;
  const option = raw.map((text) => findOption(props.options, text)).find((chosen) => chosen?.exclusive);
  return option && { phrase: 'exclusive', details: { option: option.label } };
}

/** A person's next answer, without the options that their newest choice rules out. */
export function withoutExcluded({ raw, props }: Field, next: Raw): Raw {
  const isOrdinary = (text: unknown): boolean => !findOption(props.options, text)?.exclusive;
  const added = next.filter((text) => !raw.includes(text));
  if (!added.length) return next;
  return added.some(isOrdinary) ? next.filter(isOrdinary) : added.slice(-1);
}
