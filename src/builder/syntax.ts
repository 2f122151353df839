// Code as a tree, and back.
import type { Expression, Node } from 'estree';
import type { Visitors } from 'zimmerframe';
import { generate, parse, walk } from './tools.js';

export const UNDEFINED: Expression = { type: 'Identifier', name: 'undefined' };
export const FALSE: Expression = { type: 'Literal', value: false };
export const TRUE: Expression = { type: 'Literal', value: true };

export type FunctionNode = Extract<Node, { params: unknown }>;

export function isFunctionNode(node: Node): node is FunctionNode {
  return 'params' in node;
}

export function isUndefined(node: Node): boolean {
  return node.type === 'Identifier'
    ? node.name === 'undefined'
    : node.type === 'UnaryExpression' && node.operator === 'void';
}

export function treeOf(code: string): Node {
  // Acorn has types of its own for the same standard tree.
  return parse(code, { ecmaVersion: 'latest', sourceType: 'module' }) as Node;
}

/** Each visitor may return a node to stand in the place of the one that it is given. */
export function rewrite(tree: Node, visitors: Visitors<Node, null>): Node {
  return walk(tree, null, visitors);
}

/** Loops get braces, since Rollup leaves one without a body when it finds that its only statement does nothing. */
export function codeOf(tree: Node): string {
  const withBraces = rewrite(tree, {
    _(original, { next }) {
      const node = next() ?? original;
      const isLoop = node.type === 'ForOfStatement' || node.type === 'ForInStatement' || node.type === 'ForStatement';
      if (!isLoop || node.body.type === 'BlockStatement') return node;
      return { ...node, body: { type: 'BlockStatement', body: [node.body] } };
    },
  });
  return generate(withBraces);
}

/** The name of a member that is written out, as in `a.name` or `{ name: 1 }`. */
export function nameOf(node: Node): string | undefined {
  if (node.type === 'MemberExpression') return node.computed ? undefined : nameOf(node.property);
  if ('key' in node) return node.computed ? undefined : nameOf(node.key);
  if (node.type === 'ChainExpression') return nameOf(node.expression);
  return node.type === 'Identifier' ? node.name : undefined;
}
