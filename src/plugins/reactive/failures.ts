// An expression that fails must not switch a rule off, so its failure is kept until the field is checked.
import type { Field } from '../../fields/field.js';
import { isBlank } from '../../model/values.js';
import type { Rule } from '../../rules/rule.js';
import { sameItems } from '../../tree/data.js';
import { isLocked } from './computed.js';
import type { Trace } from './trace.js';

/** Whether the schema asks something of the field's value. A `step` that is there in any case does not count. */
function hasOwnRule({ node, ruleSet }: Field): boolean {
  const isGiven = ({ name }: Rule): boolean => node.rules[name] !== undefined || !!node.dynamic?.[`rules.${name}`];
  return ruleSet.some((rule) => (rule.check || rule.judge) && rule.standard === undefined && isGiven(rule));
}

/** A blank answer is held to no limit, but a list without rows can have too few. */
function wouldApply(rule: Rule, field: Field): boolean {
  if (!isBlank(field) || field.type.shape === 'result') return true;
  return field.type.shape === 'rows' && rule.noLimit !== Infinity;
}

/** What could not be worked out in the fields of one model. */
export class Failures {
  readonly #results = new Map<Field, Trace>();
  readonly #rules = new Map<Field, Map<Rule, Trace>>();

  /** Notes how a computed answer came about, or that it is the person's now. Returns whether its failure is news. */
  setResult(field: Field, trace: Trace | undefined): boolean {
    const before = this.#results.get(field);
    if (trace) this.#results.set(field, trace);
    else this.#results.delete(field);
    return before?.failure !== trace?.failure;
  }

  /** Without a trace, the rule has a setting that can be relied on. */
  setRule(field: Field, rule: Rule, trace: Trace | undefined): void {
    if (trace?.failure) this.#rules.set(field, (this.#rules.get(field) ?? new Map<Rule, Trace>()).set(rule, trace));
    else this.#rules.get(field)?.delete(rule);
  }

  forget(field: Field): void {
    this.#results.delete(field);
    this.#rules.delete(field);
  }

  /** Whatever reads a computed answer that failed has failed too, as if that expression were written in its place. */
  noteRead(trace: Trace, field: Field): void {
    trace.fields.add(field);
    trace.fail(this.#results.get(field)?.failure);
  }

  /** A computed answer that is no number while nothing is filled in is only blank. */
  hasFailed(trace: Trace): boolean {
    return trace.failure === 'noNumber' ? this.#readsAnswer(trace) : !!trace.failure;
  }

  /** The name of the part that a verdict on the field needs and lacks: a rule, or its value. */
  obstacleTo(field: Field): string | undefined {
    for (const [rule, trace] of this.#rules.get(field) ?? []) {
      if (wouldApply(rule, field) && this.hasFailed(trace)) return rule.name;
    }
    const result = this.#results.get(field);
    if (!result?.failure || !isLocked(field)) return undefined;
    // A total has nothing to show on an unanswered form, and that harms nobody.
    const matters = result.failure === 'budget' || (hasOwnRule(field) && this.#readsAnswer(result));
    return matters ? 'value' : undefined;
  }

  /** Whether a run read something that a person has filled in, by itself or through computed answers. */
  #readsAnswer(first: Trace): boolean {
    const traces = new Set([first]);
    for (const { fields, parts } of traces) {
      for (const part of parts) traces.add(part);
      for (const field of fields) {
        const result = this.#results.get(field);
        if (result) traces.add(result);
        else if (!isBlank(field) && !sameItems(field.raw, field.declared)) return true;
      }
    }
    return false;
  }
}
