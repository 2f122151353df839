import { type Field, indexOfRow, isRow } from '../fields/field.js';
import type { FieldType, KeyClaim } from '../fields/field-type.js';
import { FORM_RULES } from '../fields/form.js';
import { group } from '../fields/group.js';
import type { Rule } from '../rules/rule.js';
import { sameItems } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import { BLANK, keyOf, type Node, type Props, type Raw, walk } from '../tree/node.js';
import { joinPath } from '../tree/paths.js';
import type { Blueprint } from './blueprint.js';
import { spreadReadonly } from './locks.js';
import { LostAnswers } from './lost.js';
import type { Ending, Evaluator, ModelHooks, Paging, PluginInstance } from './model-plugin.js';
import type { Source } from './source.js';
import { UnlistedAnswers } from './unlisted.js';

/** Where an error belongs: a field, or a path that has none and so shows only in the summary. */
export type ErrorPlace = Field | string;

/** Whatever shows a model hears from it what has to be shown again. */
export interface Observer {
  /** The field has a new answer, or a new result. */
  answered(field: Field): void;
  redraw(field: Field): void;
  /** The field's controls may have lost its answer. */
  refill(field: Field): void;
}

/** What the host gives to one filling-in, such as one request. */
export interface Occasion {
  /** The initial values, in place of `settings.values`. */
  readonly values?: unknown;
  readonly context?: unknown;
}

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** Fields are read-only to everything but this module. */
function writable(field: Field): Writable<Field> {
  return field;
}

/** A node is shared by every model, so a field whose props can change gets its own. */
function propsOf(node: Node): Props {
  const varies = node.dynamic ?? node.lockedFromAbove === 'sometimes';
  return varies ? { ...node, rules: { ...node.rules }, attributes: { ...node.attributes } } : node;
}

function theOne<T>(offers: readonly (T | undefined)[], what: string): T | undefined {
  const [first, second] = offers.filter((offer) => offer !== undefined);
  if (second) throw new FormiqueError('bad-plugin', `Two plugins bring ${what}. Remove one from settings.plugins.`);
  return first;
}

/** The answers and errors of one filling-in: one page in a browser, or one request on a server. */
export class Model {
  readonly root: Field;
  readonly plugins: readonly PluginInstance[];
  readonly evaluator: Evaluator | undefined;
  readonly paging: Paging | undefined;
  readonly unlisted = new UnlistedAnswers(this);
  readonly lost = new LostAnswers(this);
  /** What the page that answers a round trip tells the person. The server sets it, and a state carries it. */
  notice = '';
  /** Scripts run this form in a page, so nothing needs a round trip. Mounting sets these two. */
  isLive = false;
  observer: Observer | undefined;
  /** The fields that were answered before the script came. Nothing that was stored earlier replaces their answers. */
  typedEarly: readonly Field[] = [];
  /** Hears of an ending for whatever remembers this filling-in and is no plugin. */
  onEnded: ((ending: Ending) => void) | undefined;
  readonly #hooks: readonly ModelHooks[];
  readonly #errors = new Map<ErrorPlace, string>();
  #version = 0;
  #fieldCount = 0;

  constructor(
    readonly form: Blueprint,
    starters: readonly ((model: Model) => PluginInstance)[],
    /** Loading another record replaces it. */
    public occasion: Occasion = {},
  ) {
    const { root } = form.plan;
    this.root = this.#create(root, group, FORM_RULES, undefined, '');
    writable(this.root).props = { ...root, rules: { ...root.rules, validate: form.settings.validate } };
    this.plugins = starters.map((start) => start(this));
    this.#hooks = this.plugins.flatMap(({ plugin, own }) => plugin.model?.(own, this) ?? []);
    this.evaluator = theOne(
      this.#hooks.map((hooks) => hooks.evaluator),
      'an evaluator',
    );
    this.paging = theOne(
      this.#hooks.map((hooks) => hooks.paging),
      'paging',
    );
    this.#startEvaluating(this.root);
  }

