import { closest, type Field, isRow, isSwitchedOff, rowName, takesAnswer } from '../../fields/field.js';
import { withLinks } from '../../fields/links.js';
import { type FieldParts, hiddenText } from '../../markup/parts.js';
import { intentButton } from '../../markup/round-trip.js';
import { fieldsOnShow, hintTotal, labelTotal, optionTotals, showsResult } from '../../markup/totals.js';
import { answerInWords } from '../../model/words.js';
import { type Child, type FormElement, h } from '../../tree/element.js';
import { walk } from '../../tree/node.js';
import type { Say } from '../../tree/phrases.js';
import type { Pager } from './pager.js';
import { isStep } from './type.js';

function renderEntry(field: Field, stepKey: string, parts: FieldParts): FormElement {
  const { say, view, isLive } = parts;
  const row = closest(field, isRow);
  const name = (row ? `${rowName(row)}: ` : '') + field.props.label;
  const content = [say('reviewChange'), hiddenText(` ${name}`)];
  const change = isLive
    ? h('a', { href: `#${view.ids.of(field)}`, 'data-path': field.path, 'data-key': 'change' }, content)
    : intentButton(parts, { action: 'goto', target: stepKey }, content);
  const canChange = takesAnswer(field) && !field.props.rules.readonly;
  return h('div', { 'data-key': field.path }, [
    h('dt', {}, [name]),
    h('dd', {}, [answerInWords(field, view.model.form) || say('reviewBlank')]),
    h('dd', {}, [canChange && change]),
  ]);
}

/** The fields of a step that have something to show. */
function listedFields(step: Field, pager: Pager): Field[] {
  const fields: Field[] = [];
  walk(step, (field) => {
    if (isSwitchedOff(field)) return false;
    const { type, children } = field;
    if (type.shape && !children && !type.isUnseen && !pager.movesToLastPage(field)) fields.push(field);
    return true;
  });
  return fields;
}

/** The answers of the steps before this one, each with a way back to it. */
export function renderReview(review: Field, pager: Pager, parts: FieldParts): FormElement {
  const { shown } = pager;
  const sections = shown.slice(0, shown.indexOf(review)).flatMap((step) => {
    const key = pager.keyOf(step);
    const entries = listedFields(step, pager).map((field) => renderEntry(field, key, parts));
    if (!entries.length) return [];
    return [h('h3', { 'data-key': key }, [step.props.label]), h('dl', { 'data-key': key }, entries)];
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
      return [
        needsEntry && h('dl', {}, [renderEntry(field, pager.keyOf(step), parts)]),
        !hasEntry && labelTotal(field) && copyLabel(field, parts.say),
        hint && copyText(`${field.props.label}: ${hint}`),
      ].filter(Boolean);
    });
  });
  return contents.length ? h('div', { class: 'form-review', 'data-key': 'totals' }, contents) : undefined;
}
