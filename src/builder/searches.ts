// A search with a test that nothing passes finds nothing. A bundler cannot tell, since it knows no method by its name.
import type { Expression, Node } from 'estree';
import { FALSE, type FunctionNode, isFunctionNode, isUndefined, nameOf, rewrite, UNDEFINED } from './syntax.js';

/** The methods of lists, and the engine's own functions, with what each gives when nothing passes. */
const NOTHING_FOUND: Readonly<Record<string, Expression>> = {
  some: FALSE,
  filter: { type: 'ArrayExpression', elements: [] },
  find: UNDEFINED,
  findLast: UNDEFINED,
  closest: UNDEFINED,
  findIn: UNDEFINED,
};

/** What a function gives, if it does nothing else. */
function resultOf({ body }: FunctionNode): Node | undefined {
  if (body.type !== 'BlockStatement') return body;
  const [first] = body.body;
  if (!first) return UNDEFINED;
  return first.type === 'ReturnStatement' ? (first.argument ?? UNDEFINED) : undefined;
}

/** The functions at the top of a module whose names nothing inside it declares again. */
function functionsOf(tree: Node): Map<string, FunctionNode> {
  const functions = new Map<string, FunctionNode>();
  const others = new Set<string>();
  rewrite(tree, {
    _(node, { next, path }) {
      if (node.type === 'FunctionDeclaration' && path.length === 1) functions.set(node.id.name, node);
      else if (node.type === 'FunctionDeclaration') others.add(node.id.name);
      if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier') others.add(node.id.name);
      if (isFunctionNode(node)) for (const param of node.params) others.add(nameOf(param) ?? '');
      next();
    },
  });
  return new Map([...functions].filter(([name]) => !others.has(name)));
}

function isEmptyList(node: Node): boolean {
  return node.type === 'ArrayExpression' && !node.elements.length;
}

/** The tests that the engine searches with have no effects. */
export function withoutVainSearches(tree: Node): Node {
  const functions = functionsOf(tree);

  function isNeverTrue(node: Node | undefined): boolean {
    if (!node) return false;
    if (node.type === 'Literal') return !node.value;
    if (node.type === 'CallExpression') return node.callee.type === 'Identifier' && passesNothing(node.callee);
    if (node.type !== 'LogicalExpression') return isUndefined(node);
    const sides = [node.left, node.right];
    return node.operator === '&&' ? sides.some(isNeverTrue) : sides.every(isNeverTrue);
  }

  function passesNothing(test: Node | undefined): boolean {
    const found = test?.type === 'Identifier' ? functions.get(test.name) : test;
    if (!found || !isFunctionNode(found) || found.async) return false;
    // A function that calls itself is not followed again.
    if (test?.type === 'Identifier') functions.delete(test.name);
    const isVain = isNeverTrue(resultOf(found));
    if (test?.type === 'Identifier') functions.set(test.name, found);
    return isVain;
  }

  return rewrite(tree, {
    CallExpression(node, { next }) {
      const name = nameOf(node.callee) ?? '';
      const isSearch = Object.hasOwn(NOTHING_FOUND, name) && !node.optional;
      const mayBeSkipped = node.callee.type === 'MemberExpression' && hasOptionalLink(node.callee);
      if (name === 'filter' && mayBeSkipped) return next();
      return isSearch && passesNothing(node.arguments.at(-1)) ? NOTHING_FOUND[name] : next();
    },
    ForOfStatement: (node, { next }) => (isEmptyList(node.right) ? { type: 'EmptyStatement' } : next()),
  });
}

/** With `?.` before it, a call may give `undefined` in place of a list. */
function hasOptionalLink(node: Node): boolean {
  if (node.type === 'MemberExpression') return node.optional || hasOptionalLink(node.object);
  return node.type === 'CallExpression' && (node.optional || hasOptionalLink(node.callee));
}
