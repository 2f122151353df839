// The entries that forms add to a tab's history. Each has the address and the state of the entry that it follows, so a
// router takes it for the same page. No entry that was there before is written to.
import { attempt, markOf, navigationOf, rememberMark, type StepMark, type Turn } from '../../runtime/history.js';
import type { Lifetime } from '../../runtime/lifetime.js';
import { dataOf, fingerprint, isData } from '../../tree/data.js';
import { keepRoutersStill } from './routers.js';

/** The forms of a page hear by this event that the person has moved among their entries. */
const MOVE_EVENT = 'formique:move';
/** A browser may drop a request to go back, and says nothing. */
const LONGEST_REWIND_MS = 2000;

export interface Move {
  readonly from: readonly Turn[];
  readonly to: readonly Turn[];
  /** A form asked for it, and not the person. */
  readonly isRewind: boolean;
}

/** One for each page, since its forms share one history, and a rewind may outlast the mount that asked for it. */
export class Entries {
  readonly #moves = new WeakMap<Event, Move>();
  #last: StepMark;
  /** The entry that Back or Forward has left. A router may hear of that first, and write to the one that was reached. */
  #departed: StepMark | undefined;
  #lastLength = 0;
  #rewind: { readonly to: number; readonly until: number } | undefined;

  constructor(readonly window: Window & typeof globalThis) {
    this.#last = this.#current;
  }

  get turns(): readonly Turn[] {
    return this.#current.turns;
  }

  /** An entry that no form has added is the base of those that will follow it. */
  get #current(): StepMark {
    const { window } = this;
    const describeState = (): string => String(fingerprint(attempt(() => JSON.stringify(window.history.state)) ?? ''));
    const base = navigationOf(window)?.currentEntry?.key;
    return markOf(window) ?? { url: window.location.href, base: base ?? describeState(), turns: [] };
  }

  listen(lifetime: Lifetime, onMove: (move: Move) => void): void {
    const { window } = this;
    this.#note();
    if (this.#rewind?.to === this.turns.length) this.#rewind = undefined;
    lifetime.listen(window, 'popstate', (event) => this.#arrive(event), 'capture');
    lifetime.listen(window, 'pageshow', () => this.#note());
    lifetime.listen(window, MOVE_EVENT, (event) => {
      const move = this.#moves.get(event);
      if (move) onMove(move);
    });
    lifetime.listen(navigationOf(window) ?? null, 'currententrychange', (event) => {
      if (dataOf(event).navigationType === 'traverse') this.#departed = this.#last;
      else this.#note();
    });
    keepRoutersStill(window, lifetime, (event) => this.#staysAmongOurs(event));
  }

  /** Leads to an entry that has these turns. If that takes a rewind, the forms hear of its end and ask again. */
  moveTo(wanted: readonly Turn[]): void {
    const { turns, window } = this;
    if (this.#rewind && window.performance.now() < this.#rewind.until) return;
    this.#rewind = undefined;
    const differs = ({ form, step }: Turn, index: number): boolean =>
      form !== wanted[index]?.form || step !== wanted[index].step;
    const kept = turns.findIndex(differs);
    if (kept < 0) return wanted.slice(turns.length).forEach((turn) => this.#push(turn));
    this.#rewind = { to: kept, until: window.performance.now() + LONGEST_REWIND_MS };
    window.history.go(kept - turns.length);
  }

  #push(turn: Turn): void {
    const { window } = this;
    const { url, base, turns } = this.#current;
    const state: unknown = window.history.state ?? {};
    // A router whose state is no object would miss it in an entry of ours.
    if (!isData(state)) return;
    // A sandboxed page may not add entries, and a browser refuses too many in a short time.
    attempt(() => {
      window.history.pushState({ ...state, formique: { url, base, turns: [...turns, turn] } }, '');
      navigationOf(window)?.updateCurrentEntry({ state: { formique: base } });
    });
    this.#note();
  }

  #note(): void {
    this.#last = this.#current;
    this.#lastLength = this.window.history.length;
    rememberMark(this.window, this.#last);
  }

  #staysAmongOurs({ navigationType, destination }: NavigateEvent): boolean {
    const { url, base } = this.#current;
    if (navigationType !== 'traverse' || !destination.sameDocument || destination.url !== url) return false;
    return destination.key === base || dataOf(destination.getState()).formique === base;
  }

  #arrive(event: PopStateEvent): void {
    const { window } = this;
    const from = this.#departed ?? this.#last;
    this.#departed = undefined;
    const to = this.#current;
    // Without the Navigation API, only the length tells that a router has moved on in the meantime.
    const hasBeenAway = !navigationOf(window) && window.history.length !== this.#lastLength;
    const isRewind = this.#rewind?.to === to.turns.length;
    this.#rewind = undefined;
    this.#note();
    if (hasBeenAway || from.url !== to.url || from.base !== to.base || from.turns.length === to.turns.length) return;
    event.stopImmediatePropagation();
    const news = new window.Event(MOVE_EVENT);
    this.#moves.set(news, { from: from.turns, to: to.turns, isRewind });
    window.dispatchEvent(news);
  }
}

const entriesByPage = new WeakMap<Window, Entries>();

export function entriesOf(window: Window & typeof globalThis): Entries {
  const entries = entriesByPage.get(window) ?? new Entries(window);
  entriesByPage.set(window, entries);
  return entries;
}
