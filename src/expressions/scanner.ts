const SKIPPED = /(\s|\/\*[^]*?\*\/|\/\/(?:(?!\}\}).)*)*/y;
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]+)\}|(\r\n|[^]))/g;
const ESCAPED: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
  '\n': '',
  '\r\n': '',
};

/** A cursor over source text. The parser says what may come next, which is how a `/` is told from a regular expression. */
export class Scanner {
  constructor(
    readonly source: string,
    public position: number,
  ) {}

  /** Takes what a sticky pattern matches right here. */
  takeRaw(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.source);
    if (match) this.position = pattern.lastIndex;
    return match;
  }

  /** Takes what a sticky pattern matches after any spaces and comments. */
  take(pattern: RegExp): RegExpExecArray | null {
    this.takeRaw(SKIPPED);
    return this.takeRaw(pattern);
  }

  eat(text: string): boolean {
    this.takeRaw(SKIPPED);
    const isNext = this.source.startsWith(text, this.position);
    if (isNext) this.position += text.length;
    return isNext;
  }

  expect(text: string): void {
    if (!this.eat(text)) this.fail(`expected "${text}"`);
  }

  fail(problem: string): never {
    throw new SyntaxError(`${problem} at character ${this.position + 1}`);
  }

  unescape(text: string): string {
    return text.replace(ESCAPE, (_, byte?: string, unit?: string, point?: string, other: string = '') => {
      const code = parseInt(byte ?? unit ?? point ?? '0', 16);
      if (code > 0x10ffff || /[xu1-9]/.test(other)) this.fail('a malformed escape ends');
      return other ? (ESCAPED[other] ?? other) : String.fromCodePoint(code);
    });
  }
}
