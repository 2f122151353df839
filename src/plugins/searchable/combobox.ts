import { optionLabel } from '../../fields/choices.js';
import { type Field, textOf } from '../../fields/field.js';
import type { MountedForm } from '../../runtime/mounted-form.js';
import { sameItems } from '../../tree/data.js';
import type { Option, Props, Raw } from '../../tree/node.js';
import { filterOptions, simplify } from './filter.js';

const MAX_SHOWN = 100;
const REMOTE_PAUSE_MS = 200;

/** What shows under the text box. */
export interface Popup {
  readonly results: readonly Option[];
  /** The index of the result that the arrow keys are on, or -1. */
  readonly active: number;
  /** It says that the list is loading, cut short or empty. */
  readonly note: string;
}

export const NO_POPUP: Popup = { results: [], active: -1, note: '' };

export function isMultiple(field: Field): boolean {
  return field.type.shape === 'choices';
}

/** What the text box shows while nobody types in it. */
export function restingText(field: Field): string {
  return isMultiple(field) || !field.raw.length ? '' : optionLabel(field.props, textOf(field));
}

/** The state of one searchable select. */
export class Combobox {
  /** What has been typed since the last choice. */
  #query: string | undefined;
  #popup = NO_POPUP;
  #isOpen = false;
  #cancelSearch: (() => void) | undefined;

  constructor(
    readonly field: Field,
    readonly mounted: MountedForm,
  ) {}

  get popup(): Popup {
    return this.#popup;
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  get hasQuery(): boolean {
    return this.#query !== undefined;
  }

  get text(): string {
    return this.#query ?? restingText(this.field);
  }

  /** Notes what is typed, or that nothing is, without a search. */
  setQuery(query: string | undefined): void {
    this.#query = query;
  }

  open(query = this.#query): void {
    const { rules, search, options = [] } = this.field.props;
    if (rules.readonly) return;
    this.#cancelSearch?.();
    this.#query = query;
    this.#isOpen = true;
    if (search) this.#searchSoon(search, query ?? '');
    else this.#showResults(filterOptions(options, query ?? ''));
  }

  close(): void {
    this.#cancelSearch?.();
    this.#isOpen = false;
    this.#show(NO_POPUP);
  }

  /** It wraps around. With no result active, down goes to the first and up to the last. */
  moveActive(by: 1 | -1): void {
    const { results, active } = this.#popup;
    const from = active < 0 && by < 0 ? 0 : active;
    if (results.length) this.#show({ ...this.#popup, active: (from + by + results.length) % results.length });
  }

  choose(option: Option): void {
    const { props, raw } = this.field;
    if (option.disabled) return;
    props.keepOption?.(option);
    this.#query = undefined;
    this.close();
    if (!isMultiple(this.field)) this.#answer([option.text]);
    else if (raw.includes(option.text)) this.unchoose(option.text);
    else this.#answer([...raw, option.text]);
  }

  unchoose(text: string): void {
    this.#answer(this.field.raw.filter((entry) => entry !== text));
  }

  /** Typed text that names an option chooses it. Other text becomes the answer, so that it gets an error and is not lost. */
  commit(): void {
    const { field } = this;
    const query = this.#query;
    const match = query ? this.#optionNamed(query) : undefined;
    const isChosenAlready = match && isMultiple(field) && field.raw.includes(match.text);
    if (match && !isChosenAlready) return this.choose(match);
    this.close();
    this.#query = undefined;
    if (query === undefined || match) return;
    const kept = isMultiple(field) ? field.raw : [];
    this.#answer(query.trim() ? [...kept, query] : kept);
  }

  #optionNamed(query: string): Option | undefined {
    const { search, options = [] } = this.field.props;
    const candidates = search ? this.#popup.results : filterOptions(options, query);
    return candidates.find(({ label, disabled }) => !disabled && simplify(label) === simplify(query));
  }

  /** A remote list is asked when typing pauses. */
  #searchSoon(search: NonNullable<Props['search']>, query: string): void {
    const { mounted, field } = this;
    const { say } = mounted.model.form;
    const controller = new AbortController();
    const { signal } = controller;
    const onResults = (options: readonly Option[]): void => {
      if (!signal.aborted) this.#showResults(options);
    };
    const onFailure = (): void => {
      if (signal.aborted) return;
      this.#show({ ...NO_POPUP, note: say('optionsFailed', {}, field.props) });
      mounted.announce(this.#popup.note);
    };
    this.#show({ ...NO_POPUP, note: say('optionsLoading') });
    const cancelTimer = mounted.lifetime.later(() => {
      search(query, signal).then(onResults, onFailure);
    }, REMOTE_PAUSE_MS);
    this.#cancelSearch = () => {
      cancelTimer();
      controller.abort();
    };
  }

  #answer(raw: Raw): void {
    if (!sameItems(raw, this.field.raw)) this.mounted.model.give(this.field, raw);
  }

  #showResults(options: readonly Option[]): void {
    const { say } = this.mounted.model.form;
    const count = options.length;
    let note = '';
    if (count > MAX_SHOWN) note = say('searchMore', { shown: MAX_SHOWN, count });
    else if (!count) note = say('searchNone');
    this.#show({ results: options.slice(0, MAX_SHOWN), active: -1, note });
    this.mounted.announce(note || say('searchResults', { count }));
  }

  #show(popup: Popup): void {
    this.#popup = popup;
    this.mounted.model.redraw(this.field);
  }
}

/** The comboboxes that a person has used, by their fields. */
export type Comboboxes = Map<Field, Combobox>;

export function closeAll(boxes: Comboboxes): void {
  for (const box of boxes.values()) box.close();
  boxes.clear();
}
