// A function gets the true answers, so that it can compare them and may escape them itself. To learn where it has put
// them, it is run again with stand-ins for the characters that matter.
import { escapeForMarkup, isHarmless, linksToScript, MARK, misplaced, type Place, placesIn } from './markup-places.js';

/** Runs the function on answers that have each been through `change`. */
export type Run = (change: (answer: string) => string) => string;

const SPECIAL = `&<>"'`;
/** A noncharacter for each special character, so that an answer keeps its length and passes through any escaping. */
const STAND_INS = '\ufdd0\ufdd1\ufdd2\ufdd3\ufdd4';
/** Without these, an answer is at most some words, a number, a date or a colour. */
const SIGNS = /[^\w ,.#%\u0080-\uffff-]/g;
const SIGN_MARK = MARK + MARK;

/** A function that parses an answer may throw on the stand-ins, and then shows nothing of where it goes. */
function probe(run: Run, change: (answer: string) => string): string | undefined {
  try {
    return run(change);
  } catch {
    return undefined;
  }
}

function hideSpecial(answer: string): string {
  return answer.replace(/[&<>"']/g, (character) => STAND_INS.charAt(SPECIAL.indexOf(character)));
}

function showSpecial(markup: string, escape: (text: string) => string): string {
  const original = (standIn: string): string => SPECIAL.charAt(STAND_INS.indexOf(standIn));
  return markup
    .replace(/[\ufdd0-\ufdd4]/g, (standIn) => escape(original(standIn)))
    .replace(/%EF%B7%9[0-4]/g, (encoded) => escape(encodeURIComponent(original(decodeURIComponent(encoded)))));
}

/** `plain` is what the function wrote from the true answers, and `read` is all the text that it read. */
function escapeAnswers(run: Run, plain: string, read: string): string {
  if (hideSpecial(read) === read) return plain;
  const hidden = probe(run, hideSpecial);
  if (hidden !== undefined && showSpecial(hidden, String) === plain) return showSpecial(hidden, escapeForMarkup);
  // The function compares or escapes answers itself. Its result stands if they have opened no tag and closed no value.
  const quotes = [...`"'`].filter((quote) => new RegExp(`=\\s*${quote}`).test(plain));
  const delimiters = new RegExp(`[<${quotes.join('')}]`, 'g');
  const outline = (markup: string): string => markup.match(delimiters)?.join('') ?? '';
  if (!outline(read)) return plain;
  if (hidden === undefined) throw misplaced('what the function makes of it');
  return outline(plain) === outline(hidden) ? plain : showSpecial(hidden, escapeForMarkup);
}

function runsCode(place: Place): boolean {
  return place.kind === 'code' || linksToScript(place);
}

function mayHoldAnswer(place: Place, answers: ReadonlySet<string>): boolean {
  const { kind, text, attribute } = place;
  if (kind === 'name') return answers.has(text.slice(1)) || /^[^\s/<]/.test(text);
  return kind === 'style' || attribute?.isQuoted === false || runsCode(place);
}

function isBroken(place: Place): boolean {
  const { kind, text, attribute } = place;
  const isDelicate = kind === 'name' || attribute?.isQuoted === false || runsCode(place);
  return isDelicate ? text.includes(MARK) : kind === 'style' && text.includes(SIGN_MARK);
}

function mark(answer: string): string {
  return isHarmless('code', answer) || isHarmless('name', answer) ? answer : answer.replace(SIGNS, SIGN_MARK) + MARK;
}

/** Tells the function's own scripts, styles and names from those that an answer has a part in. */
function checkPlaces(run: Run, markup: string, answers: ReadonlySet<string>): string {
  const places = placesIn(markup);
  const isAnyMarked = [...answers].some((answer) => mark(answer) !== answer);
  if (!isAnyMarked || !places.some((place) => mayHoldAnswer(place, answers))) return markup;
  const marked = placesIn(probe(run, mark) ?? '');
  const broken = marked.find(isBroken);
  if (broken) throw misplaced(broken.text);
  const own = new Set(marked.map(({ text }) => text));
  const signs = [...new Set([...answers].join('').match(SIGNS))];
  const keep = (place: Place): string => {
    // The function may take another branch for a marked answer, so code that shares no sign with one is its own too.
    if (!runsCode(place) || own.has(place.text) || !signs.some((sign) => place.text.includes(sign))) return place.text;
    if (linksToScript(place)) return '';
    throw misplaced('a script');
  };
  return places.map(keep).join('');
}

export function keepAnswersText(run: Run): string {
  const answers = new Set<string>();
  const plain = run((answer) => {
    answers.add(answer);
    return answer;
  });
  return checkPlaces(run, escapeAnswers(run, plain, [...answers].join('')), answers);
}
