/** A schema or a call that cannot work. A person's wrong answer is never one of these. */
export class FormiqueError extends Error {
  override readonly name = 'FormiqueError';

  constructor(
    /** Stable, unlike the message. */
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** A doubtful part of a schema, which was left out or read in the nearest way. */
export interface Warning {
  readonly code: string;
  readonly path: string;
  readonly message: string;
}

export type Warn = (code: string, path: string, message: string) => void;

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A post that cannot be read for a reason that the developer can mend, and so is warned of. */
export class UnclearPost extends FormiqueError {
  constructor(
    message: string,
    readonly path: string,
  ) {
    super('unreadable', message);
  }
}
