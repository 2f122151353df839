import type { Field } from '../fields/field.js';
import type { Model } from '../model/model.js';
import type { PluginInstance } from '../model/model-plugin.js';
import type { SchemaPlugin } from '../schema/schema-plugin.js';
import type { Attributes, FormElement } from '../tree/element.js';
import type { NodeRules } from '../tree/node.js';
import { Ids } from './ids.js';
import type { FieldParts } from './parts.js';
import { CLEAR_BY_ROUND_TRIP } from './round-trip.js';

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

/** Drawing only reads, so a field may be drawn at any time and any number of times. */
export interface MarkupHooks {
  /** Draws a field in place of its type. */
  render?(field: Field, parts: FieldParts): FormElement | undefined;
  /** Changes the elements of a field. Those of the form itself come with the field that has no parent. */
  decorate?(element: FormElement, field: Field, parts: FieldParts): void;
  /**
   * Whether the hooks change nothing but `autofocus` in a field that has no children and no expressions. Served
   * markup of such a field can then be adopted as it is. Without this, every field is drawn again.
   */
  leavesAlone?(field: Field): boolean;
}

export interface MarkupPlugin<Own = unknown> extends SchemaPlugin {
  markup?(own: Own, model: Model): MarkupHooks;
  /** Without scripts it draws buttons that post an intent, which the Enter key must not press. */
  readonly drawsIntents?: boolean;
}

export interface ViewOptions {
  /** It shows what a server sent back. */
  readonly isReturned?: boolean;
  /** Its language has been changed in the browser, so a server has to be told which one its numbers are written in. */
  readonly postsLocale?: boolean;
  /** The ids on the page that the form must not repeat. */
  readonly takenIds?: readonly string[];
  /** What a `<form>` that belongs to the page says about itself. */
  readonly hostAttributes?: Attributes;
}

/** A model as one target sees it. */
export interface View {
  readonly model: Model;
  readonly hooks: readonly MarkupHooks[];
  readonly ids: Ids;
  readonly takenIds: readonly string[];
  readonly appearance: Appearance;
  readonly isReturned: boolean;
  readonly postsLocale: boolean;
  readonly hostAttributes: Attributes;
  readonly hasIntentButtons: boolean;
  /** The form is finished, and shows this in place of its questions. A mounted form sets it. */
  successMessage: string;
}

export function createView(model: Model, appearance: Appearance, options: ViewOptions = {}): View {
  const { isReturned = false, postsLocale = false, takenIds = ['formique'], hostAttributes = {} } = options;
  const plugins: readonly PluginInstance<MarkupPlugin>[] = model.plugins;
  model.settle();
  return {
    model,
    appearance,
    isReturned,
    postsLocale,
    hostAttributes,
    takenIds,
    hooks: [...plugins.flatMap(({ plugin, own }) => plugin.markup?.(own, model) ?? []), CLEAR_BY_ROUND_TRIP],
    ids: new Ids(model.root, appearance.idPrefix ?? '', takenIds),
    hasIntentButtons: !model.isLive && plugins.some(({ plugin }) => plugin.drawsIntents),
    successMessage: '',
  };
}
