// The rules' `check`s: the same code in the browser and on the server.
import { exclusiveFault } from '../fields/exclusive.js';
import { excusedRules, type Field, isInReadonly } from '../fields/field.js';
import type { Fault, Rule } from '../rules/rule.js';
import { abandon, isData, isList, isPromise, isText } from '../tree/data.js';
import { preparedAnswer, preparedText } from './prepared.js';
import { answerOf, decode, filledRows, isBlank, isUnconvertible, valueOf } from './values.js';

export function settingOf({ props }: Field, rule: Rule): unknown {
  return props.rules[rule.name] ?? rule.standard;
}

/** Anything but a fault or nothing is the rule's mistake, and must not be taken for a pass. */
function checkResult({ name }: Rule, result: unknown): void {
  if (result === undefined || (isData(result) && isText(result.phrase))) return;
  if (isPromise(result)) abandon(result);
  throw new TypeError(`the check of "${name}" must return { phrase } or nothing. For async, or a message, use judge`);
}

function firstFault(field: Field, test: (rule: Rule, setting: unknown) => Fault | undefined): Fault | undefined {
  for (const rule of field.ruleSet) {
    const setting = settingOf(field, rule);
    const fault = setting === undefined ? undefined : test(rule, setting);
    checkResult(rule, fault);
    if (fault && !excusedRules(field)?.includes(rule.name)) return fault;
  }
  return undefined;
}

function checkValue(field: Field, value: unknown): Fault | undefined {
  return firstFault(field, (rule, setting) => rule.check?.(value, setting, field));
}

function checkBlank(field: Field): Fault | undefined {
  return firstFault(field, (rule, setting) => rule.checkBlank?.(setting, field));
}

/** An answer that is no value of its type. While a field's options are missing, no answer is. */
function misread(field: Field, locale: string): Fault {
  const { props, type } = field;
  if (props.pending) return { phrase: 'optionsFailed' };
  const cause = type.explain?.(field, locale) ?? type.formatPhrase ?? 'format';
  return isText(cause) ? { phrase: cause } : cause;
}

function checkAnswer(field: Field, locale: string): Fault | undefined {
  const { type, props, raw } = field;
  const failure = preparedAnswer(field)?.failure;
  if (failure) throw failure.error;
  if (isBlank(field)) {
    const fault = checkBlank(field);
    // Spaces alone are no number or address, but in plain text they are still held to the length and the pattern.
    if (fault || type.decode || !preparedText(field)) return fault;
  }
  if (props.pending) return misread(field, locale);
  const value = props.rules.readonly ? answerOf(field, locale) : decode(field, locale);
  const hasUnlistedChoice = type.shape === 'choices' && isList(value) && value.length < raw.length;
  if (value === undefined || hasUnlistedChoice) return misread(field, locale);
  return props.rules.readonly ? undefined : (exclusiveFault(field) ?? checkValue(field, value));
}

/** Nobody answers an object or a result, so it is never misread. Few have a rule that needs its value. */
function checkDerived(field: Field, locale: string): Fault | undefined {
  const value = field.ruleSet.some((rule) => rule.check) ? valueOf(field, locale) : undefined;
  return value === undefined ? undefined : checkValue(field, value);
}

function lacksResult({ node, props }: Field): boolean {
  return !!node.dynamic?.value && (props.value ?? '') === '';
}

function checkRows(list: Field): Fault | undefined {
  if (isInReadonly(list)) return undefined;
  const rows = filledRows(list);
  return (rows.length ? undefined : checkBlank(list)) ?? checkValue(list, rows);
}

function checkByShape(field: Field, locale: string): Fault | undefined {
  switch (field.type.shape) {
    case 'object':
      return checkDerived(field, locale);
    case 'result':
      return lacksResult(field) ? checkBlank(field) : checkDerived(field, locale);
    case 'rows':
      return checkRows(field);
    default:
      return checkAnswer(field, locale);
  }
}

export function findFault(field: Field, locale: string): Fault | undefined {
  if (field.isUnreadable) return misread(field, locale);
  return checkByShape(field, locale) ?? (isUnconvertible(field, locale) ? { phrase: 'format' } : undefined);
}
