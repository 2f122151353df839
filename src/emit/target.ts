import type { View } from '../markup/view.js';
import type { SchemaPlugin } from '../schema/schema-plugin.js';
import type { Data } from '../tree/data.js';

/** The constructor's arguments. */
export interface Definition {
  readonly params: Data;
  readonly schema: readonly unknown[];
  readonly settings: Data;
}

/** Writes a form in a language of its own. */
export type Target = (view: View, options: Readonly<Data>, definition: Definition) => string;

export interface TargetPlugin extends SchemaPlugin {
  readonly targets?: Readonly<Record<string, Target>>;
}
