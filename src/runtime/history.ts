// What forms have left behind in the entries of a tab's history. It is kept in session storage, so it ends with the tab.
import { isState, type State } from '../model/state.js';
import { dataOf, isData, isList, isText } from '../tree/data.js';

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

/** A form has opened a step. */
export interface Turn {
  readonly form: string;
  readonly step: string;
}

/** What `settings.history` keeps in each entry that it adds. */
export interface StepMark {
  readonly url: string;
  /** Names the page's own entry, which the added ones follow. With the Navigation API it is that entry's key. */
  readonly base: string;
  /** One for each entry since the base, with this entry's last. */
  readonly turns: readonly Turn[];
}

function isTurn(value: unknown): value is Turn {
  return isData(value) && isText(value.form) && isText(value.step);
}

/** A router may replace the whole state of an entry, as htmx 2 does on leaving it. The entry keeps its key. */
const marksByKey = new Map<string | undefined, StepMark>();

export function rememberMark(window: Window, mark: StepMark): void {
  const key = entryKey(window);
  if (key && mark.turns.length) marksByKey.set(key, mark);
}

/** A router may have copied the mark into an entry of its own, which then has another address. */
export function markOf(window: Window): StepMark | undefined {
  const { history, location } = window;
  const { url, base, turns } = dataOf(dataOf(history.state).formique ?? marksByKey.get(entryKey(window)));
  if (url !== location.href || !isText(base) || !isList(turns) || !turns.every(isTurn)) return undefined;
  return { url, base, turns };
}

function entryKey(window: Window): string | undefined {
  return navigationOf(window)?.currentEntry?.key;
}

/** Names the current entry without writing to it, since it may be a router's. A page's steps count as one entry. */
export function currentEntry(window: Window): string {
  const { pathname, search } = window.location;
  const key = navigationOf(window) && (markOf(window)?.base ?? entryKey(window));
  return `${key ?? window.document.referrer} ${pathname}${search}`;
}

/** Each has a key of its own, since a page in Firefox's cache sees storage as it was, and must not write that back. */
function keyOf({ entry, place }: Memory): string {
  return `${KEY_PREFIX}${place} ${entry}`;
}

/** Storage that is corrupt, full or blocked is as good as empty. Back then restores only what the browser does. */
export function attempt<T>(action: () => T): T | undefined {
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
