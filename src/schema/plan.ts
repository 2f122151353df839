import type { Catalogue } from '../tree/phrases.js';
import type { Outline, SchemaPlugin } from './schema-plugin.js';

/** A schema that has been read: its tree, and only those types, rules, plugins and phrases that it uses. */
export interface Plan extends Outline {
  /** In the order in which their hooks run. */
  readonly plugins: readonly SchemaPlugin[];
  readonly phrases: Catalogue;
  /** The keys of the phrases that a developer's own plugins bring. */
  readonly addedKeys: readonly string[];
}
