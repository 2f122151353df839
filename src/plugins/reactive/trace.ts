import type { Field } from '../../fields/field.js';

/** Why there is no result, from the mildest reason to the gravest. */
const FAILURES = ['noNumber', 'error', 'budget'] as const;
export type Failure = (typeof FAILURES)[number];

/** How one run of an expression or a function went. */
export class Trace {
  /** Its own failure, or that of a computed answer which it read. */
  failure: Failure | undefined;
  readonly fields = new Set<Field>();
  /** The traces of the shared parts that it read. */
  readonly parts = new Set<Trace>();

  fail(failure: Failure | undefined): void {
    if (!failure) return;
    if (!this.failure || FAILURES.indexOf(failure) > FAILURES.indexOf(this.failure)) this.failure = failure;
  }

  /** Takes on the failures of its parts. That waits for the end, as the members of a shared list are read late. */
  close(): void {
    for (const part of this.parts) this.fail(part.failure);
  }

  clear(): void {
    this.failure = undefined;
    this.fields.clear();
    this.parts.clear();
  }
}
