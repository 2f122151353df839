/** What a form puts before the page's title, in this order. */
const PARTS = ['errors', 'progress'] as const;

export type TitlePart = (typeof PARTS)[number];

type Claims = Map<object, Partial<Record<TitlePart, string>>>;

/** The forms on one page share its title, so their claims are kept by document. */
const claimsByPage = new WeakMap<Document, Claims>();

function prefixOf(claims: Claims): string {
  const texts = PARTS.flatMap((part) => [...claims.values()].map((claim) => claim[part]));
  // Two forms with errors say "Error:" once, and it stays until both are mended.
  return [...new Set(texts)].join('');
}

export function claimTitle(document: Document, owner: object, part: TitlePart, text: string): void {
  const claims: Claims = claimsByPage.get(document) ?? new Map<object, never>();
  claimsByPage.set(document, claims);
  const before = prefixOf(claims);
  const claim = { ...claims.get(owner), [part]: text };
  if (Object.values(claim).some(Boolean)) claims.set(owner, claim);
  else claims.delete(owner);
  const after = prefixOf(claims);
  // The server may have put the same words there, and a title loses its trailing space.
  if (after !== before) document.title = after + `${document.title} `.replace(before, '').replace(after, '');
}

export function releaseTitle(document: Document, owner: object): void {
  for (const part of PARTS) claimTitle(document, owner, part, '');
}
