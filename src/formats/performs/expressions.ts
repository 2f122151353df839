import { parseProgram } from '../../expressions/parser.js';
import { isBuiltInGlobal } from '../../expressions/sandbox.js';
import { DEFAULT_LIMITS } from '../../tree/limits.js';

/** A string, a comment, or a name after `$`. The first two are matched only to be passed over. */
const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\*[^]*?\*\/|\$(\w+)/g;

/** A conversion does not know the settings of the form that it is for. */
const MAX_EXPRESSION_LENGTH = DEFAULT_LIMITS.expressionLength;

/** Whether the text parses, and names only built-in functions and the ids that Performs can refer to. */
function isExpression(body: string, ids: ReadonlySet<string>): boolean {
  try {
    const { freeNames, references } = parseProgram(`{{ ${body} }}`, MAX_EXPRESSION_LENGTH);
    return freeNames.every(isBuiltInGlobal) && references.every(([id = '']) => /^\w+$/.test(id) && ids.has(id));
  } catch {
    return false;
  }
}

/**
 * Text such as `$given$family@example.com` is not JavaScript, but text with fields in it.
 * Its result stays blank until one of those fields has an answer.
 */
function interpolation(body: string, ids: ReadonlySet<string>): string {
  const pieces = body.split(/(\$\w+)/).filter(Boolean);
  const isField = (piece: string): boolean => piece.startsWith('$') && ids.has(piece.slice(1));
  const toOperand = (piece: string): string => (isField(piece) ? `@${piece.slice(1)}` : JSON.stringify(piece));
  const joined = (chosen: readonly string[]): string => `[${chosen.map(toOperand).join(', ')}].join('')`;
  return `${joined(pieces.filter(isField))} && ${joined(pieces)}`;
}

/** Gives the inside of a Formique expression. Performs refers to a field as `@id` or as `$id`. */
export function translate(body: string, ids: ReadonlySet<string>): string {
  const translated = body.replace(TOKEN, (token, id?: string) => (id && ids.has(id) ? `@${id}` : token));
  return translated === body || isExpression(translated, ids) ? translated : interpolation(body.trim(), ids);
}

/** Only a string that is wholly in braces is an expression. */
export function bodyOf(value: unknown): string | undefined {
  return typeof value === 'string' ? /^\s*\{\{([^]*)\}\}\s*$/.exec(value)?.[1] : undefined;
}
