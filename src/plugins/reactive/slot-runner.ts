import { Evaluation } from '../../expressions/evaluate.js';
import { OverBudget } from '../../expressions/meter.js';
import type { Expression, Program } from '../../expressions/syntax.js';
import type { Field } from '../../fields/field.js';
import type { Blueprint } from '../../model/blueprint.js';
import { mapPieces } from '../../schema/links.js';
import { slotName } from '../../schema/slots.js';
import { abandon, type Data, isFunction, isList, isPromise, isText } from '../../tree/data.js';
import { reasonOf } from '../../tree/error.js';
import { hasExpression, unescapeBraces } from '../../tree/literal.js';
import type { Node, Slot } from '../../tree/node.js';
import type { Computation, Graph } from './graph.js';
import { fillMarkup, type FunctionInput, writeMarkup } from './raw-markup.js';
import type { Reader, Watcher } from './reader.js';
import { isCopiedTooOften } from './repetition.js';
import { resultToText } from './results.js';
import { SharedParts } from './shared-parts.js';
import { Trace } from './trace.js';

export interface Compiled {
  readonly globals: Data;
  /** Each text of a node that has expressions, parsed. */
  readonly programs: ReadonlyMap<Node, ReadonlyMap<string, Program['parts']>>;
}

export interface Attempt {
  readonly result: unknown;
  readonly hasThrown: boolean;
  readonly trace: Trace;
}

function isRawMarkup({ type }: Field, slot: Slot): boolean {
  return !!type.withoutMarkup && slot === 'label';
}

function watcherFor(computation: Computation | undefined): Watcher {
  return { computation, trace: new Trace() };
}

function refusePromise(result: unknown): unknown {
  if (!isPromise(result)) return result;
  abandon(result);
  throw new TypeError('it gave a promise, and only options and validate can wait');
}

/** Gets the result of the expression or function in one slot of a field. */
export class SlotRunner {
  readonly #shared: SharedParts;

  constructor(
    readonly form: Blueprint,
    readonly compiled: Compiled,
    readonly reader: Reader,
    readonly graph: Graph,
    readonly hostContext: () => unknown,
  ) {
    this.#shared = new SharedParts(graph, (watcher, field, { part }) => this.#evaluation(watcher, field).run(part));
  }

  forget(field: Field): void {
    this.#shared.forget(field);
  }

  /** Runs a slot, and warns once if it throws. A test has no computation, and only a test may give a promise. */
  attempt(self: Computation | undefined, field: Field, slot: Slot): Attempt {
    const watcher = watcherFor(self);
    const { trace } = watcher;
    const run = (): Attempt => {
      const result = this.#evaluate(watcher, field, slot, {});
      return { result: self ? refusePromise(result) : result, hasThrown: false, trace };
    };
    const attempt = this.graph.guard(run, (error) => {
      trace.fail(error instanceof OverBudget ? 'budget' : 'error');
      this.warn(field, slot, reasonOf(error));
      return { result: undefined, hasThrown: true, trace };
    });
    trace.close();
    return attempt;
  }

  /** Asks a source of options. `details` is its second argument, to which the values around the field are added. */
  ask(self: Computation | undefined, field: Field, details: Data): unknown {
    return this.#evaluate(watcherFor(self), field, 'options', details);
  }

  warn({ node: { place } }: Field, slot: Slot, reason: string): void {
    this.form.warn('expression-failed', place, `The expression for ${slotName(slot)} in "${place}" failed: ${reason}.`);
  }

  #evaluate(watcher: Watcher, field: Field, slot: Slot, details: Data): unknown {
    if (field.node.revealedBy) return this.reader.isRevealed(watcher, field);
    const source = field.node.dynamic?.[slot];
    if (!isList(source)) return this.#evaluateSource(watcher, field, slot, source, details);
    // Each result becomes text, so an answer cannot bring a link of its own.
    return mapPieces(source, (part) => {
      if (isText(part) && !hasExpression(part)) return unescapeBraces(part);
      if (!isText(part) && !isFunction(part)) return part;
      const result = refusePromise(this.#evaluateSource(watcher, field, slot, part, details));
      return result === false ? '' : resultToText(result);
    });
  }

  #evaluateSource(watcher: Watcher, field: Field, slot: Slot, source: unknown, details: Data): unknown {
    const run = (): unknown => {
      if (!isFunction(source)) return this.#interpret(watcher, field, slot, String(source));
      const call = ({ values, root, siblings }: FunctionInput): unknown =>
        source(values, Object.assign(details, { root, siblings, context: this.hostContext() }));
      const input = this.reader.valuesAround(watcher, field);
      return isRawMarkup(field, slot) ? writeMarkup(call, input) : call(input);
    };
    const result = run();
    const { expressionSteps } = this.form.limits;
    if (isCopiedTooOften(result, field, source, expressionSteps)) throw new OverBudget(expressionSteps);
    return result;
  }

  #evaluation(watcher: Watcher, field: Field): Evaluation {
    return new Evaluation(
      this.compiled.globals,
      (name) => this.reader.reference(watcher, field, name),
      this.form.limits.expressionSteps,
      (part) => this.#shared.read(watcher, field, part),
    );
  }

  #interpret(watcher: Watcher, field: Field, slot: Slot, text: string): unknown {
    const parts = this.compiled.programs.get(field.node)?.get(text) ?? [];
    const evaluation = this.#evaluation(watcher, field);
    const isMarkup = isRawMarkup(field, slot);
    const [only] = parts;
    // A string that is one whole expression keeps its type.
    if (parts.length === 1 && typeof only === 'object' && !isMarkup) return evaluation.run(only);
    const textOf = (part: Expression): string => resultToText(refusePromise(evaluation.run(part)));
    if (isMarkup) return fillMarkup(parts.map((part) => (typeof part === 'string' ? part : { result: textOf(part) })));
    return parts.map((part) => (typeof part === 'string' ? part : textOf(part))).join('');
  }
}
