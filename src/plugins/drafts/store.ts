// The stored format is a promise to users: docs/long-forms.md describes it, and a test keeps version 1 readable.
import type { Base } from '../../model/baseline.js';
import { isState, type State } from '../../model/state.js';
import { toNumber } from '../../rules/settings.js';
import { type Data, dataOf, isList, listOf } from '../../tree/data.js';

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

export interface Draft extends State {
  readonly saved: number;
  readonly base: Base;
}

function isDraft(value: unknown): value is Draft {
  return isState(value) && typeof value.saved === 'number' && isList(value.base) && value.base.every(isList);
}

/** Paths that only one side has belong to a changed schema, and say nothing about the record. */
export function isSameRecord(a: Base, b: Base): boolean {
  const hashes = new Map(a);
  return [...new Map(b)].every(([path, hash]) => (hashes.get(path) ?? hash) === hash);
}

/** The drafts of one form. Storage that is corrupt, full or blocked is as good as empty. */
export class Store {
  constructor(
    readonly key: string,
    readonly options: PersistOptions,
    readonly window: StorageWindow,
    readonly onTrouble: (error: unknown) => void,
  ) {}

  /** The drafts that have not expired, newest first. */
  read(): Draft[] {
    return this.#freshIn(this.#entry());
  }

  removeExpired(): void {
    const entry = this.#entry();
    const fresh = this.#freshIn(entry);
    if (entry.version === FORMAT_VERSION && fresh.length < listOf(entry.drafts).length) this.write(fresh);
  }

  /** Replaces the draft of one record, or with no state removes it. Returns whether that could be stored. */
  put(base: Base, state?: State): boolean {
    const entry = this.#entry();
    // What a newer release has stored is left alone.
    if (toNumber(entry.version) > FORMAT_VERSION) return false;
    const others = this.#freshIn(entry).filter((draft) => !isSameRecord(draft.base, base));
    return this.write(state ? [{ saved: Date.now(), base, ...state }, ...others] : others);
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

  #entry(): Data {
    try {
      return dataOf(JSON.parse(this.#storage().getItem(this.key) ?? 'null'));
    } catch {
      return {};
    }
  }

  #freshIn({ version, drafts }: Data): Draft[] {
    const lifespan = this.options.expires ?? WEEK_MS;
    const readable = version === FORMAT_VERSION ? listOf(drafts).filter(isDraft) : [];
    return readable.filter(({ saved }) => Date.now() - saved < lifespan);
  }

  #storage(): Pick<Storage, 'getItem' | 'setItem' | 'removeItem'> {
    const { storage } = this.options;
    if (typeof storage === 'object') return storage;
    return storage === 'local' ? this.window.localStorage : this.window.sessionStorage;
  }
}
