import { unescapeBraces } from '../tree/literal.js';
import { Scanner } from './scanner.js';
import type { Expression, Item, Link, Program } from './syntax.js';

const MAX_DEPTH = 200;
// Any letter beyond ASCII counts. The exact Unicode classes would take milliseconds to compile.
const NAME = /[a-zA-Z$_\u00c0-\u1fff\u3040-\ud7ff][\w$\u00c0-\u1fff\u3040-\ud7ff]*/y;
const REFERENCE = /@(?:([\w$\u00c0-\u1fff\u3040-\ud7ff]+)|\{((?:[^}\\]|\\.)+)\})/y;
const NUMBER = /(0x[\da-f]+|0o[0-7]+|0b[01]+|((0|[1-9](_?\d)*)(\.(\d(_?\d)*)?)?|\.\d(_?\d)*)(e[-+]?\d+)?)(?![\w$])/iy;
const STRING = /"((?:[^"\\\n]|\\[^])*)"|'((?:[^'\\\n]|\\[^])*)'/y;
const TEMPLATE_TEXT = /(?:[^`\\$]|\\[^]|\$(?!\{))*/y;
const REGEXP = /\/(?!\*)((?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+)\/(\w*)/y;
const UNARY = /[!~]|\+(?!\+)|-(?!-)|(typeof|void)(?![\w$])/y;
const BINARY = /\?\?|\|\||&&|[=!]==?|>>>?|<<|[<>]=?|\*\*|\+(?!\+)|-(?!-)|[*/%&|^]|in(stanceof)?(?![\w$])/y;
/** From the loosest to the tightest. */
const LEVELS = [
  '?? ||',
  '&&',
  '|',
  '^',
  '&',
  '== != === !==',
  '< > <= >= in instanceof',
  '<< >> >>>',
  '+ -',
  '* / %',
  '**',
];
const KEYWORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

const literal = (value: unknown): Expression => ({ kind: 'literal', value });
const levelOf = (operator: string): number => LEVELS.findIndex((level) => level.split(' ').includes(operator));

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
    if (++this.#depth > MAX_DEPTH) this.fail('it is nested too deeply');
    const expression = read();
    this.#depth--;
    return expression;
  }

  #binary(lowest: number): Expression {
    const first = this.#unary();
    const rest: [string, Expression][] = [];
    const isBare = (operand: Expression): boolean => !this.#parenthesised.has(operand);
    const logical = new Set<string>();
    for (;;) {
      const start = this.position;
      const operator = this.take(BINARY)?.[0] ?? '';
      const level = levelOf(operator);
      if (level < lowest) {
        this.position = start;
        return rest.length ? { kind: 'binary', first, rest } : first;
      }
      if (operator === '**' && first.kind === 'unary' && isBare(first)) this.fail('a sign before ** needs parentheses');
      // `??` takes no bare `&&` as its operand, so that one is left for this loop to refuse.
      const operandLevel = operator === '**' ? level : operator === '??' ? 2 : level + 1;
      if (level < 2 && logical.add(operator).has('??') && logical.size > 1)
        this.fail('?? beside || or && needs parentheses');
      rest.push([operator, this.#nested(() => this.#binary(operandLevel))]);
    }
  }

  #unary(): Expression {
    const operator = this.take(UNARY)?.[0];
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
    const isComputed = !name && this.eat('[');
    const key = name
      ? literal(name)
      : isComputed
        ? this.expression()
        : (this.#constant() ?? this.fail('expected a key'));
    if (isComputed) this.expect(']');
    if (name) this.memberNames.add(name);
    if (this.eat(':')) return { key, value: this.expression() };
    return { key, value: name ? this.#name(name) : this.fail('expected ":"') };
  }

  #constant(): Expression | undefined {
    const number = this.take(NUMBER);
    if (number) return literal(Number(number[0].replaceAll('_', '')));
    const string = this.take(STRING);
    return string ? literal(this.unescape(string[1] ?? string[2]!)) : undefined;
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
      const name = reference[1] ?? reference[2]!.replace(/\\(.)/g, '$1');
      this.references.push([name]);
      return { kind: 'reference', name };
    }
    const regexp = this.take(REGEXP);
    if (regexp) return this.#regexp(regexp[1]!, regexp[2]!);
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

  #regexp(source: string, flags: string): Expression {
    try {
      return { kind: 'regexp', value: new RegExp(source, flags) };
    } catch {
      this.fail('a malformed regular expression ends');
    }
  }

  #template(): Expression {
    const parts: Expression[] = [];
    for (;;) {
      parts.push(literal(this.unescape(this.takeRaw(TEMPLATE_TEXT)![0])));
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
      ? { kind: 'binary', first, rest: others.map((value) => [',', value]) }
      : first;
    this.#parenthesised.add(inner);
    return inner;
  }

  #arrow(params: Item[], namesBefore: number): Expression {
    const isPattern = ({ value }: Item): boolean =>
      value.kind === 'name' || ('items' in value && value.items.every((item) => !item.spread && isPattern(item)));
    if (!params.every(isPattern)) this.fail('the parameters are malformed');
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
    const start = (parser.position += 2);
    checkLength(text.indexOf('}}', start) - start);
    parts.push(parser.expression());
    parser.expect('}}');
    checkLength(parser.position - 2 - start);
  }
  const filled = parts.filter((part) => typeof part !== 'string' || part.trim());
  const { references, freeNames, memberNames } = parser;
  return { parts: filled.length === 1 ? filled : parts, references, freeNames, memberNames };
}
