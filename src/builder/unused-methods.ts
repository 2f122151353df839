// A bundler keeps every method of a class that it keeps. Of the engine's own classes, only the engine calls any.
import type { Node } from 'estree';
import { nameOf, rewrite } from './syntax.js';

/** JavaScript and the DOM call these. */
const ALWAYS_USED = ['constructor', 'handleEvent', 'toJSON', 'toString', 'then'];

function namesInUse(tree: Node): Set<unknown> {
  const names = new Set<unknown>(ALWAYS_USED);
  rewrite(tree, {
    _(node, { next, path }) {
      if (node.type === 'MemberExpression' || path.at(-1)?.type === 'ObjectPattern') names.add(nameOf(node));
      if (node.type === 'PrivateIdentifier' && path.at(-2)?.type !== 'ClassBody') names.add(`#${node.name}`);
      next();
    },
  });
  return names;
}

/** Without its unused methods, a class may have no use for others, so this goes on until nothing changes. */
export function withoutUnusedMethods(tree: Node): Node {
  const used = namesInUse(tree);
  const isUsed = (member: Node): boolean => {
    if ((member.type !== 'MethodDefinition' && member.type !== 'PropertyDefinition') || member.computed) return true;
    return used.has(member.key.type === 'PrivateIdentifier' ? `#${member.key.name}` : nameOf(member));
  };
  const pruned = rewrite(tree, {
    ClassBody: (node) => (node.body.every(isUsed) ? undefined : { ...node, body: node.body.filter(isUsed) }),
  });
  return pruned === tree ? tree : withoutUnusedMethods(pruned);
}
