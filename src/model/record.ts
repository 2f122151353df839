// A record is read and never edited. So it gets no defaults, and what no control could hold is kept as text.
import { type Field, plainChild } from '../fields/field.js';
import {
  type Data,
  dataOf,
  display,
  isData,
  isFile,
  isFunction,
  isList,
  isPromise,
  isText,
  own,
  toList,
} from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import { BLANK, keyOf } from '../tree/node.js';
import { isHtmlNumber, losesDigits } from '../tree/numbers.js';
import type { Blueprint } from './blueprint.js';
import { inFieldTerms, resize } from './load.js';
import type { Model } from './model.js';
import { toRaw } from './raw.js';
import { valuesSource } from './source.js';

/** A model with the answers to put into words. */
export interface Answers {
  readonly model: Model;
  /** Where they are a record's: what it holds for the fields that an expression has a say in, and each row's key. */
  readonly stored?: ReadonlyMap<Field, unknown>;
}

/** Of this origin, an answer that is not on offer stays, and nobody is asked to change it. */
const AS_FOUND = valuesSource(undefined, 'page');

/** A database's rows, ids and decimals are often instances, which say by `toJSON` what they stand for. */
export function plain(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  return isData(value) && !(value instanceof Date) && isFunction(value.toJSON) ? value.toJSON() : value;
}

/** The members of an instance may be getters of its class. */
function memberOf(data: unknown, key: string): unknown {
  return key in Object.prototype ? own(dataOf(data), key) : dataOf(data)[key];
}

export function readRecord(given: unknown, name: string): Data {
  const record = plain(given);
  if (isData(record) && !isPromise(record) && !(Symbol.iterator in record)) return record;
  throw new FormiqueError('bad-record', `${name} is not an object of answers. Give one like { name: 'Ada' }.`);
}

export function storedText(value: unknown): string {
  if (!isData(value) && !isList(value)) return display(value);
  if (value instanceof Date) return isNaN(value.getTime()) ? String(value) : value.toISOString();
  const { label, name } = dataOf(value);
  return [label, name].find(isText) ?? JSON.stringify(value, (_, member: unknown) => plain(member));
}

function heldAnswer(field: Field, stored: unknown): Pick<Field, 'raw' | 'isUnreadable'> {
  const { type } = field;
  const isOwnKind = type.encode && !type.scale;
  const entries = toList(stored).map(plain);
  let given = isList(stored) ? entries : entries[0];
  if (isOwnKind) given = stored;
  // Loading would run the lines together, and leave only the day of a moment.
  else if (type.isOneLine && isText(given)) given = given.replace(/[\r\n]+/g, ' ');
  else if (type.isUnseen && given instanceof Date) given = storedText(given);
  const raw = toRaw(field, given);
  const filled = entries.filter((entry) => (entry ?? '') !== '');
  const mayBeFewer = type.shape === 'tick' || type.shape === 'choices' || (isOwnKind && type.shape !== 'files');
  if (raw && (mayBeFewer || raw.length >= filled.length)) return { raw, isUnreadable: false };
  return { raw: filled.map((entry) => (isFile(entry) ? entry.name : storedText(entry))), isUnreadable: true };
}

/** A record says what a total was, even if the form would now work out another. */
export function asStored(field: Field, { stored }: Answers): Field {
  const value = stored?.get(field);
  if (value === undefined) return field;
  if (field.type.shape !== 'result') return { ...field, ...heldAnswer(field, value) };
  const result = plain(value);
  const isDecimal = !isText(field.props.value) && isText(result) && isHtmlNumber(result) && !losesDigits(result);
  return { ...field, props: { ...field.props, value: isDecimal ? Number(result) : result } };
}

/** Holds one record at a time. Options that do not depend on what differs are kept from one to the next. */
export class RecordReader implements Answers {
  readonly model: Model;
  readonly stored = new Map<Field, unknown>();

  constructor(form: Blueprint, context: unknown) {
    this.model = form.createModel({ values: {}, context });
  }

  read(record: Data): this {
    this.stored.clear();
    this.#fill(this.model.root, record, record);
    return this;
  }

  #fill(field: Field, found: unknown, record: Data): void {
    const { type, node, path } = field;
    if (!type.shape) return;
    // As in any values, a key may be a whole path.
    const member = found === undefined && keyOf(node) ? own(record, path) : found;
    const converted = inFieldTerms(field, member, 'values');
    const given = typeof converted === 'symbol' ? member : converted;
    if (field.children) return this.#fillContainer(field, plain(given), record);
    const isComputed = type.shape === 'result' || node.dynamic?.value || node.dynamic?.[`rules.${type.encodesBy}`];
    if (isComputed && given !== null) this.stored.set(field, given);
    if (type.shape === 'result') return;
    const { raw, isUnreadable } = given === undefined ? { raw: BLANK, isUnreadable: false } : heldAnswer(field, given);
    this.model.unlisted.note(field, raw, AS_FOUND);
    this.model.give(field, raw, isUnreadable);
  }

  #fillContainer(container: Field, given: unknown, record: Data): void {
    const { type, node } = container;
    if (given && !plainChild(container) && !(type.rows ? isList(given) : isData(given))) {
      const problem = `A record has no ${type.rows ? 'array' : 'object'} for "${node.place}", so that part is left out.`;
      this.model.form.warn('bad-record', node.place, `${problem} If it is JSON text, parse it first.`);
    }
    if (type.rows) {
      const rows = isList(given) ? given : [];
      resize(this.model, container, rows.length);
      container.children?.forEach((row, index) => {
        const values = plain(rows[index]);
        if (isText(node.rules.key)) this.stored.set(row, memberOf(values, node.rules.key));
        this.#fill(row, values, record);
      });
      return;
    }
    for (const child of container.children ?? []) {
      const key = keyOf(child.node);
      this.#fill(child, key ? memberOf(given, key) : given, record);
    }
  }
}
