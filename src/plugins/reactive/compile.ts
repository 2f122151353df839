import { parseProgram } from '../../expressions/parser.js';
import { markShared } from '../../expressions/sharing.js';
import type { Program } from '../../expressions/syntax.js';
import type { Blueprint } from '../../model/blueprint.js';
import { partsOfPieces } from '../../schema/links.js';
import { slotName } from '../../schema/slots.js';
import { suggest } from '../../schema/suggest.js';
import { type Data, isText, toList } from '../../tree/data.js';
import { FormiqueError, reasonOf } from '../../tree/error.js';
import { hasExpression } from '../../tree/literal.js';
import { type Node, type Slot, walk } from '../../tree/node.js';
import { throwOnCycle } from './cycles.js';
import { holdsRows, Scopes } from './scopes.js';
import type { Compiled } from './slot-runner.js';

/** The slots that decide what a reference to the field gives. Only these can form a cycle. */
const VALUE_SLOT = /^(value|when|options|rules\.disabled)$/;

class Compiler {
  readonly #programs = new Map<string, Program>();
  readonly #slots = new Map<Node, Map<string, Program['parts']>>();
  readonly #parents = new Map<Node, Node>();
  /** For each node whose value can vary, the nodes that it depends on. */
  readonly #edges = new Map<Node, Node[]>();
  readonly #scopes: Scopes<Node>;

  constructor(
    readonly form: Blueprint,
    readonly globals: Data,
  ) {
    this.#scopes = new Scopes<Node>(form.plan, {
      nodeOf: (node) => node,
      parentOf: (node) => this.#parents.get(node),
      isRow: (node) => holdsRows(form.plan, node),
    });
  }

  compile(): Compiled['programs'] {
    const { root, dynamicNodes } = this.form.plan;
    this.#survey(root);
    for (const node of dynamicNodes) {
      for (const [slot, source] of Object.entries(node.dynamic ?? {})) {
        for (const part of partsOfPieces(toList(source))) {
          if (isText(part) && hasExpression(part)) this.#compileSlot(node, slot, part);
        }
      }
    }
    throwOnCycle(this.#edges);
    return this.#slots;
  }

  #survey(container: Node): void {
    const varies = this.#edges.has(container);
    for (const node of container.children ?? []) {
      // A field is hidden along with its container.
      if (varies || node.dynamic) this.#edges.set(node, varies ? [container] : []);
      if (node.dynamic || node.children) this.#parents.set(node, container);
      if (node.children) this.#survey(node);
    }
  }

  #compileSlot(node: Node, slot: Slot, text: string): void {
    const where = `The expression for ${slotName(slot)} in "${node.place || node.type}"`;
    const program = this.#programs.get(text) ?? this.#parse(text, where);
    this.#programs.set(text, program);
    this.#checkNames(program, where);
    const targets = program.references.flatMap((path) => this.#resolve(path, node, where));
    const slots = this.#slots.get(node) ?? new Map<string, Program['parts']>();
    this.#slots.set(node, slots.set(text, this.#withSharedParts(program, node)));
    if (!VALUE_SLOT.test(slot)) return;
    for (const target of targets) {
      // Where an expression takes a list or a group whole, it is known to read the members whose names it spells out.
      // A cycle through any other member shows when it runs.
      walk(target, (inner) => {
        if (inner === target || program.memberNames.has(inner.name)) this.#edges.get(node)?.push(inner);
      });
    }
  }

  /** In a row, what reads nothing of that row is marked, so that it is worked out once for the whole list. */
  #withSharedParts({ parts }: Program, node: Node): Program['parts'] {
    const isRow = (scope: Node): boolean => holdsRows(this.form.plan, scope);
    const around = this.#scopes.around(node);
    if (!around.some(isRow)) return parts;
    const distanceOf = (name: string): number => {
      const home = this.#scopes.searchOrder(node).find((scope) => this.#scopes.find([scope], name));
      return home ? around.slice(0, around.indexOf(home)).filter(isRow).length : 0;
    };
    return parts.map((part) => (typeof part === 'string' ? part : markShared(part, distanceOf)));
  }

  #parse(text: string, where: string): Program {
    try {
      return parseProgram(text, this.form.limits.expressionLength);
    } catch (error) {
      const problem = `${where} cannot be read: ${reasonOf(error)}.`;
      if (error instanceof RangeError) throw new FormiqueError('limit', `${problem} Raise limits.expressionLength.`);
      throw new FormiqueError('bad-expression', `${problem} For plain braces write \\{{.`);
    }
  }

  #checkNames({ freeNames }: Program, where: string): void {
    const { globals } = this;
    const unknown = freeNames.find((name) => !Object.hasOwn(globals, name));
    if (!unknown) return;
    const remedy =
      suggest(unknown, Object.keys(globals)) || `Write @${unknown} for a field, or add it to settings.functions.`;
    throw new FormiqueError('bad-expression', `${where} uses "${unknown}", which is not known. ${remedy}`);
  }

  /** Follows `@a.b.c` for as long as it leads through groups. What comes after that is a member of a value. */
  #resolve(path: readonly string[], node: Node, where: string): Node[] {
    const isGroup = ({ kind }: Node): boolean => this.form.plan.types.get(kind)?.shape === 'object';
    let within = this.#scopes.searchOrder(node);
    for (const [index, name] of path.entries()) {
      if (index > 0 && !within.every(isGroup)) break;
      const found = this.#scopes.find(within, name);
      if (!found) {
        const names = within.flatMap((scope) => this.#scopes.namesIn(scope));
        const remedy = suggest(name, names) || 'Write @{name} for a name with a hyphen or a space.';
        const reference = path.slice(0, index + 1).join('.');
        throw new FormiqueError('unknown-reference', `${where} refers to @${reference}, which is no field. ${remedy}`);
      }
      within = found;
    }
    return within;
  }
}

/** Parses every expression, and refuses unknown names and cycles. */
export function compile(form: Blueprint, globals: Data): Compiled['programs'] {
  return new Compiler(form, globals).compile();
}
