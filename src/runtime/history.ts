// What forms have left behind in the entries of a tab's history. It is kept in session storage, so it ends with the tab.
import { isState, type State } from '../model/state.js';
import { dataOf, isData, isText } from '../tree/data.js';

const KEY_PREFIX = 'formique-history:';
const MOST_MEMORIES = 30;

export interface Memory {
  readonly entry: string;
  /** Tells the form from the others on its page, and its record from other records. */
  readonly place: string;
  /** The name by which `clearDraft()` on another page knows the form. */
  readonly form: string;
  /** Tells the document that wrote it from a later one. */
  readonly page: number;
  readonly saved: number;
  /** There is none for answers that were sent or cleared, which the browser must not bring back either. */
  readonly state?: State | undefined;
  /** Back or Forward has led to its entry, within one document. */
  readonly isDue?: boolean;
}

function isMemory(value: unknown): value is Memory {
  if (!isData(value) || ![value.entry, value.place, value.form].every(isText)) return false;
  return (
    typeof value.page === 'number' &&
    typeof value.saved === 'number' &&
    (value.state === undefined || isState(value.state))
  );
}

/** Older browsers lack the Navigation API, and there an element with this id may stand in its place. */
export function navigationOf(window: Window): Navigation | undefined {
  return window.navigation?.currentEntry ? window.navigation : undefined;
}

function entryKey(window: Window): string | undefined {
  return navigationOf(window)?.currentEntry?.key;
}

/** Names the current entry, without the help of `history.state`, which belongs to the page's router. */
export function currentEntry(window: Window): string {
  const { pathname, search } = window.location;
  return `${entryKey(window) ?? window.document.referrer} ${pathname}${search}`;
}

/** Each has a key of its own, since a page in Firefox's cache sees storage as it was, and must not write that back. */
function keyOf({ entry, place }: Memory): string {
  return `${KEY_PREFIX}${place} ${entry}`;
}

/** Storage that is corrupt, full or blocked is as good as empty. Back then restores only what the browser does. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** The newest comes first. */
export function readMemories(window: Window): Memory[] {
  const keys = attempt(() => Object.keys(window.sessionStorage)) ?? [];
  return keys
    .filter((key) => key.startsWith(KEY_PREFIX))
    .map((key) => attempt((): unknown => JSON.parse(window.sessionStorage.getItem(key) ?? '')))
    .filter(isMemory)
    .sort((a, b) => b.saved - a.saved);
}

export function dropMemory(window: Window, memory: Memory): void {
  attempt(() => window.sessionStorage.removeItem(keyOf(memory)));
}

export function saveMemory(window: Window, memory: Memory): void {
  attempt(() => window.sessionStorage.setItem(keyOf(memory), JSON.stringify(memory)));
  for (const old of readMemories(window).slice(MOST_MEMORIES)) dropMemory(window, old);
}

/** Drops the answers of the memories that `picks` accepts. */
export function blankMemories(window: Window, picks: (memory: Memory) => boolean): void {
  for (const memory of readMemories(window).filter(picks)) {
    saveMemory(window, { ...memory, state: undefined });
    // The message puts the page that wrote it out of the back/forward cache.
    const channel = openChannel(window, memory);
    channel?.postMessage('');
    channel?.close();
  }
}

export function openChannel(
  window: Window,
  { page, place }: Pick<Memory, 'page' | 'place'>,
): BroadcastChannel | undefined {
  return 'BroadcastChannel' in window
    ? attempt(() => new BroadcastChannel(`${KEY_PREFIX}${place} ${page}`))
    : undefined;
}

function markDue(this: Window): void {
  const entry = currentEntry(this);
  for (const memory of readMemories(this)) {
    const isDue = memory.entry === entry;
    if (isDue !== !!memory.isDue) saveMemory(this, { ...memory, isDue });
  }
}

/** Without the Navigation API, only an event tells Back from a link. One listener serves the page, and holds no form. */
export function watchForReturn(window: Window): void {
  if (!entryKey(window)) window.addEventListener('popstate', markDue, true);
}

/** Whether the person has come back to a memory's entry, as against opening its address afresh or reloading it. */
export function isReturnTo(window: Window, { page, isDue }: Memory): boolean {
  const { performance } = window;
  const key = entryKey(window);
  if (page === performance.timeOrigin) return !!(key ?? isDue);
  const [arrival] = performance.getEntriesByType?.('navigation') ?? [];
  const hasMovedOn = !!key && key !== (window.navigation.activation?.entry.key ?? key);
  return !!isDue || hasMovedOn || dataOf(arrival).type === 'back_forward';
}
