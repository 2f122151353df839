// Values are decoded from the answers each time that they are asked for, so a wrong answer is never lost.
import { type Field, isSwitchedOff, plainChild, textsIn } from '../fields/field.js';
import { alwaysHasValue } from '../fields/field-type.js';
import { type Data, dataOf, isData, isFile, isText, put, sameItems } from '../tree/data.js';
import { keyOf } from '../tree/node.js';
import type { Model } from './model.js';
import { withoutKeysOfNeighbours } from './neighbours.js';
import { preparedAnswer, preparedText } from './prepared.js';

/** A blank row of plain values is not in the list. */
export function filledRows({ children = [] }: Field): Field[] {
  return children.filter((row) => {
    const plain = plainChild(row);
    return !plain || alwaysHasValue(plain.type) || !isBlank(plain);
  });
}

/** The one test of emptiness. Zero is an answer, and spaces alone and an unticked box are not. */
export function isBlank(field: Field): boolean {
  if (field.children) return field.type.shape === 'rows' && !filledRows(field).length;
  if (field.isUnreadable) return false;
  const prepared = preparedAnswer(field);
  return prepared ? !prepared.text.trim() : field.raw.every((entry) => isText(entry) && !entry.trim());
}

/** Whether nobody has filled anything in. Defaults, computed answers and the rows that a list starts with do not count. */
function isUntouched(field: Field): boolean {
  const { children, props, node, isUnreadable } = field;
  if (isSwitchedOff(field)) return true;
  if (field.key !== undefined) return false;
  if (!children) {
    const isDefault = !isUnreadable && sameItems(field.raw, field.declared);
    const isComputed = !!node.dynamic?.value && !field.isGiven;
    return isDefault || isComputed || isBlank(field);
  }
  if (node.rules.convert?.isFilledIn?.(textsIn(field))) return false;
  const hasMoreRows = field.type.shape === 'rows' && children.length > Number(props.rules.min ?? 0);
  return !isUnreadable && !hasMoreRows && children.every(isUntouched);
}

/** An `optional` group, list or box that nobody has filled in is neither checked nor in the values. */
export function isLeftOut(field: Field): boolean {
  if (isSwitchedOff(field)) return true;
  if (!field.props.rules.optional) return false;
  return field.children ? isUntouched(field) : isBlank(field);
}

function decodeText({ type, props, raw }: Field, text: string, locale: string): unknown {
  if (!text) return undefined;
  try {
    const value = type.decode ? type.decode(text, props, locale, raw) : text;
    // NaN is what `Number` makes of text that is no number.
    return Number.isNaN(value) ? undefined : value;
  } catch {
    // A custom type may throw on text that it did not expect.
    return undefined;
  }
}

/** The typed answer of a field without children, or `undefined` when there is none or it cannot be read. */
export function decode(field: Field, locale: string): unknown {
  const { type, raw, props } = field;
  switch (type.shape) {
    case 'tick':
      return raw.length > 0;
    case 'result':
      return props.value ?? undefined;
    case 'files': {
      const files = type.decode
        ? raw.filter(isText).map((text) => decodeText(field, text, locale))
        : raw.filter(isFile);
      return props.rules.multiple && files.length ? files : files[0];
    }
    case 'choices':
      return raw
        .filter(isText)
        .map((text) => decodeText(field, text, locale))
        .filter((value) => value !== undefined);
    default:
      if (field.isUnreadable || preparedAnswer(field)?.failure) return undefined;
      return decodeText(field, preparedText(field), locale);
  }
}

/** Like `decode`, but a half-typed email or web address is still the text that it is. */
export function answerOf(field: Field, locale: string): unknown {
  const value = decode(field, locale);
  return value === undefined && field.type.keepsRefusedText && !isBlank(field) ? preparedText(field) : value;
}

function collect(container: Field, locale: string): Data {
  const values: Data = {};
  for (const child of container.children ?? []) {
    if (!child.type.shape) continue;
    const value = valueOf(child, locale);
    const key = keyOf(child.node);
    if (key && value !== undefined) put(values, key, value);
    else if (isData(value)) for (const [name, member] of Object.entries(value)) put(values, name, member);
  }
  return values;
}

/** A row's key comes first. No field of the same name has a say in it. */
function withKey(row: Field, value: unknown): unknown {
  const keyName = row.parent?.node.rules.key;
  if (!keyName || !isData(value)) return value;
  const members = Object.entries(value).filter(([name]) => name !== keyName);
  return Object.fromEntries(row.key === undefined ? members : [[keyName, row.key], ...members]);
}

/** The value of a field before its `convert.toValue`. */
function heldValue(field: Field, locale: string): unknown {
  if (isLeftOut(field)) return undefined;
  if (!field.children) return answerOf(field, locale);
  const plain = plainChild(field);
  if (plain) return withKey(field, valueOf(plain, locale));
  if (field.type.shape === 'object') return withKey(field, collect(field, locale));
  return field.children.map((row) => valueOf(row, locale)).filter((row) => row !== undefined);
}

/** Gives nothing when `convert.toValue` throws. */
function converted(field: Field, held: unknown): { readonly value: unknown } | undefined {
  const toValue = field.node.rules.convert?.toValue;
  try {
    return { value: toValue && held !== undefined ? withoutKeysOfNeighbours(field, toValue(held)) : held };
  } catch {
    return undefined;
  }
}

/** What a field adds to the values, containers included. */
export function valueOf(field: Field, locale: string): unknown {
  const held = heldValue(field, locale);
  return field.node.rules.convert ? converted(field, held)?.value : held;
}

/** Whether the field's `convert.toValue` throws on its answer. */
export function isUnconvertible(field: Field, locale: string): boolean {
  return !!field.node.rules.convert && !isBlank(field) && !converted(field, heldValue(field, locale));
}

/** The values of the whole form, once everything that follows from the answers is worked out. */
export function valuesOf(model: Model): Data {
  model.settle();
  return dataOf(valueOf(model.root, model.form.locale));
}
