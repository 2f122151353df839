export interface Limits {
  /** Fields in a schema, and in a form once its rows are counted. */
  readonly fields: number;
  /** Levels of containers. */
  readonly depth: number;
  /** Rows in a repeater that has no `max` of its own. */
  readonly rows: number;
  /** Files in one field that takes several, where `settings.files` stores them. */
  readonly files: number;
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
  files: 100,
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
