import { type Data, isFunction, isList, listOf, own, put } from '../tree/data.js';
import { Meter } from './meter.js';
import { applyBinary, applySpread, applyUnary } from './operators.js';
import { entriesOf, isConstructor, readMember } from './sandbox.js';
import type { Expression, Item, Link, Operation, SharedPart, UnaryOperator } from './syntax.js';

/** The parameters of the arrow functions around an expression. */
type Locals = ReadonlyMap<string, unknown> | undefined;

/** Each call of an arrow function copies the names around it, about this many in the time of one step. */
const LOCALS_PER_STEP = 8;

/** One evaluation, with one budget. */
export class Evaluation {
  readonly #meter: Meter;

  constructor(
    readonly globals: Data,
    readonly readReference: (name: string) => unknown,
    budget: number,
    readonly readShared: (part: SharedPart) => unknown = ({ part }) => this.run(part),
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
        // Each use gets a copy, since a global pattern remembers where it last matched.
        return new RegExp(node.value);
      case 'template':
        return node.parts.reduce((text, part) => meter.admitJoined(text + meter.toText(this.run(part, locals))), '');
      case 'name':
        return locals?.has(node.name) ? locals.get(node.name) : own(this.globals, node.name);
      case 'reference':
        return meter.admit(this.readReference(node.name));
      case 'shared':
        return this.readShared(node);
      case 'array':
        return meter.admit(this.#list(node.items, locals));
      case 'object':
        return this.#object(node.items, locals);
      case 'chain':
        return this.#chain(this.run(node.head, locals), node.links, locals);
      case 'new':
        return this.#construct(this.run(node.callee, locals), this.#list(node.args, locals));
      case 'unary':
        return this.#unary(node.operator, this.run(node.operand, locals));
      case 'binary':
        return node.rest.reduce(
          (left, operation) => this.#binary(left, operation, locals),
          this.run(node.first, locals),
        );
      case 'conditional':
        return this.run(this.run(node.test, locals) ? node.yes : node.no, locals);
      case 'arrow':
        return (...args: unknown[]) =>
          meter.enter(() => this.run(node.body, this.#bind(node.params, args, new Map(locals))));
    }
  }

  #unary(operator: UnaryOperator, value: unknown): unknown {
    const converts = operator === '+' || operator === '-' || operator === '~';
    return applyUnary(operator, converts ? this.#meter.scan(value) : value);
  }

  #binary(left: unknown, { operator, operand: right }: Operation, locals: Locals): unknown {
    if (operator === '&&') return left && this.run(right, locals);
    if (operator === '||') return left || this.run(right, locals);
    if (operator === '??') return left ?? this.run(right, locals);
    const value = this.run(right, locals);
    if (operator === ',') return value;
    this.#meter.payForOperands(operator, left, value);
    return this.#meter.admitJoined(applyBinary(operator, left, value));
  }

  #list(items: readonly Item[], locals: Locals): unknown[] {
    return items.flatMap(({ value, spread }) => {
      const result = this.run(value, locals);
      return spread
        ? this.#meter.admit(applySpread(typeof result === 'string' ? this.#meter.scan(result) : result))
        : [result];
    });
  }

  #object(items: readonly Item[], locals: Locals): Data {
    const object: Data = {};
    for (const { key, value } of items) {
      const entries: [unknown, unknown][] = key
        ? [[this.run(key, locals), this.run(value, locals)]]
        : entriesOf(this.#meter.admitForListing(this.run(value, locals) ?? {}));
      this.#meter.spend(entries.length);
      for (const [name, member] of entries) put(object, this.#meter.toKey(object, name), member);
    }
    return this.#meter.admitObject(object);
  }

  #chain(head: unknown, links: readonly Link[], locals: Locals): unknown {
    let value = head;
    let owner: unknown;
    let name = '';
    for (const [index, { key, args, optional }] of links.entries()) {
      if (optional && (value === null || value === undefined)) return undefined;
      if (key) {
        owner = value;
        name = this.#meter.toKey(owner, this.run(key, locals));
        value = readMember(owner, name, !!links[index + 1]?.args);
        if (isList(value)) this.#meter.admit(value);
      } else {
        if (!isFunction(value)) throw new TypeError(`${name || 'what it calls'} is not a function`);
        value = this.#meter.call(value, owner, name, this.#list(args, locals));
        owner = undefined;
        name = '';
      }
    }
    return value;
  }

  #construct(callee: unknown, args: unknown[]): unknown {
    if (!isConstructor(callee)) throw new TypeError('"new" works only with Date, RegExp, Set and the classes of Intl');
    return this.#meter.construct(callee, args);
  }

  #bind(params: readonly Item[], source: unknown, locals: Map<string, unknown>): Locals {
    params.forEach(({ key, value: pattern, spread }, index) => {
      const value = spread
        ? listOf(source).slice(index)
        : readMember(source, this.#meter.toKey(source, key ? this.run(key, locals) : index), false);
      if (pattern.kind === 'name') locals.set(pattern.name, value);
      else if ('items' in pattern) this.#bind(pattern.items, value, locals);
    });
    this.#meter.spend(Math.floor((locals.size + params.length) / LOCALS_PER_STEP));
    return locals;
  }
}
