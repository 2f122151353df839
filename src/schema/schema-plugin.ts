import type { Attribute } from '../fields/attribute.js';
import type { FieldType } from '../fields/field-type.js';
import type { Rule } from '../rules/rule.js';
import type { Data } from '../tree/data.js';
import type { Description, ValueDescription, Worded } from '../tree/description.js';
import type { Node } from '../tree/node.js';

/** A rule that a plugin adds to types which do not list it themselves. */
export interface AddedRule<Setting = unknown, Value = unknown> extends Rule<Setting, Value> {
  suits(type: FieldType): boolean;
}

/** Another way to write something, which is translated before the tuple is read. */
export interface Spelling extends Description {
  /** Whether its name stands in a tuple as the type, or as an attribute. */
  readonly spells: 'type' | 'attribute';
  /** As for an attribute: a field that has it cannot do without its plugin. */
  readonly isEssential?: boolean;
  /** The tuples that take the place of this one, or nothing when it is not spelled so. */
  rewrite(tuple: readonly unknown[]): readonly (readonly unknown[])[] | undefined;
}

/** What reading a schema has found. */
export interface Outline {
  readonly root: Node;
  /** The types that the form uses, by the `kind` of their nodes. */
  readonly types: ReadonlyMap<string, FieldType>;
  /** By `kind` too: the rules that a field of that type sets, or that hold without being set. */
  readonly rules: ReadonlyMap<string, readonly Rule[]>;
  /** The nodes that have expressions or functions, and those that have a `config`. */
  readonly dynamicNodes: readonly Node[];
  readonly configuredNodes: readonly Node[];
  readonly fieldCount: number;
  readonly submitCount: number;
  readonly hasOptionalContainer: boolean;
  /** Tells this form's markup from another's when the browser adopts it. */
  readonly signature: string;
}

/** The part of a plugin that the schema reader uses. */
export interface SchemaPlugin extends Worded {
  readonly name: string;
  /** The plugins whose hooks run before its own. Otherwise plugins run in the order of their names. */
  readonly after?: readonly string[];
  readonly types?: readonly FieldType[];
  readonly rules?: readonly AddedRule[];
  readonly attributes?: readonly Attribute[];
  readonly spellings?: readonly Spelling[];
  /** The settings that it reads. */
  readonly settings?: readonly ValueDescription[];
  /** It works out the expressions and functions in a schema, through an evaluator. */
  readonly evaluates?: boolean;
  /** A form that has no use for the plugin leaves it out of its plan. Without this, every form uses it. */
  isUsed?(outline: Outline, settings: Readonly<Data>): boolean;
}

/** The words of a plugin that may not be installed, so that a schema which needs it can be told so. */
export interface PluginListing {
  readonly name: string;
  readonly types?: readonly string[];
  /** A field cannot do without the plugin if it has one of these. */
  readonly essentialAttributes?: readonly string[];
  readonly otherAttributes?: readonly string[];
  readonly settings?: readonly string[];
  readonly evaluates?: boolean;
}
