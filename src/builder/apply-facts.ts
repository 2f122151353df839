// Puts what is known of a form in the place of the engine's questions about it. The bundler then drops the dead code.
import type {
  BlockStatement,
  Expression,
  Node,
  Pattern,
  SwitchCase,
  VariableDeclaration,
  VariableDeclarator,
} from 'estree';
import type { Context } from 'zimmerframe';
import type { Facts } from './facts.js';
import { FALSE, type FunctionNode, nameOf, rewrite, TRUE, UNDEFINED } from './syntax.js';

/** The owner of the members that a function takes out of its parameter. */
const PARAMETER = '(parameter)';
const NOTHING: BlockStatement = { type: 'BlockStatement', body: [] };

function knownValue({ absent }: Facts, owner: string | undefined, member: string | undefined): Expression | undefined {
  // A built module draws only a live form. Its model, which may be unmounted, is never taken apart as a parameter.
  if (member === 'isLive' && (owner === 'parts' || owner === PARAMETER)) return TRUE;
  return absent.has(`*.${member}`) || absent.has(`${owner}.${member}`) ? UNDEFINED : undefined;
}

function isWrittenTo(node: Node, parent: Node | undefined): boolean {
  if (parent?.type === 'AssignmentExpression') return parent.left === node;
  return parent?.type === 'UpdateExpression' || (parent?.type === 'UnaryExpression' && parent.operator === 'delete');
}

/** Takes the known members out of a pattern, and adds a constant for each of them to `constants`. */
function withoutKnown(
  pattern: Pattern,
  owner: string | undefined,
  facts: Facts,
  constants: VariableDeclarator[],
): Pattern {
  if (pattern.type !== 'ObjectPattern' || pattern.properties.some(({ type }) => type === 'RestElement')) return pattern;
  const properties = pattern.properties.flatMap((property) => {
    if (property.type === 'RestElement') return [];
    const { value } = property;
    const known = knownValue(facts, owner, nameOf(property));
    if (!known) {
      return { ...property, value: withoutKnown(value, nameOf(property), facts, constants) };
    }
    const hasDefault = value.type === 'AssignmentPattern';
    constants.push({
      type: 'VariableDeclarator',
      id: hasDefault ? value.left : value,
      init: hasDefault && known === UNDEFINED ? value.right : known,
    });
    return [];
  });
  return { ...pattern, properties };
}

export function applyFacts(tree: Node, facts: Facts): Node {
  function isNever(asked: Node, other: Node): boolean {
    const word = other.type === 'Literal' ? other.value : nameOf(other);
    return facts.never.has(`${nameOf(asked)} ${String(word)}`);
  }

  function inFunction(original: FunctionNode, { next }: Context<Node, null>): Node {
    const node = (next() ?? original) as FunctionNode;
    const declarations: VariableDeclarator[] = [];
    const params = node.params.map((param) => withoutKnown(param, PARAMETER, facts, declarations));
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
      const known = knownValue(facts, nameOf(node.object), nameOf(node));
      return known && !node.computed && !isWrittenTo(node, path.at(-1)) ? known : next();
    },
    BinaryExpression(node, { next }) {
      const isComparison = node.operator === '===' || node.operator === '!==';
      if (!isComparison || !isNever(node.left, node.right)) return next();
      return node.operator === '===' ? FALSE : TRUE;
    },
    SwitchStatement(original, { next }) {
      const node = (next() ?? original) as typeof original;
      // No case of the engine runs on into the next, unless it is empty.
      const isDead = ({ test, consequent }: SwitchCase, index: number): boolean =>
        !!test &&
        isNever(node.discriminant, test) &&
        (!consequent.length || node.cases[index - 1]?.consequent.length !== 0);
      return { ...node, cases: node.cases.filter((one, index) => !isDead(one, index)) };
    },
    VariableDeclaration(original, { next }) {
      const node = (next() ?? original) as VariableDeclaration;
      const declarations = node.declarations.flatMap((declarator) => {
        if (!declarator.init) return declarator;
        const constants: VariableDeclarator[] = [];
        const id = withoutKnown(declarator.id, nameOf(declarator.init), facts, constants);
        return [{ ...declarator, id }, ...constants];
      });
      return { ...node, declarations };
    },
    FunctionDeclaration(node, context) {
      if (!facts.idle.has(node.id.name)) return inFunction(node, context);
      return { ...node, params: [], body: NOTHING };
    },
    MethodDefinition(node, { next }) {
      const isIdle = node.key.type === 'PrivateIdentifier' && facts.idle.has(`#${node.key.name}`);
      return isIdle ? { ...node, value: { ...node.value, params: [], body: NOTHING } } : next();
    },
    FunctionExpression: inFunction,
    ArrowFunctionExpression: inFunction,
  });
}
