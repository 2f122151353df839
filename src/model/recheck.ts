import { closest, type Field } from '../fields/field.js';
import { isPromise, isText } from '../tree/data.js';
import { walk } from '../tree/node.js';
import { checkField } from './check.js';
import type { Findings } from './errors.js';
import type { ErrorPlace, Model } from './model.js';
import { Snapshot } from './snapshot.js';
import { isLeftOut } from './values.js';

/** The fields whose rules can have a verdict on a place: its own, and the containers around it. */
function judgesOfPlace(model: Model, place: ErrorPlace): Field[] {
  const fields: Field[] = [];
  if (isText(place)) {
    // A path without a field may have been named by any container.
    walk(model.root, (field) => {
      if (!field.children || isLeftOut(field)) return false;
      fields.push(field);
      return true;
    });
  } else if (place.type.shape && !closest(place, isLeftOut)) {
    for (let field: Field | undefined = place; field; field = field.parent) fields.push(field);
  }
  return fields;
}

/** Checks single places after one change. The rules of a container run once, however many places inside it ask. */
export class Recheck {
  readonly #findings = new Map<Field, Findings | Promise<Findings>>();
  readonly #snapshot: Snapshot;
  #controller = new AbortController();
  #askers = 0;

  constructor(readonly model: Model) {
    this.#snapshot = new Snapshot(model);
  }

  /** The error of a place, if it has one. `signal` says that the caller no longer wants to know. */
  messageFor(place: ErrorPlace, signal: AbortSignal): string | undefined | Promise<string | undefined> {
    const pick = (all: readonly Findings[]): string | undefined => all.find((found) => found.has(place))?.get(place);
    const all = judgesOfPlace(this.model, place).map((field) => this.#findingsOf(field));
    const known = all.filter((found): found is Findings => !isPromise(found));
    if (known.length === all.length) return pick(known);
    this.#askers++;
    signal.addEventListener('abort', () => this.#withdraw());
    return Promise.all(all.map(async (found) => found)).then(pick);
  }

  #findingsOf(field: Field): Findings | Promise<Findings> {
    const findings = this.#findings.get(field) ?? checkField(this.#snapshot, field, this.#controller.signal);
    this.#findings.set(field, findings);
    return findings;
  }

  /** Rules that are under way are called off when nobody waits for them. A place that asks later starts afresh. */
  #withdraw(): void {
    this.#askers--;
    if (this.#askers) return;
    this.#controller.abort();
    this.#controller = new AbortController();
    this.#findings.clear();
  }
}
