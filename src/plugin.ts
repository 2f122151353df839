import type { emitSemantq } from './emit/semantq.js';
import type { FieldType } from './fields/field-type.js';
import type { MarkupHooks } from './markup/view.js';
import type { Definition, Model, ModelHooks } from './model/model.js';
import type { Catalogue } from './model/wording.js';
import type { LiveHooks } from './runtime/live.js';
import type { Allow, Limits } from './schema/context.js';
import type { Outline } from './schema/read-schema.js';
import type { Data } from './tree/data.js';
import type { Warn } from './tree/error.js';

export type Hooks = ModelHooks & MarkupHooks & LiveHooks;

export interface PluginContext extends Definition, Outline {
  readonly limits: Limits;
  readonly allow: Allow;
  readonly settings: Readonly<Data>;
}

/** Joins one model: one mounted form, or one request. */
export type Attach = (model: Model) => Hooks;

/** Experimental: this interface may change in any release. */
export interface Plugin {
  readonly name: string;
  /** Its English phrases. */
  readonly messages?: Catalogue;
  readonly types?: Readonly<Record<string, FieldType>>;
  /** Translates other spellings in a list of tuples, without changing the list. */
  rewrite?(tuples: readonly unknown[], warn: Warn): readonly unknown[];
  readonly emitSemantq?: typeof emitSemantq;
  /** Runs once, in the constructor. It returns nothing when the form has no use for the plugin. */
  setup(context: PluginContext): Attach | undefined;
}
