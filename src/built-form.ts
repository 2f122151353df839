import type { Formique } from './formique.js';
import type { InferRecord, InferValues } from './types/infer.js';
import type { Loose, Schema } from './types/schema.js';
import type { GivenSettings } from './types/settings.js';

type BrowserMember =
  | 'warnings'
  | 'isDirty'
  | 'mount'
  | 'getValues'
  | 'setValues'
  | 'getState'
  | 'setState'
  | 'load'
  | 'getChanges'
  | 'reset'
  | 'goTo'
  | 'clearDraft'
  | 'setErrors'
  | 'validate'
  | 'describe'
  | 'on'
  | 'destroy';

/** The settings that decide how a schema is read can stand only in the form's file. */
type LaterSettings<S extends Schema> = GivenSettings<InferValues<S>, InferRecord<S>> & {
  readonly [Name in 'types' | 'plugins' | 'readonly' | 'allow']?: never;
};

/** What a built module mounts. It has the browser methods of the class. */
export interface BuiltForm<S extends Schema = Loose> extends Pick<Formique<S>, BrowserMember> {
  /** Changes the settings in place. The schema and the params are those that it was built with. */
  update(changes: { readonly settings?: LaterSettings<S> }): void;
}

/** The default export of a built module. It builds the form in the container, or adopts the markup that is there. */
export interface Mount<S extends Schema = Loose> {
  (container?: Element | ShadowRoot | string | null, settings?: LaterSettings<S>): BuiltForm<S>;
  /** Gives the form without mounting it, as the class's constructor does. */
  create(settings?: LaterSettings<S>): BuiltForm<S>;
  /** The settings of the form's file. */
  readonly settings: Readonly<Record<string, unknown>>;
}
