// A unit beside a control, such as "£" before it or "kg" after it.
import { display } from '../tree/data.js';
import { type FormElement, h } from '../tree/element.js';
import type { Props } from '../tree/node.js';
import type { Attribute } from './attribute.js';
import type { Parts } from './parts.js';

export interface Affixes {
  readonly prefix?: unknown;
  readonly suffix?: unknown;
}

export const AFFIXES: readonly Attribute[] = [
  { name: 'prefix', summary: 'A unit before the control, like "£".', accepts: ['string'], slot: () => 'config.prefix' },
  { name: 'suffix', summary: 'A unit after the control, like "kg".', accepts: ['string'], slot: () => 'config.suffix' },
];

/** These run from left to right in any language, so "+44" belongs on their left. */
const LEFT_TO_RIGHT = /\b(tel|email|url)\b/;

/**
 * Sets a control between its units, which then describe it. For the schema's own units, pass `props.config`.
 * A unit that is '' still gets the wrapper, so the control keeps its place and its focus when the unit comes.
 */
export function withAffixes(control: FormElement, parts: Parts, affixes: Affixes = {}): FormElement {
  if (affixes.prefix === undefined && affixes.suffix === undefined) return control;
  const draw = (side: keyof Affixes): FormElement | undefined => {
    const text = display(affixes[side]);
    if (!text) return undefined;
    return h('span', { class: 'form-affix', id: parts.id(side), dir: 'auto', 'data-key': side }, [text], side);
  };
  const prefix = draw('prefix');
  const suffix = draw('suffix');
  const { attributes } = control;
  const ids = [prefix?.attributes.id, suffix?.attributes.id, attributes['aria-describedby']];
  attributes['aria-describedby'] = ids.filter(Boolean).join(' ') || undefined;
  const dir = attributes.dir ?? (LEFT_TO_RIGHT.test(display([attributes.type, attributes.inputmode])) && 'ltr');
  return h('div', { class: 'form-affixed', dir }, [prefix, control, suffix]);
}

/** An answer in words with its units: "£12", "70 kg" or "ada@example.com". A unit that is a word stands apart. */
export function withUnits(words: string, { config }: Props): string {
  if (!words || !config) return words;
  const prefix = display(config.prefix).replace(/\p{L}$/u, '$& ');
  const suffix = display(config.suffix).replace(/^[\p{L}\p{Sc}]/u, ' $&');
  return prefix + words + suffix;
}
