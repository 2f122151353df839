import { type Field, isRow, plainChild } from '../../fields/field.js';
import { choiceOf } from '../../fields/reveals.js';
import type { Blueprint } from '../../model/blueprint.js';
import { answerOf, isBlank } from '../../model/values.js';
import type { Data } from '../../tree/data.js';
import type { Slot } from '../../tree/node.js';
import type { Failures } from './failures.js';
import type { Computation, Graph, Signal } from './graph.js';
import { Scopes } from './scopes.js';
import type { Trace } from './trace.js';

/** One run of an expression or a function. */
export interface Watcher {
  /** There is none when what is read need not be tracked. */
  readonly computation: Computation | undefined;
  readonly trace: Trace;
}

function emptyValue({ type, props }: Field): unknown {
  if (type.empty) return type.empty(props);
  return type.decode ? null : '';
}

/** Reads fields for expressions and functions, and notes what each of those has read. */
export class Reader {
  readonly #answerSignals = new WeakMap<Field, Signal>();
  readonly #scopes: Scopes<Field>;

  constructor(
    readonly graph: Graph,
    readonly computations: ReadonlyMap<Field, ReadonlyMap<Slot, Computation>>,
    readonly form: Blueprint,
    readonly failures: Failures,
  ) {
    this.#scopes = new Scopes<Field>(form.plan, {
      nodeOf: (field) => field.node,
      parentOf: (field) => field.parent,
      isRow,
    });
  }

  notifyReadersOf(field: Field): void {
    const signal = this.#answerSignals.get(field);
    if (signal) this.graph.notify(signal);
  }

  /** Brings a slot of a field up to date and tracks it, if something computes it. */
  follow(reader: Computation | undefined, field: Field, slot: Slot): void {
    const computation = this.computations.get(field)?.get(slot);
    if (!computation) return;
    this.graph.pull(computation);
    this.graph.track(reader, computation);
  }

  isShown(reader: Computation | undefined, field: Field | undefined): boolean {
    if (!field) return true;
    if (!this.isShown(reader, field.parent)) return false;
    this.follow(reader, field, 'when');
    return !field.props.hidden;
  }

  /** Whether the option that a group of fields stands under is chosen, in a choice that counts. */
  isRevealed(watcher: Watcher, field: Field): boolean {
    const choice = choiceOf(field);
    if (!choice || !this.#counts(watcher, choice)) return false;
    this.follow(watcher.computation, choice, 'value');
    this.graph.track(watcher.computation, this.#signalOf(choice));
    return choice.raw.some((text) => text === field.node.revealedBy?.text);
  }

  /** What `@name` gives in a field. */
  reference(watcher: Watcher, field: Field, name: string): unknown {
    return this.#firstThatCounts(watcher, this.#scopes.find(this.#scopes.searchOrder(field), name));
  }

  /** What a function in a field is given: the values as `@name` finds them, the form's, and those of its own group. */
  valuesAround(watcher: Watcher, field: Field): { values: Data; root: Data; siblings: Data } {
    const around = this.#scopes.around(field);
    return {
      values: this.#object(watcher, this.#scopes.searchOrder(field), field),
      root: this.#object(watcher, around.slice(-1), field),
      siblings: this.#object(watcher, around.slice(0, 1), field),
    };
  }

  /** The members of some scopes as one object, each read only when it is asked for. */
  #object(watcher: Watcher, scopes: readonly Field[], unlisted?: Field): Data {
    const find = (key: string | symbol): Field[] | undefined =>
      typeof key === 'string' ? this.#scopes.find(scopes, key) : undefined;
    const get = (key: string | symbol): unknown => this.#firstThatCounts(watcher, find(key));
    const names = (): Set<string> => new Set(scopes.flatMap((scope) => this.#scopes.namesIn(scope)));
    const handler: ProxyHandler<Data> = {
      get: (target, key): unknown => (find(key) ? get(key) : Reflect.get(target, key)),
      has: (_, key) => !!find(key),
      // A function that spreads the values must not come to depend on its own field.
      ownKeys: () => [...names()].filter((key) => find(key)?.[0] !== unlisted),
      getOwnPropertyDescriptor: (_, key) => find(key) && { enumerable: true, configurable: true, get: () => get(key) },
    };
    return new Proxy({}, handler);
  }

  /** A field that an expression disables is not posted, so it is empty in the browser as it will be on the server. */
  #counts(watcher: Watcher, field: Field): boolean {
    if (!this.isShown(watcher.computation, field)) return false;
    for (let outer: Field | undefined = field; outer; outer = outer.parent) {
      if (!outer.node.dynamic?.['rules.disabled']) continue;
      this.follow(watcher.computation, outer, 'rules.disabled');
      if (outer.props.rules.disabled) return false;
    }
    return true;
  }

  /** Of several fields that take turns at one name, it reads the one whose turn it is. */
  #firstThatCounts(watcher: Watcher, fields: readonly Field[] = []): unknown {
    const counting = fields.length > 1 ? fields.find((candidate) => this.#counts(watcher, candidate)) : undefined;
    const field = counting ?? fields[0];
    return field?.type.shape ? this.#value(watcher, field) : undefined;
  }

  #value(watcher: Watcher, field: Field): unknown {
    const { type, node, props } = field;
    if (type.shape === 'object') {
      const plain = plainChild(field);
      return plain ? this.#value(watcher, plain) : this.#object(watcher, [field]);
    }
    if (!this.#counts(watcher, field)) return emptyValue(field);
    this.follow(watcher.computation, field, 'value');
    this.follow(watcher.computation, field, 'options');
    this.graph.track(watcher.computation, this.#signalOf(field));
    if (field.children) return field.children.map((row) => this.#value(watcher, row));
    this.failures.noteRead(watcher.trace, field);
    // A computed hidden field is a place for a working result, which keeps its type.
    if (type.shape === 'result' || (type.isUnseen && node.dynamic?.value)) return props.value ?? null;
    return (isBlank(field) ? undefined : answerOf(field, this.form.locale)) ?? emptyValue(field);
  }

  #signalOf(field: Field): Signal {
    let signal = this.#answerSignals.get(field);
    if (!signal) {
      signal = { observers: new Set() };
      this.#answerSignals.set(field, signal);
    }
    return signal;
  }
}
