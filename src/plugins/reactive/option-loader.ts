import { findOption } from '../../fields/decoders.js';
import { BLANK, type Field, type Raw } from '../../model/field.js';
import { toRaw } from '../../model/load.js';
import type { Model } from '../../model/model.js';
import { readOptions } from '../../schema/options.js';
import { type Data, isList, isPromise } from '../../tree/data.js';
import { reasonOf } from '../../tree/error.js';
import type { Option } from '../../tree/node.js';

/** Calls a field's source of options with these extra members in its context. */
export type Ask = (request: Data) => unknown;

/** Each answer to a remote list costs one request, so a post may not have any number of them. */
const MAX_REMOTE_ANSWERS = 100;

/** Keeps the options of a model's fields in step with their sources. */
export class OptionLoader {
  /** The options that took a request, by path, to travel in the state so that `toHTML` needs none. */
  readonly fetched = new Map<Field, boolean>();
  readonly #loads = new Map<Field, { controller: AbortController; done: Promise<unknown> }>();
  /** A whole post was loaded: a missing answer is blank, and one that is not on offer is an error. */
  isPost = false;
  /** The field whose answer is being fitted to a new list. Computing that answer again would undo it, without end. */
  fitting: Field | undefined;

  constructor(
    readonly model: Model,
    readonly onArrival: (field: Field) => void,
  ) {}

  pending(): Promise<unknown> | undefined {
    return this.#loads.size ? Promise.all([...this.#loads.values()].map(({ done }) => done)) : undefined;
  }

  loading(): Field[] {
    return [...this.#loads.keys()];
  }

  cancel(field: Field): void {
    this.#loads.get(field)?.controller.abort();
    this.#loads.delete(field);
  }

  /** `ask` is tracked, so a change to what it reads loads again. `askAside` is not. */
  load(field: Field, ask: Ask, askAside: Ask): void {
    this.cancel(field);
    const controller = new AbortController();
    const { signal } = controller;
    const isSearchable = !!field.node.config?.searchable;
    // A source that looks at `query` or `value` filters by itself, and so never gives the whole list.
    let isRemote = false;
    const request = (value: unknown): unknown =>
      ask({
        signal,
        get query() {
          isRemote = isSearchable;
          return '';
        },
        get value() {
          isRemote = isSearchable;
          return value;
        },
      });
    const [firstAnswer, ...otherAnswers] = isSearchable ? field.raw.slice(0, MAX_REMOTE_ANSWERS) : [];
    const replies = [request(firstAnswer)];
    if (isRemote) replies.push(...otherAnswers.map(request));
    const arrive = (lists: unknown[]): void => {
      field.props.search = isRemote
        ? async (query, signal) => this.#read(field, [await askAside({ query, signal })])
        : undefined;
      this.offer(field, this.#read(field, lists));
    };
    if (!replies.some(isPromise)) return arrive(replies);

    this.hold(field, 'loading');
    const ifCurrent =
      <T>(action: (result: T) => void) =>
      (result: T): void => {
        if (signal.aborted) return;
        this.#loads.delete(field);
        action(result);
        this.onArrival(field);
      };
    const finished = Promise.all(replies)
      .then(
        ifCurrent((lists) => {
          arrive(lists);
          this.fetched.set(field, isRemote);
        }),
      )
      .catch(ifCurrent((error) => this.fail(field, error)));
    // A source that ignores its signal may never answer.
    const aborted = new Promise((resolve) => signal.addEventListener('abort', resolve));
    this.#loads.set(field, { controller, done: Promise.race([finished, aborted]) });
  }

  fail(field: Field, error: unknown): void {
    const { place } = field.node;
    this.model.definition.warn(
      'options-failed',
      place,
      `The options of "${place}" could not be loaded: ${reasonOf(error)}`,
    );
    this.hold(field, 'failed');
  }

  /** Until there is a list to check it against, the answer stays, as the only option. */
  hold(field: Field, pending: 'loading' | 'failed'): void {
    const { props } = field;
    this.fetched.delete(field);
    props.options = (field.raw as string[]).map(
      (text) => findOption(props.options, text) ?? { value: text, text, label: text },
    );
    props.pending = pending;
    this.model.touch(field);
  }

  offer(field: Field, options: readonly Option[]): void {
    const { props } = field;
    props.options = options;
    props.pending = undefined;
    if (!props.search) {
      this.fitting = field;
      this.model.answer(field, this.#answerAmong(options, field));
      this.fitting = undefined;
    }
    this.model.touch(field);
    this.model.rewrite(field);
  }

  #answerAmong(options: readonly Option[], field: Field): Raw {
    const { node, props, raw, edited, type } = field;
    // From the result and not from the answer, so that it comes back with a list that has it.
    if (node.dynamic?.value && !edited)
      return (toRaw(field, props.value) ?? BLANK).filter((text) => findOption(options, text));
    if (this.isPost) return raw;
    const kept = raw.filter((text) => findOption(options, text)?.disabled === false);
    if (edited || kept.length) return kept;
    const selected = options.filter((option) => option.selected).map(({ text }) => text);
    return type.shape === 'choice' ? selected.slice(0, 1) : selected;
  }

  #read(field: Field, lists: readonly unknown[]): Option[] {
    const { place } = field.node;
    const report = (problem: string): void => {
      if (lists.length === 1) this.model.definition.warn('option-failed', place, `Field "${place}" ${problem}`);
    };
    if (lists.some((list) => list && !isList(list))) throw new TypeError('the reply is not an array');
    return readOptions(
      lists.flatMap((list) => (isList(list) ? list : [])),
      report,
    );
  }
}
