import { type Data, isData, isList, isPromise, toList } from '../tree/data.js';
import { reasonOf } from '../tree/error.js';
import { walk } from '../tree/node.js';
import { joinPath } from '../tree/paths.js';
import { fieldFinder, type Findings } from './errors.js';
import { closest, type Field, isRow } from './field.js';
import type { Model } from './model.js';
import { findFault } from './rules.js';
import { isLeftOut, isUnconvertible, valueOf } from './values.js';

type Validator = (value: unknown, values: unknown, context: Data) => unknown;
type StandardSchema = { '~standard': { validate: (value: unknown) => unknown } };

/** The keys of a Standard Schema issue's path. */
function issueKeys(issue: Data): (string | number)[] {
  return toList(issue.path ?? []).map((segment) => (isData(segment) ? segment.key : segment) as string | number);
}

/** One pass over some fields. It stays synchronous unless a rule is not, so that a native submit can go ahead. */
class Check {
  readonly #findings: Findings = new Map();
  /** Verdicts of containers on the fields inside them, which give way to those fields' own. */
  readonly #fromAbove: Findings = new Map();
  readonly #waiting: PromiseLike<unknown>[] = [];
  #crashed: Field | undefined;
  #values: unknown;
  #find: ((path: string) => Field) | undefined;

  constructor(
    readonly model: Model,
    readonly signal?: AbortSignal,
  ) {}

  field(field: Field): void {
    const { locale, say, validate } = this.model.definition;
    const fault = findFault(field, locale) ?? (isUnconvertible(field, locale) ? ['format'] : undefined);
    if (fault) return void this.#findings.set(field, say(fault[0], fault[1], field.props));
    const rule = field.parent ? (field.node.dynamic?.['rules.validate'] ?? field.props.rules.validate) : validate;
    if (!rule && !field.type.custom) return;
    const value = field.parent ? valueOf(field, locale) : this.#valuesFor(field);
    if (value === undefined) return;
    try {
      const verdict = this.#customRules(field, value) ?? (rule ? this.#run(rule, field, value) : undefined);
      if (!isPromise(verdict)) return this.#record(field, verdict);
      const settled = Promise.resolve(verdict).then((result) => this.#record(field, result));
      this.#waiting.push(settled.catch((error: unknown) => this.#crash(field, error)));
    } catch (error) {
      this.#crash(field, error);
    }
  }

  finish(): Findings | Promise<Findings> {
    const conclude = (): Findings => {
      const findings = this.#fromAbove.size ? new Map([...this.#fromAbove, ...this.#findings]) : this.#findings;
      // A rule over many fields may well trip over answers that are already known to be wrong.
      if (this.#crashed && !findings.size) findings.set(this.#crashed, this.model.definition.say('unchecked'));
      return findings;
    };
    return this.#waiting.length ? Promise.all(this.#waiting).then(conclude) : conclude();
  }

  #customRules({ type, props }: Field, value: unknown): unknown {
    for (const [name, rule] of Object.entries(type.custom?.rules ?? {})) {
      const setting = props.rules[name];
      const message = setting === undefined ? undefined : rule(value as never, setting as never, props.label);
      if (message)
        return props.rules.messages?.[name] ? this.model.definition.say(name, { limit: setting }, props) : message;
    }
    return undefined;
  }

  #run(rule: unknown, field: Field, value: unknown): unknown {
    if (typeof rule === 'string') return this.model.hooks.find((hook) => hook.verdict)?.verdict?.(field);
    if ('~standard' in (rule as object)) {
      const issuesOf = (result: unknown): unknown => (result as Data).issues;
      const result = (rule as StandardSchema)['~standard'].validate(value);
      return isPromise(result) ? result.then(issuesOf) : issuesOf(result);
    }
    return (rule as Validator)(value, this.#valuesFor(field), {
      signal: this.signal,
      path: field.path,
      say: this.model.definition.say,
    });
  }

  /** Inside a row, its fields come first, as they do in an expression. */
  #valuesFor(field: Field): unknown {
    const { locale } = this.model.definition;
    const row = closest(field.parent, isRow);
    if (!row) return (this.#values ??= valueOf(this.model.root, locale));
    const siblings = valueOf(row, locale);
    return { ...(this.#valuesFor(row) as Data), ...(isData(siblings) && siblings) };
  }

  /** A verdict is a message, `false`, messages by path, or the issues of a Standard Schema. */
  #record(field: Field, verdict: unknown): void {
    if (verdict === false)
      this.#findings.set(field, this.model.definition.say(field.parent ? 'validate' : 'summary', {}, field.props));
    else if (typeof verdict === 'string' && verdict) this.#findings.set(field, verdict);
    else if (isList(verdict))
      for (const issue of verdict.filter(isData)) this.#recordInside(field, issueKeys(issue), issue.message);
    else if (isData(verdict))
      for (const [path, message] of Object.entries(verdict)) this.#recordInside(field, [path], message);
  }

  #recordInside(field: Field, keys: readonly (string | number)[], message: unknown): void {
    if (!message || typeof message !== 'string') return;
    const find = (this.#find ??= fieldFinder(this.model));
    let target = field;
    for (const key of field.children ? keys : []) {
      const candidates = [key, String(key)].map((segment) => find(joinPath(target.path, segment)));
      // An issue about something that has no field of its own goes to the nearest that has.
      const next = candidates.find(({ parent }) => parent) ?? (keys.length === 1 && key ? candidates[0] : undefined);
      if (!next) break;
      target = next;
    }
    if (!this.#fromAbove.has(target))
      this.#fromAbove.set(
        target,
        message.replace('{label}', () => target.props.label || target.path),
      );
  }

  #crash(field: Field, error: unknown): void {
    if (this.signal?.aborted) return;
    const { warn, say } = this.model.definition;
    warn(
      'validate-failed',
      field.node.place,
      `The validate rule of "${field.node.place || 'the form'}" threw: ${reasonOf(error)}`,
    );
    if (field.children) this.#crashed = field;
    else this.#findings.set(field, say('unchecked'));
  }
}

/** Checks the whole form, or only the page that shows. */
export function checkForm(model: Model, onlyShown = false, signal?: AbortSignal): Findings | Promise<Findings> {
  const pending = model.pending();
  if (pending) return pending.then(() => checkForm(model, onlyShown, signal));
  const check = new Check(model, signal);
  walk(model.root, (field) => {
    if (!field.type.shape || isLeftOut(field) || (onlyShown && model.isConcealed(field))) return false;
    if (field.parent || !onlyShown) check.field(field);
    return true;
  });
  return check.finish();
}

/** Checks one field, and the rules of the containers around it, which may have a verdict on it. */
export function checkOne(model: Model, field: Field, signal?: AbortSignal): Findings | Promise<Findings> {
  const check = new Check(model, signal);
  if (field.type.shape && !closest(field, isLeftOut)) {
    for (let current: Field | undefined = field; current; current = current.parent) check.field(current);
  }
  return check.finish();
}
