import { escapeHtml } from '../../emit/html.js';
import { findOption } from '../../fields/decoders.js';
import { BLANK, type Field } from '../../model/field.js';
import { toRaw } from '../../model/load.js';
import type { Model } from '../../model/model.js';
import type { PluginContext } from '../../plugin.js';
import { fillSlot } from '../../schema/slots.js';
import { type Data, sameItems } from '../../tree/data.js';
import { reasonOf } from '../../tree/error.js';
import type { Option, Props } from '../../tree/node.js';
import { Evaluation } from '../../expressions/evaluate.js';
import { type Computation, Graph } from './graph.js';
import { OptionLoader } from './option-loader.js';
import { Reader } from './reader.js';
import { resultToText, tidy } from './results.js';
import type { Program } from '../../expressions/syntax.js';

export interface Compiled {
  readonly context: PluginContext;
  readonly globals: Data;
  readonly programs: ReadonlyMap<string, Program>;
}

type Source = (values: Data, context: Data) => unknown;

/** Whether a computed field is beyond the reach of the person, and of the post. Any other is a suggestion. */
export function isLocked({ node, type, props }: Field): boolean {
  return !!props.rules.readonly || !!node.rules.disabled || node.type === 'hidden' || type.shape === 'result';
}

function slotValue(props: Props, slot: string): unknown {
  if (slot.startsWith('rules.')) return props.rules[slot.slice(6)];
  return slot.startsWith('attributes.') ? props.attributes[slot.slice(11)] : props[slot as 'label' | 'hint'];
}

/** Runs the expressions and functions of one model, and writes their results into its fields. */
export class Engine {
  readonly graph = new Graph();
  readonly reader: Reader;
  readonly options: OptionLoader;
  /** Options that came with a state, by path. */
  readonly known = new Map<string, readonly [options: Option[], isRemote: boolean]>();
  /** Suggestions that were just loaded. One that equals its expression's result goes on following it. */
  readonly unconfirmed = new Set<Field>();

  constructor(
    readonly model: Model,
    readonly compiled: Compiled,
  ) {
    this.reader = new Reader(this.graph, compiled.context.locale);
    this.options = new OptionLoader(model, (field) => {
      this.graph.notify(this.reader.computations.get(field)!.options!);
      if (model.errors.get(field) === model.definition.say('optionsFailed', {}, field.props) && !field.props.pending)
        model.setError(field, undefined);
    });
  }

  add(field: Field): void {
    const { node } = field;
    if (!node.dynamic) return;
    field.props = { ...node, rules: { ...node.rules }, attributes: { ...node.attributes } };
    const computations: Record<string, Computation> = {};
    for (const slot in node.dynamic) {
      if (slot === 'rules.validate') continue;
      computations[slot] = this.graph.add(
        () => field.path || node.label || node.type,
        (self) => this.#run(self, field, slot),
      );
    }
    this.reader.computations.set(field, computations);
  }

  remove(field: Field): void {
    for (const computation of Object.values(this.reader.computations.get(field) ?? {})) this.graph.remove(computation);
    this.reader.computations.delete(field);
    this.options.cancel(field);
    this.options.fetched.delete(field);
  }

  invalidate(field: Field, slot: string): void {
    const computation = this.reader.computations.get(field)?.[slot];
    if (computation) this.graph.invalidate(computation);
  }

  answerChanged(field: Field): void {
    const signal = this.reader.answerSignals.get(field);
    if (signal) this.graph.notify(signal);
    if (!field.node.dynamic || field === this.options.fitting) return;
    this.invalidate(field, 'value');
    const { options, pending } = field.props;
    if (!options || field.raw.every((text) => findOption(options, text))) return;
    if (pending && !field.node.config?.searchable) this.options.hold(field, pending);
    else this.invalidate(field, 'options');
  }

