import { isUnchecked } from '../../fields/buttons.js';
import { closest, type Field, isActive, isSwitchedOff, takesAnswer } from '../../fields/field.js';
import { checkForm } from '../../model/check.js';
import type { Findings } from '../../model/errors.js';
import type { ErrorPlace, Model } from '../../model/model.js';
import type { Paging } from '../../model/model-plugin.js';
import { isPromise, isText } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import { findIn, type Node } from '../../tree/node.js';
import { type Detour, unansweredIn } from './detour.js';
import { isStep } from './type.js';

/** Knows which step shows. That is worked out each time from the schema's order, the answers, and the step asked for. */
export class Pager implements Paging {
  readonly all: readonly Field[];
  /** Hears that the person has gone forward or back, as against a step being opened for them. */
  onTurn: (() => void) | undefined;
  /** Hears that the form has been started afresh. */
  onReset: (() => void) | undefined;
  /** The question that Change was pressed for, which a page without scripts gives the focus to. */
  toChange: Field | undefined;
  /** The fields at the top level from the first step on. */
  readonly #fromFirstStep: ReadonlySet<Field>;
  /** The steps that have a file or a password in them. */
  readonly #withSecrets: ReadonlySet<Field>;
  /** The step that was asked for. If it is hidden, the next one that is not shows. */
  #wanted: Field | undefined;
  #lacksSecrets = false;
  #detour: Detour | undefined;
  /** Where the last look ahead found something wrong. */
  #faulty: readonly ErrorPlace[] = [];

  constructor(readonly model: Model) {
    const { children = [] } = model.root;
    this.all = children.filter(isStep);
    this.#fromFirstStep = new Set(children.slice(children.findIndex(isStep)));
    this.#withSecrets = new Set(this.all.filter((step) => findIn(step.node, (node) => this.#isSecret(node))));
  }

