/** What each form on a page puts before the title: at 0 for its errors, at 1 for its step. */
type Claims = Map<object, string[]>;

const claimsByPage = new WeakMap<Document, Claims>();

function prefixOf(claims: Claims): string {
  const parts = [...claims.values()];
  // Two forms with errors say "Error:" once, and it stays until both are mended.
  return [...new Set([0, 1].flatMap((slot) => parts.map((texts) => texts[slot])))].join('');
}

export function claimTitle(document: Document, owner: object, slot: number, text: string): void {
  const claims = claimsByPage.get(document) ?? (new Map() as Claims);
  claimsByPage.set(document, claims);
  const before = prefixOf(claims);
  const texts = claims.get(owner) ?? [];
  texts[slot] = text;
  if (texts.some(Boolean)) claims.set(owner, texts);
  else claims.delete(owner);
  const after = prefixOf(claims);
  // The server may have put the same words there, and a title loses its trailing space.
  if (after !== before) document.title = after + `${document.title} `.replace(before, '').replace(after, '');
}
