import type { Field } from '../fields/field.js';
import type { Fault, Rule } from '../rules/rule.js';
import { isPromise, isText } from '../tree/data.js';
import { reasonOf } from '../tree/error.js';
import { walk } from '../tree/node.js';
import { joinPath } from '../tree/paths.js';
import type { Say } from '../tree/phrases.js';
import { findField, type Findings } from './errors.js';
import { findFault, settingOf } from './faults.js';
import { type Named, withLabelAsWritten } from './grammar.js';
import type { ErrorPlace, Model } from './model.js';
import { Snapshot } from './snapshot.js';
import { isLeftOut, valueOf } from './values.js';
import { type Key, type Objection, objectionsOf } from './verdicts.js';

/** A rule words its message before it is known which field gets it. No answer that it quotes looks like this mark. */
const LABEL_MARK = '\0label\0';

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
  /** How to word each message that a rule has made again, once its field is known. */
  readonly #unlabelled = new Map<string, (named: Named) => string>();
  #crashedContainer: Field | undefined;
  readonly model: Model;

  constructor(
    readonly snapshot: Snapshot,
    readonly signal?: AbortSignal,
  ) {
    this.model = snapshot.model;
  }

  field(field: Field): void {
    const { form, evaluator } = this.model;
    try {
      const objection = this.model.objectionTo(field);
      if (objection) {
        this.#findings.set(field, objection);
        return;
      }
      const fault = findFault(field, form.locale);
      if (fault) return this.#recordFault(field, fault);
    } catch (error) {
      return this.#crash(field, 'A rule', error);
    }
    if (evaluator?.preventsCheck(field)) return this.#recordFault(field, { phrase: 'uncheckedAnswer' });
    const judges = judgesOf(field);
    if (!judges.length) return;
    const value = field.parent ? valueOf(field, form.locale) : this.snapshot.valuesFor(field);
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
      const objections = objectionsOf(verdict, value);
      if (!objections.length) return this.#judge(field, value, others);
      if (isText(verdict)) this.#findings.set(field, this.#nameIn(verdict, field.props));
      else for (const objection of objections) this.#record(field, objection);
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
    const values = (): unknown => this.snapshot.valuesFor(field);
    const say: Say = (key, details, props) => {
      if (props) return model.form.say(key, details, props);
      const message = model.form.say(key, { label: LABEL_MARK, ...details });
      this.#unlabelled.set(message, (named) => model.form.say(key, details, { ...named, rules: {}, attributes: {} }));
      return message;
    };
    return rule.judge?.(value, settingOf(field, rule), { field, values, signal, say, context: model.occasion.context });
  }

  #recordFault(field: Field, { phrase, details }: Fault): void {
    const { say, warn } = this.model.form;
    const message = say(phrase, details, field.props);
    const isWorded = message !== phrase;
    if (!isWorded) warn('missing-phrase', field.node.place, `The phrase "${phrase}" has no words. Add it to phrases.`);
    // A message that is blank would count as no error at all.
    this.#findings.set(field, (isWorded && message) || say('validate', {}, field.props) || phrase);
  }

  #record(field: Field, { keys, message }: Objection): void {
    const place = field.children ? this.#placeOf(field, keys) : field;
    const findings = place === field ? this.#findings : this.#fromAbove;
    if (!findings.has(place))
      findings.set(place, message ? this.#withLabel(message, place) : this.#generalMessage(place));
  }

  #generalMessage(place: ErrorPlace): string {
    const { say } = this.model.form;
    if (isText(place)) return say('validate', { label: place });
    return say(place.parent ? 'validate' : 'summary', {}, place.props);
  }

  #withLabel(message: string, place: ErrorPlace): string {
    const named = isText(place) ? { label: place } : { ...place.props, label: place.props.label || place.path };
    const hasPlaceholder = message.includes('{label}') && !this.snapshot.hasTypedPlaceholder;
    return this.#nameIn(hasPlaceholder ? message.replace('{label}', LABEL_MARK) : message, named);
  }

  #nameIn(message: string, named: Named): string {
    const reword = this.#unlabelled.get(message);
    if (reword) return reword(named);
    const { label } = withLabelAsWritten(message.replace(LABEL_MARK, '{label}'), named, this.model.form.locale);
    return message.replaceAll(LABEL_MARK, () => label);
  }

  /** An issue deep inside something that has no field goes to the nearest field. One for an unknown key keeps its path. */
  #placeOf(container: Field, keys: readonly Key[]): ErrorPlace {
    let nearest = container;
    for (const key of keys) {
      const { fields } = this.snapshot;
      const path = joinPath(nearest.path, key);
      const next = fields.get(path) ?? findField(fields, joinPath(nearest.path, String(key)));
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
  const check = new Check(new Snapshot(model), signal);
  // Nobody can mend an answer in a read-only form, so none keeps its page from turning.
  const isOnlyRead = model.root.props.rules.readonly;
  walk(model.root, (field) => {
    if (!field.type.shape || isLeftOut(field) || (scope === 'page' && model.isConcealed(field))) return false;
    if (scope === 'form' || (field.parent && (!isOnlyRead || model.objectionTo(field)))) check.field(field);
    return true;
  });
  return check.finish();
}

/** Runs the rules of one field. Those of a container may object to the fields inside it. */
export function checkField(snapshot: Snapshot, field: Field, signal: AbortSignal): Findings | Promise<Findings> {
  const check = new Check(snapshot, signal);
  check.field(field);
  return check.finish();
}
