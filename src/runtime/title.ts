/** What a form puts before the page's title, in this order. */
const PARTS = ['errors', 'progress'] as const;

export type TitlePart = (typeof PARTS)[number];

type Claim = Partial<Record<TitlePart, string>>;

/** The forms on one page share its title. */
class Title {
  readonly claims = new Map<object, Claim>();
  /** The claims of the forms that are out of the page for now. */
  readonly setAside = new WeakMap<object, Claim>();
  /** Each prefix that the title has had. A host's cache may bring any of them back. */
  readonly past = new Set<string>();
  #prefix = '';

  constructor(readonly document: Document) {}

  set(owner: object, claim: Claim): void {
    const { claims, document } = this;
    if (Object.values(claim).some(Boolean)) claims.set(owner, claim);
    else claims.delete(owner);
    const before = this.#prefix;
    const texts = PARTS.flatMap((part) => [...claims.values()].map((each) => each[part]));
    // Two forms with errors say "Error:" once, and it stays until both are mended.
    const after = [...new Set(texts)].join('');
    this.#prefix = after;
    this.past.add(after);
    // A title loses its trailing space. A router may have replaced it, and a server may have put the same words there.
    const title = `${document.title} `;
    if (after !== before || !title.includes(after))
      document.title = after + title.replace(before, '').replace(after, '');
  }
}

const titles = new WeakMap<Document, Title>();

function titleOf(document: Document): Title {
  const title = titles.get(document) ?? new Title(document);
  titles.set(document, title);
  return title;
}

export function claimTitle(document: Document, owner: object, part: TitlePart, text: string): void {
  const title = titleOf(document);
  const aside = title.setAside.get(owner);
  if (aside) aside[part] = text;
  else title.set(owner, { ...title.claims.get(owner), [part]: text });
}

export function releaseTitle(document: Document, owner: object): void {
  const title = titleOf(document);
  if (!title.setAside.has(owner)) title.setAside.set(owner, title.claims.get(owner) ?? {});
  title.set(owner, {});
}

/** Gives a form that is back in the page the claim that it had. */
export function reclaimTitle(document: Document, owner: object): void {
  const title = titleOf(document);
  title.set(owner, title.setAside.get(owner) ?? {});
  title.setAside.delete(owner);
}

/** Puts the prefix back, if something has replaced the title. */
export function refreshTitle(document: Document): void {
  titleOf(document).set({}, {});
}

/** A page that comes from a host's cache has the title of the moment at which it was left. */
export function dropCachedPrefix(document: Document): void {
  const title = `${document.title} `;
  const lengths = [...titleOf(document).past].filter((prefix) => title.startsWith(prefix)).map(({ length }) => length);
  document.title = title.slice(Math.max(0, ...lengths));
}
