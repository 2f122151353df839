export const UNARY_OPERATORS = ['!', '~', '+', '-', 'typeof', 'void'] as const;
export type UnaryOperator = (typeof UNARY_OPERATORS)[number];

/** The binary operators, from those that bind most loosely to those that bind most tightly. */
export const PRECEDENCE = [
  ['??', '||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!=', '===', '!=='],
  ['<', '>', '<=', '>=', 'in', 'instanceof'],
  ['<<', '>>', '>>>'],
  ['+', '-'],
  ['*', '/', '%'],
  ['**'],
] as const;
/** A comma is an operator only inside parentheses, so it has no precedence. */
export type BinaryOperator = (typeof PRECEDENCE)[number][number] | ',';
/** The operators that compute a value from both of their operands. */
export type EagerOperator = Exclude<BinaryOperator, '&&' | '||' | '??' | ','>;

/** An operator and its right operand, in a run of them. */
export interface Operation {
  readonly operator: BinaryOperator;
  readonly operand: Expression;
}

/** A member access or a call, in a chain of them. */
export type Link = { readonly optional: boolean } & (
  { readonly key: Expression; readonly args?: undefined } | { readonly key?: undefined; readonly args: readonly Item[] }
);

/** An entry of an array, an argument list or an object. Without a key, an object's entry is a spread. */
export interface Item {
  readonly value: Expression;
  readonly spread?: boolean;
  readonly key?: Expression;
}

// Runs of operators and of members are lists and not nested nodes, so a long expression needs no deep stack.
export type Expression =
  | { readonly kind: 'literal'; readonly value: unknown }
  | { readonly kind: 'regexp'; readonly value: RegExp }
  | { readonly kind: 'template'; readonly parts: readonly Expression[] }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'reference'; readonly name: string }
  | { readonly kind: 'array' | 'object'; readonly items: readonly Item[] }
  | { readonly kind: 'chain'; readonly head: Expression; readonly links: readonly Link[] }
  | { readonly kind: 'new'; readonly callee: Expression; readonly args: readonly Item[] }
  | { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operand: Expression }
  | { readonly kind: 'binary'; readonly first: Expression; readonly rest: readonly Operation[] }
  | { readonly kind: 'conditional'; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  | { readonly kind: 'arrow'; readonly params: readonly Item[]; readonly body: Expression }
  | SharedPart;

/** A part that is the same in all the rows of a list. The parser makes none: `markShared` does. */
export interface SharedPart {
  readonly kind: 'shared';
  /** 1 for the innermost list around the field, 2 for the list around that, and so on. */
  readonly distance: number;
  readonly part: Expression;
}

/** The text of a slot, parsed. */
export interface Program {
  readonly parts: readonly (string | Expression)[];
  /** Each `@name`, with the plain members that follow it. */
  readonly references: readonly (readonly string[])[];
  /** The names that no arrow function binds. */
  readonly freeNames: readonly string[];
  /** Every member name that is written out. */
  readonly memberNames: ReadonlySet<string>;
}
