import { findOption } from '../../fields/decoders.js';
import type { Field } from '../../model/field.js';
import type { Live } from '../../runtime/live.js';
import type { Option } from '../../tree/node.js';
import { filterOptions, simplify } from './filter.js';

const MAX_SHOWN = 100;
const REMOTE_PAUSE_MS = 200;

export function labelOfAnswer({ props }: Field, text: unknown): string {
  return findOption(props.options, text)?.label ?? (text as string | undefined) ?? '';
}

/** The state of one searchable select. */
export class Combobox {
  /** What has been typed since the last choice. */
  query: string | undefined;
  results: readonly Option[] = [];
  active = -1;
  /** Shown under the list: that it is loading, cut short or empty. */
  note = '';
  isOpen = false;
  #cancelSearch: (() => void) | undefined;

  constructor(
    readonly field: Field,
    readonly live: Live,
  ) {}

  get isMultiple(): boolean {
    return this.field.type.shape === 'choices';
  }

  get text(): string {
    return this.query ?? (this.isMultiple ? '' : labelOfAnswer(this.field, this.field.raw[0]));
  }

  open(query = this.query): void {
    const { props } = this.field;
    const { say } = this.live.model.definition;
    if (props.rules.readonly) return;
    this.#cancelSearch?.();
    this.query = query;
    this.isOpen = true;
    const { search } = props;
    if (!search) return this.#showResults(filterOptions(props.options ?? [], query ?? ''));
    this.#show([], say('optionsLoading'));
    const controller = new AbortController();
    const { signal } = controller;
    const cancelTimer = this.live.later(() => {
      search(query ?? '', signal).then(
        (options) => signal.aborted || this.#showResults(options),
        () => {
          if (signal.aborted) return;
          this.#show([], say('optionsFailed', {}, props));
          this.live.announce(this.note);
        },
      );
    }, REMOTE_PAUSE_MS);
    this.#cancelSearch = () => {
      cancelTimer();
      controller.abort();
    };
  }

  close(): void {
    this.#cancelSearch?.();
    this.isOpen = false;
    this.#show([], '');
  }

  moveActive(by: number): void {
    const count = this.results.length;
    if (count) this.active = (Math.max(this.active, by > 0 ? -1 : 0) + by + count) % count;
    this.live.model.touch(this.field);
  }

  choose(option: Option): void {
    const { props, raw } = this.field;
    if (option.disabled) return;
    // A remote list is never here whole, so the chosen ones are remembered for their labels.
    if (props.search)
      props.options = [
        ...(props.options ?? []).filter(({ text }) => text !== option.text && raw.includes(text)),
        option,
      ];
    this.query = undefined;
    this.close();
    if (this.isMultiple && raw.includes(option.text)) this.unchoose(option.text);
    else this.#answer(this.isMultiple ? [...raw, option.text] : [option.text]);
  }

  unchoose(text: string): void {
    this.#answer(this.field.raw.filter((entry) => entry !== text));
  }

  /** Typed text that names an option chooses it. Other text becomes the answer, so that it gets an error and is not lost. */
  commit(): void {
    const { query, field, results } = this;
    const candidates = field.props.search ? results : filterOptions(field.props.options ?? [], query ?? '');
    const match = query && candidates.find(({ label, disabled }) => !disabled && simplify(label) === simplify(query));
    if (match && !(this.isMultiple && field.raw.includes(match.text))) return this.choose(match);
    this.close();
    this.query = undefined;
    if (query === undefined || match) return;
    this.#answer([...(this.isMultiple ? field.raw : []), ...(query.trim() ? [query] : [])]);
  }

  #answer(raw: Field['raw']): void {
    if (this.live.model.answer(this.field, raw)) this.field.edited = true;
  }

  #showResults(options: readonly Option[]): void {
    const { say } = this.live.model.definition;
    const count = options.length;
    this.#show(
      options.slice(0, MAX_SHOWN),
      count > MAX_SHOWN ? say('searchMore', { shown: MAX_SHOWN, count }) : count ? '' : say('searchNone'),
    );
    this.live.announce(this.note || say('searchResults', { count }));
  }

  #show(results: readonly Option[], note: string): void {
    this.results = results;
    this.note = note;
    this.active = -1;
    this.live.model.touch(this.field);
  }
}
