// The Formstr app writes labels as Markdown with raw HTML. They come from a stranger, so only their words are kept.

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };

export function plainText(source: string): string {
  return source
    .replace(/\\([\\`*_[\]#~<>])/g, (_, character: string) => `&#${character.charCodeAt(0)};`)
    .replace(/<br ?\/?>|<\/(p|div|li|h\d)>/gi, '\n')
    .replace(/<\/?[a-z][a-z\d]*(\s[^<>=]*=[^<>]*)?\s?\/?>/gi, '')
    .replace(/!?\[([^[\]]*)\]\(([^()\s]*)\)/g, (_, words: string, address: string) =>
      /^https?:/.test(address) ? `${words} (${address})` : words,
    )
    .replace(/^#{1,6} /gm, '')
    .replace(/(?<!\w)(\*{1,3}|_{1,3}|~~|`)([^\s*_~`](?:[^*~`\n]{0,500}?[^\s*_~`])?)\1(?!\w)/g, '$2')
    .replace(/&(?:#(\d{1,5})|(amp|lt|gt|quot|apos|nbsp));/g, (_, code?: string, name?: string) =>
      name ? ENTITIES[name]! : String.fromCharCode(Number(code)),
    )
    .trim();
}

/** The reverse: Markdown that shows as exactly this text. */
export function toMarkdown(text: string): string {
  return text
    .replace(/[\\`*_[\]#~]/g, '\\$&')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;');
}
