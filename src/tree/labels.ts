import type { Props } from './node.js';

/** "firstName" and "first_name" both give "First name". */
export function labelFromName(name: string): string {
  const words = name
    .replace(/(\p{Ll})(\p{Lu})(?=(\p{Lu})?)/gu, (_, end: string, start: string, more?: string) =>
      more ? `${end} ${start}` : `${end} ${start.toLowerCase()}`,
    )
    .replace(/[-_]+/g, ' ')
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1) || name;
}

/** A label without the colon or asterisk that only suits its place above a control. */
export function bareLabel(label: string): string {
  return label.replace(/^[\s*]+|(?<![\s:：*])[\s:：*]+$/g, '') || label;
}

/** For the start of a sentence. A word such as "iPhone" stays as it is. */
export function capitalised(text: string, locale: string): string {
  return text.replace(/^\p{Ll}(?!\p{Ll}*\p{Lu})/u, (letter) => letter.toLocaleUpperCase(locale));
}

/** What a list of answers, such as the review, calls a field. */
export function nameOf({ label, shortLabel }: Pick<Props, 'label' | 'shortLabel'>, locale: string): string {
  return shortLabel ? capitalised(shortLabel, locale) : bareLabel(label);
}
