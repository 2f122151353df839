import { type Field, isSwitchedOff, plainChild, takesAnswer } from '../../fields/field.js';
import { withLinks } from '../../fields/links.js';
import { type FieldParts, hiddenText } from '../../markup/parts.js';
import { intentButton } from '../../markup/round-trip.js';
import { fieldsOnShow, hintTotal, labelTotal, optionTotals, showsResult } from '../../markup/totals.js';
import { containerName, whereabouts } from '../../model/whereabouts.js';
import { answerInWords } from '../../model/words.js';
import { groupEntries } from '../../tree/data.js';
import { type Child, type FormElement, h } from '../../tree/element.js';
import { nameOf } from '../../tree/labels.js';
import { walk } from '../../tree/node.js';
import type { Say } from '../../tree/phrases.js';
import type { Pager } from './pager.js';
import { isStep } from './type.js';

/** What an entry is called on the page, and in the name of its Change link. */
interface EntryNames {
  readonly shown: string;
  readonly spoken: string;
}

/** What the entries of one step have in common. */
interface Listing {
  readonly stepKey: string;
  readonly parts: FieldParts;
  /** The fields to list, each with a name that no other in the review has. */
  readonly spokenNames: ReadonlyMap<Field, string>;
}

const FIRST_GROUP_LEVEL = 4;
const LAST_LEVEL = 6;

/** The control of a row of plain values has only its list's label, so the row's name says more. */
function goesByRowName({ parent, props, children }: Field): boolean {
  return !children && !!parent && !!plainChild(parent) && props.label === parent.parent?.props.label;
}

/** "Guest 2, Home address: Street". */
function fullName(field: Field, locale: string): string {
  const where = whereabouts(field, locale);
  return goesByRowName(field) ? where : (where && `${where}: `) + nameOf(field.props, locale);
}

function renderEntry(field: Field, names: EntryNames, { stepKey, parts }: Omit<Listing, 'spokenNames'>): FormElement {
  const { say, view, isLive } = parts;
  const content = [say('reviewChange'), hiddenText(` ${names.spoken}`)];
  const change = isLive
    ? h('a', { href: `#${view.ids.of(field)}`, 'data-path': field.path, 'data-key': 'change' }, content)
    : intentButton(parts, { action: 'goto', target: stepKey }, content);
  const canChange = takesAnswer(field) && !field.props.rules.readonly;
  return h('div', { 'data-key': field.path }, [
    h('dt', {}, [names.shown]),
    h('dd', {}, [h('bdi', {}, [answerInWords(field, view.model.form) || say('reviewBlank')])]),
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

/** What stands directly under the heading of a container: its answers, and the groups and rows with a heading. */
function membersOf({ children = [] }: Field, locale: string): Field[] {
  return children.flatMap((child) => {
    const hasHeading = containerName(child, locale) && !child.children?.some(goesByRowName);
    return child.children && !hasHeading ? membersOf(child, locale) : [child];
  });
}

/** Answers that follow each other share a list, and each group or row between them has a block of its own. */
function renderMembers(container: Field, level: number, listing: Listing): FormElement[] {
  const { locale } = listing.parts.view.model.form;
  const blocks: FormElement[] = [];
  let list: FormElement | undefined;
  for (const field of membersOf(container, locale)) {
    const spoken = listing.spokenNames.get(field);
    if (spoken === undefined) {
      const contents = renderMembers(field, Math.min(level + 1, LAST_LEVEL), listing);
      if (!contents.length) continue;
      const heading = h(`h${level}`, {}, [containerName(field, locale)]);
      blocks.push(h('div', { class: 'form-review-group', 'data-key': field.path }, [heading, ...contents]));
      list = undefined;
      continue;
    }
    if (!list) {
      list = h('dl', { 'data-key': field.path }, []);
      blocks.push(list);
    }
    const { props } = goesByRowName(field) && field.parent ? field.parent : field;
    list.children.push(renderEntry(field, { shown: nameOf(props, locale), spoken }, listing));
  }
  return blocks;
}

/** The answers of the steps before this one, each with a way back to it. */
export function renderReview(review: Field, pager: Pager, parts: FieldParts): FormElement {
  const steps = pager.shown.slice(0, pager.shown.indexOf(review));
  const spokenNames = distinctNames(steps, pager, parts.view.model.form.locale);
  const sections = steps.flatMap((step) => {
    const stepKey = pager.keyOf(step);
    const blocks = renderMembers(step, FIRST_GROUP_LEVEL, { stepKey, parts, spokenNames });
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
        needsEntry &&
          h('dl', {}, [renderEntry(field, { shown: name, spoken: name }, { stepKey: pager.keyOf(step), parts })]),
        !hasEntry && labelTotal(field) && copyLabel(field, parts.say),
        hint && copyText(`${field.props.label}: ${hint}`),
      ].filter(Boolean);
    });
  });
  return contents.length ? h('div', { class: 'form-review', 'data-key': 'totals' }, contents) : undefined;
}
