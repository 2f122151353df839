// `form.tree` is all that `toJSONSchema` is promised, so the tree carries the descriptions of its types and rules.
import type { Node } from '../tree/node.js';
import { freezeTree } from '../tree/node.js';
import type { Outline } from './schema-plugin.js';

/** The symbol is registered, since the tree may come from another bundle of this library. */
const DESCRIPTIONS = Symbol.for('formique.descriptions');

export type Descriptions = Pick<Outline, 'types' | 'rules'>;

type DescribedTree = Readonly<Node> & { readonly [DESCRIPTIONS]?: Descriptions };

/** The tree as users get it: frozen, and with its descriptions where neither JSON nor a comparison sees them. */
export function publishTree({ root, types, rules }: Outline): Readonly<Node> {
  const tree = Object.defineProperty({ ...root }, DESCRIPTIONS, { value: { types, rules } });
  return freezeTree(tree);
}

/** A copy of a tree has lost them. */
export function descriptionsOf(tree: DescribedTree): Descriptions | undefined {
  return tree[DESCRIPTIONS];
}
