import type { FieldType } from '../fields/field-type.js';
import type { Warn } from '../tree/error.js';
import type { Option } from '../tree/node.js';

export interface Limits {
  /** Fields in a schema, and in a form once its rows are counted. */
  readonly fields: number;
  /** Levels of containers. */
  readonly depth: number;
  /** Rows in a repeater that has no `max` of its own. */
  readonly rows: number;
  /** Characters in one expression. */
  readonly expressionLength: number;
  /** Steps in one evaluation of an expression. */
  readonly expressionSteps: number;
  /** Bytes in a request, beyond what the file fields' `maxsize` rules allow. */
  readonly requestBytes: number;
}

export const DEFAULT_LIMITS: Limits = {
  fields: 100_000,
  depth: 32,
  rows: 1000,
  expressionLength: 10_000,
  expressionSteps: 1_000_000,
  requestBytes: 10_000_000,
};

/** What a schema may bring with it. Each is allowed unless it is `false`. */
export interface Allow {
  readonly expressions?: boolean;
  readonly handlers?: boolean;
  readonly html?: boolean;
}

export interface SchemaContext {
  readonly types: Readonly<Record<string, FieldType>>;
  readonly limits: Limits;
  readonly allow: Allow;
  readonly warn: Warn;
  /** The lists of options that have been read, by the array in the schema. */
  readonly optionLists: Map<unknown, readonly Option[]>;
  /** Says that `user` cannot work without a plugin. Throws when that is not installed. */
  readonly need: (plugin: string, user: string) => void;
  /** Lets the plugins translate other spellings in a list of tuples. */
  readonly rewrite: (tuples: readonly unknown[]) => readonly unknown[];
}
