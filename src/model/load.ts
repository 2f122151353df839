// The tree drives the loading, so keys that the schema does not declare are never looked at.
import { closest, type Field, isRow, plainChild } from '../fields/field.js';
import { isData, isList, sameItems } from '../tree/data.js';
import { BLANK, keyOf } from '../tree/node.js';
import type { Model } from './model.js';
import { withoutKeysOfNeighbours } from './neighbours.js';
import { answerAt, encodedEarly, isFileInJson, isRoundedInPost, toRaw } from './raw.js';
import { RowAllowance } from './row-allowance.js';
import { isWhole, type Origin, type Source, valuesSource } from './source.js';
import { decode, filledRows } from './values.js';

/** Stands for a value that `convert.toField` threw on. No control can hold it, so it is reported as unreadable. */
const UNCONVERTIBLE = Symbol('unconvertible');

/** Applies `convert.toField`. Text for a number field is a post's, and so is in the field's terms already. */
export function inFieldTerms(field: Field, typed: unknown, origin: Origin): unknown {
  const { node, type } = field;
  const { convert } = node.rules;
  const toField = (origin === 'post' && convert?.fromPost) || convert?.toField;
  if (!toField || typed === undefined || typed === null) return encodedEarly(field, typed);
  if (type.scale?.isNumeric && typeof typed === 'string') return typed;
  try {
    return encodedEarly(field, toField(withoutKeysOfNeighbours(field, typed)));
  } catch {
    return UNCONVERTIBLE;
  }
}

/** `null` clears a field, and so does a key that is there without a value. `undefined` says nothing about it. */
function memberOf(data: unknown, key: string): unknown {
  if (data === null) return null;
  return isData(data) && Object.hasOwn(data, key) ? (data[key] ?? null) : undefined;
}

export function newRow(model: Model, list: Field, index: number): Field {
  const row = model.createRow(list, index);
  loadDefaults(model, row);
  return row;
}

/** Drops the last rows of a list, or adds new ones with their defaults. */
export function resize(model: Model, list: Field, count: number): void {
  const { children = [] } = list;
  if (count === children.length) return;
  const rows = children.slice(0, count);
  while (rows.length < count) rows.push(newRow(model, list, rows.length));
  model.setRows(list, rows);
}

/** Gives a list its rows afresh, each with its place as its origin. */
function startRows(model: Model, list: Field, count: number): void {
  resize(model, list, count);
  list.children?.forEach((row, index) => model.setOrigin(row, index));
}

/** Puts the rows that have these origins in this order. Each serves once, and any other row is a new one. */
export function arrange(model: Model, list: Field, count: number, origins: readonly (number | undefined)[]): void {
  const { children = [] } = list;
  const unused = new Map(children.map((row) => [row.origin, row]));
  const rows = Array.from({ length: count }, (_, index) => {
    const origin = origins[index];
    const inPlace = children[index];
    if (origin === undefined && inPlace && inPlace.origin === undefined) return inPlace;
    const row = (origin === undefined ? undefined : unused.get(origin)) ?? newRow(model, list, index);
    unused.delete(origin);
    model.setOrigin(row, origin);
    return row;
  });
  if (!sameItems(rows, children)) model.setRows(list, rows);
}

function declaredAnswer(field: Field): unknown {
  const { node, props, type } = field;
  const selected = props.options?.filter((option) => option.selected).map((option) => option.text);
  return inFieldTerms(field, node.value, 'values') ?? (selected?.length ? selected : type.fallback?.(props.rules));
}

/** Puts a field, and all inside it, back to what the schema says. */
export function loadDefaults(model: Model, field: Field): void {
  const { type, node } = field;
  model.unlisted.forget(field);
  if (isRow(field)) model.setKey(field, {});
  if (type.rows) startRows(model, field, type.rows.fewest(field, model.form.limits));
  if (field.children) {
    for (const child of field.children) loadDefaults(model, child);
    if (node.value !== undefined) new Loading(model, { origin: 'values', byName: new Map() }).field(field, node.value);
  } else if (node.dynamic?.value) {
    model.propose(field);
    model.evaluator?.invalidate(field);
  } else if (type.shape) {
    const declared = declaredAnswer(field);
    model.declare(field, declared === undefined ? BLANK : (toRaw(field, declared) ?? BLANK));
  }
}

/** Whether a field under a constant lock has an answer that the server knows, so that a post has no say in it. */
function isSettled({ initialValues }: Model, { node, type, isGiven, declared }: Field): boolean {
  if (node.lockedFromAbove !== 'always') return false;
  return !!initialValues || isGiven || (declared.length > 0 && !type.fallback);
}

/** One pass of a source over the fields. */
class Loading {
  /** How far the fields that share a path have got through its answers. */
  readonly #turns = new Map<string, number>();
  readonly #allowance = new RowAllowance();
  /** Rows that were recognised. They keep their disabled fields, of which the source knows nothing. */
  readonly #recognised = new Set<Field | undefined>();

  constructor(
    readonly model: Model,
    readonly source: Source,
    readonly accepts: (field: Field) => boolean = () => true,
  ) {}

