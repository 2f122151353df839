// How a plugin takes part in a model.
import type { Field } from '../fields/field.js';
import type { SchemaPlugin } from '../schema/schema-plugin.js';
import type { Slot } from '../tree/node.js';
import type { Blueprint } from './blueprint.js';
import type { Model, Occasion } from './model.js';
import type { Source } from './source.js';

/** Works out the expressions and functions of a model. It alone changes the `props` of fields. */
export interface Evaluator {
  add(field: Field): void;
  /** The field's answer has changed, or is to come from its expression again. */
  invalidate(field: Field): void;
  /** Brings everything that follows from the changes up to date. */
  settle(): void;
  /** Work under way that a verdict has to wait for. */
  pending(): Promise<unknown> | undefined;
  /** The verdict of an expression that stands for a test, as in `validate`. */
  holds(field: Field, slot: Slot): boolean | Promise<boolean>;
  /** Whether a rule of the field, or its value, could not be worked out, so that its answer cannot be accepted. */
  preventsCheck(field: Field): boolean;
}

/** Splits a form into pages. Before the last one, a submit checks the page that shows and goes forward. */
export interface Paging {
  /** Anything that tells the page that shows from the others. */
  readonly current: unknown;
  readonly isLast: boolean;
  /** Whether a field is on a page other than the one that shows. */
  conceals(field: Field): boolean;
  /** Shows the page of the first of these fields that is on one. */
  open(fields: readonly Field[]): void;
  /** The page has passed its check. This finds out whatever `forward` needs to know of the others. */
  lookAhead?(signal?: AbortSignal): Promise<void> | undefined;
  forward(): void;
  /** Opens a page for the application, and throws if there is none of that name. */
  goTo?(name: unknown): void;
}

/** One piece of a plugin's state. It travels in a submission's `state` and in drafts, and no other plugin sees it. */
export interface StateSlot {
  /** Gives JSON, or nothing. */
  save(): unknown;
  /** Gets what `save` gave at some time, which may have been changed since. It is not called for a missing slot. */
  restore(saved: unknown): void;
  /** Goes back to how a new form has it. */
  reset?(): void;
  /** It serves only the page that answers a post, and is not kept beyond that. */
  readonly isTransient?: boolean;
}

/**
 * Why a filling-in is over: its answers were accepted, it was reset, what is stored of it is to be deleted, or another
 * record is about to be loaded.
 */
export type Ending = 'sent' | 'reset' | 'cleared' | 'replaced';

export interface ModelHooks {
  /** An answer, or a list of rows, is different. */
  changed?(field: Field): void;
  /** The field was in a row that is gone. */
  removed?(field: Field): void;
  loaded?(source: Source): void;
  /** The model holds the initial values of a record that is new to it. */
  began?(): void;
  ended?(ending: Ending): void;
  /** The answers to a record that has been replaced since have been accepted. */
  accepted?(earlier: Occasion): void;
  /** Work under way that may still change an answer. A verdict waits for it. */
  pending?(): Promise<unknown> | undefined;
  /** Whether that work is on this field's answer, which its rules cannot judge until then. */
  awaits?(field: Field): boolean;
  /** The message for an answer that the plugin knows to be wrong. It comes before those of the field's rules. */
  objection?(field: Field): string | undefined;
  /** Only one plugin of a form may have each of these two. */
  readonly evaluator?: Evaluator;
  readonly paging?: Paging;
}

/** `Own` is what the plugin keeps for one filling-in. Each of its parts is handed that, and nothing of another's. */
export interface ModelPlugin<Own = unknown> extends SchemaPlugin {
  /** Runs once, in the constructor. What it returns runs for each model, and makes the plugin's `Own`. */
  setup?(form: Blueprint): (model: Model) => Own;
  model?(own: Own, model: Model): ModelHooks;
  /** After `update`, it takes over from the last model whatever its slots do not carry. */
  inherit?(own: Own, earlier: Own, twins: ReadonlyMap<Field, Field>): void;
  /** Its slots, by the key that each has in a state. */
  state?(own: Own, model: Model): Readonly<Record<string, StateSlot>>;
}

/** A plugin at work in one model. Each layer sees the part of the plugin that is meant for it. */
export interface PluginInstance<P extends SchemaPlugin = ModelPlugin> {
  readonly plugin: P;
  readonly own: unknown;
}
