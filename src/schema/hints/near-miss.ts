import { editDistance, fold } from '../suggest.js';

/** The words of other libraries, in lower case and without separators, by the word that Formique has for them. */
export type OtherWords = Readonly<Record<string, string>>;

export function wordFor(given: string, otherWords: OtherWords): string | undefined {
  const folded = fold(given);
  return Object.keys(otherWords).find((word) => otherWords[word]?.split(' ').includes(folded));
}

function lettersOf(word: string): string {
  return [...new Set(word)].sort().join('');
}

function isSlip(given: string, word: string, mostEdits: number): boolean {
  const edits = word.length > 8 ? mostEdits : 1;
  if (Math.abs(given.length - word.length) > edits) return false;
  // One other letter makes another word of a short one, so there only swapped and doubled letters count.
  return (word.length > 3 || lettersOf(given) === lettersOf(word)) && editDistance(given, word) <= edits;
}

/**
 * The word that a key was probably meant as. It is stricter than `suggest`, since it decides whether to warn at all.
 * Only a long word may be more than one edit away.
 */
export function nearMiss(
  given: string,
  words: readonly string[],
  otherWords: OtherWords = {},
  mostEdits = 2,
): string | undefined {
  const folded = fold(given);
  const translated = wordFor(given, otherWords);
  return (
    words.find((word) => fold(word) === folded) ??
    words.find((word) => word === translated) ??
    words.find((word) => isSlip(folded, fold(word), 1)) ??
    words.find((word) => isSlip(folded, fold(word), mostEdits))
  );
}

export function didYouMean(word: string): string {
  return `Did you mean "${word}"?`;
}

export function suggestWord(given: string, words: readonly string[]): string | undefined {
  const meant = nearMiss(given, words);
  return meant && didYouMean(meant);
}
