import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { FormiqueError } from '../tree/error.js';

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

/** The second of two equal keys would silently replace the first, and with it a field or a rule. */
function findRepeatedKey(tree: Node): Node | undefined {
  const queue = [tree];
  for (const { type, children = [] } of queue) {
    const keys = new Set<unknown>();
    for (const child of children) {
      const key = type === 'object' ? child.children?.[0] : undefined;
      if (key && keys.has(key.value)) return key;
      if (key) keys.add(key.value);
      queue.push(child);
    }
  }
  return undefined;
}

/** Names the usual causes of a syntax error. */
function remedyAt(text: string, offset: number): string {
  const rest = text.slice(offset);
  if (!text.trim()) return 'The text is empty.';
  if (/^['‘’“”]/.test(rest)) return 'JSON needs straight double quotes.';
  if (rest.startsWith('```')) return 'Remove the Markdown fence.';
  const [word] = /^-?[a-z_$][\w$]{0,39}/i.exec(rest) ?? [];
  return word && !/^(true|false|null)$/.test(word)
    ? `JSON has no bare word ${word}. Quote it, or remove it.`
    : 'This is not JSON.';
}

function withinStack<T>(read: () => T): T {
  try {
    return read();
  } catch {
    throw new FormiqueError('limit', 'The JSON is nested too deeply.');
  }
}

/** Reads JSON with comments and trailing commas. */
export function readJson(text: string): { value: unknown; tree: Node } {
  const errors: ParseError[] = [];
  const tree = withinStack(() => parseTree(text, errors, { allowTrailingComma: true }));
  const [error] = errors;
  if (error || !tree) {
    const offset = error?.offset ?? 0;
    const code = error ? printParseErrorCode(error.error) : 'ValueExpected';
    const problem = code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
    throw syntaxError(text, offset, `${problem}. ${remedyAt(text, offset)}`);
  }
  const repeated = findRepeatedKey(tree);
  if (repeated)
    throw syntaxError(text, repeated.offset, `the key ${JSON.stringify(repeated.value)} is given twice. Remove one.`);
  // The library's objects have no prototype, which a clone gives them.
  return { tree, value: withinStack((): unknown => structuredClone(getNodeValue(tree))) };
}
