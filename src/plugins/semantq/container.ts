/** Where a component's markup is, whenever it shows. */
export interface Place {
  readonly document: Document;
  readonly id: string;
}

/**
 * Tells of the element with this id, now or when it comes, and of each that takes over from it. Semantq runs `$onMount`
 * once for the whole page, and says nothing when an `@if` builds its content. Returns the function that stops it.
 */
export function followContainer({ document, id }: Place, onFound: (container: Element) => void): () => void {
  let last: Element | undefined;
  function look(): void {
    const found = !last?.isConnected && document.getElementById(id);
    if (!found) return;
    last = found;
    onFound(found);
  }
  look();
  const observer = document.defaultView && new document.defaultView.MutationObserver(look);
  observer?.observe(document, { childList: true, subtree: true });
  return () => observer?.disconnect();
}
