import { type Data, isData, isFile, put } from '../tree/data.js';
import { BLANK, type Field, isSwitchedOff, keyOf, plainChild, textOf } from './field.js';

/** The one test of emptiness. Zero is an answer; spaces alone and an unticked box are not. */
export function isBlank(field: Field): boolean {
  if (field.type.shape === 'rows') return !field.children?.length;
  if (field.children) return field.children.every((child) => isSwitchedOff(child) || isBlank(child));
  return !field.unreadable && field.raw.every((entry) => typeof entry === 'string' && !entry.trim());
}

/** An `optional` group, list or box that nobody has filled in is neither checked nor in the values. */
export function isLeftOut(field: Field): boolean {
  return isSwitchedOff(field) || (!!field.props.rules.optional && isBlank(field));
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
  return toValue ? toValue(value) : value;
}
