import type { Field } from '../../fields/field.js';
import type { MountedForm } from '../../runtime/mounted-form.js';
import type { Option } from '../../tree/node.js';
import { giveOption, giveText, isMultiple, optionMeant, restingText } from './answers.js';
import { Search } from './search.js';

const MAX_SHOWN = 100;

/** What shows under the text box. */
export interface Popup {
  readonly results: readonly Option[];
  /** The index of the result that the arrow keys are on, or -1. */
  readonly active: number;
  /** It says that the list is loading, cut short or empty. */
  readonly note: string;
}

export const NO_POPUP: Popup = { results: [], active: -1, note: '' };

type Act = 'enter' | 'leave';

/** What a person is in the middle of, for the box that takes over after `update`. */
export interface Unfinished {
  readonly query: string | undefined;
  readonly isOpen: boolean;
  readonly active: number;
  readonly acts: readonly Act[];
}

export const AT_REST: Unfinished = { query: undefined, isOpen: false, active: -1, acts: [] };

/** The state of one searchable select. */
export class Combobox {
  /** What has been typed since the last choice. */
  #query: string | undefined;
  #search: Search | undefined;
  #popup = NO_POPUP;
  /** An arrow key that came while the list was loading. */
  #earlyMove: 1 | -1 | undefined;
  /** What the person has done with the typed text. It takes effect when the search for that text has ended. */
  readonly #acts = new Set<Act>();
  #wait: { readonly promise: Promise<void>; readonly end: () => void } | undefined;

  constructor(
    readonly field: Field,
    readonly mounted: MountedForm,
    readonly onNewAnswer: () => void,
  ) {}

  get popup(): Popup {
    return this.#popup;
  }

  get isOpen(): boolean {
    return this.#popup !== NO_POPUP;
  }

  get hasQuery(): boolean {
    return this.#query !== undefined;
  }

  get text(): string {
    return this.#query ?? restingText(this.field);
  }

  /** It is set while the answer depends on a reply, and so cannot be checked. */
  get pending(): Promise<void> | undefined {
    return this.#wait?.promise;
  }

  get unfinished(): Unfinished {
    return { query: this.#query, isOpen: this.isOpen, active: this.#popup.active, acts: [...this.#acts] };
  }

  resume({ query, isOpen, active, acts }: Unfinished): void {
    this.#query = query;
    this.#show(NO_POPUP);
    if (isOpen) this.open();
    if (this.#popup.results[active]) this.#show({ ...this.#popup, active });
    for (const act of acts) this.commit(act);
  }

  /** Notes what is typed, without a search. */
  setQuery(query: string): void {
    if (query !== this.#query) this.#acts.clear();
    this.#query = query;
  }

  open(): void {
    if (this.field.props.rules.readonly) return;
    this.#earlyMove = undefined;
    this.#showResults(this.#startSearch());
  }

  close(): void {
    // The reply about typed text is still needed when the person leaves.
    if (!this.hasQuery) this.#search?.cancel();
    this.#show(NO_POPUP);
  }

  /** Closes the list and goes back to showing the answer. */
  dropQuery(): void {
    this.#query = undefined;
    this.close();
    this.#search = undefined;
    this.#endWait();
  }

  /** It wraps around. With no result active, down goes to the first and up to the last. */
  moveActive(by: 1 | -1): void {
    const { results, active } = this.#popup;
    const from = active < 0 && by < 0 ? 0 : active;
    if (results.length) this.#show({ ...this.#popup, active: (from + by + results.length) % results.length });
    else this.#earlyMove = by;
  }

  clearActive(): void {
    if (this.#popup.active >= 0) this.#show({ ...this.#popup, active: -1 });
  }

  choose(option: Option): void {
    if (option.disabled) return;
    this.dropQuery();
    this.#changeAnswer(() => giveOption(this.mounted.model, this.field, option));
  }

  /** Chooses an option, or takes it out of several that are chosen. */
  toggle(option: Option): void {
    if (!isMultiple(this.field) || !this.field.raw.includes(option.text)) return this.choose(option);
    this.dropQuery();
    this.unchoose(option.text);
  }

  unchoose(text: string): void {
    const others = this.field.raw.filter((entry) => entry !== text);
    this.#changeAnswer(() => this.mounted.model.give(this.field, others));
  }

  /** Both acts choose the option that the text names. Enter also takes an only result, and leaving keeps other text. */
  commit(act: Act): void {
    const query = this.#query;
    this.close();
    if (query === undefined) return;
    if (!query.trim()) return this.keepText();
    this.#acts.add(act);
    const search = this.#search?.query === query && !this.#search.hasFailed ? this.#search : this.#startSearch();
    if (search.results) return this.#conclude(query, search.results);
    search.hurry();
    if (this.#wait) return;
    let end = (): void => {};
    const promise = new Promise<void>((resolve) => (end = resolve));
    this.#wait = { promise, end };
  }

  /** Makes the typed text the answer as it stands. */
  keepText(): void {
    const query = this.#query;
    if (query === undefined) return;
    this.dropQuery();
    this.#changeAnswer(() => giveText(this.mounted.model, this.field, query));
  }

  #conclude(query: string, results: readonly Option[]): void {
    const available = results.filter(({ disabled }) => !disabled);
    const only = this.#acts.has('enter') && available.length === 1 ? available[0] : undefined;
    const option = optionMeant(this.field, results, query) ?? only;
    if (option && !option.disabled) this.choose(option);
    else if (this.#acts.has('leave')) this.keepText();
    else this.#endWait();
  }

  #endWait(): void {
    this.#acts.clear();
    this.#wait?.end();
    this.#wait = undefined;
  }

  #startSearch(): Search {
    this.#search?.cancel();
    const search = new Search(this.#query ?? '', this.field, this.mounted, () => {
      if (this.isOpen) this.#showResults(search);
      if (this.#acts.size) this.#conclude(search.query, search.results ?? []);
    });
    this.#search = search;
    return search;
  }

  #changeAnswer(change: () => void): void {
    const before = this.field.raw;
    change();
    this.mounted.flush();
    if (this.field.raw !== before) this.onNewAnswer();
  }

  #showResults({ results, hasFailed }: Search): void {
    const { say } = this.mounted.model.form;
    if (!results) return this.#show({ ...NO_POPUP, note: say('optionsLoading') });
    const count = results.length;
    let note = '';
    if (hasFailed) note = say('optionsFailed', {}, this.field.props);
    else if (count > MAX_SHOWN) note = say('searchMore', { shown: MAX_SHOWN, count });
    else if (!count) note = say('searchNone');
    this.#show({ results: results.slice(0, MAX_SHOWN), active: -1, note });
    if (this.#earlyMove) this.moveActive(this.#earlyMove);
    this.mounted.announce(note || say('searchResults', { count }));
  }

  #show(popup: Popup): void {
    this.#popup = popup;
    this.mounted.model.redraw(this.field);
  }
}

/** The comboboxes that a person has used, by their fields. */
export class Comboboxes extends Map<Field, Combobox> {
  /** A box needs its mount, so what it inherits waits here until then. */
  readonly inherited = new Map<Field, Unfinished>();
}

export function closeAll(boxes: Comboboxes): void {
  for (const box of boxes.values()) box.dropQuery();
  boxes.clear();
}
