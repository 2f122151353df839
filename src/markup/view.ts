import type { Field } from '../model/field.js';
import type { Model } from '../model/model.js';
import type { FormElement } from '../tree/element.js';
import type { NodeRules } from '../tree/node.js';
import type { Ids } from './ids.js';

/** What a `transform` hook is told about the field whose elements it gets. */
export interface TransformContext {
  /** The field's type, or `form`. */
  readonly type: string;
  readonly name: string;
  readonly path: string;
  readonly label: string;
  readonly rules: Readonly<NodeRules>;
  readonly error: string | undefined;
}

/** Called for every element, innermost first. It may change the element, or return another in its place. */
export type Transform = (element: FormElement, field: TransformContext) => FormElement | undefined | void;

export interface Appearance {
  readonly idPrefix?: string;
  /** Without one, the form takes its colours from the page. */
  readonly theme?: 'light' | 'dark' | 'auto';
  /** Which fields say in their label what they are. The default is `'required'`. */
  readonly marker?: 'required' | 'optional' | 'none';
  readonly transform?: Transform;
}

/** How a plugin takes part in the markup. */
export interface MarkupHooks {
  /** Draws a field in place of the core. `null` leaves it out. */
  render?(field: Field, view: View): FormElement | null | undefined;
  decorate?(element: FormElement, field: Field, view: View): void;
}

/** A model as one target sees it. */
export interface View {
  readonly model: Model;
  readonly hooks: readonly MarkupHooks[];
  readonly ids: Ids;
  readonly appearance: Appearance;
  /** Attributes that the `<form>` has unless its parameters say otherwise. */
  readonly formDefaults: Record<string, unknown>;
  readonly hasSeveralSubmits: boolean;
  /** Scripts are running, so nothing needs a round trip. */
  readonly isLive: boolean;
  /** It shows what a server sent back. */
  readonly isReturned?: boolean;
  /** The nodes that are being patched came from a server, and have no listeners yet. */
  isAdopting?: boolean;
  /** The summary has been read out, and must not be read out again each time an error is mended. */
  isSummaryQuiet?: boolean;
}
