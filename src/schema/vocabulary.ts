import { type Attribute, COMMON_ATTRIBUTES } from '../fields/attribute.js';
import { COMMON_RULES, rulesOfType } from '../fields/common-rules.js';
import { type CustomType, type CustomTypeInParts, fromCustomType } from '../fields/custom.js';
import type { FieldType } from '../fields/field-type.js';
import type { Rule } from '../rules/rule.js';
import type { Data } from '../tree/data.js';
import type { Description, Worded } from '../tree/description.js';
import { FormiqueError } from '../tree/error.js';
import { missingPlugin } from './plugin-order.js';
import type { PluginListing, SchemaPlugin, Spelling } from './schema-plugin.js';
import { fold } from './suggest.js';

export interface Installed {
  readonly types: readonly FieldType[];
  /** In running order. */
  readonly plugins: readonly SchemaPlugin[];
  readonly customTypes?: Readonly<Record<string, CustomType | CustomTypeInParts>>;
  /** The plugins that exist, installed or not. */
  readonly directory?: readonly PluginListing[];
}

function partsOfPlugin(plugin: SchemaPlugin): Worded[] {
  const { types = [], rules = [], attributes = [] } = plugin;
  return [plugin, ...types, ...types.flatMap((type) => type.rules ?? []), ...rules, ...attributes];
}

/** Which of two plugins won a name would depend on their order, so neither does. */
function gather<T extends Description>(
  plugins: readonly SchemaPlugin[],
  what: string,
  partsOf: (plugin: SchemaPlugin) => readonly T[] | undefined,
): T[] {
  const owners = new Map<string, string>();
  return plugins.flatMap((plugin) => {
    const parts = partsOf(plugin) ?? [];
    for (const { name } of parts) {
      const owner = owners.get(name.toLowerCase()) ?? plugin.name;
      if (owner !== plugin.name) {
        const problem = `The plugins ${owner} and ${plugin.name} both have the ${what} "${name}".`;
        throw new FormiqueError('bad-plugin', `${problem} Rename one.`);
      }
      owners.set(name.toLowerCase(), owner);
    }
    return parts;
  });
}

/** The words that a schema may use: every installed type, rule, attribute and spelling, by name. */
export class Vocabulary {
  readonly plugins: readonly SchemaPlugin[];
  /** The plugins that the directory does not list, with all that they bring. */
  readonly addedParts: readonly Worded[];
  readonly spellings: readonly Spelling[];
  readonly #types = new Map<string, FieldType>();
  readonly #attributes = new Map<string, Attribute>();
  readonly #addedRules: NonNullable<SchemaPlugin['rules']>;
  /** The rules of custom types are not among them, since one of those may have the name of an HTML attribute. */
  readonly #ruleNames = new Set<string>();
  readonly #rulesByType = new Map<FieldType, readonly Rule[]>();
  readonly #missing: readonly PluginListing[];
  readonly #canEvaluate: boolean;

