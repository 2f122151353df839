import { Evaluation } from '../../expressions/evaluate.js';
import type { Expression, Program } from '../../expressions/syntax.js';
import { findOption } from '../../fields/choices.js';
import type { Field } from '../../fields/field.js';
import type { Model } from '../../model/model.js';
import type { Evaluator } from '../../model/model-plugin.js';
import { toRaw } from '../../model/raw.js';
import { fillSlot, ruleOfSlot, slotName, slotValue } from '../../schema/slots.js';
import { type Data, isFunction, sameItems } from '../../tree/data.js';
import { reasonOf } from '../../tree/error.js';
import { BLANK, type Slot } from '../../tree/node.js';
import { isLocked, isSuggestion } from './computed.js';
import { type Computation, Graph } from './graph.js';
import { OptionLoader } from './option-loader.js';
import { fillMarkup, type FunctionInput, writeMarkup } from './raw-markup.js';
import { Reader } from './reader.js';
import { resultToText, tidy } from './results.js';

export interface Compiled {
  readonly globals: Data;
  /** The parsed expressions, by their text. */
  readonly programs: ReadonlyMap<unknown, Program>;
}

function isRawMarkup({ type }: Field, slot: Slot): boolean {
  return !!type.withoutMarkup && slot === 'label';
}

/** Runs the expressions and functions of one model, and writes their results into its fields. */
export class Engine implements Evaluator {
  readonly options: OptionLoader;
  readonly #graph = new Graph();
  readonly #computations = new Map<Field, ReadonlyMap<Slot, Computation>>();
  readonly #reader: Reader;
  /** Suggestions that were just loaded. One that equals its expression's result goes on following it. */
  readonly #unconfirmed = new Set<Field>();

  constructor(
    readonly model: Model,
    readonly compiled: Compiled,
  ) {
    this.#reader = new Reader(this.#graph, this.#computations, model.form);
    this.options = new OptionLoader(model, (field) => this.#afterOptionsArrived(field));
  }

  add(field: Field): void {
    const { node } = field;
    const name = (): string => field.path || node.label || node.type;
    const computations = new Map<Slot, Computation>();
    for (const slot in node.dynamic) {
      // A test is run when the field is checked, and nothing depends on it.
      if (ruleOfSlot(field.ruleSet, slot)?.isTest) continue;
      const computation = this.#graph.add(name, (self) => this.#run(self, field, slot));
      computations.set(slot, computation);
    }
    this.#computations.set(field, computations);
  }

  remove(field: Field): void {
    for (const computation of this.#computations.get(field)?.values() ?? []) this.#graph.remove(computation);
    this.#computations.delete(field);
    this.#unconfirmed.delete(field);
    this.options.forget(field);
  }

  invalidate(field: Field): void {
    this.#reader.notifyReadersOf(field);
    if (!field.node.dynamic || this.options.isFitting(field)) return;
    this.#invalidateSlot(field, 'value');
    const { options, pending } = field.props;
    if (!options || field.raw.every((text) => findOption(options, text))) return;
    // The answer is not among the options. A list that is on its way will settle that, unless it depends on the answer.
    if (pending && !field.node.searches) this.options.hold(field, pending);
    else this.#invalidateSlot(field, 'options');
  }

  settle(): void {
    this.#graph.settle();
  }

  pending(): Promise<unknown> | undefined {
    return this.options.pending();
  }

  holds(field: Field, slot: Slot): boolean {
    return !!this.#attempt(undefined, field, slot, false);
  }

  suggestions(): Field[] {
    return [...this.#computations.keys()].filter(isSuggestion);
  }

  /** Has a suggestion follow its expression again. */
  follow(field: Field): void {
    this.model.propose(field);
    this.#invalidateSlot(field, 'value');
  }

  /** The same, but only if the answer that was loaded into it is what the expression gives. */
  followIfEqual(field: Field): void {
    this.#unconfirmed.add(field);
    this.#invalidateSlot(field, 'value');
  }

  reloadOptions(field: Field): void {
    this.options.cancel(field);
    this.#invalidateSlot(field, 'options');
  }

  #invalidateSlot(field: Field, slot: Slot): void {
    const computation = this.#computations.get(field)?.get(slot);
    if (computation) this.#graph.invalidate(computation);
  }

  #afterOptionsArrived(field: Field): void {
    const { model } = this;
    const computation = this.#computations.get(field)?.get('options');
    if (computation) this.#graph.notify(computation);
    const hasLoadingError = model.errors.get(field) === model.form.say('optionsFailed', {}, field.props);
    if (hasLoadingError && !field.props.pending) model.setError(field, undefined);
  }

  /** The result of a slot, or `fallback` with one warning if it throws. */
  #attempt(self: Computation | undefined, field: Field, slot: Slot, fallback?: unknown): unknown {
    const recover = (error: unknown): unknown => {
      const { place } = field.node;
      const message = `The expression for ${slotName(slot)} in "${place}" failed: ${reasonOf(error)}.`;
      this.model.form.warn('expression-failed', place, message);
      return fallback;
    };
    return this.#graph.guard(() => this.#evaluate(self, field, slot), recover);
  }

