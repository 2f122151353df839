import type { Rule } from '../rules/rule.js';
import { isText } from '../tree/data.js';
import type { Nested } from '../tree/element.js';
import type { Node, Props, Raw, TextAt } from '../tree/node.js';
import { joinPath } from '../tree/paths.js';
import type { FieldType } from './field-type.js';

/** What tells a stored row from the others of its list. */
export type RowKey = string | number;

/**
 * One occurrence of a node in one filling-in. A node inside a repeater has a field in every row.
 * Only the model changes a field, and only the evaluator changes its `props`.
 */
export interface Field {
  readonly node: Node;
  readonly type: FieldType;
  /** The rules that fields of its type use in this form. Their settings are in `props.rules`. */
  readonly ruleSet: readonly Rule[];
  /** The form's locale, in which its answer is written. */
  readonly locale: string;
  readonly parent: Field | undefined;
  readonly children: readonly Field[] | undefined;
  /** The node itself, or a copy that follows its expressions. */
  readonly props: Props;
  /** The control's name, and the key in `errors`. It changes when a row moves. */
  readonly path: string;
  readonly raw: Raw;
  /** The answer that the schema gives it. */
  readonly declared: Raw;
  /** The browser holds text that it will not hand over, or JSON had a value of the wrong kind. */
  readonly isUnreadable: boolean;
  /** The answer came from a person or from loaded values, and not from the schema. */
  readonly isGiven: boolean;
  /** For a row, the position that it had when its list was loaded. A row that was added has none. */
  readonly origin: number | undefined;
  /** For a row of a list with the rule `key`, what it was loaded with. A row that was added has none. */
  readonly key?: RowKey;
  /** The row came with a key that it cannot have, such as another row's. */
  readonly isKeyRefused?: boolean;
}

export function isField(child: Nested): child is Field {
  return 'node' in child;
}

export function isRowList(field: Field): boolean {
  return field.type.shape === 'rows';
}

export function isRow(field: Field): field is Field & { readonly parent: Field } {
  return field.parent?.type.shape === 'rows';
}

/** A row's path ends with its index, which spares a search through a long list. */
export function indexOfRow({ path }: Field): number {
  return parseInt(path.slice(path.lastIndexOf('[') + 1));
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

/** Whether neither the field nor a container around it is hidden or disabled. */
export function isActive(field: Field): boolean {
  return !closest(field, isSwitchedOff);
}

/** Whether a group, a step or the form around the field is read-only. */
export function isInReadonly({ node, parent }: Field): boolean {
  return !!node.lockedFromAbove && !!closest(parent, (outer) => outer.node.locks && outer.props.rules.readonly);
}

export function isFormReadonly({ parent, props }: Field): boolean {
  return parent ? isFormReadonly(parent) : !!props.rules.readonly;
}

export function closest(field: Field | undefined, test: (field: Field) => unknown): Field | undefined {
  let current = field;
  while (current && !test(current)) current = current.parent;
  return current;
}

/** The names that its controls post under. */
export function controlNames({ type, path }: Field): string[] {
  return type.partNames?.map((part) => joinPath(path, part)) ?? [path];
}

/** Whether some answers by name have anything for the field, if only a blank. */
export function isNamedIn(field: Field, byName: ReadonlyMap<string, unknown>): boolean {
  return byName.has(field.path) || controlNames(field).some((name) => byName.has(name));
}

export function textOf({ raw, type }: Field): string {
  if (type.partNames) return raw.filter(isText).join(' ').trim();
  return typeof raw[0] === 'string' ? raw[0] : '';
}

export function textsIn({ children = [] }: Field): TextAt {
  return (name) => {
    const member = children.findLast(({ node }) => node.name === name);
    return member ? textOf(member) : '';
  };
}

/** The names of the rules that the converter of the object around a field lifts from it. */
export function excusedRules(field: Field): readonly string[] | undefined {
  const object = closest(field.parent, ({ node }) => node.rules.convert);
  return object?.node.rules.convert?.excuses?.(field.node.name, textsIn(object));
}

/** "Item 2", or "Order 1, Item 2" for a row inside a row. */
export function rowName(row: Field): string {
  const outer = closest(row.parent, isRow);
  return (outer ? `${rowName(outer)}, ` : '') + row.props.label;
}