  constructor({ types, plugins, customTypes = {}, directory = [] }: Installed) {
    this.plugins = plugins;
    const added = plugins.filter((plugin) => directory.length && !directory.some(({ name }) => name === plugin.name));
    this.addedParts = added.flatMap(partsOfPlugin);
    this.spellings = plugins.flatMap((plugin) => plugin.spellings ?? []);
    this.#addedRules = gather(plugins, 'rule', (plugin) => plugin.rules);
    this.#canEvaluate = plugins.some((plugin) => plugin.evaluates);
    this.#missing = directory.filter(({ name }) => !plugins.some((plugin) => plugin.name === name));

    for (const type of [...types, ...gather(plugins, 'type', (plugin) => plugin.types)]) {
      this.#types.set(type.name, type);
      if (type.keepsRuleNames) continue;
      for (const rule of type.rules ?? []) this.#ruleNames.add(rule.name.toLowerCase());
    }
    for (const rule of [...COMMON_RULES, ...this.#addedRules]) this.#ruleNames.add(rule.name.toLowerCase());
    for (const [name, custom] of Object.entries(customTypes)) {
      this.#types.set(name, fromCustomType(name, custom, this.#types.get(name)));
    }
    const attributes = [
      ...COMMON_ATTRIBUTES,
      ...this.#missing.flatMap(attributesOfMissing),
      ...gather(plugins, 'attribute', (plugin) => plugin.attributes),
    ];
    for (const attribute of attributes) this.#attributes.set(attribute.name.toLowerCase(), attribute);
  }

  get types(): FieldType[] {
    return [...this.#types.values()];
  }

  /** The attributes that any field may have, then those of single types. */
  get attributes(): Attribute[] {
    return [...this.#attributes.values(), ...this.#allTypes.flatMap((type) => type.attributes ?? [])];
  }

  /** Everything installed that can have phrases. */
  get parts(): Worded[] {
    const types = this.#allTypes;
    return [...types.flatMap((type) => this.rulesOf(type)), ...types, ...this.attributes, ...this.plugins];
  }

  /** These include the types that a schema reaches only through another. */
  get #allTypes(): FieldType[] {
    return this.types.flatMap((type) => [type, type.withoutOptions ?? [], type.inParts ?? []].flat());
  }

  /** The names that a misspelt type may have been meant as. */
  get typeNames(): string[] {
    const spelled = this.spellings.filter(({ spells }) => spells === 'type');
    return [
      ...this.#types.keys(),
      ...this.types.flatMap(({ aliases = [] }) => aliases),
      ...spelled.map(({ name }) => name),
    ];
  }

  /** Finds a type by its name or an alias, in any case. It throws when the type is that of a missing plugin. */
  findType(given: string, place: string): FieldType | undefined {
    const exact = this.#types.get(given);
    if (exact) return exact;
    const folded = fold(given);
    const isGiven = (name: string): boolean => fold(name) === folded;
    const missing = this.#missing.find(({ types }) => types?.some(isGiven));
    if (missing) throw missingPlugin(missing.name, `Field "${place}"`);
    return this.types.find(({ aliases }) => aliases?.some(isGiven)) ?? this.types.find(({ name }) => isGiven(name));
  }

  /** The type that has taken this one's name, if any has. */
  orReplacement(type: FieldType): FieldType {
    return this.#types.get(type.name) ?? type;
  }

  rulesOf(type: FieldType): readonly Rule[] {
    let rules = this.#rulesByType.get(type);
    if (!rules) {
      const added = this.#addedRules.filter((rule) => rule.suits(type));
      rules = rulesOfType(type, added);
      this.#rulesByType.set(type, rules);
    }
    return rules;
  }

  /** Whether some type has a rule of this name, which is in lower case. */
  isRuleName(name: string): boolean {
    return this.#ruleNames.has(name);
  }

  /** `name` is in lower case. A type's own attribute wins over a common one. */
  findAttribute(type: FieldType, name: string): Attribute | undefined {
    return type.attributes?.find((attribute) => attribute.name.toLowerCase() === name) ?? this.#attributes.get(name);
  }

  /** Throws unless a plugin can work out what varies in a field. */
  needEvaluator(place: string, what = 'expression or function'): void {
    if (this.#canEvaluate) return;
    const user = `The ${what} in "${place}"`;
    const missing = this.#missing.find(({ evaluates }) => evaluates);
    throw missing
      ? missingPlugin(missing.name, user)
      : new FormiqueError('missing-plugin', `${user} needs a plugin that evaluates it. Add one to settings.plugins.`);
  }

  /** Throws when a setting belongs to a missing plugin. */
  checkSettings(settings: Readonly<Data>): void {
    for (const plugin of this.#missing) {
      const name = plugin.settings?.find((key) => settings[key]);
      if (name) throw missingPlugin(plugin.name, `settings.${name}`);
    }
  }
}

/** These stand in for the attributes of a plugin that is not installed, which must not end up on a control. */
function attributesOfMissing({
  name: plugin,
  essentialAttributes = [],
  otherAttributes = [],
}: PluginListing): Attribute[] {
  const summary = `An attribute of the ${plugin} plugin.`;
  const essential = essentialAttributes.map((name): Attribute => ({
    name,
    summary,
    afterReading({ config, place }) {
      if (config?.[name.toLowerCase()]) throw missingPlugin(plugin, `Field "${place}"`);
    },
  }));
  return [...essential, ...otherAttributes.map((name) => ({ name, summary }))];
}
