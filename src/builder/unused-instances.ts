// A form's file may also export `new Formique(…)` for a server. A built module that does not use it needs no class.
import type { Node } from 'estree';
import { nameOf, rewrite, treeOf } from './syntax.js';

function namesOfClass(tree: Node): Set<unknown> {
  const names = new Set<unknown>();
  rewrite(tree, {
    ImportDeclaration({ source, specifiers }) {
      if (source.value !== 'formique' && source.value !== 'formique/core') return;
      for (const specifier of specifiers) {
        const imported = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
        if (imported === 'default' || imported === 'Formique') names.add(specifier.local.name);
      }
    },
  });
  return names;
}

/** Tells the bundler that making an instance does nothing else, so that it drops one that is never used. */
export function withPureInstances(code: string): string {
  if (!/\bfrom\s*["']formique\b/.test(code)) return code;
  const tree = treeOf(code);
  const names = namesOfClass(tree);
  const starts: number[] = [];
  rewrite(tree, {
    NewExpression(node, { next }) {
      const isOfClass = node.callee.type === 'Identifier' && names.has(node.callee.name);
      if (isOfClass && 'start' in node) starts.push(Number(node.start));
      next();
    },
  });
  return starts
    .sort((a, b) => b - a)
    .reduce((marked, start) => `${marked.slice(0, start)}/*#__PURE__*/ ${marked.slice(start)}`, code);
}
