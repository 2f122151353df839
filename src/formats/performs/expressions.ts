import { Formique, FormiqueError } from '../../index.js';

/** A string, a comment, or a name after `$`. The first two are matched only to be passed over. */
const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\*[^]*?\*\/|\$(\w+)/g;

function isExpression(text: string, ids: ReadonlySet<string>): boolean {
  const mentioned = [...new Set(text.match(/\w+/g))].filter((word) => ids.has(word));
  try {
    return !!new Formique({}, [...mentioned.map((id) => ['text', id]), ['paragraph', '', text]]);
  } catch (error) {
    if (error instanceof FormiqueError) return false;
    throw error;
  }
}

/** `$given$family@example.com` is no JavaScript. It is text with fields in it, and blank until one of those is not. */
function interpolation(body: string, ids: ReadonlySet<string>): string {
  const references: string[] = [];
  const pieces = body
    .split(/(\$\w+)/)
    .filter(Boolean)
    .map((piece) => {
      if (piece[0] !== '$' || !ids.has(piece.slice(1))) return JSON.stringify(piece);
      references.push(`@${piece.slice(1)}`);
      return references.at(-1);
    });
  return `[${references.join(', ')}].join('') && [${pieces.join(', ')}].join('')`;
}

/** Performs has `@id` and `$id`. Gives the inside of a Formique expression. */
export function translate(body: string, ids: ReadonlySet<string>): string {
  const translated = body.replace(TOKEN, (token, id?: string) => (id && ids.has(id) ? `@${id}` : token));
  return translated === body || isExpression(`{{ ${translated} }}`, ids) ? translated : interpolation(body.trim(), ids);
}

/** Only a string that is wholly in braces is an expression. */
export function bodyOf(value: unknown): string | undefined {
  return typeof value === 'string' ? /^\s*\{\{([^]*)\}\}\s*$/.exec(value)?.[1] : undefined;
}
