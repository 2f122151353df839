export type OptionValue = string | number | boolean | null;

export interface Option {
  readonly value: OptionValue;
  /** The value as a control posts it. */
  readonly text: string;
  readonly label: string;
  readonly selected?: boolean;
  readonly disabled?: boolean;
  /** The label of the option group that it stands in. */
  readonly group?: string;
  /** A line under it. */
  readonly hint?: string;
  /** Other words that a search finds it by. */
  readonly keywords?: readonly string[];
  /** It cannot be chosen together with another. */
  readonly exclusive?: boolean;
}

export interface Pattern {
  readonly regexp: RegExp;
  /** Absent when a browser would read the text differently from `regexp`. */
  readonly attribute?: string;
}

/** Gives the text that a member of an object holds. */
export type TextAt = (member: string) => string;

/** Translates between the value that a field holds and the value that the application wants. */
export interface Converter {
  readonly toField?: (value: unknown) => unknown;
  /** Takes the place of `toField` for a post, in which a missing answer is blank and not left as it is. */
  readonly fromPost?: (value: unknown) => unknown;
  readonly toValue?: (value: unknown) => unknown;
  /** On an object: the rules that do not apply to a member, because its control stands for a value that it cannot hold. */
  readonly excuses?: (member: string, textAt: TextAt) => readonly string[];
  /** On an object: whether it counts as filled in although its members look untouched. */
  readonly isFilledIn?: (textAt: TextAt) => boolean;
}

export type Phrase = string | Readonly<Partial<Record<Intl.LDMLPluralRule, string>>>;

export interface NodeRules {
  required?: boolean;
  disabled?: boolean;
  readonly?: boolean;
  multiple?: boolean;
  optional?: boolean;
  minlength?: number;
  maxlength?: number;
  maxsize?: number;
  min?: number | string;
  max?: number | string;
  step?: number | 'any';
  pattern?: Pattern;
  accept?: string;
  key?: string;
  validate?: unknown;
  messages?: Readonly<Record<string, Phrase>>;
  convert?: Converter;
  [custom: string]: unknown;
}

export interface Link {
  readonly text: string;
  readonly href: string;
}

/** Text with links in it. */
export type RichText = readonly (string | Link)[];

/** The parts of a field that an expression may drive. */
export interface Props {
  label: string;
  hint?: string;
  /** What messages and the review call the field, where its label will not do. */
  shortLabel?: string;
  /** A label or a hint that has links. Its plain words are in `label` or `hint` too. */
  richLabel?: RichText;
  richHint?: RichText;
  hidden?: boolean;
  /** Its rule `readonly` is on only because of a container around it. */
  inheritsReadonly?: boolean;
  value?: unknown;
  rules: NodeRules;
  attributes: Record<string, unknown>;
  /** The attributes that speak to Formique and not to the control, by their names in lower case. */
  config?: Record<string, unknown>;
  options?: readonly Option[];
  /** Set while options from a function are not there to check against. */
  pending?: 'loading' | 'failed';
  /** Set when `options` is only a part of what the source offers. */
  search?: (query: string, signal: AbortSignal) => Promise<readonly Option[]>;
  /** Comes with `search`. It adds a result that was chosen to `options`, so that the answer has its label. */
  keepOption?: (option: Option) => void;
}

/** A place in `Props` that a schema fills: `label`, `hint`, `when`, `value`, `options`, `rules.…`, `attributes.…` or `config.…`. */
export type Slot = string;

/** An answer as a browser would post it: text as typed, or files. */
export type Raw = readonly (string | File)[];

export const BLANK: Raw = [];

export interface Node extends Props {
  /** The type as the schema names it. */
  type: string;
  /** The name of the field type that runs it. It differs from `type` for a checkbox without options. */
  kind: string;
  name: string;
  /** Where it stands in the schema, for warnings: `items[].qty`. */
  place: string;
  children?: Node[];
  bound?: boolean;
  /** Another field, which can show at the same time, has the same name. */
  shared?: boolean;
  /** Its name is no key in the values, so its children belong to the object around it. */
  keyless?: boolean;
  /** A person searches its options, so their source may give only a part of them. */
  searches?: boolean;
  /** Some of its options reveal fields. Those of each option follow it as a sibling, in a group without a name. */
  reveals?: boolean;
  /** It is such a group, and counts while this option of the choice before it is chosen. */
  revealedBy?: { readonly name: string; readonly text: string };
  /** It is a group, a step or the form, and its `readonly` rule locks everything inside. */
  locks?: boolean;
  /** It stands inside such a container, whose rule is a constant or is computed. */
  lockedFromAbove?: 'always' | 'sometimes';
  /** The expressions and functions, by the slot that each fills. */
  dynamic?: Record<Slot, unknown>;
}

/** Visits every item of a tree in document order. Returning `false` skips an item's children. */
export function walk<T extends { readonly children?: readonly T[] }>(item: T, visit: (item: T) => unknown): void {
  if (visit(item) !== false && item.children) for (const child of item.children) walk(child, visit);
}

/** The first item in document order that passes the test. */
export function findIn<T extends { readonly children?: readonly T[] }>(
  item: T,
  test: (item: T) => unknown,
): T | undefined {
  if (test(item)) return item;
  for (const child of item.children ?? []) {
    const found = findIn(child, test);
    if (found) return found;
  }
  return undefined;
}

/** The key that a node has in the values, or '' when it adds no nesting. */
export function keyOf(node: Node): string {
  return node.keyless ? '' : node.name;
}

export function freezeTree(root: Node): Readonly<Node> {
  walk(root, (node) => {
    const { rules, attributes, children, config, dynamic, options = [] } = node;
    for (const part of [node, rules, attributes, children, config, dynamic, options, ...options]) Object.freeze(part);
  });
  return root;
}
