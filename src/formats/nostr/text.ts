// The Formstr app writes labels as Markdown with raw HTML. They come from a stranger, so only their words are kept.
import MarkdownIt, { type MarkdownIt as Parser, type Token } from 'markdown-it';

/**
 * Lists, quotations and tables are not among these rules, because their marks read well as text: "1. Your name" and
 * "> 5 years" must keep theirs. Nor are link references, with which a short text could repeat a long address many times.
 */
const RULES = [
  'heading',
  'fence',
  'newline',
  'escape',
  'entity',
  'backticks',
  'emphasis',
  'strikethrough',
  'link',
  'image',
  'autolink',
  'html_inline',
];

const TAG_THAT_ENDS_A_LINE = /^<(br|\/(p|div|li|h\d))[\s/>]/i;

function createParser(): Parser {
  const parser = new MarkdownIt('zero', { html: true }).enable(RULES);
  // No address becomes a link, so none needs refusing or encoding.
  parser.validateLink = () => true;
  parser.normalizeLink = (address) => address;
  parser.normalizeLinkText = (address) => address;
  return parser;
}

const parser = /* @__PURE__ */ createParser();

/** A web address is worth showing after the words that link to it. */
function addressNote(address: unknown): string {
  return typeof address === 'string' && /^https?:/.test(address) ? ` (${address})` : '';
}

function wordsOfToken(token: Token): string {
  switch (token.type) {
    case 'inline':
      return wordsOf(token.children ?? []);
    case 'image':
      return wordsOf(token.children ?? []) + addressNote(token.attrGet('src'));
    case 'html_inline':
      return TAG_THAT_ENDS_A_LINE.test(token.content) ? '\n' : '';
    case 'softbreak':
    case 'hardbreak':
    case 'heading_close':
      return '\n';
    case 'paragraph_close':
      return '\n\n';
    default:
      return token.content;
  }
}

function wordsOf(tokens: readonly Token[]): string {
  let words = '';
  let address: unknown;
  for (const token of tokens) {
    // The words of an autolink are its address already.
    if (token.type === 'link_open') address = token.markup === 'autolink' ? undefined : token.attrGet('href');
    words += token.type === 'link_close' ? addressNote(address) : wordsOfToken(token);
  }
  return words;
}

export function plainText(markdown: string): string {
  // Editors write &nbsp; for an ordinary space, and a label must be able to wrap there.
  return wordsOf(parser.parse(markdown, {})).replaceAll('\u00a0', ' ').trim();
}

/** Gives Markdown that shows as this text. */
export function toMarkdown(text: string): string {
  return text
    .replace(/[\\`*_[\]#~]/g, '\\$&')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;');
}
