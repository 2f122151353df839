// Fits a label into a built-in phrase, where `{label}` stands for a noun phrase that the label may not be.
import { bareLabel, capitalised } from '../tree/labels.js';
import type { Props } from '../tree/node.js';

export type Named = Pick<Props, 'label' | 'shortLabel'>;

/** A phrase that is ready to be filled in, and the text for its `{label}`. */
export interface Fitted {
  readonly phrase: string;
  readonly label: string;
}

export interface Grammar {
  readonly locale: string;
  /** The phrase that turns a question into a noun: 'your answer to “{label}”'. */
  readonly labelAnswer: string;
}

/** The place of the label in a phrase, with any quotation marks around it. */
interface Slot {
  readonly text: string;
  readonly before: string;
  readonly isQuoted: boolean;
  readonly isFirst: boolean;
}

/** The translations set a label in quotation marks, which spares it their articles and cases. */
export const QUOTED_LABEL = /[„“«]\s?\{label\}\s?[“”»]/;

const SENTENCE_MARKS = /[?？؟¿!！。]|^(\S+\s+){3,}\S+\.$|^(\S+\s+){7}/;
const ENGLISH_OPENING =
  /^(I|wh(at|ich|o|en|ere|y)|how|do|does|did|can|please|tell|describe|explain|enter|give|provide|choose|select|pick|upload|attach|add|confirm|repeat|accept|agree|send|if|list|state|specify|name any|type in|write|rate|tick)[ '’]|^(other|which|why|where|when|who)$/i;
const ENGLISH_CLAUSE = /\b(we|you|is|are|was|were|has|have)\b/i;

/** Such a word may name a nation or a language, as British and Chinese do. */
const NATIONAL = /^(\p{L}{2,}(ish|ese|ian|ean|ican)|French|German|Dutch|Greek|Welsh|Swiss|Arabic)\b/u;
/** A label such as "Enter your name" already says what to do. */
const INSTRUCTION = /^(enter|choose|select|pick|give|provide|list|upload|attach|describe|explain|specify|confirm) /i;

/** In these places the label stands for the answer: first in a sentence, or after the verb in English and Arabic. */
const BEFORE_ANSWER = /(^|[.!?] |^(Enter|Check|Leave) |^يجب \S+ \S+ )$/;
const SENTENCE_START = /(^|[.!?] )[„“«]?\s?$/;

/** A French, Spanish or Portuguese noun in the singular that has its article can stand without quotation marks. */
const WITH_ARTICLE = /^((votre|l[ea]|el|[st]u|seu|sua|[oa]) |l['’])/i;
/** The exception is an article that would have to merge with the word before it, as "de le" does into "du". */
const MERGING_WORDS = /(^| )((de|à) le|(de|a) el|(de|a|em) [oa]) /;

/** Whether a label is a question, a statement or an instruction. A long noun phrase is safer taken for one too. */
export function readsAsSentence(label: string): boolean {
  const text = bareLabel(label);
  return SENTENCE_MARKS.test(text) || ENGLISH_OPENING.test(text) || ENGLISH_CLAUSE.test(text);
}

export function isInstruction(label: string): boolean {
  return INSTRUCTION.test(label) && !label.includes('?');
}

/** "Full name" loses its capital. "VAT number" does not, nor "National Insurance number", which may be a name. */
function inMidSentence(label: string): string {
  const isPlain = /^\p{Lu}(\p{Ll}+|(?=-\p{Ll}{3}))(?!\p{L})/u.test(label) && !/\s\p{Lu}\p{Ll}/u.test(label);
  return isPlain && !NATIONAL.test(label) ? label.charAt(0).toLowerCase() + label.slice(1) : label;
}

function slotIn(phrase: string): Slot {
  const quoted = QUOTED_LABEL.exec(phrase)?.[0];
  const text = quoted ?? '{label}';
  const [before = ''] = phrase.split(text);
  return { text, before, isQuoted: !!quoted, isFirst: SENTENCE_START.test(before) };
}

/** A phrase that a developer wrote gets the label as it was written. */
export function withLabelAsWritten(phrase: string, { label, shortLabel }: Named, locale: string): Fitted {
  if (!shortLabel) return { phrase, label };
  return { phrase, label: slotIn(phrase).isFirst ? capitalised(shortLabel, locale) : shortLabel };
}

export function withSentence(phrase: string, label: string, { locale, labelAnswer }: Grammar): Fitted {
  const { text, before, isQuoted, isFirst } = slotIn(phrase);
  const question = isQuoted ? text : '“{label}”';
  const noun = BEFORE_ANSWER.test(before) ? labelAnswer : question;
  return {
    phrase: phrase.replace(text, isFirst ? capitalised(noun, locale) : noun),
    label: bareLabel(label).replace(/(?<!\.)[.。]$/, ''),
  };
}

export function withNoun(phrase: string, { label, shortLabel }: Named, locale: string): Fitted {
  const { text, before, isQuoted, isFirst } = slotIn(phrase);
  const noun = shortLabel || bareLabel(label);
  const standsAlone = shortLabel && WITH_ARTICLE.test(noun) && !MERGING_WORDS.test(before.slice(-4) + noun.slice(0, 3));
  const fitted = standsAlone ? phrase.replace(text, '{label}') : phrase;
  if (isFirst) return { phrase: fitted, label: capitalised(noun, locale) };
  // An English phrase may stand in for one that a translation lacks, and a German noun keeps its capital.
  const losesCapital = !isQuoted && !shortLabel && /^en\b/.test(locale);
  return { phrase: fitted, label: losesCapital ? inMidSentence(noun) : noun };
}
