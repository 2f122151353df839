// Text with links, as a schema writes it: ['I accept the ', { text: 'terms', href: '/terms' }].
import { display, isData, isList, isScalar, isText } from '../tree/data.js';
import type { Link, RichText } from '../tree/node.js';
import { isScriptUrl } from '../tree/script-url.js';

type Report = (code: string, problem: string) => void;

/** Without a link, a list is more likely to be options in the wrong slot. */
export function hasLinks(given: unknown): given is readonly unknown[] {
  return isList(given) && given.some((piece) => isData(piece) && 'href' in piece);
}

/** Changes each place where an expression may stand: a piece of text, and a link's text and address. */
export function mapPieces(pieces: readonly unknown[], change: (part: unknown) => unknown): unknown[] {
  return pieces.map((piece) =>
    isData(piece) ? { text: change(piece.text), href: change(piece.href) } : change(piece),
  );
}

export function partsOfPieces(pieces: readonly unknown[]): unknown[] {
  return pieces.flatMap((piece) => (isData(piece) ? [piece.text, piece.href] : [piece]));
}

function readPiece(piece: unknown, report: Report): string | Link {
  // `isMember && link` leaves a false piece.
  if (!isData(piece)) return piece === false ? '' : display(piece);
  const { text, href } = piece;
  const words = display(text);
  if (!isScalar(text) || !isText(href)) {
    report('bad-slot', 'has a link that cannot be read. Write { text, href }, with a string for each.');
  } else if (isScriptUrl('href', href)) {
    report('not-allowed', 'has a link that can run a script, so only its text is shown. Link to a page.');
  } else if (href && words.trim()) {
    return { text: words, href };
  }
  return words;
}

/** A link that is refused, or whose address is blank, leaves its words behind. */
export function readRichText(pieces: readonly unknown[], report: Report): RichText {
  return pieces.map((piece) => readPiece(piece, report));
}

export function plainWords(rich: RichText): string {
  return rich.map((piece) => (isText(piece) ? piece : piece.text)).join('');
}
