// The stored format is a promise to users: docs/saving.md describes it, and a test keeps version 1 readable.
import type { Base } from '../../model/baseline.js';
import { isAnswer } from '../../model/open-state.js';
import { isState, type State } from '../../model/state.js';
import { toNumber } from '../../rules/settings.js';
import { type Data, dataOf, isList, isText, listOf } from '../../tree/data.js';
import { type Mark, TabMarks } from './tab-marks.js';

const FORMAT_VERSION = 1;
const WEEK_MS = 7 * 86_400_000;
const MAX_DRAFTS = 20;

export interface PersistOptions {
  /** The default is `params.id`. */
  readonly key?: string;
  readonly storage?: 'session' | 'local' | Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;
  /** How long a draft is kept, in milliseconds. The default is a week. */
  readonly expires?: number;
}

export type StorageWindow = Pick<Window, 'localStorage' | 'sessionStorage'>;

/** What a draft says of the last time that its answers were submitted, if they were. */
export interface Submitted {
  /** The base of a page that begins from those answers, as one does after a save. */
  readonly next?: unknown;
  /** Nothing has changed since. */
  readonly submitted?: unknown;
}

export interface Draft extends State, Submitted {
  readonly saved: number;
  readonly base: Base;
  /** In storage that tabs share: the draft's own id, and those of the other tabs' drafts that it went on from. */
  readonly id?: unknown;
  readonly from?: unknown;
  /** Someone has started again from it, so it is offered only to the tab that wrote it. */
  readonly dismissed?: unknown;
}

function idOf({ id, saved }: Draft): string {
  return isText(id) ? id : String(saved);
}

export function isBase(value: unknown): value is Base {
  return isList(value) && value.every(isList);
}

function isDraft(value: unknown): value is Draft {
  return isState(value) && typeof value.saved === 'number' && isBase(value.base);
}

/** One damaged answer must not cost the others. */
function withoutDamage(stored: unknown): unknown {
  const { answers, slots } = dataOf(stored);
  return isList(answers) ? { ...dataOf(stored), answers: answers.filter(isAnswer), slots: dataOf(slots) } : stored;
}

/** Paths that only one side has belong to a changed schema, and say nothing about the record. */
function isSameRecord(a: Base, b: Base): boolean {
  const hashes = new Map(a);
  return [...new Map(b)].every(([path, hash]) => (hashes.get(path) ?? hash) === hash);
}

/** A draft goes on from the answers that it began from, and from those that it was last submitted with. */
export function goesOnFrom({ base, next }: Draft, start: Base): boolean {
  return isSameRecord(base, start) || (isBase(next) && isSameRecord(next, start));
}

/** The drafts of one form. Storage that is corrupt, full or blocked is as good as empty. */
export class Store {
  readonly #isShared: boolean;
  readonly #tab: TabMarks;

  constructor(
    readonly key: string,
    readonly options: PersistOptions,
    readonly window: StorageWindow,
    readonly onTrouble: (error: unknown) => void,
  ) {
    this.#isShared = (options.storage ?? 'session') !== 'session';
    this.#tab = new TabMarks(`formique-tab:${key}`, this.#isShared ? window : undefined);
  }

  /** The drafts that have not expired, newest first. */
  read(): Draft[] {
    return this.#freshIn(this.#entry());
  }

  removeExpired(): void {
    const entry = this.#entry();
    const fresh = this.#freshIn(entry);
    if (entry.version === FORMAT_VERSION && fresh.length < listOf(entry.drafts).length) this.write(fresh);
  }

  /** The draft to go on with, of those that suit: the one that this tab knows, or else the newest. */
  open(suits: (draft: Draft) => boolean): Draft | undefined {
    const drafts = this.read().filter(suits);
    const marks = this.#tab.read();
    const draft = drafts.find((each) => marks[idOf(each)] === 'own') ?? drafts.find(({ dismissed }) => !dismissed);
    if (!draft) return undefined;
    const opened = [...listOf(draft.from).map(String), idOf(draft)].map((id): [string, Mark] => [id, 'opened']);
    this.#tab.write({ ...Object.fromEntries(opened), ...marks });
    return draft;
  }

