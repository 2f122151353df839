import type { Data } from '../../tree/data.js';

/** Calls a field's source of options, with these members in its second argument. */
export type Ask = (context: Data) => unknown;

export interface Reply {
  /** The options, or a promise of them. */
  readonly options: unknown;
  /** Whether the source has looked at `query` or `value` so far. An async one may do that only later. */
  readonly hasFiltered: () => boolean;
}

/**
 * Asks a source for its options before anyone has searched. A source that looks at `query` or `value` filters by
 * itself, and so never gives the whole list. Watching those two is the only way to tell, and all the watching is here.
 */
export function requestOptions(ask: Ask, signal: AbortSignal, value: unknown): Reply {
  let hasFiltered = false;
  const options = ask({
    signal,
    get query() {
      hasFiltered = true;
      return '';
    },
    get value() {
      hasFiltered = true;
      return value;
    },
  });
  return { options, hasFiltered: () => hasFiltered };
}
