import { findOption } from '../../fields/choices.js';
import type { Field } from '../../fields/field.js';
import { spreadReadonly } from '../../model/locks.js';
import type { Model } from '../../model/model.js';
import type { Evaluator } from '../../model/model-plugin.js';
import { encodedEarly, toRaw } from '../../model/raw.js';
import type { Rule } from '../../rules/rule.js';
import { hasLinks } from '../../schema/links.js';
import { fillSlot, isWordsSlot, ruleOfSlot, slotValue } from '../../schema/slots.js';
import { type Data, isList, isPromise, isText, sameItems } from '../../tree/data.js';
import { reasonOf } from '../../tree/error.js';
import { BLANK, type Props, type Slot, walk } from '../../tree/node.js';
import { isLocked, isSuggestion } from './computed.js';
import { Failures } from './failures.js';
import { type Computation, Graph, type Signal, sourcesOf } from './graph.js';
import { OptionLoader } from './option-loader.js';
import { Reader } from './reader.js';
import { isNoNumber, resultToText, tidy } from './results.js';
import { type Compiled, SlotRunner } from './slot-runner.js';

/** Only a schema's own pieces and functions give links. An expression could give rows that look like them. */
function asWords(result: unknown, { node, type }: Field, slot: Slot): unknown {
  const source = node.dynamic?.[slot];
  const isRich = isList(source) ? isList(result) : !isText(source) && hasLinks(result) && !type.withoutMarkup;
  return isRich ? result : resultToText(result);
}

/** Runs the expressions and functions of one model, and writes their results into its fields. */
export class Engine implements Evaluator {
  readonly options: OptionLoader;
  /** The paths of conditional fields that a page without scripts shows, whatever their conditions now give. */
  keptInView: ReadonlySet<unknown> = new Set();
  /** The fields that a post has tried to change under a computed lock. */
  changedUnderLock: ReadonlySet<Field> = new Set();
  readonly #graph = new Graph();
  readonly #computations = new Map<Field, ReadonlyMap<Slot, Computation>>();
  /** The field of each computation of options. */
  readonly #lists = new WeakMap<Signal, Field>();
  readonly #failures = new Failures();
  readonly #reader: Reader;
  readonly #runner: SlotRunner;
  /** Suggestions that were just loaded. One that equals its expression's result goes on following it. */
  readonly #unconfirmed = new Set<Field>();

