import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { FormiqueError } from '../tree/error.js';

export function positionOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `${lines.length}:${lines.at(-1)!.length + 1}`;
}

export function syntaxError(text: string, offset: number, problem: string): FormiqueError {
  const [line, column] = positionOf(text, offset).split(':');
  return new FormiqueError('bad-json', `line ${line}, column ${column}: ${problem}`);
}

/** Reads JSON with comments and trailing commas. */
export function readJson(text: string): { value: unknown; tree: Node } {
  const errors: ParseError[] = [];
  try {
    const tree = parseTree(text, errors, { allowTrailingComma: true });
    // The library's objects have no prototype, which a clone gives them.
    if (tree && !errors.length) return { tree, value: structuredClone(getNodeValue(tree)) };
  } catch {
    throw new FormiqueError('limit', 'The JSON is nested too deeply.');
  }
  const [{ offset, error }] = errors as [ParseError];
  const problem = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw syntaxError(
    text,
    offset,
    `${problem}. ${/['‘’“”]/.test(text[offset] ?? '') ? 'JSON needs straight double quotes.' : 'This is not JSON.'}`,
  );
}
