// What the rules and attributes of a strictly typed schema may be set to.
import type { ComputeContext, Loose, LooseValues } from './schema.js';

/** Text with `{{ … }}` in it. */
export type Expression = `${string}{{${string}}}${string}`;

/** Works a setting out from the answers. */
export type Computed<Result> = (values: LooseValues, context: ComputeContext) => Result | false | null | undefined;

export type CleaningStep = 'trim' | 'upper' | 'lower' | 'compact' | ((text: string) => string);

export interface Conversion<Value> {
  /** Turns what the field holds into what the application wants. */
  readonly toValue?: (held: Value) => unknown;
  /** Turns what the application has into what the field holds. */
  readonly toField?: (value: Loose) => unknown;
}

declare const none: unique symbol;

/** An interface without any member would take every object. */
export interface NoRules {
  readonly [none]?: never;
}
