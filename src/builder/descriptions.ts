// A type, a rule or a plugin is one object with all that there is to know about it. A page needs only some of that.
import type { Node, Property } from 'estree';
import { nameOf, rewrite } from './syntax.js';

/** What only a server, an editor or `toJSONSchema` asks for. */
const NOT_IN_BROWSER = ['summary', 'accepts', 'server', 'jsonSchema', 'allowance', 'targets'];

/** What only the reading of a schema asks for. */
const OF_READING = [
  ...['phrases', 'aliases', 'attributes', 'lacksRules', 'keepsRuleNames', 'afterReading', 'withoutOptions', 'inParts'],
  ...['types', 'spellings', 'settings', 'isUsed', 'withSettings', 'evaluates', 'after'],
];

/** A rule reads the result of an expression as it does a setting in a schema. */
const OF_SETTINGS = ['read', 'needs'];

/** One of these makes an object a description, or a part that is spread into one. */
const SIGNS = ['summary', 'accepts', 'jsonSchema', 'phrases', 'isUsed', 'isNative', 'scale', 'shape', 'needs'];

export interface Wanted {
  /** The module reads its schema as it starts. */
  readonly readsSchema: boolean;
  /** It reads the settings of rules, from the schema or from expressions. */
  readonly readsSettings: boolean;
  /** The members through which the plan reaches a part. */
  readonly members: ReadonlySet<unknown>;
  /** The rules that the plan imports by name, if it uses them. */
  readonly namedRules: ReadonlySet<unknown>;
}

export function trimDescriptions(tree: Node, wanted: Wanted): Node {
  const { readsSchema, readsSettings, members, namedRules } = wanted;
  const ofReading = [...OF_READING, ...(readsSettings ? [] : OF_SETTINGS)];
  const dropped = new Set<unknown>([...NOT_IN_BROWSER, ...(readsSchema ? [] : ofReading)]);

  function isDropped(property: Property): boolean {
    const name = nameOf(property);
    // A rule's `attributes` is a function that the markup calls.
    if (name === 'attributes' && property.value.type.includes('Function')) return false;
    return dropped.has(name) && !members.has(name);
  }

  /** The holes keep the other rules in their places. */
  function withoutNamedRules(property: Property): Property {
    const { value } = property;
    if (readsSchema || nameOf(property) !== 'rules' || value.type !== 'ArrayExpression') return property;
    const elements = value.elements.map((rule) =>
      rule?.type === 'Identifier' && namedRules.has(rule.name) ? null : rule,
    );
    return { ...property, value: { ...value, elements } };
  }

  return rewrite(tree, {
    ObjectExpression(node, { next, visit }) {
      const names = node.properties.map(nameOf);
      // The phrases of a language have a "summary" too.
      if (names.includes('errorPrefix') || !SIGNS.some((sign) => names.includes(sign))) return next();
      const properties = node.properties.flatMap((property) => {
        if (property.type === 'SpreadElement') return property;
        return isDropped(property) ? [] : withoutNamedRules(visit(property) as Property);
      });
      return { ...node, properties };
    },
  });
}
