import { isSubmit } from '../../markup/round-trip.js';
import { closest, type Field, isSwitchedOff } from '../../model/field.js';
import type { Model } from '../../model/model.js';
import { isSecret } from '../../model/state.js';

export function isStep(field: Field): boolean {
  return field.node.type === 'step' && !field.parent?.parent;
}

/** Knows which step shows. The list of steps is derived each time from the schema's order and the answers. */
export class Pager {
  /** The step that was asked for. If it is hidden, the next one that is not shows. */
  wanted: Field | undefined;
  /** A post was made from a page before the last, so it cannot hold files or passwords. */
  isMidway = false;
  #all: Field[] | undefined;
  #afterFirstStep: Set<Field> | undefined;

  constructor(readonly model: Model) {}

  get all(): Field[] {
    return (this.#all ??= this.model.root.children!.filter(isStep));
  }

  get shown(): Field[] {
    return this.all.filter((step) => !isSwitchedOff(step));
  }

  get current(): Field | undefined {
    const from = this.wanted ? this.all.indexOf(this.wanted) : 0;
    return this.all.find((step, index) => index >= from && !isSwitchedOff(step)) ?? this.shown.at(-1);
  }

  get isLast(): boolean {
    return this.current === this.shown.at(-1);
  }

  /** The name by which a page or a draft remembers a step. */
  keyOf(step: Field): string {
    const { name } = step.node;
    return name && this.all.find(({ node }) => node.name === name) === step ? name : `#${this.all.indexOf(step)}`;
  }

  byKey(key: unknown): Field | undefined {
    return this.all.find((step) => this.keyOf(step) === key);
  }

  turn(by: number): void {
    const { shown, current } = this;
    this.wanted = shown[shown.indexOf(current!) + by] ?? current;
  }

  /** No round trip may carry a file or a password, so without scripts the last page asks for them all. */
  isAskedLast(field: Field): boolean {
    return !this.model.watcher && isSecret(field);
  }

  /** Fields before the first step are on every page. Others outside the steps, and submit buttons, are on the last. */
  pageOf(field: Field): Field | undefined {
    const top = closest(field, ({ parent }) => !parent?.parent)!;
    const siblings = this.model.root.children!;
    this.#afterFirstStep ??= new Set(siblings.slice(siblings.findIndex(isStep)));
    if (this.isAskedLast(field)) return this.shown.at(-1);
    const isFinal = isSubmit(field) && !field.props.attributes.formnovalidate;
    if (isStep(top) && !isFinal) return top;
    return isFinal || this.#afterFirstStep.has(top) ? this.shown.at(-1) : undefined;
  }

  conceals(field: Field): boolean {
    const page = this.pageOf(field);
    return (!!page && page !== this.current) || (this.isMidway && this.isAskedLast(field));
  }
}
