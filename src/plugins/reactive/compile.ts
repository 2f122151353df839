import type { PluginContext } from '../../plugin.js';
import { suggest } from '../../schema/suggest.js';
import type { Data } from '../../tree/data.js';
import { FormiqueError, reasonOf } from '../../tree/error.js';
import { type Node, walk } from '../../tree/node.js';
import { cycleError } from './graph.js';
import { parseProgram } from '../../expressions/parser.js';
import { Scopes } from './scopes.js';
import type { Program } from '../../expressions/syntax.js';

/** The slots that decide what a reference to the field gives. Only these can form a cycle. */
const VALUE_SLOT = /^(value|when|options|rules\.disabled)$/;

/** A depth-first search with its own stack, since a chain may be as long as the form. */
function throwOnCycle(edges: ReadonlyMap<Node, readonly Node[]>): void {
  const isDone = new Map<Node, boolean>();
  for (const start of edges.keys()) {
    const trail = isDone.has(start) ? [] : [{ node: start, next: 0 }];
    for (let top = trail.at(-1); top; top = trail.at(-1)) {
      const target = edges.get(top.node)?.[top.next++];
      isDone.set(top.node, !target);
      if (!target) trail.pop();
      else if (!isDone.has(target)) trail.push({ node: target, next: 0 });
      else if (!isDone.get(target)) {
        const loop = trail.slice(trail.findIndex(({ node }) => node === target)).map(({ node }) => node);
        throw cycleError([...loop, target].map((node) => node.place || node.label || node.type));
      }
    }
  }
}

/** Parses every expression, and refuses unknown names and cycles. Gives the programs by their text. */
export function compile({ root, dynamicNodes, limits }: PluginContext, globals: Data): Map<string, Program> {
  const programs = new Map<string, Program>();
  const parents = new Map<Node, Node>();
  const edges = new Map<Node, Node[]>();
  const scopes = new Scopes<Node>(
    (node) => node,
    (node) => parents.get(node),
    (node) => node.type === 'repeater',
  );

  function parse(text: string, where: string): Program {
    try {
      return programs.get(text) ?? programs.set(text, parseProgram(text, limits.expressionLength)).get(text)!;
    } catch (error) {
      const [code, remedy] =
        error instanceof RangeError
          ? ['limit', 'Raise limits.expressionLength.']
          : ['bad-expression', 'For plain braces write \\{{.'];
      throw new FormiqueError(code, `${where} cannot be read: ${reasonOf(error)}. ${remedy}`);
    }
  }

  function resolve(path: readonly string[], node: Node, where: string): Node[] {
    let within = scopes.searchOrder(node);
    for (const [index, name] of path.entries()) {
      if (index && within.some(({ type }) => type !== 'group')) break;
      const found = scopes.find(within, name);
      if (!found) {
        const remedy =
          suggest(
            name,
            within.flatMap((scope) => scopes.namesIn(scope)),
          ) || 'Write @{name} for a name with a hyphen or a space.';
        throw new FormiqueError(
          'unknown-reference',
          `${where} refers to @${path.slice(0, index + 1).join('.')}, which is no field. ${remedy}`,
        );
      }
      within = found;
    }
    return within;
  }

  function compileSlot(node: Node, slot: string, text: string): void {
    const where = `The expression for ${slot.replace(/^\w+\./, '')} in "${node.place || node.type}"`;
    const program = parse(text, where);
    const unknown = program.freeNames.find((name) => !Object.hasOwn(globals, name));
    if (unknown) {
      const remedy =
        suggest(unknown, Object.keys(globals)) || `Write @${unknown} for a field, or add it to settings.functions.`;
      throw new FormiqueError('bad-expression', `${where} uses "${unknown}", which is not known. ${remedy}`);
    }
    for (const target of program.references.flatMap((path) => resolve(path, node, where))) {
      // Of a list or group that is taken whole, it reads the members that it names, and the rest shows at run time.
      if (VALUE_SLOT.test(slot))
        walk(
          target,
          (inner) => void ((inner === target || program.memberNames.has(inner.name)) && edges.get(node)?.push(inner)),
        );
    }
  }

  function survey(container: Node): void {
    const varies = edges.has(container);
    for (const node of container.children ?? []) {
      // A field is hidden along with its container.
      if (varies || node.dynamic) edges.set(node, varies ? [container] : []);
      if (node.dynamic || node.children) parents.set(node, container);
      if (node.children) survey(node);
    }
  }

  survey(root);
  for (const node of dynamicNodes) {
    for (const [slot, source] of Object.entries(node.dynamic!))
      if (typeof source === 'string') compileSlot(node, slot, source);
  }
  throwOnCycle(edges);
  return programs;
}
