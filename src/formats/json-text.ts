// JSON5 is the part of JavaScript that is only data. So a JavaScript parser reads it, and all else is refused here.
import { type Expression, type Options, parseExpressionAt, type Property, type SpreadElement, tokenizer } from 'acorn';
import { type Data, dataOf, put } from '../tree/data.js';
import { FormiqueError, reasonOf } from '../tree/error.js';

/** A value, or a member of an object, with its place in the text. */
export interface JsonNode {
  readonly offset: number;
  readonly value: unknown;
  /** Only a member of an object has one. */
  readonly key?: string;
  readonly children: readonly JsonNode[];
}

/** In a module, a number such as 010 is an error, and not eight. */
const SYNTAX: Options = { ecmaVersion: 'latest', sourceType: 'module', preserveParens: true };

/** Lines and columns count from 1. */
export function positionOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  const lastLine = lines.at(-1) ?? '';
  return { line: lines.length, column: lastLine.length + 1 };
}

export function syntaxError(text: string, offset: number, problem: string): FormiqueError {
  const { line, column } = positionOf(text, offset);
  return new FormiqueError('bad-json', `line ${line}, column ${column}: ${problem}`);
}

/** Names the usual causes of a syntax error, by what is written at its place. */
function usualProblemAt(text: string, offset: number): string | undefined {
  const rest = text.slice(offset);
  if (!text.trim()) return 'value expected. The text is empty.';
  if (!rest) return 'the text ends too soon. Close the last bracket.';
  if (/^[‘’“”]/.test(rest)) return 'invalid symbol. JSON needs straight quotes.';
  if (rest.startsWith('```')) return 'invalid symbol. Remove the Markdown fence.';
  return undefined;
}

function bareWord(word: string): string {
  return `invalid symbol. JSON has no bare word ${word.slice(0, 40)}. Quote it, or remove it.`;
}

/** The parser says no more of a token than that it was not expected. */
function problemWithToken(text: string, offset: number): string {
  const rest = text.slice(offset);
  if (/^[\]}]/.test(rest)) return `unexpected ${rest.charAt(0)}. Look before it for a missing value, comma or bracket.`;
  const startsItem = /^(["'[{\d]|[\w$]+\s*:|(true|false|null)\b)/.test(rest);
  if (startsItem) return 'comma expected, or a colon after a key. Look just before this place.';
  const [word] = /^[a-z_$][\w$]*/i.exec(rest) ?? [];
  return word ? bareWord(word) : 'invalid symbol. This is not JSON.';
}

/** Turns the parser's tree into data. */
class JsonReader {
  constructor(readonly text: string) {}

  readAll(): JsonNode {
    const expression = parseExpressionAt(this.text, 0, SYNTAX);
    const tree = this.#read(expression);
    const next = this.#tokenAfter(expression.end);
    if (next < this.text.length) throw this.#error(next, 'end of file expected. Remove what follows the form.');
    return tree;
  }

  #error(offset: number, problem: string): FormiqueError {
    return syntaxError(this.text, offset, usualProblemAt(this.text, offset) ?? problem);
  }

  /** The offset of whatever comes next, past spaces and comments. */
  #tokenAfter(offset: number): number {
    return tokenizer(' '.repeat(offset) + this.text.slice(offset), SYNTAX).getToken().start;
  }

  #read(syntax: Expression | SpreadElement): JsonNode {
    const offset = syntax.start;
    if (syntax.type === 'ObjectExpression') return this.#readObject(offset, syntax.properties);
    if (syntax.type !== 'ArrayExpression') return { offset, value: this.#readScalar(syntax), children: [] };
    const children = syntax.elements.map((element, index) => {
      if (element) return this.#read(element);
      const comma = this.#tokenAfter(syntax.elements[index - 1]?.end ?? offset + 1);
      throw this.#error(index ? this.#tokenAfter(comma + 1) : comma, 'value expected. Remove the extra comma.');
    });
    return { offset, value: children.map(({ value }) => value), children };
  }

  #readObject(offset: number, properties: readonly (Property | SpreadElement)[]): JsonNode {
    const value: Data = {};
    const children = properties.map((property): JsonNode => {
      if (property.type === 'SpreadElement' || property.computed || property.shorthand)
        throw this.#error(property.start, 'a key and a colon expected.');
      const key = property.key.type === 'Identifier' ? property.key.name : String(this.#readScalar(property.key));
      // The second of two equal keys would silently replace the first, and with it a field or a rule.
      if (Object.hasOwn(value, key))
        throw this.#error(property.start, `the key ${JSON.stringify(key)} is given twice. Remove one.`);
      const member = this.#read(property.value);
      put(value, key, member.value);
      return { ...member, offset: property.start, key };
    });
    return { offset, value, children };
  }

  #readScalar(syntax: Expression | SpreadElement): unknown {
    if (syntax.type === 'Literal' && !syntax.regex && syntax.bigint === undefined) return syntax.value;
    if (syntax.type === 'Identifier' && syntax.name === 'Infinity') return Infinity;
    if (syntax.type === 'UnaryExpression' && /^[+-]$/.test(syntax.operator)) {
      const number = this.#readScalar(syntax.argument);
      if (typeof number === 'number') return syntax.operator === '-' ? -number : number;
    }
    throw this.#refusalOf(syntax);
  }

  #refusalOf(syntax: Expression | SpreadElement): FormiqueError {
    if (syntax.type === 'Identifier') return this.#error(syntax.start, bareWord(syntax.name));
    // To JavaScript, a tuple that follows another without a comma is an index into it.
    if (syntax.type === 'MemberExpression' && syntax.computed && syntax.object.type !== 'Super') {
      this.#read(syntax.object);
      return this.#error(this.#tokenAfter(syntax.object.end), 'comma expected. Put one between the items.');
    }
    if (syntax.type === 'SequenceExpression')
      return this.#error(syntax.start, 'one value expected. Put [ and ] around the items, or remove the last comma.');
    const remedy = "Write '{{ … }}' for a function and '/…/' for a RegExp, or save the form as a .ts or .js file.";
    return this.#error(syntax.start, `JSON has no code. ${remedy}`);
  }
}

function explained(text: string, error: unknown): unknown {
  const reason = reasonOf(error);
  if (error instanceof RangeError || reason.startsWith('Not enough stack'))
    return new FormiqueError('limit', 'The JSON is nested too deeply.');
  const { pos } = dataOf(error);
  if (typeof pos !== 'number') return error;
  const said = `${reason.charAt(0).toLowerCase()}${reason.slice(1).replace(/ \(\d+:\d+\)$/, '')}.`;
  const problem = reason.startsWith('Unexpected token') ? problemWithToken(text, pos) : said;
  // The parser takes a fence for the start of a template, and fails only further on.
  const fence = text.slice(0, pos).search(/^```/m);
  const offset = fence < 0 ? pos : fence;
  return syntaxError(text, offset, usualProblemAt(text, offset) ?? problem);
}

/** Reads JSON5, which is JSON with comments, trailing commas, single quotes and bare keys. Nothing is run. */
export function readJson(text: string): { value: unknown; tree: JsonNode } {
  try {
    const tree = new JsonReader(text).readAll();
    return { tree, value: tree.value };
  } catch (error) {
    throw explained(text, error);
  }
}
