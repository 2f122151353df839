import { type Data, own, put } from '../tree/data.js';
import { Meter } from './meter.js';
import { type Callable, isConstructor, readMember } from './sandbox.js';
import type { Expression, Item, Link } from './syntax.js';

/** The parameters of the arrow functions around an expression. */
type Locals = ReadonlyMap<string, unknown> | undefined;

const CONSTRUCTOR_STEPS = 50;

// The operands are whatever the expression made. They are typed as numbers only so that the operators compile.
const UNARY: Readonly<Record<string, (operand: number) => unknown>> = {
  '!': (a) => !a,
  '~': (a) => ~a,
  '+': (a) => +a,
  '-': (a) => -a,
  typeof: (a) => typeof a,
  void: () => undefined,
};

const BINARY: Readonly<Record<string, (left: number, right: number) => unknown>> = {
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
  in: (a, b) => a in (b as never),
  instanceof: (a, b) => (a as unknown) instanceof (b as never),
};

/** One evaluation, with one budget. */
export class Evaluation {
  readonly #meter: Meter;

  constructor(
    readonly globals: Data,
    readonly readReference: (name: string) => unknown,
    budget: number,
  ) {
    this.#meter = new Meter(budget);
  }

  run(node: Expression, locals?: Locals): unknown {
    const meter = this.#meter;
    meter.spend(1);
    switch (node.kind) {
      case 'literal':
        return node.value;
      case 'regexp':
        // A fresh one, since a global pattern remembers where it last matched.
        return new RegExp(node.value);
      case 'template':
        return node.parts.reduce((text, part) => meter.made(text + String(this.run(part, locals))), '');
      case 'name':
        return locals?.has(node.name) ? locals.get(node.name) : own(this.globals, node.name);
      case 'reference':
        return meter.made(this.readReference(node.name));
      case 'array':
        return meter.made(this.#list(node.items, locals));
      case 'object':
        return this.#object(node.items, locals);
      case 'chain':
        return this.#chain(this.run(node.head, locals), node.links, locals);
      case 'new':
        return this.#construct(this.run(node.callee, locals), this.#list(node.args, locals));
      case 'unary':
        return UNARY[node.operator]!(this.run(node.operand, locals) as number);
      case 'binary':
        return node.rest.reduce(
          (left, [operator, right]) => this.#binary(left, operator, right, locals),
          this.run(node.first, locals),
        );
      case 'conditional':
        return this.run(this.run(node.test, locals) ? node.yes : node.no, locals);
      case 'arrow':
        return (...args: unknown[]) =>
          meter.enter(() => this.run(node.body, this.#bind(node.params, args, new Map(locals))));
    }
  }

  #binary(left: unknown, operator: string, right: Expression, locals: Locals): unknown {
    if (operator === '&&') return left && this.run(right, locals);
    if (operator === '||') return left || this.run(right, locals);
    if (operator === '??') return left ?? this.run(right, locals);
    const value = this.run(right, locals);
    return operator === ',' ? value : this.#meter.made(BINARY[operator]!(left as number, value as number));
  }

  #list(items: readonly Item[], locals: Locals): unknown[] {
    return items.flatMap(({ value, spread }) => {
      const result = this.run(value, locals);
      return spread ? this.#meter.made([...(result as unknown[])]) : [result];
    });
  }

  #object(items: readonly Item[], locals: Locals): Data {
    const object: Data = {};
    for (const { key, value } of items) {
      const entries = key
        ? [[this.run(key, locals), this.run(value, locals)]]
        : Object.entries((this.run(value, locals) as Data) ?? {});
      this.#meter.spend(entries.length);
      for (const [name, member] of entries) put(object, String(name), member);
    }
    return this.#meter.made(object, Object.values(object));
  }

  #chain(head: unknown, links: readonly Link[], locals: Locals): unknown {
    let value = head;
    let owner: unknown;
    let name = '';
    for (const [index, { key, args, optional }] of links.entries()) {
      if (optional && (value === null || value === undefined)) return undefined;
      if (key) {
        owner = value;
        name = String(this.run(key, locals));
        value = readMember(owner, name, !!links[index + 1]?.args);
      } else {
        if (typeof value !== 'function') throw new TypeError(`${name || 'what it calls'} is not a function`);
        value = this.#meter.call(value as Callable, owner, name, this.#list(args, locals));
        [owner, name] = [undefined, ''];
      }
    }
    return value;
  }

  #construct(callee: unknown, args: unknown[]): unknown {
    if (!isConstructor(callee)) throw new TypeError('"new" works only with Date, RegExp, Set and the classes of Intl');
    this.#meter.spend(CONSTRUCTOR_STEPS);
    const made = new callee(...this.#meter.made(args));
    return made instanceof Set ? this.#meter.made(made, [...made]) : made;
  }

  #bind(params: readonly Item[], source: unknown, locals: Map<string, unknown>): Locals {
    params.forEach(({ key, value: pattern, spread }, index) => {
      const value = spread
        ? (source as unknown[]).slice(index)
        : readMember(source, String(key ? this.run(key, locals) : index), false);
      if (pattern.kind === 'name') locals.set(pattern.name, value);
      else if ('items' in pattern) this.#bind(pattern.items, value, locals);
    });
    return locals;
  }
}
