import { keyOf } from '../../model/field.js';
import type { Node } from '../../tree/node.js';

/** Looks up names, among nodes when the form is made and among fields when it runs. */
export class Scopes<T extends { readonly children?: readonly T[] }> {
  readonly #members = new WeakMap<T, Map<string, T[]>>();

  constructor(
    readonly nodeOf: (item: T) => Node,
    readonly parentOf: (item: T) => T | undefined,
    readonly isRow: (item: T) => boolean,
  ) {}

  /** The keys of a container's object. Several items may take turns at one. */
  membersOf(container: T): Map<string, T[]> {
    let members = this.#members.get(container);
    if (members) return members;
    this.#members.set(container, (members = new Map<string, T[]>()));
    const gather = (item: T): void => {
      for (const child of item.children ?? []) {
        const key = keyOf(this.nodeOf(child));
        if (!key && this.nodeOf(child).type !== 'repeater') gather(child);
        else if (key && !members.get(key)?.push(child)) members.set(key, [child]);
      }
    };
    gather(container);
    return members;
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
    const scopes = this.around(item);
    const comesFirst = (scope: T): boolean => this.isRow(scope) || !this.parentOf(scope);
    return [...scopes.filter(comesFirst), ...scopes.filter((scope) => !comesFirst(scope))];
  }

  find(scopes: readonly T[], name: string): T[] | undefined {
    for (const scope of scopes) {
      const found = this.membersOf(scope).get(name);
      if (found) return found;
    }
    return undefined;
  }
}
