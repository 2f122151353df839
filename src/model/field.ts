import type { FieldType } from '../fields/field-type.js';
import type { Node, Props } from '../tree/node.js';
import { joinPath } from '../tree/paths.js';

/** An answer as a browser would post it: text as typed, or files. */
export type Raw = readonly (string | File)[];

export const BLANK: Raw = [];

/** One occurrence of a node in one form. A node inside a repeater has a field in every row. */
export interface Field {
  readonly node: Node;
  readonly type: FieldType;
  readonly parent: Field | undefined;
  children: Field[] | undefined;
  /** The node itself, or a copy that follows its expressions. */
  props: Props;
  /** The control's name, and the key in `errors`. It changes when a row moves. */
  path: string;
  /** Given when it is first rendered, and kept from then on. */
  id: string;
  raw: Raw;
  /** The answer that the schema gives it. */
  declared: Raw;
  /** The browser holds text that it will not hand over, or JSON had a value of the wrong kind. */
  unreadable: boolean;
  /** The answer came from a person or from loaded values, and not from the schema. */
  edited: boolean;
}

export function isRow(field: Field): boolean {
  return field.parent?.type.shape === 'rows';
}

/** The key that a node has in the values. Steps, like unnamed groups, add no nesting. */
export function keyOf(node: Node): string {
  return node.type === 'step' ? '' : node.name;
}

export function pathOf(node: Node, parent: Field | undefined): string {
  return joinPath(parent?.path ?? '', keyOf(node));
}

/** Whether it is a control whose answer a person gives. */
export function takesAnswer({ type, children }: Field): boolean {
  return !!type.shape && !children && type.shape !== 'result';
}

/** The one child of a row of plain values. */
export function plainChild(row: Field): Field | undefined {
  const [first, second] = row.children ?? [];
  return isRow(row) && !second && !first?.node.name ? first : undefined;
}

export function isSwitchedOff({ props }: Field): boolean {
  return !!(props.hidden || props.rules.disabled);
}

export function closest(field: Field | undefined, test: (field: Field) => unknown): Field | undefined {
  let current = field;
  while (current && !test(current)) current = current.parent;
  return current;
}

export function textOf({ raw }: Field): string {
  return typeof raw[0] === 'string' ? raw[0] : '';
}

/** "Item 2", or "Order 1, Item 2" for a row inside a row. */
export function rowName(row: Field): string {
  const outer = closest(row.parent, isRow);
  return (outer ? `${rowName(outer)}, ` : '') + row.props.label;
}
