import { unescapeBraces } from '../tree/literal.js';
import { Scanner } from './scanner.js';
import {
  type BinaryOperator,
  type Expression,
  type Item,
  type Link,
  type Operation,
  PRECEDENCE,
  type Program,
  UNARY_OPERATORS,
} from './syntax.js';

const MAX_DEPTH = 200;
// Any letter beyond ASCII counts. The exact Unicode classes would take milliseconds to compile.
const NAME = /[a-zA-Z$_\u00c0-\u1fff\u3040-\ud7ff][\w$\u00c0-\u1fff\u3040-\ud7ff]*/y;
const REFERENCE = /@(?:([\w$\u00c0-\u1fff\u3040-\ud7ff]+)|\{((?:[^}\\]|\\.)+)\})/y;
const NUMBER = /(0x[\da-f]+|0o[0-7]+|0b[01]+|((0|[1-9](_?\d)*)(\.(\d(_?\d)*)?)?|\.\d(_?\d)*)(e[-+]?\d+)?)(?![\w$])/iy;
const STRING = /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'/y;
const TEMPLATE_TEXT = /(?:[^`\\$]|\\[^]|\$(?!\{))*/y;
const REGEXP = /\/(?!\*)((?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+)\/(\w*)/y;
const UNARY = /[!~]|\+(?!\+)|-(?!-)|(typeof|void)(?![\w$])/y;
const BINARY = /\?\?|\|\||&&|[=!]==?|>>>?|<<|[<>]=?|\*\*|\+(?!\+)|-(?!-)|[*/%&|^]|in(stanceof)?(?![\w$])/y;
const BINARY_OPERATORS = PRECEDENCE.flat();
const LOGICAL_OPERATORS: readonly BinaryOperator[] = ['??', '||', '&&'];
const KEYWORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

const literal = (value: unknown): Expression => ({ kind: 'literal', value });
const levelOf = (operator: BinaryOperator): number =>
  PRECEDENCE.findIndex((level: readonly BinaryOperator[]) => level.includes(operator));

/** The loosest level of operator that may stand, without parentheses, in the right operand of this one. */
function operandLevelOf(operator: BinaryOperator): number {
  // `**` groups from the right.
  if (operator === '**') return levelOf(operator);
  // An `&&` after `??` is kept out of the operand, so that it is seen beside the `??` and refused.
  return levelOf(operator === '??' ? '&&' : operator) + 1;
}

/** Reads JavaScript's expression grammar, less assignment and function bodies, plus `@name`. */
class Parser extends Scanner {
  readonly references: string[][] = [];
  readonly memberNames = new Set<string>();
  freeNames: string[] = [];
  readonly #parenthesised = new Set<Expression>();
  #depth = 0;

  expression(): Expression {
    return this.#nested(() => {
      const test = this.#binary(0);
      if (!this.take(/\?(?!\?|\.(?!\d))/y)) return test;
      const yes = this.expression();
      this.expect(':');
      return { kind: 'conditional', test, yes, no: this.expression() };
    });
  }

  #nested(read: () => Expression): Expression {
    this.#depth++;
    if (this.#depth > MAX_DEPTH) this.fail('it is nested too deeply');
    const expression = read();
    this.#depth--;
    return expression;
  }

  #binary(lowest: number): Expression {
    const first = this.#unary();
    const rest: Operation[] = [];
    const logical = new Set<BinaryOperator>();
    for (;;) {
      const operator = this.#takeBinaryOperator(lowest);
      if (!operator) return rest.length ? { kind: 'binary', first, rest } : first;
      if (operator === '**' && first.kind === 'unary' && !this.#parenthesised.has(first))
        this.fail('a sign before ** needs parentheses');
      if (LOGICAL_OPERATORS.includes(operator)) logical.add(operator);
      if (logical.has('??') && logical.size > 1) this.fail('?? beside || or && needs parentheses');
      rest.push({ operator, operand: this.#nested(() => this.#binary(operandLevelOf(operator))) });
    }
  }

  /** An operator that binds more loosely than `lowest` is left for an outer call to take. */
  #takeBinaryOperator(lowest: number): BinaryOperator | undefined {
    const start = this.position;
    const text = this.take(BINARY)?.[0];
    const operator = text && BINARY_OPERATORS.find((known) => known === text);
    if (operator && levelOf(operator) >= lowest) return operator;
    this.position = start;
    return undefined;
  }

  #unary(): Expression {
    const text = this.take(UNARY)?.[0];
    const operator = text && UNARY_OPERATORS.find((known) => known === text);
    return operator ? { kind: 'unary', operator, operand: this.#nested(() => this.#unary()) } : this.#chain(true);
  }

  #chain(mayCall: boolean): Expression {
    const head = this.#primary();
    const path = head.kind === 'reference' && !this.#parenthesised.has(head) ? this.references.at(-1) : undefined;
    const links: Link[] = [];
    for (;;) {
      const optional = !!this.take(/\?\.(?!\d)/y);
      if (mayCall && this.eat('(')) {
        links.push({ optional, args: this.#list(')') });
      } else if (this.eat('[')) {
        links.push({ optional, key: this.expression() });
        this.expect(']');
      } else if (optional || this.eat('.')) {
        const name = this.take(NAME)?.[0] ?? this.fail('expected a member name');
        // A reference's path ends at the first call or computed member.
        if (path?.length === links.length + 1) path.push(name);
        this.memberNames.add(name);
        links.push({ optional, key: literal(name) });
      } else {
        return links.length ? { kind: 'chain', head, links } : head;
      }
    }
  }

  #list(end: string, readItem = (): Item => ({ value: this.expression() })): Item[] {
    const items: Item[] = [];
    while (!this.eat(end)) {
      items.push(this.eat('...') ? { spread: true, value: this.expression() } : readItem());
      if (this.eat(',')) continue;
      this.expect(end);
      break;
    }
    return items;
  }

  #property(): Item {
    const name = this.take(NAME)?.[0];
    if (name) {
      this.memberNames.add(name);
      return { key: literal(name), value: this.eat(':') ? this.expression() : this.#name(name) };
    }
    const key = this.#constantOrComputedKey();
    this.expect(':');
    return { key, value: this.expression() };
  }

  #constantOrComputedKey(): Expression {
    if (!this.eat('[')) return this.#constant() ?? this.fail('expected a key');
    const key = this.expression();
    this.expect(']');
    return key;
  }

  #constant(): Expression | undefined {
    const number = this.take(NUMBER);
    if (number) return literal(Number(number[0].replaceAll('_', '')));
    const string = this.take(STRING);
    return string ? literal(this.unescape(string[0].slice(1, -1))) : undefined;
  }

  #name(name: string): Expression {
    this.freeNames.push(name);
    return { kind: 'name', name };
  }

  #primary(): Expression {
    const namesBefore = this.freeNames.length;
    const constant = this.#constant();
    if (constant) return constant;
    if (this.eat('`')) return this.#template();
    if (this.eat('[')) return { kind: 'array', items: this.#list(']') };
    if (this.eat('{')) return { kind: 'object', items: this.#list('}', () => this.#property()) };
    if (this.eat('(')) return this.#group(this.#list(')'), namesBefore);
    const reference = this.take(REFERENCE);
    if (reference) {
      const [, bare, braced = ''] = reference;
      const name = bare ?? braced.replace(/\\(.)/g, '$1');
      this.references.push([name]);
      return { kind: 'reference', name };
    }
    const regexp = this.take(REGEXP);
    if (regexp) return this.#regexp(regexp);
    const name = this.take(NAME)?.[0] ?? this.fail('expected a value');
    if (KEYWORDS.has(name)) return literal(KEYWORDS.get(name));
    if (name === 'new')
      return {
        kind: 'new',
        callee: this.#nested(() => this.#chain(false)),
        args: this.eat('(') ? this.#list(')') : [],
      };
    const value = this.#name(name);
    return this.eat('=>') ? this.#arrow([{ value }], namesBefore) : value;
  }

  #regexp([, source = '', flags]: RegExpExecArray): Expression {
    try {
      return { kind: 'regexp', value: new RegExp(source, flags) };
    } catch {
      this.fail('a malformed regular expression ends');
    }
  }

  #template(): Expression {
    const parts: Expression[] = [];
    for (;;) {
      parts.push(literal(this.unescape(this.takeRaw(TEMPLATE_TEXT)?.[0] ?? '')));
      if (this.takeRaw(/`/y)) return { kind: 'template', parts };
      this.expect('${');
      parts.push(this.expression());
      this.expect('}');
    }
  }

  /** What stands in parentheses is read as a list, since only an arrow after it shows that it was parameters. */
  #group(items: Item[], namesBefore: number): Expression {
    if (this.eat('=>')) return this.#arrow(items, namesBefore);
    const [first, ...others] = items.map(({ spread, value }) => (spread ? this.fail('expected "=>"') : value));
    if (!first) this.fail('expected "=>"');
    const inner: Expression = others.length
      ? { kind: 'binary', first, rest: others.map((operand) => ({ operator: ',', operand })) }
      : first;
    this.#parenthesised.add(inner);
    return inner;
  }

  #arrow(params: Item[], namesBefore: number): Expression {
    const isPattern = ({ value }: Item): boolean =>
      value.kind === 'name' || ('items' in value && value.items.every((item) => !item.spread && isPattern(item)));
    if (!params.every(isPattern)) this.fail('the parameters are malformed');
    // The parameters were read as free names before the arrow showed what they are.
    const bound = new Set(this.freeNames.splice(namesBefore));
    if (this.eat('{')) this.fail('an arrow function needs an expression for its body, not a block,');
    const body = this.expression();
    this.freeNames = this.freeNames.filter((name, index) => index < namesBefore || !bound.has(name));
    return { kind: 'arrow', params, body };
  }
}

/** Parses text with `{{ … }}` in it. Throws a SyntaxError that gives the position, or a RangeError past `maxLength`. */
export function parseProgram(text: string, maxLength: number): Program {
  const parser = new Parser(text, 0);
  const parts: (string | Expression)[] = [];
  const checkLength = (length: number): void => {
    if (length > maxLength) throw new RangeError(`it is longer than ${maxLength} characters`);
  };
  while (parser.position < text.length) {
    const plain = parser.takeRaw(/(?:\\\{\{|(?!\{\{)[^]){1,1000}/y);
    if (plain) {
      parts.push(unescapeBraces(plain[0]));
      continue;
    }
    parser.position += '{{'.length;
    const start = parser.position;
    checkLength(text.indexOf('}}', start) - start);
    parts.push(parser.expression());
    parser.expect('}}');
    checkLength(parser.position - '}}'.length - start);
  }
  const filled = parts.filter((part) => typeof part !== 'string' || part.trim());
  const { references, freeNames, memberNames } = parser;
  return { parts: filled.length === 1 ? filled : parts, references, freeNames, memberNames };
}
