// The values of a form as a JSON Schema. Each type and rule says what it adds, and this puts those together.
import { BUILT_IN_TYPES } from '../../fields/built-in.js';
import { rulesOfType } from '../../fields/common-rules.js';
import { alwaysHasValue, type FieldType } from '../../fields/field-type.js';
import type { Formique } from '../../formique.js';
import { repeaterType } from '../../plugins/repeater/type.js';
import { stepType } from '../../plugins/steps/type.js';
import { type Descriptions, descriptionsOf } from '../../schema/tree-types.js';
import { type Data, isData, isFunction, put } from '../../tree/data.js';
import { keyOf, type Node } from '../../tree/node.js';
import { defined } from './presentation.js';

/** The schema that a rule was made from, so that a form from JSON Schema describes itself by its source. */
export const SOURCE_OF_RULE = Symbol.for('formique.jsonSchema');

/** A copy of a tree has no descriptions, and is taken to use the built-in types. */
function builtInDescriptions(): Descriptions {
  const types = [...BUILT_IN_TYPES, repeaterType, stepType].flatMap((type) => [
    type,
    type.withoutOptions ?? type.inParts ?? type,
  ]);
  return {
    types: new Map(types.map((type) => [type.name, type])),
    rules: new Map(types.map((type) => [type.name, rulesOfType(type)])),
  };
}

function mayVanish({ hidden, rules, dynamic = {} }: Node): boolean {
  return !!(hidden || rules.optional || dynamic.when || dynamic['rules.disabled'] || dynamic['rules.optional']);
}

/** A read-only answer is exempt from its rules. */
function isExempt({ rules, dynamic, lockedFromAbove }: Node): boolean {
  return !!(rules.readonly || lockedFromAbove || dynamic?.['rules.readonly']);
}

class Describer {
  constructor(readonly descriptions: Descriptions) {}

  /** Buttons and static text have no value. A type that is not known may have any. */
  hasValue(node: Node): boolean {
    const type = this.#typeOf(node);
    return !type || !!type.shape;
  }

  members(nodes: readonly Node[]): Data {
    const properties: Data = {};
    const required = new Set<string>();
    let isClosed = true;
    const add = (node: Node, isSure: boolean): void => {
      if (!this.hasValue(node) || node.rules.disabled) return;
      const key = keyOf(node);
      const isStillSure = isSure && !mayVanish(node);
      if (key) {
        // Fields that take turns at one name may each give its value.
        const schema = this.#node(node);
        put(properties, key, Object.hasOwn(properties, key) ? { anyOf: [properties[key], schema] } : schema);
        if (isStillSure && this.#isAlwaysThere(node) && !node.rules.convert) required.add(key);
      } else if (node.rules.convert) {
        isClosed = false;
      } else {
        for (const child of node.children ?? []) add(child, isStillSure);
      }
    };
    for (const node of nodes) add(node, true);
    return defined({
      type: 'object',
      properties,
      required: required.size ? [...required] : undefined,
      additionalProperties: isClosed ? false : undefined,
    });
  }

  #typeOf(node: Node): FieldType | undefined {
    return this.descriptions.types.get(node.kind);
  }

  #isAlwaysThere(node: Node): boolean {
    const type = this.#typeOf(node);
    return (!!type && alwaysHasValue(type)) || (!!node.rules.required && !isExempt(node));
  }

  #node(node: Node): Data {
    return defined({
      title: node.label || undefined,
      description: node.hint || undefined,
      // What `convert` makes of a value cannot be known.
      ...(!node.rules.convert && { ...this.#ofType(node), ...this.#ofRules(node) }),
      readOnly: node.rules.readonly || undefined,
    });
  }

  #ofType(node: Node): Data | undefined {
    return this.#typeOf(node)?.jsonSchema?.(node, {
      isExempt: isExempt(node),
      describe: (inner) => this.#node(inner),
      describeMembers: (nodes) => this.members(nodes),
      isAlwaysThere: (inner) => this.#isAlwaysThere(inner),
    });
  }

  #ofRules(node: Node): Data {
    const keywords: Data = {};
    if (isExempt(node)) return keywords;
    for (const rule of this.descriptions.rules.get(node.kind) ?? []) {
      const setting = node.rules[rule.name] ?? rule.standard;
      const isKnown = setting !== undefined && !node.dynamic?.[`rules.${rule.name}`];
      if (isKnown) Object.assign(keywords, rule.jsonSchema?.(setting, node));
    }
    return keywords;
  }
}

function sourceOf({ rules: { validate } }: Node): unknown {
  return isFunction(validate) ? Reflect.get(validate, SOURCE_OF_RULE) : undefined;
}

/** A JSON Schema (2020-12) for the values of a valid submission. Rules that are functions or expressions are not in it. */
export function toJSONSchema(form: Pick<Formique, 'tree'>): Data {
  const { tree } = form;
  const describer = new Describer(descriptionsOf(tree) ?? builtInDescriptions());
  const nodes = tree.children?.filter((node) => describer.hasValue(node)) ?? [];
  const [only, second] = nodes;
  const source = only && !second ? sourceOf(only) : undefined;
  if (isData(source)) return structuredClone(source);
  return { $schema: 'https://json-schema.org/draft/2020-12/schema', ...describer.members(nodes) };
}
