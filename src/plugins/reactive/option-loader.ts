import { findOption } from '../../fields/choices.js';
import type { Field } from '../../fields/field.js';
import type { Model } from '../../model/model.js';
import { toRaw } from '../../model/raw.js';
import type { Origin } from '../../model/source.js';
import { readOptions } from '../../schema/options.js';
import { isData, isList, isPromise, isText, listOf } from '../../tree/data.js';
import { reasonOf } from '../../tree/error.js';
import { BLANK, type Option, type Props, type Raw } from '../../tree/node.js';
import { type Ask, type Reply, requestOptions } from './option-request.js';

export interface OptionSource {
  /** What this reads is tracked, so a change to it loads the options again. */
  readonly ask: Ask;
  /** This serves a person's search, which nothing depends on. */
  readonly askUntracked: Ask;
}

interface Load {
  readonly controller: AbortController;
  readonly done: Promise<unknown>;
}

/** Each answer to a remote list costs one request, so a post may not have any number of them. */
const MAX_REMOTE_ANSWERS = 100;

function isOption(value: unknown): value is Option {
  if (!isData(value) || !isText(value.text) || !isText(value.label)) return false;
  // A stored state may be damaged, and an object cannot be written into a page.
  const { group = '', hint = '', keywords = [], disabled = false } = value;
  return isText(group) && isText(hint) && listOf(keywords).every(isText) && typeof disabled === 'boolean';
}

/** A remote list is one that a person searches, and that its source filters. It is never here whole. */
function isRemote({ node }: Field, replies: readonly Reply[]): boolean {
  return !!node.searches && replies.some((reply) => reply.hasFiltered());
}

/** Keeps the options of a model's fields in step with their sources. */
export class OptionLoader {
  readonly #loads = new Map<Field, Load>();
  /** The fields whose present options took a request. */
  readonly #fetched = new Set<Field>();
  /** The fields whose lists are on their way, or have failed. */
  readonly #held = new Set<Field>();
  /** The options that came with a state, by path. They take the place of a request. */
  readonly #restored = new Map<unknown, { readonly options: readonly Option[]; readonly isRemote: boolean }>();
  #holdsPost = false;
  #fitting: Field | undefined;

  constructor(
    readonly model: Model,
    readonly onArrival: (field: Field) => void,
    /** The state of an unfinished list whose answer this field's options were worked out from, if there is one. */
    readonly awaited: (field: Field) => Props['pending'],
  ) {}

  /** An answer that is not on offer is dropped, but one from a post or from loaded values stays and is an error. */
  noteOrigin(origin: Origin): void {
    this.#holdsPost = origin === 'post';
  }

  /** Whether the field's answer is being fitted to a new list. Computing that answer again would undo it, without end. */
  isFitting(field: Field): boolean {
    return field === this.#fitting;
  }

  pending(): Promise<unknown> | undefined {
    return this.#loads.size ? Promise.all([...this.#loads.values()].map(({ done }) => done)) : undefined;
  }

  holdsOtherThan(field: Field): boolean {
    return this.#held.size > (this.#held.has(field) ? 1 : 0);
  }

