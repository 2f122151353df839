import { closest, type Field, isRow } from '../fields/field.js';
import type { Fault, Rule } from '../rules/rule.js';
import { type Data, dataOf, isData, isList, isPromise, isText, toList } from '../tree/data.js';
import { reasonOf } from '../tree/error.js';
import { walk } from '../tree/node.js';
import { joinPath } from '../tree/paths.js';
import { fieldsByPath, type Findings } from './errors.js';
import { findFault, settingOf } from './faults.js';
import type { ErrorPlace, Model } from './model.js';
import { isLeftOut, valueOf } from './values.js';

/** The keys of a Standard Schema issue's path. */
function issueKeys(issue: Data): (string | number)[] {
  return toList(issue.path ?? []).map((segment) => {
    const key = isData(segment) ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });
}

/** A verdict that objects is a message, `false`, messages by path, or the issues of a Standard Schema. */
function objects(verdict: unknown): boolean {
  return verdict === false || (isText(verdict) && verdict !== '') || isList(verdict) || isData(verdict);
}

/** The rules of a field that judge its whole value, and so may look at other fields too. */
export function judgesOf(field: Field): Rule[] {
  return field.ruleSet.filter(
    (rule) => rule.judge && (settingOf(field, rule) !== undefined || expressionSlot(field, rule)),
  );
}

/** The slot of the expression that gives a rule's verdict, if there is one. */
function expressionSlot({ node }: Field, { name, isTest }: Rule): string | undefined {
  const slot = `rules.${name}`;
  return isTest && node.dynamic?.[slot] ? slot : undefined;
}

/** One pass over some fields. It stays synchronous unless a rule is not, so that a native submit can go ahead. */
class Check {
  readonly #findings: Findings = new Map();
  /** Verdicts of containers on the fields inside them, which give way to those fields' own. */
  readonly #fromAbove: Findings = new Map();
  readonly #waiting: PromiseLike<unknown>[] = [];
  #crashedContainer: Field | undefined;
  #formValues: unknown;
  #fields: ReadonlyMap<string, Field> | undefined;

  constructor(
    readonly model: Model,
    readonly signal?: AbortSignal,
  ) {}

  field(field: Field): void {
    const { locale } = this.model.form;
    try {
      const fault = findFault(field, locale);
      if (fault) return this.#recordFault(field, fault);
    } catch (error) {
      return this.#crash(field, 'A rule', error);
    }
    const judges = judgesOf(field);
    if (!judges.length) return;
    const value = field.parent ? valueOf(field, locale) : this.#valuesFor(field);
    const work = value === undefined ? undefined : this.#judge(field, value, judges);
    if (work) this.#waiting.push(work);
  }

  finish(): Findings | Promise<Findings> {
    return this.#waiting.length ? Promise.all(this.#waiting).then(() => this.#conclude()) : this.#conclude();
  }

  #conclude(): Findings {
    const findings = this.#fromAbove.size ? new Map([...this.#fromAbove, ...this.#findings]) : this.#findings;
    // A rule over many fields may well trip over answers that are already known to be wrong.
    if (this.#crashedContainer && !findings.size) {
      findings.set(this.#crashedContainer, this.model.form.say('unchecked'));
    }
    return findings;
  }

