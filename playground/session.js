// What the page holds is kept in its history entry, so that a reload or Back loses nothing.
const LINK_PREFIX = '#form=';

export const linkedText = () =>
  location.hash.startsWith(LINK_PREFIX) ? new URLSearchParams(location.hash.slice(1)).get('form') : undefined;

export const recall = () => history.state;

/** A link leaves the address bar once it no longer carries what the editor holds. */
export function remember(session) {
  const address = linkedText() === session.text ? location.href : location.pathname + location.search;
  history.replaceState(session, '', address);
}

export function putLinkInAddress(text) {
  history.replaceState(history.state, '', LINK_PREFIX + encodeURIComponent(text));
}
