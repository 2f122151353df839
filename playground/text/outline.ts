// The brackets, keys and words of the editor's text, with their places. The text is mostly unfinished while someone
// types, so nothing here fails. JSON5 decides what the text means, and whether it is right.

export interface Range {
  readonly from: number;
  readonly to: number;
}

export interface Token extends Range {
  readonly text: string;
}

/** What stands between two commas. */
export interface Entry {
  from: number;
  to: number;
  key?: Piece;
  hasColon?: boolean;
  value?: Piece;
}

export interface Piece {
  readonly kind: 'list' | 'object' | 'string' | 'word';
  readonly from: number;
  to: number;
  /** A word, or a string without its quotes. */
  readonly text: string;
  /** Whether it has its last bracket or quote. */
  isClosed: boolean;
  readonly entries: Entry[];
}

const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/;
const STRING = /'(?:\\[^]|[^'\\\n])*'?|"(?:\\[^]|[^"\\\n])*"?/;
const PUNCTUATION = /[[\]{},:]/;
const WORD = /[^\s[\]{},:'"/]+|\//;
const TOKEN = new RegExp([COMMENT, STRING, PUNCTUATION, WORD].map(({ source }) => source).join('|'), 'g');

/** Comments are left out. */
export function tokensOf(text: string): Token[] {
  return [...text.matchAll(TOKEN)]
    .map(({ 0: token, index }) => ({ text: token, from: index, to: index + token.length }))
    .filter((token) => !/^\/[/*]/.test(token.text));
}

export const isOpener = ({ text }: Token): boolean => text === '[' || text === '{';
export const isCloser = ({ text }: Token): boolean => text === ']' || text === '}';
const kindOfBracket = ({ text }: Token): Piece['kind'] => ('[]'.includes(text) ? 'list' : 'object');

function pieceOf(token: Token, end: number): Piece {
  const { text, from, to } = token;
  if (isOpener(token)) {
    return { kind: kindOfBracket(token), from, to: end, text: '', isClosed: false, entries: [{ from: to, to: end }] };
  }
  if (!/^['"]/.test(text)) return { kind: 'word', from, to, text, isClosed: false, entries: [] };
  const isClosed = text.length > 1 && text.endsWith(text.charAt(0));
  return { kind: 'string', from, to, text: text.slice(1, isClosed ? -1 : undefined), isClosed, entries: [] };
}

function startEntry(parent: Piece, { from, to }: Range): Entry {
  const last = parent.entries.at(-1);
  const entry = { from: to, to: parent.to };
  if (last) last.to = from;
  parent.entries.push(entry);
  return entry;
}

function add(parent: Piece, piece: Piece): void {
  const last = parent.entries.at(-1);
  const isKeyed = parent.kind === 'object';
  const lacksComma = !last || last.value || (isKeyed && last.key && !last.hasColon);
  const entry = lacksComma ? startEntry(parent, { from: piece.from, to: piece.from }) : last;
  if (isKeyed && !entry.hasColon) entry.key = piece;
  else entry.value = piece;
}

/** It also ends whatever was left open inside the bracket. */
function close(open: Piece[], closer: Token): void {
  const index = open.findLastIndex(({ kind }) => kind === kindOfBracket(closer));
  if (index < 0) return;
  open.splice(index).forEach((piece, depth) => {
    piece.isClosed = depth === 0;
    piece.to = piece.isClosed ? closer.to : closer.from;
    const last = piece.entries.at(-1);
    if (last) last.to = closer.from;
  });
}

/** Gives the first list or object of the text. */
export function outlineOf(text: string): Piece | undefined {
  let root: Piece | undefined;
  const open: Piece[] = [];
  for (const token of tokensOf(text)) {
    const parent = open.at(-1);
    if (!parent) {
      if (root || !isOpener(token)) continue;
      root = pieceOf(token, text.length);
      open.push(root);
    } else if (isCloser(token)) {
      close(open, token);
    } else if (token.text === ',') {
      startEntry(parent, token);
    } else if (token.text === ':') {
      const last = parent.entries.at(-1);
      if (last) last.hasColon = true;
    } else {
      const piece = pieceOf(token, text.length);
      add(parent, piece);
      if (isOpener(token)) open.push(piece);
    }
  }
  return root;
}

/** A piece without its quotes or brackets. */
export function insideOf({ kind, from, to, isClosed }: Piece): Range {
  return kind === 'word' ? { from, to } : { from: from + 1, to: isClosed ? to - 1 : to };
}

export function holds(piece: Piece, offset: number): boolean {
  const { from, to } = insideOf(piece);
  return from <= offset && offset <= to;
}

export function entryAt({ entries }: Piece, offset: number): Entry | undefined {
  return entries.find(({ from, to }) => from <= offset && offset <= to);
}

export function memberOf(object: Piece | undefined, key: string): Entry | undefined {
  return object?.entries.find((entry) => entry.key?.text === key);
}

export function valuesIn(piece: Piece | undefined): Piece[] {
  return piece?.entries.flatMap(({ value }) => value ?? []) ?? [];
}

/** Lines count from 1. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

/** The white space at the start of the line that has this offset. */
export function indentAt(text: string, offset: number): string {
  const line = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
  return line.slice(0, line.length - line.trimStart().length);
}