  get shown(): Field[] {
    return this.all.filter((step) => this.#isShown(step));
  }

  get last(): Field | undefined {
    return this.all.findLast((step) => !isSwitchedOff(step));
  }

  get current(): Field | undefined {
    const from = this.#wanted ? this.all.indexOf(this.#wanted) : 0;
    return this.all.find((step, index) => index >= from && this.#isShown(step)) ?? this.last;
  }

  /** The step at which a mounted form takes over from this page. It has the steps that were skipped to get here. */
  get opening(): Field | undefined {
    const before = this.shown[this.position - 1];
    return this.all.slice(before ? this.all.indexOf(before) + 1 : 0).find((step) => !isSwitchedOff(step));
  }

  get isLast(): boolean {
    return this.current === this.last;
  }

  /** It holds while its review is still to come. */
  get detour(): Detour | undefined {
    const { shown, position } = this;
    return this.#detour && shown.indexOf(this.#detour.review) > position ? this.#detour : undefined;
  }

  set detour(detour: Detour | undefined) {
    this.#detour = detour;
    this.model.redraw(this.model.root);
  }

  /** The steps that Back leads through, with the nearest last. After Change it retraces the way to the review. */
  get behind(): Field[] {
    const { shown, detour } = this;
    if (!detour) return shown.slice(0, Math.max(this.position, 0));
    const visited = detour.visited.filter((step) => shown.includes(step));
    return [...shown.slice(0, shown.indexOf(detour.review) + 1), ...visited];
  }

  /** The place of the current step among those that show, from 0. */
  get position(): number {
    const { current } = this;
    return this.shown.findIndex((step) => step === current);
  }

  /** The name by which a page or a draft remembers a step. */
  keyOf(step: Field): string {
    const { name } = step.node;
    const isFirstOfName = this.all.find(({ node }) => node.name === name) === step;
    return name && isFirstOfName ? name : `#${this.all.indexOf(step)}`;
  }

  byKey(key: unknown): Field | undefined {
    return this.all.find((step) => this.keyOf(step) === key);
  }

  show(step: Field | undefined): void {
    if (!step || step === this.#wanted) return;
    this.#wanted = step;
    if (step === this.#detour?.review) this.#detour = undefined;
    this.model.redraw(step);
  }

  open(fields: readonly Field[]): void {
    const onSomePage = fields.find((field) => this.pageOf(field));
    this.show(onSomePage && this.pageOf(onSomePage));
  }

  reset(): void {
    this.detour = undefined;
    this.show(this.all[0]);
    this.onReset?.();
  }

  goTo(name: unknown): void {
    const step = this.byKey(name);
    if (!step) {
      const names = this.all.map((each) => this.keyOf(each)).join(', ');
      throw new FormiqueError(
        'bad-step',
        `goTo() was given "${String(name)}", which is no step. Use one of: ${names}.`,
      );
    }
    this.model.settle();
    if (isSwitchedOff(step)) {
      const problem = `goTo() cannot open "${this.keyOf(step)}", which is hidden or disabled.`;
      return this.model.form.warn('hidden-step', step.node.place, `${problem} Set the answers that show it first.`);
    }
    this.detour = undefined;
    this.#turnTo(step);
  }

  /** Opens an earlier step. From a review, Continue then leads back there. */
  change(step: Field | undefined): void {
    const { current } = this;
    if (!step || !current || step === current) return;
    if (current.node.config?.review) {
      const passed = new Set(unansweredIn(this.model.root).map(({ path }) => path));
      this.detour = { review: current, visited: [], passed };
    }
    this.show(step);
  }

  lookAhead(signal?: AbortSignal): Promise<void> | undefined {
    if (!this.detour) return undefined;
    const note = (findings: Findings): void => {
      if (!signal?.aborted) this.#faulty = [...findings.keys()];
    };
    const findings = checkForm(this.model, 'form', signal);
    if (isPromise(findings)) return findings.then(note);
    note(findings);
    return undefined;
  }

  forward(): void {
    const { detour, current } = this;
    if (!detour || !current) return this.#turnTo(this.shown[this.position + 1]);
    detour.visited.push(current);
    this.#turnTo(this.#nextStop(detour));
  }

  back(count = 1): void {
    const { behind, detour } = this;
    const place = Math.max(behind.length - count, 0);
    const previous = behind[place];
    if (detour && previous) {
      // A step that was changed is also among those before the review, where going back to it ends the detour.
      if (place > behind.indexOf(detour.review)) detour.visited.splice(detour.visited.lastIndexOf(previous));
      else this.detour = undefined;
    }
    this.#turnTo(previous);
  }

  /** No round trip may carry a file or a password, so without scripts they all move to the last page. */
  movesToLastPage(field: Field): boolean {
    const { type, node, children } = field;
    if (this.model.isLive) return false;
    // A list or a named group of nothing else moves whole, since it would be left as an empty frame.
    const isFrame = !!children && !!node.name && !node.keyless;
    return isFrame ? this.#isSecret(node) : !!type.isSecret;
  }

  /** Whether every question of a step has moved to the last page, which leaves it no page of its own. */
  isSkipped(step: Field): boolean {
    if (this.model.isLive || !this.#withSecrets.has(step) || step === this.last || step.node.config?.review)
      return false;
    const stays = (field: Field): boolean =>
      (takesAnswer(field) || !!field.type.rows) && !closest(field, (outer) => this.movesToLastPage(outer));
    return !findIn(step, (field) => stays(field) && isActive(field) && !field.type.isUnseen);
  }

  /** The post came from a page that was not the last when it was drawn, so that page asked for no secrets. */
  expectNoSecrets(): void {
    this.#lacksSecrets = true;
  }

  conceals(field: Field): boolean {
    if (this.#lacksSecrets && this.movesToLastPage(field)) return true;
    const page = this.pageOf(field);
    return !!page && page !== this.current;
  }

  #isShown(step: Field): boolean {
    return !isSwitchedOff(step) && !this.isSkipped(step);
  }

  /** Whether a node is a file or a password, or holds nothing else. */
  #isSecret({ kind, children }: Node): boolean {
    if (children?.length) return children.every((child) => this.#isSecret(child));
    return !!this.model.form.plan.types.get(kind)?.isSecret;
  }

  /** No step comes twice, since a rule of the whole form may object to one that passes its own check. */
  #nextStop({ review, visited, passed }: Detour): Field {
    const { shown, model } = this;
    const unanswered = unansweredIn(model.root).filter(({ path }) => !passed.has(path));
    const places = [...this.#faulty, ...model.errors.keys(), ...unanswered];
    const needed = new Set(places.map((place) => !isText(place) && this.pageOf(place)));
    return shown.slice(0, shown.indexOf(review)).find((step) => needed.has(step) && !visited.includes(step)) ?? review;
  }

  #turnTo(step: Field | undefined): void {
    this.show(step ?? this.current);
    this.onTurn?.();
  }

  /**
   * Fields before the first step are on every page, and so is a button outside the steps that checks nothing.
   * Other fields outside the steps, and the buttons that send the form, are on the last.
   */
  pageOf(field: Field): Field | undefined {
    if (isUnchecked(field) && !field.parent?.parent) return undefined;
    const sendsTheForm = field.type.submits && !isUnchecked(field);
    if (sendsTheForm || closest(field, (outer) => this.movesToLastPage(outer))) return this.last;
    const top = closest(field, ({ parent }) => !parent?.parent);
    if (!top || !this.#fromFirstStep.has(top)) return undefined;
    return isStep(top) ? top : this.last;
  }
}
