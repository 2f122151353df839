import type { Data } from '../tree/data.js';
import type { ValueDescription } from '../tree/description.js';
import type { Attributes } from '../tree/element.js';
import type { Node, Props, Raw } from '../tree/node.js';
import type { Say } from '../tree/phrases.js';

/** What is wrong with an answer: the key of a phrase, and what to fill into it. */
export interface Fault {
  readonly phrase: string;
  readonly details?: Data;
}

/** The part of a field that a rule sees. */
export interface CheckedField {
  readonly node: Node;
  readonly props: Readonly<Props>;
  readonly raw: Raw;
  readonly path: string;
}

export interface JudgeContext {
  readonly field: CheckedField;
  /** The values of the form, with those of the rows around the field before them. */
  readonly values: () => unknown;
  /** Aborted when the answer has changed. */
  readonly signal: AbortSignal | undefined;
  readonly say: Say;
  /** What the host gave to this request. */
  readonly context?: unknown;
}

/** Experimental. A rule, with all that there is to know about it. Its `name` is in lower case. */
export interface Rule<Setting = unknown, Value = unknown> extends ValueDescription {
  /** Turns what a schema or an expression gives into the setting, or into `undefined` when it cannot be one. */
  read(given: unknown): Setting | undefined;
  /** What `read` wants, in words that follow "Give it". */
  readonly needs?: string;
  /** The setting that holds when the schema gives none. */
  readonly standard?: Setting;
  /** The safe setting for when its expression fails. Without one, such a failure refuses the answer. */
  readonly fallback?: Setting;
  /** The infinity by which an expression says that there is no limit. */
  readonly noLimit?: number;
  /** Changes typed text before anything reads it. The setting of such a rule is never computed. */
  prepare?(text: string, setting: Setting): string;
  /** Checks an answer that is not blank or read-only and could be decoded. For a list, the value is its filled rows. */
  check?(value: Value, setting: Setting, field: CheckedField): Fault | undefined;
  checkBlank?(setting: Setting, field: CheckedField): Fault | undefined;
  /**
   * Runs after every `check` has passed, on the value that the application gets. It may be async, and returns what a
   * `validate` function does.
   */
  judge?(value: Value, setting: Setting, context: JudgeContext): unknown;
  /** A function in the schema is its setting, and an expression gives its verdict. Neither computes a setting. */
  readonly isTest?: boolean;
  /** What it puts on the control. Without a setting it gives the same names, so that a patch removes them. */
  attributes?(setting: Setting | undefined): Attributes;
  /** The keywords that say the same in `toJSONSchema`. */
  jsonSchema?(setting: Setting, node: Node): Data;
  /** The bytes of a request that it makes room for, beyond `limits.requestBytes`. */
  allowance?(setting: Setting): number;
}