  /** Asks each judge in turn, until one objects. */
  #judge(field: Field, value: unknown, [rule, ...others]: readonly Rule[]): Promise<unknown> | undefined {
    if (!rule) return undefined;
    const onVerdict = (verdict: unknown): Promise<unknown> | undefined => {
      if (!objects(verdict)) return this.#judge(field, value, others);
      this.#record(field, verdict);
      return undefined;
    };
    const onError = (error: unknown): void => this.#crash(field, `The ${rule.name} rule`, error);
    try {
      const verdict = this.#ask(rule, field, value);
      return isPromise(verdict) ? Promise.resolve(verdict).then(onVerdict).catch(onError) : onVerdict(verdict);
    } catch (error) {
      onError(error);
      return undefined;
    }
  }

  #ask(rule: Rule, field: Field, value: unknown): unknown {
    const { model, signal } = this;
    const slot = expressionSlot(field, rule);
    if (slot) return model.evaluator?.holds(field, slot) ?? false;
    const values = (): unknown => this.#valuesFor(field);
    return rule.judge?.(value, settingOf(field, rule), { field, values, signal, say: model.form.say });
  }

  /** Inside a row, its fields come first, as they do in an expression. */
  #valuesFor(field: Field): unknown {
    const { locale } = this.model.form;
    const row = closest(field.parent, isRow);
    if (row) return { ...dataOf(this.#valuesFor(row)), ...dataOf(valueOf(row, locale)) };
    this.#formValues ??= valueOf(this.model.root, locale);
    return this.#formValues;
  }

  #recordFault(field: Field, { phrase, details }: Fault): void {
    const { say, warn } = this.model.form;
    const message = say(phrase, details, field.props);
    const isWorded = message !== phrase;
    if (!isWorded) warn('missing-phrase', field.node.place, `The phrase "${phrase}" has no words. Add it to phrases.`);
    // A message that is blank would count as no error at all.
    this.#findings.set(field, (isWorded && message) || say('validate', {}, field.props) || phrase);
  }

  #record(field: Field, verdict: unknown): void {
    if (isText(verdict)) {
      this.#findings.set(field, verdict);
    } else if (isList(verdict)) {
      for (const issue of verdict.filter(isData)) this.#recordInside(field, issueKeys(issue), issue.message);
    } else if (isData(verdict)) {
      for (const [path, message] of Object.entries(verdict)) this.#recordInside(field, [path], message);
    } else {
      this.#findings.set(field, this.model.form.say(field.parent ? 'validate' : 'summary', {}, field.props));
    }
  }

  #recordInside(container: Field, keys: readonly (string | number)[], message: unknown): void {
    if (!message || !isText(message)) return;
    const place = container.children ? this.#placeOf(container, keys) : container;
    if (this.#fromAbove.has(place)) return;
    const label = isText(place) ? place : place.props.label || place.path;
    this.#fromAbove.set(
      place,
      message.replace('{label}', () => label),
    );
  }

  /** An issue deep inside something that has no field goes to the nearest field. One for an unknown key keeps its path. */
  #placeOf(container: Field, keys: readonly (string | number)[]): ErrorPlace {
    const fields = (this.#fields ??= fieldsByPath(this.model));
    let nearest = container;
    for (const key of keys) {
      const path = joinPath(nearest.path, key);
      const next = fields.get(path) ?? fields.get(joinPath(nearest.path, String(key)));
      if (!next?.parent) return keys.length === 1 && key ? path : nearest;
      nearest = next;
    }
    return nearest;
  }

  #crash(field: Field, rule: string, error: unknown): void {
    if (this.signal?.aborted) return;
    const { warn, say } = this.model.form;
    const { place } = field.node;
    warn('validate-failed', place, `${rule} of "${place || 'the form'}" threw: ${reasonOf(error)}`);
    if (field.children) this.#crashedContainer = field;
    else this.#findings.set(field, say('unchecked'));
  }
}

/** The whole form, or only the page that shows. The form's own rule is about the whole. */
export type CheckScope = 'form' | 'page';

export function checkForm(
  model: Model,
  scope: CheckScope = 'form',
  signal?: AbortSignal,
): Findings | Promise<Findings> {
  const pending = model.pending();
  if (pending) return pending.then(() => checkForm(model, scope, signal));
  const check = new Check(model, signal);
  walk(model.root, (field) => {
    if (!field.type.shape || isLeftOut(field) || (scope === 'page' && model.isConcealed(field))) return false;
    if (field.parent || scope === 'form') check.field(field);
    return true;
  });
  return check.finish();
}

/** Runs the checks that can have a verdict on one place: its own, and those of the containers around it. */
export function checkPlace(model: Model, place: ErrorPlace, signal?: AbortSignal): Findings | Promise<Findings> {
  const check = new Check(model, signal);
  if (isText(place)) {
    // A path without a field may have been named by any container.
    walk(model.root, (field) => {
      if (!field.children || isLeftOut(field)) return false;
      check.field(field);
      return true;
    });
  } else if (place.type.shape && !closest(place, isLeftOut)) {
    for (let field: Field | undefined = place; field; field = field.parent) check.field(field);
  }
  return check.finish();
}