  get errors(): ReadonlyMap<ErrorPlace, string> {
    return this.#errors;
  }

  /** The values that this filling-in starts from, if it was given any. */
  get initialValues(): unknown {
    return this.occasion.values ?? this.form.settings.values;
  }

  /** Counts the changes to answers, so that a slow verdict can tell that it is stale. */
  get version(): number {
    return this.#version;
  }

  /** Every field, in the order of the form. */
  fields(): Field[] {
    const fields: Field[] = [];
    walk(this.root, (field) => fields.push(field));
    return fields;
  }

  /** Sets an answer that comes from a person, or from loaded values. */
  give(field: Field, raw: Raw, isUnreadable = false): void {
    writable(field).isGiven = true;
    if (!sameItems(field.raw, raw)) this.lost.forget(field);
    this.#hold(field, raw, isUnreadable);
  }

  /** Sets an answer that comes from the schema. Without one, the schema takes the present answer as its own. */
  propose(field: Field, raw?: Raw): void {
    writable(field).isGiven = false;
    if (raw) this.#hold(field, raw, false);
  }

  /** Sets the answer that a field starts with, and that does not count as filling it in. */
  declare(field: Field, raw: Raw): void {
    writable(field).declared = raw;
    this.propose(field, raw);
  }

  /** Fits an answer to what is on offer, without changing whose it is. */
  adjust(field: Field, raw: Raw): void {
    this.#hold(field, raw, false);
  }

  /** Notes whether a container was given something that is no object or list. */
  setUnreadable(container: Field, isUnreadable: boolean): void {
    writable(container).isUnreadable = isUnreadable;
  }

  /** Makes a row for a position in a list. It is no part of the form until `setRows` has it. */
  createRow(list: Field, index: number): Field {
    const maker = list.type.rows;
    if (!maker) throw new TypeError(`"${list.path}" is no list of rows`);
    const node = maker.node(list, () => indexOfRow(row), this.form.say);
    const row = this.#create(node, maker.type, [], list, joinPath(list.path, index));
    this.#startEvaluating(row);
    if (list.node.lockedFromAbove) spreadReadonly(row);
    return row;
  }

  /** A row is one object for life, so its answers, errors, files and nodes move with it. */
  setRows(list: Field, rows: readonly Field[]): void {
    const before = list.children ?? [];
    const kept = new Set(rows);
    writable(list).children = rows;
    for (const row of before) if (!kept.has(row)) this.#remove(row);
    rows.forEach((row, index) => {
      if (indexOfRow(row) !== index) this.#renumber(row, index);
    });
    // A row's buttons depend on whether it is the last.
    for (const row of [before.at(-1), rows.at(-1)]) if (row && kept.has(row)) this.redraw(row);
    this.#changed(list);
  }

  setOrigin(row: Field, origin: number | undefined): void {
    if (row.origin === origin) return;
    writable(row).origin = origin;
    if (row.parent) this.redraw(row.parent);
  }

  setKey(row: Field, { key, isRefused }: KeyClaim): void {
    writable(row).isKeyRefused = isRefused;
    if (row.key === key) return;
    writable(row).key = key;
    this.redraw(row);
    if (row.parent) this.#changed(row.parent);
  }

