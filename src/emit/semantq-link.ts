import { type Field, textOf } from '../fields/field.js';
import { valueOf } from '../model/values.js';
import { keyOf } from '../tree/node.js';
import { isBindable } from './semantq-markup.js';

/** How one state of a component reaches its field. It is written into .smq files, so later releases must read it. */
export interface LinkDescription {
  readonly path: string;
  /** What the state holds: the control's text, whether it is ticked, or the field's value. */
  readonly holds: 'text' | 'tick' | 'value';
  /** What it holds while the field has no value. */
  readonly empty?: unknown;
  /** For a container, which changes with any field inside it: the keys that lead to it in the values. */
  readonly keys?: readonly string[];
  /** For a field that shares its path with others: which of them it is. */
  readonly twin?: number;
}

function keysOf(field: Field): string[] {
  if (!field.parent) return [];
  return [...keysOf(field.parent), keyOf(field.node)].filter(Boolean);
}

/** A state's first value, and how it reaches its field. `position` counts the earlier fields of the same path. */
export function describeLink(
  field: Field,
  position: number,
  locale: string,
): { initial: unknown; link: LinkDescription } {
  const { path, type, node } = field;
  const twin = node.shared && (isBindable(field) || type.shape === 'choices') ? position : undefined;
  const text = type.isSecret ? '' : textOf(field);
  if (type.shape === 'tick') return { initial: !!text, link: { path, twin, holds: 'tick' } };
  // The compiler's own binding holds text, whatever the control.
  if (isBindable(field)) return { initial: text, link: { path, twin, holds: 'text' } };
  const empty = type.shape === 'choices' || type.shape === 'rows' ? [] : null;
  const value = type.isSecret ? undefined : valueOf(field, locale);
  const keys = field.children && keysOf(field);
  return { initial: value ?? empty, link: { path, twin, holds: 'value', empty, keys } };
}
