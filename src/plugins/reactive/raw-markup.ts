// The label of an `html` field is markup, and an answer that goes into it has to stay text.
import type { Data } from '../../tree/data.js';
import { keepAnswersText } from './function-markup.js';
import { escapeForMarkup, isHarmless, linksToScript, MARK, misplaced, type Place, placesIn } from './markup-places.js';
import { resultToText } from './results.js';
import { withTexts } from './with-texts.js';

/** The developer's markup, or what an expression in it gave. */
export type MarkupPiece = string | { readonly result: string };

/** What a function in a field is given. */
export interface FunctionInput {
  readonly values: Data;
  readonly root: Data;
  readonly siblings: Data;
}

/** `results` gives up one result for each mark in the place. */
function fillPlace(place: Place, results: string[]): string {
  const { attribute } = place;
  if (!place.text.includes(MARK)) return place.text;
  const kind = linksToScript(place) ? 'code' : place.kind;
  const needsQuotes = attribute && !attribute.isQuoted;
  const template = needsQuotes ? `${attribute.name}="${attribute.value.replaceAll('"', '&quot;')}"` : place.text;
  const filled = template.replaceAll(MARK, () => {
    const result = results.shift() ?? '';
    if (!isHarmless(kind, result)) throw misplaced(place.text);
    return kind === 'comment' ? '' : escapeForMarkup(result);
  });
  // A script's address is the visitor's doing and not the developer's, so only its attribute goes.
  return kind === 'attribute' && placesIn(`<a ${filled}`).some(linksToScript) ? '' : filled;
}

export function fillMarkup(pieces: readonly MarkupPiece[]): string {
  const results = pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.result));
  const template = pieces.map((piece) => (typeof piece === 'string' ? piece.replaceAll(MARK, '') : MARK)).join('');
  return placesIn(template)
    .map((place) => fillPlace(place, results))
    .join('');
}

/** Runs a function that writes markup. */
export function writeMarkup(
  write: (input: FunctionInput) => unknown,
  { values, root, siblings }: FunctionInput,
): string {
  return keepAnswersText((change) => {
    const view = (data: Data): Data => withTexts(data, change);
    return resultToText(write({ values: view(values), root: view(root), siblings: view(siblings) }));
  });
}
