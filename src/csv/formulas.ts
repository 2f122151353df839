// A spreadsheet runs a cell that starts with one of a few signs. An apostrophe before it makes the cell text.

const SIGN = '[-=+@＝＋－＠﹦﹢﹣﹫−]';
/** What a spreadsheet may pass over on its way to the first sign. */
const PADDING = '[\\s\\p{Cc}\\p{Cf}"]*';
const AT_START = new RegExp(`^(?:[\\t\\r]|${PADDING}${SIGN})`, 'u');
const ANY_SIGN = new RegExp(SIGN, 'u');

/** Only digits and their separators, with a currency's sign or a percent sign. */
const NEGATIVE_NUMBER = /^-\p{Sc}?\p{Nd}[\p{Nd}.,'’٫٬\p{Zs}]*[\p{Sc}%]?$/u;

/** The words of a number below zero as a spreadsheet reads one, or nothing for any other words. */
export function asNegativeNumber(words: string): string | undefined {
  const text = words.replace(/\p{Cf}/gu, '').replace('−', '-');
  return NEGATIVE_NUMBER.test(text) ? text : undefined;
}

/**
 * A spreadsheet that expects another delimiter takes no notice of the quotes around a cell. For it, a cell starts
 * after each of its own delimiters and after each line break.
 */
export function createDefuser(delimiter: string): (text: string) => string {
  const splits = [',', ';', '\t'].filter((other) => other !== delimiter).join('');
  // The sign is matched first, so that a long run of spaces is searched only once.
  const afterSplit = new RegExp(`${SIGN}(?<=[${splits}\\r\\n]${PADDING}.)`, 'gu');
  return (text) => (AT_START.test(text) ? "'" : '') + (ANY_SIGN.test(text) ? text.replace(afterSplit, "'$&") : text);
}
