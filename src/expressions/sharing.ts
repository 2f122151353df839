// Finds the parts of an expression that are the same in every row of a list, so that each is worked out once.
import type { Expression, Item, Link } from './syntax.js';

/** How many rows lie between an expression and the field that `@name` finds. It is 0 for a field of its own row. */
export type DistanceOf = (name: string) => number;

type Chain = Extract<Expression, { kind: 'chain' }>;

function mapItems(items: readonly Item[], change: (part: Expression) => Expression): Item[] {
  return items.map((item) => ({ ...item, key: item.key && change(item.key), value: change(item.value) }));
}

function mapLink(link: Link, change: (part: Expression) => Expression): Link {
  const { optional } = link;
  return link.key ? { optional, key: change(link.key) } : { optional, args: mapItems(link.args, change) };
}

/** A copy of a node with each of its direct parts changed. */
function mapParts(node: Expression, change: (part: Expression) => Expression): Expression {
  switch (node.kind) {
    case 'template':
      return { ...node, parts: node.parts.map(change) };
    case 'array':
    case 'object':
      return { ...node, items: mapItems(node.items, change) };
    case 'chain':
      return { ...node, head: change(node.head), links: node.links.map((link) => mapLink(link, change)) };
    case 'new':
      return { ...node, callee: change(node.callee), args: mapItems(node.args, change) };
    case 'unary':
      return { ...node, operand: change(node.operand) };
    case 'binary': {
      const rest = node.rest.map(({ operator, operand }) => ({ operator, operand: change(operand) }));
      return { ...node, first: change(node.first), rest };
    }
    case 'conditional':
      return { ...node, test: change(node.test), yes: change(node.yes), no: change(node.no) };
    case 'arrow':
      return { ...node, params: mapItems(node.params, change), body: change(node.body) };
    default:
      return node;
  }
}

function partsOf(node: Expression): Expression[] {
  const parts: Expression[] = [];
  mapParts(node, (part) => {
    parts.push(part);
    return part;
  });
  return parts;
}

function namesBoundBy(params: readonly Item[]): string[] {
  return params.flatMap(({ value }) => {
    if (value.kind === 'name') return value.name;
    return 'items' in value ? namesBoundBy(value.items) : [];
  });
}

/** A global that is called with nothing, as `Math.random()` or a host's `newId()` is, may give each row its own. */
function mayDifferByCall({ head, links }: Chain): boolean {
  return head.kind === 'name' && head.name !== 'Date' && links.find((link) => link.args)?.args?.length === 0;
}

/** Where a chain can be cut: not between a method and its call, and not after a `?.`, which may skip all the rest. */
function cutsOf({ links }: Chain): number[] {
  const firstOptional = links.findIndex((link) => link.optional);
  const last = firstOptional < 0 ? links.length - 1 : firstOptional;
  return links.flatMap((link, index) => (index > 0 && index <= last && link.key ? index : []));
}

/** The names that arrow functions bind: those around a part, and those within it. */
interface Bindings {
  readonly around: readonly string[];
  readonly within: readonly string[];
}

class Sharing {
  constructor(readonly distanceOf: DistanceOf) {}

  /** Marks the largest parts that read only from further out than `floor`. `locals` are bound around the node. */
  mark(node: Expression, floor: number, locals: readonly string[]): Expression {
    const distance = this.#sharedDistance(node, floor, locals);
    if (distance) return { kind: 'shared', distance, part: this.#markInside(node, distance, []) };
    return this.#markInside(node.kind === 'chain' ? this.#cut(node, floor, locals) : node, floor, locals);
  }

  #markInside(node: Expression, floor: number, locals: readonly string[]): Expression {
    const inside = node.kind === 'arrow' ? [...locals, ...namesBoundBy(node.params)] : locals;
    return mapParts(node, (part) => this.mark(part, floor, inside));
  }

  /** In `@items.map(price).at(@index)`, the start of the chain is a part of its own. */
  #cut(chain: Chain, floor: number, locals: readonly string[]): Chain {
    const startOf = (end: number): Chain => ({ ...chain, links: chain.links.slice(0, end) });
    const cut = cutsOf(chain).findLast((end) => this.#sharedDistance(startOf(end), floor, locals));
    return cut ? { kind: 'chain', head: startOf(cut), links: chain.links.slice(cut) } : chain;
  }

  #sharedDistance(node: Expression, floor: number, locals: readonly string[]): number | undefined {
    // A function is paid for by whoever calls it, so each row makes its own.
    if (node.kind === 'arrow') return undefined;
    const distance = this.#nearestRead(node, { around: locals, within: [] });
    return distance > floor && isFinite(distance) ? distance : undefined;
  }

  /** The distance of the nearest field that a part reads. What can differ each time that it runs counts as 0. */
  #nearestRead(node: Expression, { around, within }: Bindings): number {
    if (node.kind === 'reference') return this.distanceOf(node.name);
    if (node.kind === 'name') return around.includes(node.name) && !within.includes(node.name) ? 0 : Infinity;
    if (node.kind === 'chain' && mayDifferByCall(node) && !this.#isLocal(node.head, within)) return 0;
    const inside = { around, within: node.kind === 'arrow' ? [...within, ...namesBoundBy(node.params)] : within };
    return partsOf(node).reduce((nearest, part) => Math.min(nearest, this.#nearestRead(part, inside)), Infinity);
  }

  #isLocal(node: Expression, locals: readonly string[]): boolean {
    return node.kind === 'name' && locals.includes(node.name);
  }
}

/** The same expression, with a `shared` node around each part that reads nothing of its row. */
export function markShared(expression: Expression, distanceOf: DistanceOf): Expression {
  return new Sharing(distanceOf).mark(expression, 0, []);
}