  /** Replaces this tab's draft of one record. Returns whether that could be stored. */
  put(base: Base, state: State & Submitted): boolean {
    const drafts = this.#changeable();
    if (!drafts) return false;
    const markOf = this.#marksFor(base);
    const others = drafts.filter((draft) => markOf(draft) !== 'own');
    const saved = Date.now();
    if (!this.#isShared) return this.write([{ saved, base, ...state }, ...others]);
    // Each save has a new id, so a tab can tell whether a draft is still the one that it opened.
    const id = Math.random().toString(36).slice(2);
    const from = others.filter(markOf).map(idOf);
    if (!this.write([{ saved, base, ...state, id, from }, ...others])) return false;
    const stillStored = new Set(others.map(idOf));
    const marks = Object.entries(this.#tab.read()).filter(([known]) => stillStored.has(known));
    this.#tab.write({ ...Object.fromEntries(marks), [id]: 'own' });
    return true;
  }

  /** Deletes this tab's draft of one record, and those that it went on from. */
  remove(base: Base): void {
    const markOf = this.#marksFor(base);
    const drafts = this.#changeable();
    if (drafts) this.write(drafts.filter((draft) => !markOf(draft)));
  }

  /** As `remove`, but another tab may still be open on a draft that this one went on from. It stays for that tab alone. */
  dismiss(base: Base): void {
    if (this.options.storage !== 'local') return this.remove(base);
    const markOf = this.#marksFor(base);
    const others = this.#changeable()?.filter((draft) => markOf(draft) !== 'own');
    if (others) this.write(others.map((draft) => (markOf(draft) ? { ...draft, dismissed: true } : draft)));
  }

  /** Deletes the drafts of every record, except what another tab has written beside this one's. */
  clear(): void {
    const drafts = this.read();
    const marks = this.#tab.read();
    const known = this.#isShared ? drafts.filter((draft) => marks[idOf(draft)]) : [];
    const isBeside = (draft: Draft): boolean =>
      !known.includes(draft) && known.some(({ base }) => isSameRecord(base, draft.base));
    this.write(drafts.filter(isBeside));
  }

  write(drafts: readonly Draft[]): boolean {
    const entry = { version: FORMAT_VERSION, drafts: drafts.slice(0, MAX_DRAFTS) };
    try {
      if (drafts.length) this.#storage().setItem(this.key, JSON.stringify(entry));
      else this.#storage().removeItem(this.key);
      return true;
    } catch (error) {
      this.onTrouble(error);
      return false;
    }
  }

  /** What a newer release has stored is left alone. */
  #changeable(): Draft[] | undefined {
    const entry = this.#entry();
    return toNumber(entry.version) > FORMAT_VERSION ? undefined : this.#freshIn(entry);
  }

  /** Gives what this tab has to do with each draft of one record. In session storage, they are all its own. */
  #marksFor(base: Base): (draft: Draft) => unknown {
    const marks = this.#tab.read();
    return (draft) => goesOnFrom(draft, base) && (this.#isShared ? marks[idOf(draft)] : 'own');
  }

  #entry(): Data {
    try {
      return dataOf(JSON.parse(this.#storage().getItem(this.key) ?? 'null'));
    } catch {
      return {};
    }
  }

  #freshIn({ version, drafts }: Data): Draft[] {
    const lifespan = this.options.expires ?? WEEK_MS;
    const readable = version === FORMAT_VERSION ? listOf(drafts).map(withoutDamage).filter(isDraft) : [];
    return readable.filter(({ saved }) => Date.now() - saved < lifespan);
  }

  #storage(): Pick<Storage, 'getItem' | 'setItem' | 'removeItem'> {
    const { storage } = this.options;
    if (typeof storage === 'object') return storage;
    return storage === 'local' ? this.window.localStorage : this.window.sessionStorage;
  }
}
