import type { SharedPart } from '../../expressions/syntax.js';
import { closest, type Field, isRowList } from '../../fields/field.js';
import type { Computation, Graph } from './graph.js';
import type { Watcher } from './reader.js';
import { type Failure, Trace } from './trace.js';

interface Entry {
  readonly computation: Computation;
  /** Rows read the members of a shared list later, and that adds to the trace. */
  readonly trace: Trace;
  /** The failure that the last whole run ended with. */
  failure?: Failure;
  outcome: { readonly value: unknown } | { readonly error: unknown };
}

/** The list whose rows all have the same result for a part. */
function listAt(field: Field, distance: number): Field {
  const list = closest(field.parent, isRowList) ?? field;
  return distance > 1 ? listAt(list, distance - 1) : list;
}

/** The results of the parts of expressions that read nothing of their row. Each is one computation for a whole list. */
export class SharedParts {
  readonly #entries = new Map<Field, Map<SharedPart, Entry>>();

  constructor(
    readonly graph: Graph,
    readonly evaluate: (watcher: Watcher, field: Field, part: SharedPart) => unknown,
  ) {}

  /** Gives the result, or throws the error, that the part has for the rows around a field. */
  read(watcher: Watcher, field: Field, part: SharedPart): unknown {
    const entry = this.#entryOf(field, part);
    this.graph.pull(entry.computation);
    this.graph.track(watcher.computation, entry.computation);
    watcher.trace.parts.add(entry.trace);
    if ('error' in entry.outcome) throw entry.outcome.error;
    const { value } = entry.outcome;
    // A global pattern remembers where it last matched.
    return value instanceof RegExp ? new RegExp(value) : value;
  }

  forget(list: Field): void {
    for (const { computation } of this.#entries.get(list)?.values() ?? []) this.graph.remove(computation);
    this.#entries.delete(list);
  }

  #entryOf(field: Field, part: SharedPart): Entry {
    const list = listAt(field, part.distance);
    const entries = this.#entries.get(list) ?? new Map<SharedPart, Entry>();
    const entry = entries.get(part) ?? this.#create(list, field, part);
    this.#entries.set(list, entries.set(part, entry));
    return entry;
  }

  /** Names mean the same from any row, so the first field that asks serves for all, even after its row is gone. */
  #create(list: Field, field: Field, part: SharedPart): Entry {
    const name = (): string => list.path;
    const computation = this.graph.add(name, () => this.#run(entry, field, part));
    const entry: Entry = { computation, trace: new Trace(), outcome: { value: undefined } };
    return entry;
  }

  #run(entry: Entry, field: Field, part: SharedPart): boolean {
    const { computation, trace, outcome: before, failure: failureBefore } = entry;
    trace.clear();
    const outcome = this.graph.guard<Entry['outcome']>(
      () => ({ value: this.evaluate({ computation, trace }, field, part) }),
      (error) => ({ error }),
    );
    trace.close();
    entry.outcome = outcome;
    entry.failure = trace.failure;
    const isSame = 'value' in outcome && 'value' in before && Object.is(outcome.value, before.value);
    return !isSame || trace.failure !== failureBefore;
  }
}
