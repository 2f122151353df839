// Puts what is known of a form in the place of the engine's questions about it. The bundler then drops the dead code.
import type { Expression, Node, Pattern, VariableDeclaration, VariableDeclarator } from 'estree';
import type { Context } from 'zimmerframe';
import type { Facts } from './facts.js';
import { nameOf, rewrite } from './syntax.js';

const UNDEFINED: Expression = { type: 'Identifier', name: 'undefined' };

function isAbsent({ absent }: Facts, owner: string | undefined, member: string | undefined): boolean {
  return absent.has(`*.${member}`) || absent.has(`${owner}.${member}`);
}

function isWrittenTo(node: Node, parent: Node | undefined): boolean {
  if (parent?.type === 'AssignmentExpression') return parent.left === node;
  return parent?.type === 'UpdateExpression' || (parent?.type === 'UnaryExpression' && parent.operator === 'delete');
}

/** Takes the absent members out of a pattern, and adds a constant for each of them to `constants`. */
function withoutAbsent(
  pattern: Pattern,
  owner: string | undefined,
  facts: Facts,
  constants: VariableDeclarator[],
): Pattern {
  if (pattern.type !== 'ObjectPattern' || pattern.properties.some(({ type }) => type === 'RestElement')) return pattern;
  const properties = pattern.properties.flatMap((property) => {
    if (property.type === 'RestElement') return [];
    const { value } = property;
    if (!isAbsent(facts, owner, nameOf(property))) {
      return { ...property, value: withoutAbsent(value, nameOf(property), facts, constants) };
    }
    const hasDefault = value.type === 'AssignmentPattern';
    constants.push({
      type: 'VariableDeclarator',
      id: hasDefault ? value.left : value,
      init: hasDefault ? value.right : UNDEFINED,
    });
    return [];
  });
  return { ...pattern, properties };
}

type FunctionNode = Extract<Node, { params: unknown }>;

export function applyFacts(tree: Node, facts: Facts): Node {
  const isMissingShape = (asked: Node, named: Node | null | undefined): boolean =>
    nameOf(asked) === 'shape' && named?.type === 'Literal' && facts.missingShapes.has(String(named.value));

  function inFunction(original: FunctionNode, { next }: Context<Node, null>): Node {
    const node = (next() ?? original) as FunctionNode;
    const declarations: VariableDeclarator[] = [];
    const params = node.params.map((param) => withoutAbsent(param, undefined, facts, declarations));
    if (!declarations.length) return node;
    const constants: VariableDeclaration = { type: 'VariableDeclaration', kind: 'const', declarations };
    const statements =
      node.body.type === 'BlockStatement'
        ? node.body.body
        : [{ type: 'ReturnStatement', argument: node.body } as const];
    return { ...node, params, body: { type: 'BlockStatement', body: [constants, ...statements] } };
  }

  return rewrite(tree, {
    MemberExpression(node, { next, path }) {
      const isKnown = !node.computed && isAbsent(facts, nameOf(node.object), nameOf(node));
      return isKnown && !isWrittenTo(node, path.at(-1)) ? UNDEFINED : next();
    },
    BinaryExpression(node, { next }) {
      const isComparison = node.operator === '===' || node.operator === '!==';
      if (!isComparison || !isMissingShape(node.left, node.right)) return next();
      return { type: 'Literal', value: node.operator === '!==' };
    },
    VariableDeclaration(original, { next }) {
      const node = (next() ?? original) as VariableDeclaration;
      const declarations = node.declarations.flatMap((declarator) => {
        if (!declarator.init) return declarator;
        const constants: VariableDeclarator[] = [];
        const id = withoutAbsent(declarator.id, nameOf(declarator.init), facts, constants);
        return [{ ...declarator, id }, ...constants];
      });
      return { ...node, declarations };
    },
    FunctionDeclaration: inFunction,
    FunctionExpression: inFunction,
    ArrowFunctionExpression: inFunction,
  });
}