  /** `context` is the second argument of a function, to which the values around the field are added. */
  #evaluate(self: Computation | undefined, field: Field, slot: Slot, context: Data = {}): unknown {
    const source = field.node.dynamic?.[slot];
    if (!isFunction(source)) return this.#interpret(self, field, slot, source);
    const call = ({ values, root, siblings }: FunctionInput): unknown =>
      source(values, Object.assign(context, { root, siblings }));
    const input = this.#reader.valuesAround(self, field);
    return isRawMarkup(field, slot) ? writeMarkup(call, input) : call(input);
  }

  #interpret(self: Computation | undefined, field: Field, slot: Slot, text: unknown): unknown {
    const { globals, programs } = this.compiled;
    const parts = programs.get(text)?.parts ?? [];
    const readReference = (name: string): unknown => this.#reader.reference(self, field, name);
    const evaluation = new Evaluation(globals, readReference, this.model.form.limits.expressionSteps);
    const isMarkup = isRawMarkup(field, slot);
    const [only] = parts;
    // A string that is one whole expression keeps its type.
    if (parts.length === 1 && typeof only === 'object' && !isMarkup) return evaluation.run(only);
    const textOf = (part: Expression): string => resultToText(evaluation.run(part));
    if (isMarkup) return fillMarkup(parts.map((part) => (typeof part === 'string' ? part : { result: textOf(part) })));
    return parts.map((part) => (typeof part === 'string' ? part : textOf(part))).join('');
  }

  /** Returns whether the slot holds something new. */
  #run(self: Computation, field: Field, slot: Slot): boolean {
    if (slot === 'value') return this.#runValue(self, field);
    if (slot === 'options') return this.#runOptions(self, field);
    const hasChanged = slot === 'when' ? this.#runCondition(self, field) : this.#runPart(self, field, slot);
    if (hasChanged) this.model.redraw(field);
    return hasChanged;
  }

  #runCondition(self: Computation, field: Field): boolean {
    const before = field.props.hidden;
    // A condition that fails shows its field, so that nothing required can be skipped.
    field.props.hidden = !this.#attempt(self, field, 'when', true);
    return field.props.hidden !== before;
  }

  /** Runs a label, a hint, a rule or an attribute. */
  #runPart(self: Computation, field: Field, slot: Slot): boolean {
    const { props, node, ruleSet } = field;
    const { warn, settings } = this.model.form;
    const before = slotValue(props, slot);
    const result = this.#attempt(self, field, slot, slot === 'label' ? node.name : undefined);
    fillSlot(props, slot, slot === 'label' || slot === 'hint' ? resultToText(result) : tidy(result), {
      rules: ruleSet,
      report: (_, problem) => warn('expression-failed', node.place, `Field "${node.place}" ${problem}`),
      allowScripts: settings.allow?.handlers !== false,
    });
    return slotValue(props, slot) !== before;
  }

  #runValue(self: Computation, field: Field): boolean {
    const { props, type } = field;
    if (!this.#reader.isShown(self, field)) return false;
    this.#reader.follow(self, field, 'rules.readonly');
    const isOverruled = field.isGiven && !isLocked(field);
    if (isOverruled && !this.#unconfirmed.has(field)) return false;
    const before = props.value;
    props.value = tidy(this.#attempt(self, field, 'value'));
    this.#unconfirmed.delete(field);
    if (type.shape === 'result') {
      if (props.value !== before) this.model.tellResult(field);
    } else if (!field.children) {
      const raw = toRaw(field, type.shape === 'tick' ? !!props.value : props.value) ?? BLANK;
      if (!isOverruled || sameItems(raw, field.raw)) this.model.propose(field, raw);
    }
    return props.value !== before;
  }

  #runOptions(self: Computation, field: Field): boolean {
    const { options } = this;
    options.cancel(field);
    if (!this.#reader.isShown(self, field)) return false;
    if (options.offerRestored(field)) return true;
    // The suggested answer comes first, so that it is checked against the list like any other.
    this.#reader.follow(self, field, 'value');
    const source = {
      ask: (context: Data) => this.#evaluate(self, field, 'options', context),
      askUntracked: (context: Data) => this.#evaluate(undefined, field, 'options', context),
    };
    this.#graph.guard(
      () => options.load(field, source),
      (error) => options.fail(field, error),
    );
    return true;
  }
}
