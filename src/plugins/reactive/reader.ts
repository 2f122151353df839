import { type Field, isRow, plainChild } from '../../model/field.js';
import { answerOf, isBlank } from '../../model/values.js';
import type { Data } from '../../tree/data.js';
import type { Computation, Graph, Signal } from './graph.js';
import { Scopes } from './scopes.js';

function emptyValue({ type, props }: Field): unknown {
  const { shape } = type;
  if (shape === 'choices' || shape === 'rows' || (shape === 'file' && props.rules.multiple)) return [];
  if (shape === 'boolean') return false;
  const isText =
    shape === 'choice'
      ? typeof (props.options?.[0]?.value ?? '') === 'string'
      : shape === 'text' && !type.custom?.decode;
  return isText ? '' : null;
}

/** Reads fields for expressions and functions, and notes what each of those has read. */
export class Reader {
  readonly computations = new Map<Field, Record<string, Computation>>();
  readonly answerSignals = new WeakMap<Field, Signal>();
  readonly scopes = new Scopes<Field>(
    (field) => field.node,
    (field) => field.parent,
    isRow,
  );

  constructor(
    readonly graph: Graph,
    readonly locale: string,
  ) {}

  /** Brings a slot of a field up to date, if something computes it. */
  follow(reader: Computation | undefined, field: Field, slot: string): boolean {
    const computation = this.computations.get(field)?.[slot];
    if (!computation) return false;
    this.graph.pull(computation);
    this.graph.track(reader, computation);
    return true;
  }

  isShown(reader: Computation | undefined, field: Field | undefined): boolean {
    if (!field) return true;
    if (!this.isShown(reader, field.parent)) return false;
    this.follow(reader, field, 'when');
    return !field.props.hidden;
  }

  /** What `@name` gives in a field. */
  reference(reader: Computation | undefined, field: Field, name: string): unknown {
    return this.#firstThatCounts(reader, this.scopes.find(this.scopes.searchOrder(field), name));
  }

  /** The members of some scopes as one object, each read only when it is asked for. */
  object(reader: Computation | undefined, scopes: readonly Field[], unlisted?: Field): Data {
    const find = (key: string | symbol): Field[] | undefined => this.scopes.find(scopes, key as string);
    const get = (key: string | symbol): unknown => this.#firstThatCounts(reader, find(key));
    return new Proxy<Data>(
      {},
      {
        get: (target, key) => (find(key) ? get(key) : target[key as string]),
        has: (_, key) => !!find(key),
        // A function that spreads the values must not come to depend on its own field.
        ownKeys: () =>
          [...new Set(scopes.flatMap((scope) => this.scopes.namesIn(scope)))].filter(
            (key) => find(key)?.[0] !== unlisted,
          ),
        getOwnPropertyDescriptor: (_, key) =>
          find(key) && { enumerable: true, configurable: true, get: () => get(key) },
      },
    );
  }

  /** A field that an expression disables is not posted, so it is empty in the browser as it will be on the server. */
  #counts(reader: Computation | undefined, field: Field): boolean {
    if (!this.isShown(reader, field)) return false;
    for (let outer: Field | undefined = field; outer; outer = outer.parent) {
      if (this.follow(reader, outer, 'rules.disabled') && outer.props.rules.disabled) return false;
    }
    return true;
  }

  #firstThatCounts(reader: Computation | undefined, fields: readonly Field[] | undefined): unknown {
    const field = fields?.[1]
      ? (fields.find((candidate) => this.#counts(reader, candidate)) ?? fields[0])
      : fields?.[0];
    return field?.type.shape && this.#value(reader, field);
  }

  #value(reader: Computation | undefined, field: Field): unknown {
    if (field.type.shape === 'object') {
      const plain = plainChild(field);
      return plain ? this.#value(reader, plain) : this.object(reader, [field]);
    }
    if (!this.#counts(reader, field)) return emptyValue(field);
    const isComputed = this.follow(reader, field, 'value');
    this.follow(reader, field, 'options');
    let signal = this.answerSignals.get(field);
    if (!signal) this.answerSignals.set(field, (signal = { observers: new Set() }));
    this.graph.track(reader, signal);
    if (field.children) return field.children.map((row) => this.#value(reader, row));
    // A computed hidden field is a place for a working result, which keeps its type.
    if (field.type.shape === 'result' || (isComputed && field.node.type === 'hidden')) return field.props.value ?? null;
    return (isBlank(field) ? undefined : answerOf(field, this.locale)) ?? emptyValue(field);
  }
}
