const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};

const SPECIAL = /[&<>"\r]/;
const EVERY_SPECIAL = new RegExp(SPECIAL, 'g');

export function escapeHtml(text: string): string {
  // Most text has nothing to escape, and looking costs far less than replacing.
  return SPECIAL.test(text) ? text.replace(EVERY_SPECIAL, (character) => ENTITIES[character] ?? character) : text;
}
