// The stored format is a promise to users: docs/long-forms.md describes it, and a test keeps version 1 readable.
import type { State } from '../../model/model.js';
import { isState } from '../../model/state.js';
import { isData, isList } from '../../tree/data.js';
import type { PersistOptions } from '../../types/settings.js';

const FORMAT_VERSION = 1;
const WEEK_MS = 7 * 86_400_000;
const MAX_DRAFTS = 20;

/** A hash of each initial answer, by path. It tells which record a draft belongs to. */
export type Base = [path: string, hash: number][];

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
  /** The page's window. Before mounting, the global one stands in. */
  window: Pick<Window, 'localStorage' | 'sessionStorage'> = globalThis;
  #isFromNewerRelease = false;

  constructor(
    readonly key: string,
    readonly options: PersistOptions,
    readonly onTrouble: (error: unknown) => void,
  ) {}

  read(): Draft[] {
    try {
      const stored: unknown = JSON.parse(this.#storage().getItem(this.key) ?? 'null');
      this.#isFromNewerRelease = isData(stored) && Number(stored.version) > FORMAT_VERSION;
      const drafts = isData(stored) && stored.version === FORMAT_VERSION && isList(stored.drafts) ? stored.drafts : [];
      const fresh = drafts
        .filter(isDraft)
        .filter(({ saved }) => Date.now() - saved < (this.options.expires ?? WEEK_MS));
      if (fresh.length < drafts.length) this.write(fresh);
      return fresh;
    } catch {
      return [];
    }
  }

  /** Replaces the draft of one record, or with no state removes it. */
  put(base: Base, state?: State): boolean {
    const others = this.read().filter((draft) => !isSameRecord(draft.base, base));
    return !this.#isFromNewerRelease && this.write(state ? [{ saved: Date.now(), base, ...state }, ...others] : others);
  }

  write(drafts: readonly Draft[]): boolean {
    try {
      if (drafts.length)
        this.#storage().setItem(
          this.key,
          JSON.stringify({ version: FORMAT_VERSION, drafts: drafts.slice(0, MAX_DRAFTS) }),
        );
      else this.#storage().removeItem(this.key);
      return true;
    } catch (error) {
      this.onTrouble(error);
      return false;
    }
  }

  #storage(): Pick<Storage, 'getItem' | 'setItem' | 'removeItem'> {
    const { storage } = this.options;
    return typeof storage === 'object'
      ? storage
      : storage === 'local'
        ? this.window.localStorage
        : this.window.sessionStorage;
  }
}