  setError(place: ErrorPlace, message: string | undefined): void {
    if (this.#errors.get(place) === message) return;
    if (message) this.#errors.set(place, message);
    else this.#errors.delete(place);
    if (typeof place !== 'string') this.redraw(place);
    this.redraw(this.root);
  }

  redraw(field: Field): void {
    this.observer?.redraw(field);
  }

  isConcealed(field: Field): boolean {
    return !!this.paging?.conceals(field);
  }

  settle(): void {
    this.evaluator?.settle();
    this.unlisted.review();
    this.lost.review();
  }

  /** Settles, and gives the work that is still under way, if there is any. */
  pending(): Promise<unknown> | undefined {
    this.settle();
    const work = this.evaluator?.pending() ?? this.#hooks.map((hooks) => hooks.pending?.()).find(Boolean);
    return work?.then(() => this.pending());
  }

  isAwaited(field: Field): boolean {
    return this.#hooks.some((hooks) => hooks.awaits?.(field));
  }

  objectionTo(field: Field): string | undefined {
    return this.#hooks.map((hooks) => hooks.objection?.(field)).find(Boolean);
  }

  /** The evaluator has a new result for a field that nobody answers. */
  tellResult(field: Field): void {
    this.redraw(field);
    this.observer?.answered(field);
  }

  tellLoaded(source: Source): void {
    this.lost.loaded(source);
    for (const hooks of this.#hooks) hooks.loaded?.(source);
  }

  tellBegan(): void {
    for (const hooks of this.#hooks) hooks.began?.();
  }

  tellAccepted(earlier: Occasion): void {
    for (const hooks of this.#hooks) hooks.accepted?.(earlier);
  }

  tellEnded(ending: Ending): void {
    if (ending === 'sent') this.lost.clear();
    for (const hooks of this.#hooks) hooks.ended?.(ending);
    this.onEnded?.(ending);
  }

  #create(node: Node, type: FieldType, ruleSet: readonly Rule[], parent: Field | undefined, path: string): Field {
    const most = this.form.limits.fields;
    if (this.#fieldCount++ > most) {
      throw new FormiqueError('limit', `With its rows the form has more than ${most} fields. Raise limits.fields.`);
    }
    const field: Writable<Field> = {
      node,
      type,
      ruleSet,
      locale: this.form.locale,
      parent,
      children: undefined,
      props: propsOf(node),
      path,
      raw: BLANK,
      declared: BLANK,
      isUnreadable: false,
      isGiven: false,
      origin: undefined,
      key: undefined,
      isKeyRefused: undefined,
    };
    field.children = type.shape === 'rows' ? [] : node.children?.map((child) => this.#createMember(child, field));
    return field;
  }

  #createMember(node: Node, parent: Field): Field {
    const { types, rules } = this.form.plan;
    const type = types.get(node.kind);
    if (!type) throw new FormiqueError('bad-schema', `The plan lacks the type of "${node.place}", ${node.kind}.`);
    return this.#create(node, type, rules.get(node.kind) ?? [], parent, joinPath(parent.path, keyOf(node)));
  }

  #startEvaluating(top: Field): void {
    const { evaluator } = this;
    if (!evaluator) return;
    walk(top, (field) => {
      if (field.node.dynamic) evaluator.add(field);
    });
  }

  #remove(row: Field): void {
    walk(row, (field) => {
      this.#fieldCount--;
      this.setError(field, undefined);
      this.unlisted.forget(field);
      this.lost.forget(field);
      for (const hooks of this.#hooks) hooks.removed?.(field);
    });
  }

  #renumber(row: Field, index: number): void {
    walk(row, (field) => {
      const position = field === row ? index : indexOfRow(field);
      writable(field).path = joinPath(field.parent?.path ?? '', isRow(field) ? position : keyOf(field.node));
      this.redraw(field);
      this.observer?.refill(field);
    });
    // The summary names the rows that its errors are in.
    if (this.#errors.size) this.redraw(this.root);
  }

  #hold(field: Field, raw: Raw, isUnreadable: boolean): void {
    if (sameItems(field.raw, raw) && field.isUnreadable === isUnreadable) return;
    writable(field).raw = raw;
    writable(field).isUnreadable = isUnreadable;
    this.#changed(field);
  }

  #changed(field: Field): void {
    this.#version++;
    this.evaluator?.invalidate(field);
    for (const hooks of this.#hooks) hooks.changed?.(field);
    this.observer?.answered(field);
  }
}
