// Finds where the engine's source reads and writes members, and what the type checker takes each of them for.
import { existsSync, readdirSync } from 'node:fs';
import { relative } from 'node:path';
import ts from 'typescript';
import { readProgram } from '../../scripts/program.mjs';

export function nodesIn(root) {
  const nodes = [root];
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

/** What the builder calls an expression. It sees the code without its types and parentheses. */
function nameOf(expression) {
  const node = expression && ts.skipOuterExpressions(expression);
  if (node && ts.isPropertyAccessExpression(node)) return node.name.text;
  return node && ts.isIdentifier(node) ? node.text : undefined;
}

const keyOf = (element) => (element.propertyName ?? element.name).text;

function ownerOfPattern({ parent }) {
  if (ts.isBindingElement(parent)) return keyOf(parent);
  return ts.isVariableDeclaration(parent) ? nameOf(parent.initializer) : undefined;
}

function isWrittenTo(node) {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return parent.left === node && ts.isAssignmentOperator(parent.operatorToken.kind);
  return ts.isDeleteExpression(parent) || ts.isPostfixUnaryExpression(parent);
}

export function readEngine() {
  const program = readProgram();
  const checker = program.getTypeChecker();
  const files = readdirSync('dist/engine', { recursive: true })
    .map((file) => `src/${file.replace(/\.js$/, '.ts')}`)
    .filter((file) => file.endsWith('.ts') && !file.startsWith('src/formats/') && existsSync(file));
  const nodes = files.flatMap((file) => nodesIn(program.getSourceFile(file)));

  /** The interfaces or classes that declare the member, or else the type that lets it be read. */
  function declarersOf(type, member) {
    const known = checker.getApparentType(checker.getNonNullableType(type));
    return (known.isUnion() ? known.types : [known]).flatMap((one) => {
      const declarations = one.getProperty(member)?.declarations;
      const nameIn = ({ parent }) => (ts.isConstructorDeclaration(parent) ? parent.parent : parent).name?.text;
      return (
        declarations?.map((declaration) => nameIn(declaration) ?? 'a type without a name') ?? checker.typeToString(one)
      );
    });
  }

  function useAt(node) {
    if (ts.isPropertyAccessExpression(node)) {
      const type = () => checker.getTypeAtLocation(node.expression);
      return { owner: nameOf(node.expression), member: node.name.text, isWrite: isWrittenTo(node), type };
    }
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      const type = () => checker.getTypeAtLocation(node.parent);
      return { owner: ownerOfPattern(node.parent), member: keyOf(node), isWrite: false, type };
    }
    if (!ts.isObjectLiteralElement(node) || !ts.isObjectLiteralExpression(node.parent) || !node.name) return undefined;
    const type = () => checker.getContextualType(node.parent) ?? checker.getTypeAtLocation(node.parent);
    return { member: node.name.text, isWrite: true, type };
  }

  const uses = nodes.flatMap((node) => {
    const use = useAt(node);
    return use ? { ...use, node, declarers: () => declarersOf(use.type(), use.member) } : [];
  });
  return { program, nodes, uses };
}

export const fileOf = (node) => relative('src', node.getSourceFile().fileName);

export function placeOf(node) {
  const { line } = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart());
  return `src/${fileOf(node)}:${line + 1}`;
}
