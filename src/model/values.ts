import { type Data, isData, isFile, put, sameItems } from '../tree/data.js';
import { BLANK, type Field, isSwitchedOff, keyOf, plainChild, textOf } from './field.js';

export function filledRows({ children = [] }: Field): number {
  return children
    .map(plainChild)
    .filter(
      (plain) => !plain || plain.children || /^(boolean|choices)$/.test(plain.type.shape ?? '') || !isBlank(plain),
    ).length;
}

/** The one test of emptiness. Zero is an answer; spaces alone and an unticked box are not. */
export function isBlank(field: Field): boolean {
  // A blank row of plain values is not in the list.
  if (field.children) return field.type.shape === 'rows' && !filledRows(field);
  return !field.unreadable && field.raw.every((entry) => typeof entry === 'string' && !entry.trim());
}

/** Whether nobody has filled anything in: defaults, computed answers and the rows that a list starts with do not count. */
function isUntouched(field: Field): boolean {
  const { children, props, node, unreadable } = field;
  if (isSwitchedOff(field)) return true;
  if (!children)
    return (
      isBlank(field) ||
      (!unreadable && sameItems(field.raw, field.declared)) ||
      (!!node.dynamic?.value && !field.edited)
    );
  const hasMoreRows = field.type.shape === 'rows' && children.length > Number(props.rules.min ?? 0);
  return !unreadable && !hasMoreRows && children.every(isUntouched);
}

/** An `optional` group, list or box that nobody has filled in is neither checked nor in the values. */
export function isLeftOut(field: Field): boolean {
  return (
    isSwitchedOff(field) || (!!field.props.rules.optional && (field.children ? isUntouched(field) : isBlank(field)))
  );
}

/** The typed answer of a field without children. `undefined` when there is none or it cannot be read. */
export function decode(field: Field, locale: string): unknown {
  const { type, raw, props } = field;
  const decodeText = (text: unknown): unknown => {
    if (!text) return undefined;
    try {
      return type.decode ? type.decode(text as string, props, locale) : text;
    } catch {
      // A custom type may throw on text that it did not expect.
      return undefined;
    }
  };
  switch (type.shape) {
    case 'boolean':
      return raw.length > 0;
    case 'result':
      return props.value ?? undefined;
    case 'file':
      return props.rules.multiple && raw.length ? raw.filter(isFile) : raw[0];
    case 'choices':
      return raw.map(decodeText).filter((value) => value !== undefined);
    default:
      return raw === BLANK ? undefined : decodeText(textOf(field));
  }
}

/** Like `decode`, but a half-typed email or web address is still the text that it is. */
export function answerOf(field: Field, locale: string): unknown {
  const { shape, scale, custom } = field.type;
  const value = decode(field, locale);
  return value === undefined && shape === 'text' && !scale && !custom && !isBlank(field) ? field.raw[0] : value;
}

const unconvertible = new WeakSet<Field>();

function collect(container: Field, locale: string, into: Data): Data {
  for (const child of container.children ?? []) {
    if (!child.type.shape) continue;
    const value = valueOf(child, locale);
    const key = keyOf(child.node);
    if (key && value !== undefined) put(into, key, value);
    else if (isData(value)) for (const [name, member] of Object.entries(value)) put(into, name, member);
  }
  return into;
}

/** What a field adds to the values, containers included. */
export function valueOf(field: Field, locale: string): unknown {
  if (isLeftOut(field)) return undefined;
  const plain = field.children && plainChild(field);
  let value: unknown;
  if (plain) value = valueOf(plain, locale);
  else if (field.type.shape === 'object') value = collect(field, locale, {});
  else if (field.children) value = field.children.map((row) => valueOf(row, locale)).filter((row) => row !== undefined);
  else value = answerOf(field, locale);
  const toValue = field.node.rules.convert?.toValue;
  if (!toValue || value === undefined) return value;
  unconvertible.delete(field);
  try {
    return toValue(value);
  } catch {
    unconvertible.add(field);
    return undefined;
  }
}

/** Whether the field's `convert.toValue` throws on its answer. */
export function isUnconvertible(field: Field, locale: string): boolean {
  return (
    !!field.node.rules.convert && valueOf(field, locale) === undefined && unconvertible.has(field) && !isBlank(field)
  );
}
