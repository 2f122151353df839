import { type FieldType, isContainer } from '../fields/field-type.js';
import type { Rule } from '../rules/rule.js';
import { fingerprint } from '../tree/data.js';
import type { Node } from '../tree/node.js';
import type { Reading } from './reading.js';
import type { Outline } from './schema-plugin.js';
import { ruleOfSlot } from './slots.js';

interface UsedType {
  readonly type: FieldType;
  readonly rules: readonly Rule[];
  /** The names of the rules that some field of the type sets. */
  readonly setRules: Set<string>;
}

/** Keeps count of what a schema uses, as its nodes are read. */
export class Tally {
  readonly #types = new Map<string, UsedType>();
  readonly #dynamicNodes: Node[] = [];
  readonly #configuredNodes: Node[] = [];
  #submitCount = 0;
  #hasOptionalContainer = false;
  #signature = 0;

  add({ node, type, rules }: Reading): void {
    const used = this.#types.get(node.kind) ?? { type, rules, setRules: new Set() };
    this.#types.set(node.kind, used);
    for (const name in node.rules) used.setRules.add(name);
    for (const slot in node.dynamic) {
      const rule = ruleOfSlot(rules, slot);
      if (rule) used.setRules.add(rule.name);
    }
    if (node.dynamic) this.#dynamicNodes.push(node);
    if (node.config) this.#configuredNodes.push(node);
    if (type.submits) this.#submitCount++;
    if (isContainer(type) && node.rules.optional) this.#hasOptionalContainer = true;
    this.#signature = fingerprint(node.name, fingerprint(node.type, this.#signature));
  }

  typeOf(node: Node): FieldType | undefined {
    return this.#types.get(node.kind)?.type;
  }

  outline(root: Node, fieldCount: number): Outline {
    const used = [...this.#types];
    const rulesInUse = ({ rules, setRules }: UsedType): Rule[] =>
      rules.filter(({ name, standard }) => setRules.has(name) || standard !== undefined);
    return {
      root,
      fieldCount,
      types: new Map(used.map(([kind, { type }]) => [kind, type])),
      rules: new Map(used.map(([kind, usedType]) => [kind, rulesInUse(usedType)])),
      dynamicNodes: root.dynamic ? [root, ...this.#dynamicNodes] : this.#dynamicNodes,
      configuredNodes: this.#configuredNodes,
      submitCount: this.#submitCount,
      hasOptionalContainer: this.#hasOptionalContainer,
      signature: this.#signature.toString(36),
    };
  }
}
