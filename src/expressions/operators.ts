import { type Callable, checkReach } from './sandbox.js';
import type { EagerOperator, UnaryOperator } from './syntax.js';

/**
 * Hands a value of any type to one of JavaScript's own operators. The operator converts it or throws at run time, and
 * an expression must do the same, but the compiler accepts only the types that the operator is meant for.
 */
function operand<T>(value: unknown): T {
  return value as T;
}

const UNARY: Readonly<Record<UnaryOperator, (a: number) => unknown>> = {
  '!': (a) => !a,
  '~': (a) => ~a,
  '+': (a) => +a,
  '-': (a) => -a,
  typeof: (a) => typeof a,
  void: () => undefined,
};

const BINARY: Readonly<Record<EagerOperator, (a: number, b: number) => unknown>> = {
  /* eslint-disable eqeqeq */
  '==': (a, b) => a == b,
  '!=': (a, b) => a != b,
  /* eslint-enable eqeqeq */
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  in: (a, b) => a in operand<object>(checkReach(b)),
  instanceof: (a: unknown, b) => a instanceof operand<Callable>(b),
};

export function applyUnary(operator: UnaryOperator, value: unknown): unknown {
  return UNARY[operator](operand(value));
}

export function applyBinary(operator: EagerOperator, left: unknown, right: unknown): unknown {
  return BINARY[operator](operand(left), operand(right));
}

/** `visit` sees each item before the next one is made. */
export function applySpread(value: unknown, visit?: (item: unknown) => void): unknown[] {
  const items: unknown[] = [];
  for (const item of operand<Iterable<unknown>>(value)) {
    visit?.(item);
    items.push(item);
  }
  return items;
}