  /** The result of a slot, or `fallback` with one warning if it throws. */
  attempt(self: Computation | undefined, field: Field, slot: string, fallback?: unknown): unknown {
    return this.#guard(
      () => this.#evaluate(self, field, slot),
      (error) => {
        const { place } = field.node;
        this.model.definition.warn(
          'expression-failed',
          place,
          `The expression for ${slot.replace(/^\w+\./, '')} in "${place}" failed: ${reasonOf(error)}.`,
        );
        return fallback;
      },
    );
  }

  /** The graph's interruptions pass through, even when a function in the schema has swallowed one. */
  #guard(action: () => unknown, recover: (error: unknown) => unknown): unknown {
    try {
      const result = action();
      if (!this.graph.interruption) return result;
    } catch (error) {
      if (!this.graph.interruption) return recover(error);
    }
    throw this.graph.interruption;
  }

  #evaluate(self: Computation | undefined, field: Field, slot: string, request: Data = {}): unknown {
    const { reader } = this;
    const source = field.node.dynamic![slot];
    if (typeof source === 'function') {
      request.root = reader.object(self, [this.model.root], field);
      request.siblings = reader.object(self, reader.scopes.around(field).slice(0, 1), field);
      return (source as Source)(reader.object(self, reader.scopes.searchOrder(field), field), request);
    }
    const { context, globals, programs } = this.compiled;
    const { parts } = programs.get(source as string)!;
    const evaluation = new Evaluation(
      globals,
      (name) => reader.reference(self, field, name),
      context.limits.expressionSteps,
    );
    // An answer stays text, also in the midst of raw markup.
    const isMarkup = field.node.type === 'html' && slot === 'label';
    const only = parts[0];
    if (parts.length === 1 && typeof only === 'object' && !isMarkup) return evaluation.run(only);
    const clean = isMarkup ? (text: string) => escapeHtml(text).replaceAll("'", '&#39;') : String;
    return parts.map((part) => (typeof part === 'string' ? part : clean(resultToText(evaluation.run(part))))).join('');
  }

  #run(self: Computation, field: Field, slot: string): boolean {
    if (slot === 'value') return this.#runValue(self, field);
    if (slot === 'options') return this.#runOptions(self, field);
    const hasChanged = slot === 'when' ? this.#runCondition(self, field) : this.#runPart(self, field, slot);
    if (hasChanged) this.model.touch(field);
    return hasChanged;
  }

  #runCondition(self: Computation, field: Field): boolean {
    const before = field.props.hidden;
    // A condition that fails shows its field, so that nothing required can be skipped.
    field.props.hidden = !this.attempt(self, field, 'when', true);
    return field.props.hidden !== before;
  }

  /** A label, a hint, a rule or an attribute. */
  #runPart(self: Computation, field: Field, slot: string): boolean {
    const { props, node, type } = field;
    const before = slotValue(props, slot);
    const result = this.attempt(self, field, slot, slot === 'label' ? node.name : undefined);
    fillSlot(props, type, slot, slot === 'label' || slot === 'hint' ? resultToText(result) : tidy(result), {
      report: (_, problem) =>
        this.model.definition.warn('expression-failed', node.place, `Field "${node.place}" ${problem}`),
      allowScripts: this.compiled.context.allow.handlers !== false,
    });
    return slotValue(props, slot) !== before;
  }

  #runValue(self: Computation, field: Field): boolean {
    const { props, type } = field;
    if (!this.reader.isShown(self, field)) return false;
    this.reader.follow(self, field, 'rules.readonly');
    const isOverruled = field.edited && !isLocked(field);
    if (isOverruled && !this.unconfirmed.has(field)) return false;
    const before = props.value;
    props.value = tidy(this.attempt(self, field, 'value'));
    this.unconfirmed.delete(field);
    if (type.shape !== 'result') {
      const raw = field.children
        ? BLANK
        : (toRaw(field, type.shape === 'boolean' ? !!props.value : props.value) ?? BLANK);
      field.edited = isOverruled && !sameItems(raw, field.raw);
      if (!field.edited) this.model.answer(field, raw);
    } else if (props.value !== before) {
      this.model.touch(field);
      this.model.watcher?.(field, 'answer');
    }
    return props.value !== before;
  }

  #runOptions(self: Computation, field: Field): boolean {
    const [options, isRemote] = this.known.get(field.path) ?? [];
    this.options.cancel(field);
    if (!this.reader.isShown(self, field)) return false;
    if (options) {
      field.props.search = isRemote ? () => Promise.resolve(options) : undefined;
      this.options.offer(field, options);
      this.options.fetched.set(field, !!isRemote);
      return true;
    }
    // The suggested answer comes first, so that it is checked against the list like any other.
    this.reader.follow(self, field, 'value');
    const askAs = (reader: Computation | undefined) => (request: Data) =>
      this.#evaluate(reader, field, 'options', request);
    this.#guard(
      () => this.options.load(field, askAs(self), askAs(undefined)),
      (error) => this.options.fail(field, error),
    );
    return true;
  }
}
