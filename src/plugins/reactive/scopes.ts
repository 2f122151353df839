import { keyOf } from '../../model/field.js';
import type { Node } from '../../tree/node.js';

/** The way from a container to a member, as the index of a child at each level. Steps and unnamed groups add levels. */
type Route = readonly number[];

/** Routes hold for nodes and fields alike, so one table serves every request and every row. */
const routeTables = new WeakMap<readonly Node[], Map<string, Route[]>>();

function routesIn({ children = [] }: Node): ReadonlyMap<string, readonly Route[]> {
  const known = routeTables.get(children);
  if (known) return known;
  const table = new Map<string, Route[]>();
  function gather(nodes: readonly Node[], above: Route): void {
    nodes.forEach((node, index) => {
      const key = keyOf(node);
      const route = above.concat(index);
      if (!key && node.children && node.type !== 'repeater') gather(node.children, route);
      else if (key && !table.get(key)?.push(route)) table.set(key, [route]);
    });
  }
  gather(children, []);
  routeTables.set(children, table);
  return table;
}

/** Looks up names, among nodes when the form is made and among fields when it runs. */
export class Scopes<T extends { readonly children?: readonly T[] }> {
  readonly #searchOrders = new WeakMap<T, T[]>();

  constructor(
    readonly nodeOf: (item: T) => Node,
    readonly parentOf: (item: T) => T | undefined,
    readonly isRow: (item: T) => boolean,
  ) {}

  /** The keys of a container's object. */
  namesIn(container: T): string[] {
    return [...routesIn(this.nodeOf(container)).keys()];
  }

  /** The objects around an item, innermost first. */
  around(item: T): T[] {
    const scopes: T[] = [];
    for (let outer = this.parentOf(item); outer; outer = this.parentOf(outer)) {
      const node = this.nodeOf(outer);
      if (this.isRow(outer) || !this.parentOf(outer) || (keyOf(node) && node.type !== 'repeater')) scopes.push(outer);
    }
    return scopes;
  }

  /** Where `@name` is looked for: the rows around the item, then the form, and last the groups around it. */
  searchOrder(item: T): T[] {
    let order = this.#searchOrders.get(item);
    if (order) return order;
    const scopes = this.around(item);
    const comesFirst = (scope: T): boolean => this.isRow(scope) || !this.parentOf(scope);
    order = [...scopes.filter(comesFirst), ...scopes.filter((scope) => !comesFirst(scope))];
    this.#searchOrders.set(item, order);
    return order;
  }

  /** The items of a name in the first scope that has it. Several may take turns at one name. */
  find(scopes: readonly T[], name: string): T[] | undefined {
    for (const scope of scopes) {
      const routes = routesIn(this.nodeOf(scope)).get(name);
      if (routes) return routes.map((route) => route.reduce((item, index) => item.children![index]!, scope));
    }
    return undefined;
  }
}
