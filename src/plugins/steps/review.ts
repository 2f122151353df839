import { type Field, takesAnswer } from '../../fields/field.js';
import { withLinks } from '../../fields/links.js';
import { renderAnswer, renderAnswers } from '../../markup/answer-list.js';
import { type FieldParts, hiddenText } from '../../markup/parts.js';
import { intentButton } from '../../markup/round-trip.js';
import { fieldsOnShow, hintTotal, labelTotal, optionTotals, showsResult } from '../../markup/totals.js';
import { answeredFields, entryName, namingRow } from '../../model/listing.js';
import { whereabouts } from '../../model/whereabouts.js';
import { answerInWords } from '../../model/words.js';
import { groupEntries } from '../../tree/data.js';
import { type Child, type FormElement, h } from '../../tree/element.js';
import { nameOf } from '../../tree/labels.js';
import type { Say } from '../../tree/phrases.js';
import type { Pager } from './pager.js';
import { isStep } from './type.js';

/** What an entry is called on the page, and in the name of its Change link. */
interface EntryNames {
  readonly shown: string;
  readonly spoken: string;
}

const FIRST_GROUP_LEVEL = 4;

/** "Guest 2, Home address: Street". */
function fullName(field: Field, locale: string): string {
  const where = whereabouts(field, locale);
  return namingRow(field) ? where : (where && `${where}: `) + nameOf(field.props, locale);
}

function renderEntry(field: Field, names: EntryNames, parts: FieldParts): FormElement {
  const { say, view, isLive } = parts;
  const content = [say('reviewChange'), hiddenText(` ${names.spoken}`)];
  const change = isLive
    ? h('a', { href: `#${view.ids.of(field)}`, 'data-path': field.path, 'data-key': 'change' }, content)
    : intentButton(parts, { action: 'goto', target: `@${field.path}` }, content);
  const canChange = takesAnswer(field) && !field.props.rules.readonly;
  const entry = renderAnswer(field, { name: names.shown, words: answerInWords(field, view.model.form) }, say);
  entry.children.push(h('dd', {}, [canChange && change]));
  return entry;
}

/** The fields of a step that have something to show. */
function listedFields(step: Field, pager: Pager): Field[] {
  return answeredFields(step).filter((field) => !field.type.isUnseen && !pager.movesToLastPage(field));
}

/** Fields of the same full name are told apart by their steps and, where that is not enough, by a number. */
function distinctNames(steps: readonly Field[], pager: Pager, locale: string): Map<Field, string> {
  const entries = steps.flatMap((step) => listedFields(step, pager).map((field) => ({ step, field })));
  const names = new Map<Field, string>();
  for (const [name, twins] of groupEntries(entries.map((entry) => [fullName(entry.field, locale), entry]))) {
    const byStep = groupEntries(twins.map(({ step, field }) => [nameOf(step.props, locale), field]));
    for (const [stepName, fields] of byStep) {
      const start = byStep.size > 1 && stepName ? `${stepName}, ` : '';
      fields.forEach((field, index) => names.set(field, start + name + (fields.length > 1 ? ` (${index + 1})` : '')));
    }
  }
  return names;
}

/** The answers of the steps before this one, each with a way back to it. */
export function renderReview(review: Field, pager: Pager, parts: FieldParts): FormElement {
  const steps = pager.shown.slice(0, pager.shown.indexOf(review));
  const spokenNames = distinctNames(steps, pager, parts.view.model.form.locale);
  const sections = steps.flatMap((step) => {
    const stepKey = pager.keyOf(step);
    const blocks = renderAnswers(step, FIRST_GROUP_LEVEL, (field) => {
      const spoken = spokenNames.get(field);
      if (spoken === undefined) return undefined;
      return renderEntry(field, { shown: entryName(field), spoken }, parts);
    });
    return blocks.length ? [h('h3', { 'data-key': stepKey }, [step.props.label]), ...blocks] : [];
  });
  return h('div', { class: 'form-review', 'data-key': 'review' }, sections);
}

function copyText(...content: Child[]): FormElement {
  return h('p', { class: 'form-text', 'data-key': 'copy' }, content);
}

function copyLabel({ type, props }: Field, say: Say): FormElement {
  if (!type.withoutMarkup) return copyText(...withLinks(props.label, props.richLabel, say));
  return { ...h('div', { class: 'form-text', 'data-key': 'copy' }), html: props.label };
}

/** What a step, or a piece of text in it, says, for another page to show. */
export function copyWords(field: Field, say: Say): FormElement[] {
  const { type, props } = field;
  if (!type.shape) return type.isButton ? [] : [copyLabel(field, say)];
  if (!isStep(field)) return [];
  const heading = props.label ? [h('h3', { 'data-key': 'copy' }, [props.label])] : [];
  return props.hint ? [...heading, copyText(...withLinks(props.hint, props.richHint, say))] : heading;
}

/**
 * Without scripts, a total on an earlier step was drawn before the answers that made it. So the last page shows those
 * again, apart from what its review lists already.
 */
export function renderTotals(last: Field, pager: Pager, parts: FieldParts): FormElement | undefined {
  const contents = pager.all.slice(0, pager.all.indexOf(last)).flatMap((step) => {
    const isSkipped = pager.isSkipped(step);
    const listed = new Set(listedFields(step, pager));
    const isReviewed = !!last.node.config?.review && !isSkipped;
    return fieldsOnShow(step).flatMap((field) => {
      const isOnThisPage = !pager.conceals(field) || (isSkipped && copyWords(field, parts.say).length > 0);
      if (isOnThisPage || field.type.isButton) return [];
      const hasEntry = listed.has(field) || showsResult(field);
      const isTotal = showsResult(field) || labelTotal(field) || optionTotals(field).length > 0;
      const needsEntry = hasEntry && isTotal && !(isReviewed && listed.has(field));
      const hint = hintTotal(field);
      const name = fullName(field, parts.view.model.form.locale);
      return [
        needsEntry && h('dl', {}, [renderEntry(field, { shown: name, spoken: name }, parts)]),
        !hasEntry && labelTotal(field) && copyLabel(field, parts.say),
        hint && copyText(`${field.props.label}: ${hint}`),
      ].filter(Boolean);
    });
  });
  return contents.length ? h('div', { class: 'form-review', 'data-key': 'totals' }, contents) : undefined;
}
