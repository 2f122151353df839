// The text in the editor is data. It is parsed as JSON5, and never run.
import JSON5 from 'json5';
import { dataOf } from '../../src/tree/data.js';
import {
  indentAt,
  isCloser,
  isOpener,
  lineAt,
  outlineOf,
  type Piece,
  type Token,
  tokensOf,
  valuesIn,
} from './outline.js';
import { changed, type Problem } from './problem.js';

type Fault = Omit<Problem, 'severity'>;

const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '{': '}' };

/** Where the parser gives up, or `undefined` for a text that it can read. */
function offsetOfError(text: string): number | undefined {
  try {
    JSON5.parse(text);
    return undefined;
  } catch (error) {
    const { lineNumber, columnNumber } = dataOf(error);
    if (typeof lineNumber !== 'number' || typeof columnNumber !== 'number') throw error;
    const earlierLines = text.split('\n').slice(0, lineNumber - 1);
    const lineStart = earlierLines.reduce((sum, line) => sum + line.length + 1, 0);
    return Math.max(0, lineStart + columnNumber - 1);
  }
}

/** A line that stands no further in than the line of an open bracket has left that bracket behind. */
function leavesBehind(text: string, token: Token, opener: Token): boolean {
  const indent = indentAt(text, token.from);
  const isFirstOnLine = [undefined, '\n'].includes(text[token.from - indent.length - 1]);
  if (!isFirstOnLine) return false;
  const lead = indent.length - indentAt(text, opener.from).length;
  return lead < 0 || (lead === 0 && !isCloser(token));
}

/** Each bracket that seems to lack its partner, with the token that the partner should follow. */
function* openEnds(text: string, tokens: readonly Token[]): Generator<{ opener: Token; last: Token }> {
  const open: Token[] = [];
  let last: Token | undefined;
  for (const token of tokens) {
    const opener = open.at(-1);
    if (opener && last) {
      const isWrongCloser = isCloser(token) && token.text !== CLOSERS[opener.text];
      // The outermost list often has its items straight under its bracket.
      if (isWrongCloser || (open.length > 1 && leavesBehind(text, token, opener))) yield { opener, last };
    }
    if (isOpener(token)) open.push(token);
    if (isCloser(token)) open.pop();
    if (token.text !== ',') last = token;
  }
  const opener = open.at(-1);
  // The outermost bracket closes after any last comma.
  const end = open.length > 1 ? last : tokens.at(-1);
  if (opener && end) yield { opener, last: end };
}

/**
 * A parser misses a bracket only much later, often at the end. The layout shows where it belongs, and a guess counts if
 * the parser gets further with it.
 */
function missingBracket(text: string, tokens: readonly Token[], errorAt: number): Fault | undefined {
  for (const { opener, last } of openEnds(text, tokens)) {
    if (last.from > errorAt) break;
    const insert = CLOSERS[opener.text] ?? '';
    const change = { from: last.to, to: last.to, insert };
    const nextError = offsetOfError(changed(text, change)) ?? Infinity;
    // Where several brackets are missing, the parser still runs to the end.
    if (nextError <= errorAt + insert.length && nextError < text.length) continue;
    const line = lineAt(text, opener.from);
    const which = line === lineAt(text, last.from) ? 'on this line' : `on line ${line}`;
    const message = `A ${opener.text} ${which} is never closed. Add a ${insert} here.`;
    return { message, place: last, fix: { label: `Add ${insert}`, change } };
  }
  return undefined;
}

function missingComma(text: string, token: Token, before: Token | undefined): Fault | undefined {
  if (!before || isCloser(token)) return undefined;
  const change = { from: before.to, to: before.to, insert: ',' };
  if ((offsetOfError(changed(text, change)) ?? Infinity) <= token.to) return undefined;
  return { message: 'A comma is missing after this.', place: before, fix: { label: 'Add a comma', change } };
}

/** The slips that look like something else to a parser. */
function usualSlip(text: string, token: Token, before: Token | undefined): Fault | undefined {
  const root = outlineOf(text);
  if (root?.isClosed && token.from >= root.to && /^[,[\]]/.test(token.text)) {
    const place = { from: root.to - 1, to: root.to };
    return {
      message: 'This bracket ends the form too soon. Remove it, or add the opening bracket that it lacks.',
      place,
    };
  }
  if (before && /^'.*\{\{(?!.*\}\})/.test(before.text)) {
    return {
      message: `This ' ends the text inside an expression. Use double quotes there, as in "Yes".`,
      place: before,
    };
  }
  if (token.text === '{' && before?.text === '{') {
    return {
      message: "Put the expression between quotes, as in '{{ @age > 17 }}'.",
      place: { from: before.from, to: token.to },
    };
  }
  if (/^\w*=(?![=>])/.test(token.text))
    return { message: 'Write a colon after a key, as in { required: true }.', place: token };
  return undefined;
}

function remedyFor({ text }: Token): string {
  if (/[‘’“”`]/.test(text)) return 'Put text between straight quotes, \' or ".';
  if (/^[[\]{},:'"]/.test(text)) return 'Look just before it for a missing or stray comma, colon or bracket.';
  return "Put text in quotes. The text is not run, so write '{{ … }}' for a function, and '/…/' for a RegExp.";
}

function isUnclosedString({ text }: Token): boolean {
  return /^['"]/.test(text) && (text.length === 1 || !text.endsWith(text.charAt(0)));
}

function faultAt(text: string, errorAt: number): Fault {
  const tokens = tokensOf(text);
  const [first] = tokens;
  if (!first) return { message: 'There is no form yet. Start with "Add a field", or choose an example.' };
  if (/^(import|export|const|let|var|new|```\w*)$/.test(first.text)) {
    return { message: 'The text is not run. Paste only the array of tuples, from [ to ].', place: first };
  }
  // A missing quote turns the rest of its line inside out, so the parser may stop before the string that stays open.
  const unclosed = tokens.find(isUnclosedString);
  if (unclosed && lineAt(text, unclosed.from) <= lineAt(text, errorAt)) {
    const message = "A quote is missing on this line. For an apostrophe between single quotes, write \\'.";
    return { message, place: unclosed };
  }
  const found = tokens.findLastIndex(({ from }) => from <= errorAt);
  const token = tokens[found] ?? first;
  return (
    usualSlip(text, token, tokens[found - 1]) ??
    missingBracket(text, tokens, errorAt) ??
    missingComma(text, token, tokens[found - 1]) ?? {
      message: `Unexpected ${token.text.slice(0, 40)} here. ${remedyFor(token)}`,
      place: token,
    }
  );
}

export function parse(text: string): { value: unknown } | { problem: Problem } {
  const errorAt = offsetOfError(text);
  if (errorAt === undefined) return { value: JSON5.parse(text) };
  return { problem: { severity: 'error', ...faultAt(text, errorAt) } };
}

/** The second of two equal keys would replace the first in silence. */
export function repeatedKeysIn(piece: Piece): Problem[] {
  const seen = new Set<string>();
  const problems: Problem[] = [];
  for (const { key } of piece.entries) {
    if (!key) continue;
    const message = `The key "${key.text}" is given twice, and only this one counts. Remove one.`;
    if (seen.has(key.text)) problems.push({ severity: 'warning', message, place: key });
    seen.add(key.text);
  }
  return [...problems, ...valuesIn(piece).flatMap(repeatedKeysIn)];
}
