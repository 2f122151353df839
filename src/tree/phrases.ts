import type { Data } from './data.js';
import type { Phrase, Props } from './node.js';

/**
 * Phrases by key. A key such as `requiredChoice` is a variant of the rule that its first word names, so rewording
 * `required` rewords the variant too.
 */
export type Catalogue = Readonly<Record<string, Phrase | undefined>>;

/** Words a phrase. With a field, it fills in `{label}` and prefers the field's own `messages`. */
export type Say = (key: string, details?: Data, field?: Readonly<Props>) => string;

/** The language of a form, for whatever puts a value into words. */
export interface Wording {
  readonly say: Say;
  readonly locale: string;
}

/** A detail of a phrase that can be written only once the language is known, such as a date. */
export type InWords = (wording: Wording) => string;
