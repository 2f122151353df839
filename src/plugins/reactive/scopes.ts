import type { Plan } from '../../schema/plan.js';
import { keyOf, type Node } from '../../tree/node.js';

/** The way from a container to a member, as the index of a child at each level. Steps and unnamed groups add levels. */
type Route = readonly number[];

type Routes = ReadonlyMap<string, readonly Route[]>;

/** How to get around in a tree of nodes, or in one of fields. */
export interface Tree<Item> {
  readonly nodeOf: (item: Item) => Node;
  readonly parentOf: (item: Item) => Item | undefined;
  /** Whether the item's children are the members of one row. */
  readonly isRow: (item: Item) => boolean;
}

export function holdsRows({ types }: Plan, node: Node): boolean {
  return types.get(node.kind)?.shape === 'rows';
}

function gatherRoutes(plan: Plan, members: readonly Node[]): Routes {
  const routes = new Map<string, Route[]>();
  const gather = (nodes: readonly Node[], above: Route): void =>
    nodes.forEach((node, index) => {
      const key = keyOf(node);
      const route = [...above, index];
      const known = routes.get(key);
      if (known) known.push(route);
      else if (key) routes.set(key, [route]);
      else if (node.children && !holdsRows(plan, node)) gather(node.children, route);
    });
  gather(members, []);
  return routes;
}

/** Routes hold for nodes and fields alike, so one table serves every request and every row for as long as its nodes live. */
const routeTables = new WeakMap<readonly Node[], Routes>();

function routesIn(plan: Plan, { children = [] }: Node): Routes {
  let routes = routeTables.get(children);
  if (!routes) {
    routes = gatherRoutes(plan, children);
    routeTables.set(children, routes);
  }
  return routes;
}

/** Looks up names, among nodes when the form is made and among fields when it runs. */
export class Scopes<Item extends { readonly children?: readonly Item[] }> {
  readonly #searchOrders = new WeakMap<Item, Item[]>();

  constructor(
    readonly plan: Plan,
    readonly tree: Tree<Item>,
  ) {}

  /** The keys of a container's object. */
  namesIn(container: Item): string[] {
    return [...routesIn(this.plan, this.tree.nodeOf(container)).keys()];
  }

  /** The objects around an item, innermost first. The last is the form, also for the form itself. */
  around(item: Item): Item[] {
    const { nodeOf, parentOf } = this.tree;
    if (!parentOf(item)) return [item];
    const scopes: Item[] = [];
    for (let outer = parentOf(item); outer; outer = parentOf(outer)) {
      const isNamedGroup = keyOf(nodeOf(outer)) && !holdsRows(this.plan, nodeOf(outer));
      if (isNamedGroup || this.#isRowOrForm(outer)) scopes.push(outer);
    }
    return scopes;
  }

  /** Where `@name` is looked for: the rows around the item, then the form, and last the groups around it. */
  searchOrder(item: Item): Item[] {
    const known = this.#searchOrders.get(item);
    if (known) return known;
    const scopes = this.around(item);
    const order = [
      ...scopes.filter((scope) => this.#isRowOrForm(scope)),
      ...scopes.filter((scope) => !this.#isRowOrForm(scope)),
    ];
    this.#searchOrders.set(item, order);
    return order;
  }

  /** The items of a name in the first scope that has it. Several may take turns at one name. */
  find(scopes: readonly Item[], name: string): Item[] | undefined {
    for (const scope of scopes) {
      const routes = routesIn(this.plan, this.tree.nodeOf(scope)).get(name);
      if (routes) return routes.map((route) => route.reduce((item, index) => item.children?.[index] ?? item, scope));
    }
    return undefined;
  }

  #isRowOrForm(item: Item): boolean {
    return this.tree.isRow(item) || !this.tree.parentOf(item);
  }
}