  /** Inside a list that was given whole, a missing answer goes back to its default. */
  field(field: Field, typed: unknown, isInGivenList = false): void {
    const { node, type } = field;
    if (!type.shape || type.shape === 'result' || !this.accepts(field)) return;
    if (this.source.origin === 'post' && (node.rules.disabled || isSettled(this.model, field))) return;
    if (typed === undefined && node.rules.disabled && this.#recognised.has(closest(field, isRow))) return;
    if (typed === undefined && isInGivenList) return loadDefaults(this.model, field);
    const given = inFieldTerms(field, typed, this.source.origin);
    if (type.shape === 'rows') this.#rows(field, given, isInGivenList);
    else if (field.children) this.#members(field, given, isInGivenList);
    else this.#answer(field, given === undefined ? this.#named(field) : given);
  }

  #rows(list: Field, given: unknown, isInGivenList: boolean): void {
    const { model, source } = this;
    const isPost = source.origin === 'post';
    const answers = { byName: source.byName, isWhole: isWhole(source), isPost };
    const rows = list.type.rows?.count(list, given, answers, model.form.limits);
    if (!rows) return;
    if (isPost) this.#allowance.spend(list, rows.empty);
    if (rows.origins) this.#arrange(list, rows.count, rows.origins);
    else if (isList(given) || rows.count !== list.children?.length) startRows(model, list, rows.count);
    const isGivenList = isInGivenList || (isList(given) && !isWhole(source));
    list.children?.forEach((row, index) => {
      this.field(row, isList(given) ? given[index] : undefined, isGivenList);
      model.setKey(row, rows.claims?.[index] ?? {});
    });
    // Blank rows do not count towards `max`, and must not hide that answers were cut off.
    const hidesCut = rows.isCut && filledRows(list).length < rows.count;
    model.setUnreadable(list, isPost && (hidesCut || (!!given && !isList(given))));
  }

  #arrange(list: Field, count: number, origins: readonly (number | undefined)[]): void {
    const { model, source } = this;
    const known = new Set(list.children);
    arrange(model, list, count, origins);
    for (const row of list.children ?? []) {
      if (row.origin === undefined) continue;
      if (known.has(row) && source.origin === 'values' && !source.inTurn) this.#recognised.add(row);
      if (known.has(row) || source.origin !== 'post') continue;
      const { place } = list.node;
      const problem = `A page was made with rows of "${place}" that parse does not have, so their disabled fields are blank.`;
      model.form.warn('unknown-rows', place, `${problem} Give the record's rows in settings.values.`);
    }
  }

  #members(container: Field, given: unknown, isInGivenList: boolean): void {
    const isMalformed = !!given && !isData(given) && !plainChild(container);
    this.model.setUnreadable(container, this.source.origin === 'post' && isMalformed);
    for (const child of container.children ?? []) {
      const key = keyOf(child.node);
      this.field(child, key ? memberOf(given, key) : given, isInGivenList);
    }
  }

  #answer(field: Field, given: unknown): void {
    const { model, source } = this;
    if (given === undefined) {
      if (!isWhole(source)) return;
      // An unticked box posts nothing, and that is its answer.
      return field.type.shape === 'tick' ? model.give(field, BLANK) : model.propose(field, BLANK);
    }
    // Handing a value back must not turn the "1." that someone is typing into "1", or a month's name into its number.
    const isHandedBack = (typeof given === 'number' || field.type.partNames) && given === decode(field, field.locale);
    if (isHandedBack) return model.give(field, field.raw);
    if (source.origin === 'post' && isFileInJson(field, given)) {
      const { place } = field.node;
      const problem = `A post had an object for the file "${place}", which is what JSON makes of one.`;
      model.form.warn('file-in-json', place, `${problem} Send the formData that onSubmit is given.`);
      return model.give(field, BLANK, true);
    }
    const isSharedPost = field.node.shared && !field.type.partNames && isWhole(source) && isList(given);
    const raw = toRaw(field, isSharedPost ? this.#takeEntries(field, given) : given, source.origin);
    model.unlisted.note(field, raw ?? BLANK, source);
    model.give(field, raw ?? BLANK, !raw || isRoundedInPost(field, given, source.origin));
  }

  #named(field: Field): unknown {
    const { source } = this;
    const { path, raw } = field;
    const answers = source.inTurn?.get(path);
    if (!answers) {
      const given = answerAt(field, path, source.byName, isWhole(source) ? BLANK : raw);
      return source.nested ? encodedEarly(field, given) : given;
    }
    const turn = this.#turns.get(path) ?? 0;
    this.#turns.set(path, turn + 1);
    return answers[Math.min(turn, answers.length - 1)];
  }

  /** Fields that share a name post one after another, so each takes its turn at the entries. */
  #takeEntries({ path, type }: Field, entries: readonly unknown[]): readonly unknown[] {
    const start = this.#turns.get(path) ?? 0;
    const end = type.shape === 'choices' ? entries.length : start + 1;
    this.#turns.set(path, end);
    return entries.slice(start, end);
  }
}

export function load(model: Model, source: Source): void {
  new Loading(model, source).field(model.root, source.nested ?? undefined);
  model.tellLoaded(source);
}

/** Fills only the disabled fields outside rows, which the state of a post knows nothing of. */
export function loadDisabled(model: Model, values: unknown): void {
  const source = valuesSource(values);
  const accepts = ({ type, node }: Field): boolean =>
    type.shape === 'object' || (type.shape !== 'rows' && !!node.rules.disabled);
  new Loading(model, source, accepts).field(model.root, values);
  model.tellLoaded(source);
}
