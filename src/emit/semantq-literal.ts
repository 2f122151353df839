// The escaping for the Semantq 1.4 compiler, which has no escape sequences and decodes no entities.

/** Quoted values lose braces and backslashes, and run what is in backticks. */
const PLAIN_VALUE = /^[\w ,.:;/#%=+*?!()[\]|^~-]*$/;
/** Bare text loses the space at its ends, and cannot hold `@`, `<` or `{`. */
const PLAIN_TEXT = /^\w([\w ,.?!-]*[\w.?!])?$/;

/**
 * Strings joined in braces. A string ends after `<`, since tags such as `<script>` are cut out before parsing.
 * A line break has a string to itself, since every line is trimmed and one that reads `@end` closes the section.
 */
function inBraces(text: string): string {
  const pieces = text.match(/\n|'+|[^'<\n]*<|[^'<\n]+/g) ?? [];
  return `{${pieces.map((piece) => (piece[0] === "'" ? `"${piece}"` : `'${piece}'`)).join(' + ')}}`;
}

export function semantqText(text: string): string {
  return !text || PLAIN_TEXT.test(text) ? text : inBraces(text);
}

/** The compiler rejects a dot in a name, and reads `bind:` as its own. A mounted form gets these from the runtime. */
export function isUnwritableName(name: string): boolean {
  return /[.:]/.test(name);
}

export function semantqAttribute(name: string, value: string | true): string {
  if (isUnwritableName(name)) return '';
  return value === true ? ` ${name}` : ` ${name}=${PLAIN_VALUE.test(value) ? `"${value}"` : inBraces(value)}`;
}

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' }));
const HTML_TOKEN =
  /<!--[^]*?-->|<(script|style)\b[^]*?<\/\1>|<(\/?)([a-z][a-z\d]*)\b((?:"[^"]*"|'[^']*'|[^"'>])*)>|[^][^<]*/gi;
const HTML_ATTRIBUTE = /([a-z][\w.:-]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/gi;

function decodeEntities(html: string): string {
  return html.replace(/&(#?)(\w+);/g, (entity, isNumeric: string, name: string) => {
    const code = Number(`0${name}`);
    return isNumeric && code < 0x110000 ? String.fromCodePoint(code) : (ENTITIES.get(name) ?? entity);
  });
}

/** Whether `semantqHtml` loses a part of this: a script, a style, a custom element, an attribute or a named entity. */
export function losesHtml(html: string): boolean {
  const hasUnknownEntity = [...html.matchAll(/&([a-z]\w*);/gi)].some(([, name = '']) => !ENTITIES.has(name));
  return hasUnknownEntity || /<(script\b|style\b|\w+-|\w[^<>]*\s[\w-]*[.:][\w.:-]*=)/i.test(html);
}

/** Rewrites well-formed HTML, in which the compiler would take braces for code. */
export function semantqHtml(html: string): string {
  return html.replace(HTML_TOKEN, (token, block?: string, slash?: string, tag?: string, rest: string = '') => {
    if (block || token.startsWith('<!--')) return '';
    if (!tag) return semantqText(decodeEntities(token));
    // In lower case, these two would show their content as it is written here, braces and all.
    let written = `<${slash}${/^(pre|code)/i.test(tag) ? tag.toUpperCase() : tag}`;
    for (const [, name = '', ...values] of rest.matchAll(HTML_ATTRIBUTE))
      written += semantqAttribute(name, decodeEntities(values.join('')));
    return written + (rest.endsWith('/') || /^([bh]r|img|input|wbr|col|source|track)$/i.test(tag) ? ' />' : '>');
  });
}