  constructor(
    readonly model: Model,
    compiled: Compiled,
  ) {
    this.#reader = new Reader(this.#graph, this.#computations, model.form, this.#failures);
    this.#runner = new SlotRunner(model.form, compiled, this.#reader, this.#graph, () => model.occasion.context);
    this.options = new OptionLoader(
      model,
      (field) => this.#afterOptionsArrived(field),
      (field) => this.#awaitLists(field, 'options'),
    );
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
      if (slot === 'options') this.#lists.set(computation, field);
    }
    this.#computations.set(field, computations);
  }

  remove(field: Field): void {
    for (const computation of this.#computations.get(field)?.values() ?? []) this.#graph.remove(computation);
    this.#computations.delete(field);
    this.#unconfirmed.delete(field);
    this.#failures.forget(field);
    this.#runner.forget(field);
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

  holds(field: Field, slot: Slot): boolean | Promise<boolean> {
    const { result, trace } = this.#runner.attempt(undefined, field, slot);
    const hasFailed = this.#failures.hasFailed(trace);
    if (hasFailed) this.#runner.warn(field, slot, 'a computed answer that it reads has no result');
    const passes = (verdict: unknown): boolean => !!verdict && !hasFailed;
    if (!isPromise(result)) return passes(result);
    return Promise.resolve(result).then(passes, (error: unknown) => {
      this.#runner.warn(field, slot, reasonOf(error));
      return false;
    });
  }

  preventsCheck(field: Field): boolean {
    const obstacle = this.#failures.obstacleTo(field);
    if (obstacle) this.#runner.warn(field, obstacle, 'it has no result for these answers, so they were refused');
    return !!obstacle;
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

  /**
   * Until its list is there, an answer is only text, and may yet be dropped or filled in. If a slot has read such an
   * answer, however indirectly, this has it run again when that list changes, and gives the state of the list.
   */
  #awaitLists(field: Field, slot: Slot): Props['pending'] {
    const self = this.#computations.get(field)?.get(slot);
    if (!self || !this.options.holdsOtherThan(field)) return undefined;
    for (const source of sourcesOf(self)) {
      const list = this.#lists.get(source);
      if (!list?.props.pending || list === field) continue;
      const mayGetAnswer = list.props.pending === 'loading' && field.raw.length > 0;
      if (!list.raw.length && !mayGetAnswer) continue;
      this.#graph.track(self, source);
      return list.props.pending;
    }
    return undefined;
  }

  /** Returns whether the slot holds something new. */
  #run(self: Computation, field: Field, slot: Slot): boolean {
    if (slot === 'value') return this.#runValue(self, field);
    if (slot === 'options') return this.#runOptions(self, field);
    if (slot === 'rules.readonly') return this.#runReadonly(self, field, slot);
    const hasChanged = slot === 'when' ? this.#runCondition(self, field) : this.#runPart(self, field, slot);
    if (hasChanged) this.model.redraw(field);
    return hasChanged;
  }

  /** The field's own rule is worked out first, and then joined with the locks around it and handed down. */
  #runReadonly(self: Computation, field: Field, slot: Slot): boolean {
    const { model } = this;
    const { node, props } = field;
    const wasOwn = !!props.rules.readonly && !props.inheritsReadonly;
    props.inheritsReadonly = false;
    this.#runPart(self, field, slot);
    const hasChanged = !!props.rules.readonly !== wasOwn;
    spreadReadonly(field);
    if (!hasChanged) return false;
    // Buttons, too, depend on a lock.
    if (node.locks) walk(field, (inner) => model.redraw(inner));
    else model.redraw(field);
    return true;
  }

  #runCondition(self: Computation, field: Field): boolean {
    const before = field.props.hidden;
    const { result, hasThrown } = this.#runner.attempt(self, field, 'when');
    // An option's group has the path of the object around it, and its choice is never lost.
    const isKept = !field.node.revealedBy && this.keptInView.has(field.path);
    // A condition that fails shows its field, so that nothing required can be skipped.
    field.props.hidden = !result && !hasThrown && !isKept;
    return field.props.hidden !== before;
  }

  /** Runs a label, a hint, a rule or an attribute. */
  #runPart(self: Computation, field: Field, slot: Slot): boolean {
    const before = slotValue(field.props, slot);
    const rule = ruleOfSlot(field.ruleSet, slot);
    if (rule) {
      this.#runRule(self, field, slot, rule);
    } else {
      const { result, hasThrown } = this.#runner.attempt(self, field, slot);
      const shown = hasThrown && slot === 'label' ? field.node.name : result;
      this.#fill(field, slot, isWordsSlot(slot) ? asWords(shown, field, slot) : tidy(shown));
    }
    return slotValue(field.props, slot) !== before;
  }

  /** A rule without a result takes its safe setting. If it has none, the answer cannot be checked. */
  #runRule(self: Computation, field: Field, slot: Slot, rule: Rule): void {
    const { result, trace } = this.#runner.attempt(self, field, slot);
    const isReadable = this.#fill(field, slot, tidy(result));
    if (rule.fallback === undefined) {
      const lacksNumber = isNoNumber(result) && result !== rule.noLimit;
      if (lacksNumber || !isReadable) trace.fail('error');
      return this.#failures.setRule(field, rule, trace);
    }
    // A comparison with no number is false, which is a proper setting.
    const hasFailed = !!trace.failure && trace.failure !== 'noNumber';
    // A computed field or a container that came unlocked would take its answers from the post.
    const staysLocked = hasFailed && slot === 'rules.readonly' && !!(field.node.dynamic?.value ?? field.node.locks);
    if (hasFailed) this.#fill(field, slot, staysLocked || rule.fallback);
    this.#failures.setRule(field, rule, staysLocked ? trace : undefined);
  }

  /** Returns whether the slot could take the result. */
  #fill({ props, node, ruleSet }: Field, slot: Slot, result: unknown): boolean {
    const { warn, settings } = this.model.form;
    const problems: string[] = [];
    const allowScripts = settings.allow?.handlers !== false;
    fillSlot(props, slot, result, { rules: ruleSet, report: (_, problem) => problems.push(problem), allowScripts });
    for (const problem of problems) warn('expression-failed', node.place, `Field "${node.place}" ${problem}`);
    return !problems.length;
  }

  #runValue(self: Computation, field: Field): boolean {
    const { props, type } = field;
    if (!this.#reader.isShown(self, field)) return false;
    this.#reader.follow(self, field, 'rules.readonly');
    if (type.encodesBy) this.#reader.follow(self, field, `rules.${type.encodesBy}`);
    const isOverruled = field.isGiven && !isLocked(field);
    if (isOverruled && !this.#unconfirmed.has(field)) return this.#failures.setResult(field, undefined);
    const before = props.value;
    const { result, trace } = this.#runner.attempt(self, field, 'value');
    if (isNoNumber(result)) trace.fail('noNumber');
    props.value = tidy(result);
    const isUndecided = isOverruled && !!this.#awaitLists(field, 'value');
    if (!isUndecided) this.#unconfirmed.delete(field);
    if (type.shape === 'result') {
      if (props.value !== before) this.model.tellResult(field);
    } else if (!field.children) {
      const raw = toRaw(field, type.shape === 'tick' ? !!props.value : encodedEarly(field, props.value)) ?? BLANK;
      if (!isOverruled || (!isUndecided && sameItems(raw, field.raw))) this.model.propose(field, raw);
    }
    const isFromPerson = field.isGiven && !isLocked(field);
    return this.#failures.setResult(field, isFromPerson ? undefined : trace) || props.value !== before;
  }

  #runOptions(self: Computation, field: Field): boolean {
    const { options } = this;
    options.cancel(field);
    // Whatever waits for this list has to hear that it will not come.
    if (!this.#reader.isShown(self, field)) return !!field.props.pending;
    if (options.offerRestored(field)) return true;
    // The suggested answer comes first, so that it is checked against the list like any other.
    this.#reader.follow(self, field, 'value');
    const source = {
      ask: (context: Data) => this.#runner.ask(self, field, context),
      askUntracked: (context: Data) => this.#runner.ask(undefined, field, context),
    };
    this.#graph.guard(
      () => options.load(field, source),
      (error) => options.fail(field, error),
    );
    return true;
  }
}
