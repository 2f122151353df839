import type { Field } from '../../fields/field.js';
import type { MountedForm } from '../../runtime/mounted-form.js';
import type { Option } from '../../tree/node.js';
import { filterOptions } from './filter.js';

const REMOTE_PAUSE_MS = 200;

/** One look for the options that suit a text. A list that is here answers at once, and any other through `onLateEnd`. */
export class Search {
  #results: readonly Option[] | undefined;
  #hasFailed = false;
  #cancelPause: (() => void) | undefined;
  readonly #controller = new AbortController();

  constructor(
    readonly query: string,
    readonly field: Field,
    readonly mounted: MountedForm,
    readonly onLateEnd: () => void,
  ) {
    const { search, pending } = field.props;
    if (search || pending === 'loading')
      this.#cancelPause = mounted.lifetime.later(() => this.hurry(), REMOTE_PAUSE_MS);
    else this.#filter();
  }

  /** There are none until it has ended. */
  get results(): readonly Option[] | undefined {
    return this.#results;
  }

  get hasFailed(): boolean {
    return this.#hasFailed;
  }

  /** Asks now, without waiting for typing to pause. */
  hurry(): void {
    if (!this.#cancelPause) return;
    this.#cancelPause();
    this.#cancelPause = undefined;
    void this.#ask();
  }

  cancel(): void {
    this.#cancelPause?.();
    if (!this.#results) this.#controller.abort();
  }

  #filter(): void {
    const { options = [], pending } = this.field.props;
    this.#hasFailed = pending === 'failed';
    this.#results = pending ? [] : filterOptions(options, this.query);
  }

  async #ask(): Promise<void> {
    const { props } = this.field;
    const { signal } = this.#controller;
    // Only the first reply of a source tells whether it is remote.
    while (props.pending === 'loading' && !props.search) {
      const loading = this.mounted.model.evaluator?.pending();
      if (!loading) break;
      await loading;
      if (signal.aborted) return;
    }
    try {
      if (props.search) this.#results = await props.search(this.query, signal);
      else this.#filter();
    } catch {
      this.#hasFailed = true;
      this.#results = [];
    }
    if (!signal.aborted) this.onLateEnd();
  }
}