  loading(): Field[] {
    return [...this.#loads.keys()];
  }

  cancel(field: Field): void {
    this.#loads.get(field)?.controller.abort();
    this.#loads.delete(field);
  }

  forget(field: Field): void {
    this.cancel(field);
    this.#held.delete(field);
    this.#fetched.delete(field);
  }

  /** Each entry is `[path, options, isRemote]`, which is part of the stored format of a state. */
  saveFetched(): unknown {
    return [...this.#fetched].map(({ path, props }) => [path, props.options, !!props.search]);
  }

  restoreFetched(saved: unknown): void {
    for (const [path, options, remote] of listOf(saved).filter(isList)) {
      this.#restored.set(path, { options: listOf(options).filter(isOption), isRemote: !!remote });
    }
  }

  /** Returns whether a state has brought the field's options. */
  offerRestored(field: Field): boolean {
    const restored = this.#restored.get(field.path);
    if (!restored) return false;
    const { options } = restored;
    this.#offer(field, options, restored.isRemote ? () => Promise.resolve(options) : undefined);
    this.#fetched.add(field);
    return true;
  }

  load(field: Field, source: OptionSource): void {
    this.cancel(field);
    const controller = new AbortController();
    const request = (value: unknown): Reply => requestOptions(source.ask, controller.signal, value);
    // A remote list is asked for the option of each answer, which gives that its label and checks it.
    const [firstAnswer, ...otherAnswers] = field.node.searches ? field.raw.slice(0, MAX_REMOTE_ANSWERS) : [];
    const replies = [request(firstAnswer)];
    if (isRemote(field, replies)) replies.push(...otherAnswers.map(request));
    const search: Props['search'] = async (query, signal) =>
      this.#read(field, [await source.askUntracked({ query, signal })]);
    const arrive = (lists: readonly unknown[]): void => {
      if (this.#holdIfProvisional(field)) return;
      this.#offer(field, this.#read(field, lists), isRemote(field, replies) ? search : undefined);
    };
    const lists = replies.map((reply) => reply.options);
    if (lists.some(isPromise)) this.#wait(field, controller, Promise.all(lists), arrive);
    else arrive(lists);
  }

  fail(field: Field, error: unknown): void {
    if (this.#holdIfProvisional(field)) return;
    const { place } = field.node;
    this.model.form.warn('options-failed', place, `The options of "${place}" could not be loaded: ${reasonOf(error)}`);
    this.hold(field, 'failed');
  }

  /** Until there is a list to check it against, the answer stays, as the only option. */
  hold(field: Field, pending: 'loading' | 'failed'): void {
    const { props, raw } = field;
    this.#fetched.delete(field);
    props.options = raw
      .filter(isText)
      .map((text) => findOption(props.options, text) ?? { value: text, text, label: text });
    props.pending = pending;
    this.#held.add(field);
    this.model.redraw(field);
  }

  /** A list that was worked out from an answer that may yet change must not decide which answers stay. */
  #holdIfProvisional(field: Field): boolean {
    const pending = this.awaited(field);
    if (pending) this.hold(field, pending);
    return !!pending;
  }

  #wait(
    field: Field,
    controller: AbortController,
    lists: Promise<unknown[]>,
    arrive: (lists: unknown[]) => void,
  ): void {
    const { signal } = controller;
    const ifStillWanted = (action: () => void): void => {
      // A list that has just arrived may have made this request out of date.
      if (!signal.aborted) this.model.settle();
      if (signal.aborted) return;
      this.#loads.delete(field);
      action();
      this.onArrival(field);
    };
    const onLists = (arrived: unknown[]): void =>
      ifStillWanted(() => {
        arrive(arrived);
        if (!field.props.pending) this.#fetched.add(field);
      });
    this.hold(field, 'loading');
    const finished = lists.then(onLists).catch((error: unknown) => ifStillWanted(() => this.fail(field, error)));
    // A source that ignores its signal may never answer.
    const aborted = new Promise((resolve) => signal.addEventListener('abort', resolve));
    this.#loads.set(field, { controller, done: Promise.race([finished, aborted]) });
  }

  /** With `search`, the options are only a part of the list, so the answer is not fitted to them. */
  #offer(field: Field, options: readonly Option[], search: Props['search']): void {
    const { props } = field;
    props.options = options;
    props.pending = undefined;
    this.#held.delete(field);
    props.search = search;
    props.keepOption = search && ((option) => this.#keep(field, option));
    if (!search) {
      this.#fitting = field;
      this.model.adjust(field, this.#answerAmong(options, field));
      this.#fitting = undefined;
    }
    this.model.redraw(field);
    // A select whose options are replaced forgets which one was chosen.
    this.model.observer?.refill(field);
  }

  /** Of a remote list, only the options that are chosen are kept. */
  #keep({ props, raw }: Field, option: Option): void {
    const stillChosen = props.options?.filter(({ text }) => text !== option.text && raw.includes(text)) ?? [];
    props.options = [...stillChosen, option];
  }

  #answerAmong(options: readonly Option[], field: Field): Raw {
    const { node, props, raw, isGiven, type } = field;
    if (node.dynamic?.value && !isGiven) {
      // An earlier list may have lacked the computed answer, and emptied the field. So this starts from the
      // expression's result, and the answer comes back when a list has it again.
      const computed = toRaw(field, props.value) ?? BLANK;
      return computed.filter((text) => findOption(options, text));
    }
    if (this.#holdsPost) return raw;
    const kept = raw.filter(
      (text) => findOption(options, text)?.disabled === false || this.model.unlisted.has(field, text),
    );
    if (isGiven || kept.length) return kept;
    const selected = options.filter((option) => option.selected).map(({ text }) => text);
    return type.shape === 'choice' ? selected.slice(0, 1) : selected;
  }

  #read(field: Field, lists: readonly unknown[]): Option[] {
    const { place } = field.node;
    const report = (problem: string): void => {
      // The replies for several answers may well repeat an option, which is no fault of the source.
      if (lists.length === 1) this.model.form.warn('option-failed', place, `Field "${place}" ${problem}`);
    };
    if (lists.some((list) => list && !isList(list))) throw new TypeError('the reply is not an array');
    return readOptions(lists.flatMap(listOf), report);
  }
}
