import { dateToText } from '../fields/scales.js';
import { isData, isFile, isList, isScalar, own, toList } from '../tree/data.js';
import { BLANK, type Field, keyOf, plainChild, type Raw } from './field.js';
import type { Model, Source } from './model.js';
import { decode } from './values.js';

export function valuesSource(values: unknown): Source {
  return { nested: values, flat: new Map(isData(values) ? Object.entries(values) : []) };
}

/** Gathers the entries of a post by name. */
export function groupEntries(entries: Iterable<readonly [string, unknown]>): Map<string, unknown[]> {
  const groups = new Map<string, unknown[]>();
  for (const [name, entry] of entries) if (!groups.get(name)?.push(entry)) groups.set(name, [entry]);
  return groups;
}

/** What a ticked lone checkbox posts. */
export function tickedText({ props }: Field): string {
  return String((props.attributes.value as string | undefined) ?? 'on');
}

function toText({ type, props }: Field, entry: unknown): string | undefined {
  const encode = type.custom?.encode;
  if (entry === null) return props.options?.some((option) => option.value === null) ? 'null' : '';
  if (encode && entry !== undefined && typeof entry !== 'string') return encode(entry as never);
  if (entry instanceof Date) return dateToText(entry, type.scale);
  if (!isScalar(entry)) return entry === undefined ? '' : undefined;
  // A browser posts line breaks as CRLF, and strips them from a control of one line.
  return String(entry).replace(/\r\n?|\n/g, type.control === 'input' ? '' : '\n');
}

/** Typed values and posted text both become what a control would post. `undefined`: no control could. */
export function toRaw(field: Field, given: unknown): Raw | undefined {
  const { shape, custom } = field.type;
  const entries =
    custom?.encode && isList(given) && typeof given[0] !== 'string' && given.length ? [given] : toList(given);
  // An untouched file control posts a file without a name.
  if (shape === 'file') return entries.filter((entry): entry is File => isFile(entry) && !!entry.name);
  const filled: string[] = [];
  for (const entry of entries) {
    const text = toText(field, entry);
    if (text === undefined) return undefined;
    if (text) filled.push(text);
  }
  if (!filled.length) return BLANK;
  if (shape !== 'boolean') return shape === 'choices' ? [...new Set(filled)] : filled.slice(0, 1);
  const ticked = tickedText(field);
  if (filled.some((text) => text === ticked || /^(on|true|1|yes)$/i.test(text))) return [ticked];
  return filled.every((text) => /^(off|false|0|no)$/i.test(text)) ? BLANK : undefined;
}

/** Applies `convert.toField`. Text for a number field is a post's, and so is in the field's terms already. */
function inFieldTerms({ node, type }: Field, typed: unknown): unknown {
  const toField = node.rules.convert?.toField;
  if (!toField || typed === undefined || typed === null || (type.shape === 'number' && typeof typed === 'string'))
    return typed;
  try {
    return toField(typed);
  } catch {
    // No control can hold this, so it is reported as unreadable.
    return Symbol();
  }
}

/** Puts a field, and all inside it, back to what the schema says. */
export function loadDefaults(model: Model, field: Field): void {
  const { props, type, node } = field;
  field.edited = false;
  if (field.children) {
    if (type.shape === 'rows') for (const hook of model.hooks) hook.resize?.(field);
    for (const child of field.children) loadDefaults(model, child);
    if (node.value !== undefined) loadField(model, field, node.value, { flat: new Map() }, new Map());
  } else if (node.dynamic?.value) {
    // Its expression fills it again.
    for (const hook of model.hooks) hook.changed?.(field);
  } else if (type.shape) {
    const declared = inFieldTerms(field, node.value);
    const selected = props.options?.filter((option) => option.selected).map((option) => option.text);
    const given = declared ?? (selected?.length ? selected : type.fallback?.(props.rules));
    field.declared = given === undefined ? BLANK : (toRaw(field, given) ?? BLANK);
    model.answer(field, field.declared);
  }
}

/** Fields that share a name post one after another, so each takes its turn at the entries. */
function takeTurn(field: Field, entries: readonly unknown[], taken: Map<string, number>): readonly unknown[] {
  const start = taken.get(field.path) ?? 0;
  const end = field.type.shape === 'choices' ? entries.length : start + 1;
  taken.set(field.path, end);
  return entries.slice(start, end);
}

function loadAnswer(model: Model, field: Field, given: unknown, source: Source, taken: Map<string, number>): void {
  if ((given === undefined && !source.isWhole) || (source.onlyDisabled && !field.node.rules.disabled)) return;
  field.edited = given !== undefined || field.type.shape === 'boolean';
  // Handing a value back must not turn the "1." that someone is typing into "1".
  if (typeof given === 'number' && given === decode(field, model.definition.locale)) return;
  const raw = toRaw(
    field,
    field.node.shared && source.isWhole && isList(given) ? takeTurn(field, given, taken) : given,
  );
  model.answer(field, raw ?? BLANK, !raw);
}

function memberOf(data: unknown, key: string): unknown {
  if (data === null) return null;
  // A key that is there without a value clears the field.
  return isData(data) && Object.hasOwn(data, key) ? (own(data, key) ?? null) : undefined;
}

function loadField(model: Model, field: Field, typed: unknown, source: Source, taken: Map<string, number>): void {
  const { node, type, children } = field;
  if (!type.shape || type.shape === 'result' || (source.isPost && node.rules.disabled)) return;
  if (source.onlyDisabled && type.shape === 'rows') return;
  if (typed === undefined && source.replacesRows) return loadDefaults(model, field);
  const given = inFieldTerms(field, typed);
  if (!children)
    return loadAnswer(model, field, given === undefined ? source.flat.get(field.path) : given, source, taken);

  if (type.shape === 'rows') for (const hook of model.hooks) hook.resize?.(field, given, source);
  const plain = plainChild(field);
  field.unreadable = !!source.isPost && !plain && !!given && !(type.shape === 'rows' ? isList(given) : isData(given));
  const inner = type.shape === 'rows' && isList(given) && !source.isWhole ? { ...source, replacesRows: true } : source;
  field.children?.forEach((child, index) => {
    const key = keyOf(child.node);
    let member = key ? memberOf(given, key) : given;
    if (type.shape === 'rows') member = isList(given) ? given[index] : undefined;
    loadField(model, child, member, inner, taken);
  });
}

/** The tree drives the reading, so keys that the schema does not declare are never looked at. */
export function load(model: Model, source: Source): void {
  loadField(model, model.root, source.nested ?? undefined, source, new Map());
  for (const hook of model.hooks) hook.loaded?.(source);
}
