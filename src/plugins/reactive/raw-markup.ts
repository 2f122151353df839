// The label of an `html` field is markup, and an answer that goes into it has to stay text.
import { escapeHtml } from '../../emit/escape.js';
import type { Data } from '../../tree/data.js';

/** The developer's markup, or what an expression in it gave. */
export type MarkupPiece = string | { readonly result: string };

/** A result may stand between single quotes. */
function escapeForMarkup(text: string): string {
  return escapeHtml(text).replaceAll("'", '&#39;');
}

export function fillMarkup(pieces: readonly MarkupPiece[]): string {
  return pieces.map((piece) => (typeof piece === 'string' ? piece : escapeForMarkup(piece.result))).join('');
}

/** What a function in a field is given. */
export interface FunctionInput {
  readonly values: Data;
  readonly root: Data;
  readonly siblings: Data;
}

/** Runs a function that writes markup. */
export function writeMarkup(write: (input: FunctionInput) => unknown, input: FunctionInput): unknown {
  return write(input);
}
